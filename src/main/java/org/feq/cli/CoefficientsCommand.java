package org.feq.cli;

import java.io.IOException;
import org.feq.Feq;
import org.feq.error.InvalidInputException;
import org.feq.output.BallTermOutput;
import org.feq.output.CoefficientOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feq coefficients}. */
@Command(
        description = "List terms: exactly, as an OEIS b-file, or as balls.",
        footer = {
            "  feq coefficients specs/2-3-trees.feq --to 10000 -o b014535.txt",
            "  feq coefficients -e 'E.g.f. A(x) = x + A(x^2*exp(x))' --to 20",
            "  feq coefficients specs/branching-process.feq --from 2990 --to 3000 --digits 30"
        })
final class CoefficientsCommand extends SpecAction {
    private static final int DEFAULT_LAST = 30;

    @Option(names = "--from", paramLabel = "N", description = "The first index (default: the sequence's offset).")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "N", description = "The last index (default: " + DEFAULT_LAST + ").")
    @Nullable
    String to;

    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "Give balls with so many digits; the default where the terms are not rational.")
    @Nullable
    String digits;

    @Mixin
    TabularOption table = new TabularOption();

    @Override
    int run(Feq feq, Destination out, Invocation invocation) throws IOException {
        int first = from == null ? feq.offset().orElseGet(feq::lowestIndex) : Arguments.signed("--from", from);
        int last = Arguments.count("--to", to, first > DEFAULT_LAST ? first : DEFAULT_LAST);
        if (from != null && last < first) {
            throw new InvalidInputException("--from is " + first + ", which is past --to " + last);
        }
        if (digits != null || !feq.isRational()) {
            return balls(feq, Math.max(first, feq.lowestIndex()), last, out, invocation);
        }
        CoefficientOutput terms = new CoefficientOutput(feq, first, last);
        switch (out.format(table.format, "text", "json", "csv")) {
            case "json" -> terms.json(out.text());
            case "csv" -> {
                invocation.note(feq.notes());
                terms.csv(out.text());
            }
            default -> invocation.warn(terms.bFile(out.bytes()));
        }
        return Status.DONE;
    }

    private int balls(Feq feq, int first, int last, Destination out, Invocation invocation) throws IOException {
        table.check();
        int wanted = Arguments.count("--digits", digits, feq.digits());
        BallTermOutput terms = new BallTermOutput(feq, first, feq.coefficients(first, last, wanted));
        invocation.warn(terms.warnings(wanted));
        return table.write(terms, out, invocation);
    }
}
