package org.feq.cli;

import org.feq.Feq;
import org.feq.Verification;
import org.feq.output.VerificationOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feq verify}. */
@Command(
        description = "Set the certified results beside two independent computations.",
        footer = "  feq verify specs/2-3-trees.feq --digits 20")
final class VerifyCommand extends SpecAction {
    @Mixin
    DigitsOption digits = new DigitsOption();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    @Nullable
    String format;

    @Override
    int run(Feq feq, Destination out, Invocation invocation) {
        boolean json = out.format(format, "text", "json").equals("json");
        Verification verification = feq.verify(digits.of(feq));
        if (json) {
            new VerificationOutput(verification).json(out.text());
        } else {
            new VerificationOutput(verification).text(out.text());
        }
        return verification.passed() ? Status.DONE : Status.CHECK_FAILED;
    }
}
