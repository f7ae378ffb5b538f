package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.feq.Feq;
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

    @Option(names = "--to", paramLabel = "N", description = "The last index (default: " + DEFAULT_LAST + ").")
    @Nullable
    String to;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    @Nullable
    String format;

    @Override
    int run(Feq feq, Destination out, Invocation invocation) throws IOException {
        int last = Arguments.count("--to", to, DEFAULT_LAST);
        switch (Arguments.choice("--format", format, "text", "json", "csv")) {
            case "json" -> new CoefficientOutput(feq, last).json(out.text());
            case "csv" -> {
                invocation.note(feq.notes());
                new CoefficientOutput(feq, last).csv(out.text());
            }
            default -> {
                for (String note : feq.notes()) {
                    out.bytes().write(("# " + note + "\n").getBytes(UTF_8));
                }
                feq.writeBFile(last, out.bytes());
            }
        }
        return Status.DONE;
    }
}
