package org.feq.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options and the help of {@code feq} without a command. */
@Command(
        name = "feq",
        customSynopsis = "feq COMMAND [SPEC] [OPTIONS]",
        description = {
            "Exact coefficients and certified asymptotics for f(z) = a(z) + m(z) f(Q(z)).",
            "SPEC is a .feq file, - for standard input, or -e 'equation'. Without a command it is analyzed."
        },
        optionListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  feq analyze -e 'f(z) = z + f(z^2 + z^3)'",
            "  feq coefficients specs/2-3-trees.feq --to 100",
            "  feq term specs/2-3-trees.feq --n 10^100 --digits 50",
            "  feq help spectrum",
            "",
            "Exit status: 0 done, 1 check failed, 2 wrong input, 3 outside the method, 4 past a limit, 70 bug."
        })
final class Overview {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help, or that of a command.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean showVersion;

    /** From the jar's manifest. */
    static String version() {
        return "feq "
                + Objects.requireNonNullElse(Overview.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
