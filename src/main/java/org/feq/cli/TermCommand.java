package org.feq.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.ApfloatBackend.TermEstimate;
import org.feq.Feq;
import org.feq.Term;
import org.feq.error.InvalidInputException;
import org.feq.output.EstimatedTermOutput;
import org.feq.output.TermOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feq term}. */
@Command(
        description = "Enclose terms of the sequence, however large n is.",
        footer = {
            "  feq term specs/2-3-trees.feq --n 10^100 --digits 50",
            "  feq term specs/2-3-trees.feq --n 1e6,1e9,10^30..10^30+3 --format csv"
        })
final class TermCommand extends SpecAction {
    @Option(
            names = {"--n", "-n"},
            required = true,
            paramLabel = "N",
            description = "An index such as 1000, 1e6 or 10^30+1; or a list of indices and of ranges"
                    + " FIRST..LAST or FIRST..LAST..STEP.")
    List<String> indices = new ArrayList<>();

    @Mixin
    DigitsOption digits = new DigitsOption();

    @Option(names = "--method", paramLabel = "METHOD", description = "auto (default), exact, series or asymptotic.")
    @Nullable
    String method;

    @Mixin
    BackendOption backend = new BackendOption();

    @Mixin
    TabularOption format = new TabularOption();

    @Override
    int run(Feq feq, Destination out, Invocation invocation) {
        format.check();
        Term.Method how =
                Term.Method.valueOf(Arguments.choice("--method", method, "auto", "exact", "series", "asymptotic")
                        .toUpperCase(Locale.ROOT));
        List<BigInteger> wanted = Arguments.indices("--n", indices);
        boolean single = wanted.size() == 1 && !indices.get(0).contains("..");
        if (backend.isApfloat()) {
            if (how != Term.Method.AUTO && how != Term.Method.ASYMPTOTIC) {
                throw new InvalidInputException("the apfloat backend has only the asymptotic method"
                        + "\nhelp: leave out --method or --backend");
            }
            List<TermEstimate> estimates = feq.apfloat().terms(wanted, digits.of(feq));
            invocation.warn(
                    estimates.stream().flatMap(term -> term.warning().stream()).toList());
            return format.write(new EstimatedTermOutput(estimates, single, feq.notes()), out, invocation);
        }
        List<Term> terms = BackendOption.pointingToApfloat(feq, () -> feq.terms(wanted, digits.of(feq), how));
        invocation.warn(terms.stream().flatMap(term -> term.warning().stream()).toList());
        return format.write(new TermOutput(terms, single, feq.notes()), out, invocation);
    }
}
