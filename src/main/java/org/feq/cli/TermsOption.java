package org.feq.cli;

import org.feq.Feq;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The number of terms of the expansion. */
final class TermsOption {
    @Option(
            names = {"--terms", "--order"},
            paramLabel = "R",
            description = "The terms of the expansion (default: the file's, or " + Feq.DEFAULT_TERMS + ").")
    @Nullable
    String text;

    int of(Feq feq) {
        return Arguments.count("--terms", text, feq.terms());
    }
}
