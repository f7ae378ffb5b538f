package org.feq.cli;

import java.io.IOException;
import org.feq.Feq;
import org.feq.error.InvalidInputException;
import org.feq.output.CoefficientOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code feq coefficients}. */
@Command(
        description = "List exact terms, as an OEIS b-file.",
        footer = {
            "  feq coefficients specs/2-3-trees.feq --to 10000 -o b014535.txt",
            "  feq coefficients -e 'E.g.f. A(x) = x + A(x^2*exp(x))' --to 20"
        })
final class CoefficientsCommand extends SpecAction {
    private static final int DEFAULT_LAST = 30;

    @Option(names = "--from", paramLabel = "N", description = "The first index (default: the sequence's offset).")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "N", description = "The last index (default: " + DEFAULT_LAST + ").")
    @Nullable
    String to;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    @Nullable
    String format;

    @Override
    int run(Feq feq, Destination out, Invocation invocation) throws IOException {
        int first = from == null ? feq.lowestIndex() : Arguments.signed("--from", from);
        int last = Arguments.count("--to", to, first > DEFAULT_LAST ? first : DEFAULT_LAST);
        if (from != null && last < first) {
            throw new InvalidInputException("--from is " + first + ", which is past --to " + last);
        }
        CoefficientOutput terms = new CoefficientOutput(feq, first, last);
        switch (out.format(format, "text", "json", "csv")) {
            case "json" -> terms.json(out.text());
            case "csv" -> {
                invocation.note(feq.notes());
                terms.csv(out.text());
            }
            default -> invocation.warn(terms.bFile(out.bytes()));
        }
        return Status.DONE;
    }
}
