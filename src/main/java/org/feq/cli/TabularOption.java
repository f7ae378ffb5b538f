package org.feq.cli;

import org.feq.output.Tabular;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The format of a result that is a table. */
final class TabularOption {
    private static final String[] FORMATS = {"text", "json", "csv"};

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    @Nullable
    String format;

    /** Refuses a wrong format before the work starts. */
    void check() {
        Arguments.choice("--format", format, FORMATS);
    }

    int write(Tabular result, Destination out, Invocation invocation) {
        switch (out.format(format, FORMATS)) {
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
