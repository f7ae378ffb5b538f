package org.feq.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.feq.Feq;
import org.feq.error.InvalidInputException;
import org.feq.output.Text;
import org.feq.output.report.Figures;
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
            "  feq report specs/2-3-trees.feq -o trees.html --plots figures",
            "  feq report specs/2-3-trees.feq --figure K1 -o K1.tex"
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
            description = "The last term plotted (default: 10000, or less if that takes long).")
    @Nullable
    String to;

    @Option(
            names = "--plots",
            paramLabel = "FOLDER",
            description = "Also write each plot there, as SVG, pgfplots and CSV.")
    @Nullable
    String plots;

    @Option(names = "--figure", paramLabel = "NAME", description = "Write only this plot, such as K1 or basin.")
    @Nullable
    String figure;

    @Option(names = "--format", paramLabel = "FORMAT", description = "html or latex; for one figure svg, latex or csv.")
    @Nullable
    String format;

    @Override
    int run(Feq feq, Destination out, Invocation invocation) {
        if (output.file == null && plots == null && figure == null) {
            throw new InvalidInputException(
                    "the report needs a file\nhelp: add -o report.html, or -o - for standard output");
        }
        String chosen = figure == null
                ? out.format(format, "html", "latex", "svg", "csv")
                : out.format(format, "svg", "latex", "csv");
        if (figure == null && (chosen.equals("svg") || chosen.equals("csv"))) {
            throw new InvalidInputException("a file in " + chosen
                    + " holds one figure\nhelp: name it, as in --figure K1, or write all with --plots FOLDER");
        }
        int last = Arguments.count("--to", to, Report.defaultLastIndex(feq, terms.of(feq)));
        if (last < LEAST_LAST) {
            throw new InvalidInputException("--to is " + last + ", but a plot needs at least " + LEAST_LAST);
        }
        Path folder = plots == null ? null : makeFolder(Inputs.path(plots));
        Report report = new Report(feq, digits.of(feq), terms.of(feq), last);
        invocation.warn(report.warnings());
        Figures figures = report.figures();
        if (figure != null) {
            out.text().write(figures.draw(figure, chosen.equals("latex") ? "tex" : chosen));
        } else if (chosen.equals("latex") && output.file != null) {
            report.latex(out.text());
        } else if (output.file != null) {
            report.html(out.text());
        }
        if (folder != null) {
            figures.names().forEach(name -> writeFiles(figures, name, folder, invocation));
        }
        return Status.DONE;
    }

    private static void writeFiles(Figures figures, String name, Path folder, Invocation invocation) {
        for (String extension : Figures.FORMATS) {
            String content = figures.draw(name, extension);
            OutputOption.toFile(folder.resolve(name + "." + extension), invocation, file -> {
                file.text().write(content);
                return Status.DONE;
            });
        }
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
