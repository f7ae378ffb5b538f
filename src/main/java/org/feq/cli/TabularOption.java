package org.feq.cli;

import org.feq.output.Tabular;
import picocli.CommandLine.Option;

/** The format of a result that is a table. */
final class TabularOption {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    String format = "text";

    /** Refuses a wrong format before the work starts. */
    void check() {
        format = Arguments.choice("--format", format, "text", "json", "csv");
    }

    int write(Tabular result, Destination out, Invocation invocation) {
        switch (format) {
            case "json" -> result.json(out.text());
            case "csv" -> {
                invocation.note(result.notes());
                result.csv(out.text());
            }
            default -> result.text(out.text());
        }
        return Status.DONE;
    }
}
