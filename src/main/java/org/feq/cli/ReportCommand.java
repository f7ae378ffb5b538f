package org.feq.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.feq.Feq;
import org.feq.error.InvalidInputException;
import org.feq.output.Text;
import org.feq.output.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feq report}. */
@Command(
        description = "Put it all on one HTML page, with plots.",
        footer = {
            "  feq report specs/2-3-trees.feq -o trees.html",
            "  feq report specs/2-3-trees.feq -o trees.html --plots figures"
        })
final class ReportCommand extends SpecAction {
    private static final int LEAST_LAST = 50;

    @Mixin
    DigitsOption digits = new DigitsOption();

    @Mixin
    TermsOption terms = new TermsOption();

    @Option(
            names = "--to",
            paramLabel = "N",
            description = "The last exact term plotted (default: 10000, or less if that takes long).")
    @Nullable
    String to;

    @Option(names = "--plots", paramLabel = "FOLDER", description = "Also write each plot there, as SVG and as CSV.")
    @Nullable
    String plots;

    @Override
    int run(Feq feq, Destination out, Invocation invocation) {
        if (output.file == null && plots == null) {
            throw new InvalidInputException(
                    "the report needs a file\nhelp: add -o report.html, or -o - for standard output");
        }
        int last = Arguments.count("--to", to, Report.defaultLastIndex(feq));
        if (last < LEAST_LAST) {
            throw new InvalidInputException("--to is " + last + ", but a plot needs at least " + LEAST_LAST);
        }
        Path folder = plots == null ? null : makeFolder(Inputs.path(plots));
        Report report = new Report(feq, digits.of(feq), terms.of(feq), last);
        invocation.warn(report.warnings());
        if (folder != null) {
            report.files()
                    .forEach((name, content) -> OutputOption.toFile(folder.resolve(name), invocation, file -> {
                        file.text().write(content);
                        return Status.DONE;
                    }));
        }
        if (output.file != null) {
            report.html(out.text());
        }
        return Status.DONE;
    }

    private static Path makeFolder(Path folder) {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InvalidInputException(Text.harmless(folder.toString()) + ": error: no folder can be made: "
                    + (e instanceof FileAlreadyExistsException ? "a file has that name" : Inputs.reason(e)));
        }
    }
}
