package org.feq.cli;

import org.feq.Feq;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The digits wanted. */
final class DigitsOption {
    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "The digits to prove (default: the file's, or " + Feq.DEFAULT_DIGITS + ").")
    @Nullable
    String text;

    int of(Feq feq) {
        return Arguments.count("--digits", text, feq.digits());
    }
}
