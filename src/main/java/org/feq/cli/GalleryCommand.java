package org.feq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feq.Feq;
import org.feq.error.OutsideMethodException;
import org.feq.output.GalleryOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code feq gallery}. */
@Command(
        description = "Tabulate the growth rate, exponent and mean of many equations, in Markdown.",
        footer = "  feq gallery specs/oeis")
final class GalleryCommand extends Action {
    private static final int DEFAULT_DIGITS = 10;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .feq file, or a folder of them.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--digits", paramLabel = "D", description = "The digits shown (default: " + DEFAULT_DIGITS + ").")
    @Nullable
    String digits;

    @Mixin
    OutputOption output = new OutputOption();

    @Override
    int run(Invocation invocation) throws IOException {
        int shown = Arguments.count("--digits", digits, DEFAULT_DIGITS);
        List<Path> files = Inputs.specs(paths);
        files.forEach(invocation::protect);
        return output.write(invocation, out -> {
            GalleryOutput gallery = new GalleryOutput(shown, out.text());
            gallery.heading();
            for (Path file : files) {
                invocation.reading(file);
                Feq feq = Inputs.read(file, stream -> Feq.read(file.toString(), stream, Map.of()));
                String name = String.valueOf(file.getFileName());
                try {
                    gallery.row(
                            name, feq, feq.withProgress(invocation.progress()).analyze(shown, 1));
                } catch (OutsideMethodException refusal) {
                    gallery.refused(name, feq);
                }
            }
            return Status.DONE;
        });
    }
}
