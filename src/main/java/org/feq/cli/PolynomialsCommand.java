package org.feq.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.feq.Feq;
import org.feq.Polynomials;
import org.feq.error.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code feq polynomials}. */
@Command(
        description = "Give the polynomials A_r in closed form; without SPEC, for a general Q.",
        footer = {
            "  feq polynomials --order 3 --show",
            "  feq polynomials specs/2-3-trees.feq --order 6 --format gp",
            "  feq polynomials -e 'param p; f(p z + (1-p) z^2) = p f(z)' --format latex"
        })
final class PolynomialsCommand extends Action {
    @Parameters(index = "0", arity = "0..1", paramLabel = "SPEC", description = SpecOptions.FILE)
    @Nullable
    String file;

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Option(
            names = {"--order", "--terms"},
            paramLabel = "R",
            description = "The last r (default: the file's terms, or " + Feq.DEFAULT_TERMS + ").")
    @Nullable
    String order;

    @Option(
            names = "--show",
            description = "Also print the Bell polynomials, the derivatives of Ψ, and the ψ_m and S_2k.")
    boolean intermediate;

    @Option(names = "--multiplier", description = "Without SPEC: for a general m, and not for m = 1.")
    boolean generalMultiplier;

    @Option(names = "--variable", paramLabel = "NAME", description = "sigma (default), or the paper's z = βσ.")
    @Nullable
    String variable;

    @Option(
            names = {"--decimals", "--digits"},
            paramLabel = "D",
            description = "Also give each coefficient as a ball of D digits.")
    @Nullable
    String decimals;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), ascii, latex, mathematica, maple, gp, sympy or json.")
    @Nullable
    String format;

    @Mixin
    OutputOption output = new OutputOption();

    @Override
    int run(Invocation invocation) throws IOException {
        Polynomials.Options options = new Polynomials.Options(
                generalMultiplier,
                Arguments.choice("--variable", variable, "sigma", "z").equals("z"),
                intermediate,
                Arguments.count("--decimals", decimals, 0));
        Optional<Feq> feq = file == null && spec.text == null && spec.parameters.isEmpty()
                ? Optional.empty()
                : Optional.of(spec.load(file, invocation));
        if (feq.isPresent() && generalMultiplier) {
            throw new InvalidInputException("--multiplier asks for a general m, but the equation has its own"
                    + "\nhelp: leave out the option or the equation");
        }
        int last = Arguments.count("--order", order, feq.map(Feq::terms).orElse(Feq.DEFAULT_TERMS));
        return output.write(invocation, out -> {
            String chosen = out.format(format, "text", "ascii", "latex", "mathematica", "maple", "gp", "sympy", "json");
            Polynomials polynomials = feq.map(equation -> equation.polynomials(last, options))
                    .orElseGet(() -> Polynomials.general(last, options, invocation.progress()));
            invocation.note(polynomials.notes());
            out.text().write(polynomials.render(Polynomials.Format.valueOf(chosen.toUpperCase(Locale.ROOT))));
            return Status.DONE;
        });
    }
}
