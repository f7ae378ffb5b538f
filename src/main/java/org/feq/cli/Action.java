package org.feq.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command of feq. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n", optionListHeading = "%n")
abstract class Action {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-v", "--verbose"},
            order = 97,
            description = "Tell on standard error what was tried, and how long each stage took.")
    boolean verbose;

    /** Does the work, and returns the exit status. */
    abstract int run(Invocation invocation) throws IOException;
}
