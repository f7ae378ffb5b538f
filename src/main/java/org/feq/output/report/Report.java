package org.feq.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.error.OutsideMethodException;
import org.feq.formula.LatexDisplay;
import org.feq.output.AnalysisLatex;
import org.feq.output.LatexEscape;
import org.feq.output.Text;

/** All that feq knows of an equation, as one self-contained page and as files for a paper. */
public final class Report {
    private static final int LAST_INDEX = 10_000;
    private static final double TERMS_SECONDS = 15;
    private static final int LISTED_TERMS = 20;
    private static final int LISTED_BALLS = 7;
    private static final int LISTED_DIGITS = 10;
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final Feq feq;
    private final Optional<Analysis> analysis;
    private final Figures figures;

    /** The lines of the reason why there is no expansion. */
    private final List<String> refusal = new ArrayList<>();

    /** Analyses the equation; terms are plotted up to the index {@code to}. */
    public Report(Feq feq, int digits, int terms, int to) {
        this.feq = feq;
        this.analysis = analyze(digits, terms);
        this.figures = new Figures(feq, analysis, terms, to);
    }

    /** 10000, or less where so many terms would take long. */
    public static int defaultLastIndex(Feq feq, int terms) {
        int digits = SequencePlots.digits(Math.min(terms, Figures.MOST_ORDERS));
        return IntStream.of(LAST_INDEX, 5000, 2000, 1000, 500, 200)
                .filter(n -> feq.estimatedSeconds(n, digits) <= TERMS_SECONDS)
                .findFirst()
                .orElse(100);
    }

    private Optional<Analysis> analyze(int digits, int terms) {
        try {
            return Optional.of(feq.analyze(digits, terms));
        } catch (OutsideMethodException reason) {
            String.valueOf(reason.getMessage())
                    .lines()
                    .filter(line -> !line.startsWith("help: "))
                    .forEach(refusal::add);
            return Optional.empty();
        }
    }

    /** Why there is no expansion, or fewer digits than were asked for. */
    public List<String> warnings() {
        return analysis.map(found -> found.spectrum().warnings()).orElseGet(() -> List.of(refusal.get(0)));
    }

    public Figures figures() {
        return figures;
    }

    /** Writes a LaTeX document with the theorem and all figures. */
    public void latex(Text out) {
        out.write(LatexDisplay.PREAMBLE.replace(
                "\\begin{document}", "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.9}\n\\begin{document}"));
        if (analysis.isPresent()) {
            new AnalysisLatex(feq, analysis.get(), out).theorem();
        } else {
            out.line(feq.description().latexDisplay());
            refusalSentences().forEach(sentence -> out.line(LatexEscape.escape(sentence)));
        }
        for (String name : figures.names()) {
            out.line("\n\\begin{figure}[htbp]\n\\centering");
            out.write(figures.draw(name, "tex"));
            out.line("\\caption{" + figures.plot(name).caption().latex() + "}\n\\end{figure}");
        }
        out.line("\\end{document}");
    }

    private List<String> refusalSentences() {
        return refusal.stream()
                .map(line -> Character.toUpperCase(line.charAt(0)) + line.substring(1) + ".")
                .toList();
    }

    /** Writes the page. */
    public void html(Text out) {
        String title = Html.escape(feq.title().orElseGet(() -> feq.equation().text()));
        out.line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        out.line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        out.line("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">");
        out.line("<link rel=\"icon\" href=\"data:,\">\n<title>" + title + "</title>");
        out.line("<style>\n" + Html.resource("report.css") + "</style>\n</head>\n<body>\n<main>");
        out.line("<h1>" + (feq.title().isPresent() ? title : "A functional equation") + "</h1>");
        out.line(Html.display(feq.equation(), ""));
        (analysis.isPresent() ? feq.description().remarks() : feq.notes())
                .forEach(note -> out.line(Html.paragraph(note)));
        if (figures.names().contains("coefficients")) {
            out.line(firstTerms());
        }
        if (analysis.isPresent()) {
            ExpansionSections.of(feq, analysis.get()).forEach(out::line);
        } else {
            out.line("<h2>No expansion</h2>");
            refusalSentences().forEach(sentence -> out.line(Html.paragraph(sentence)));
        }
        out.line("<h2>Plots</h2>");
        figures.names().forEach(name -> out.line(figure(name)));
        out.line("<footer>Made by feq. Plotted values are rounded. The plots are drawn by Apache ECharts, under the"
                + " Apache License 2.0.</footer>\n</main>");
        out.line("<script>\n" + Html.resource("echarts/echarts.common.min.js") + "\n</script>");
        out.line("<script>\n" + Html.resource("report.js") + "</script>\n</body>\n</html>");
    }

    private String firstTerms() {
        int from = feq.lowestIndex();
        List<String> terms = feq.isRational()
                ? feq.coefficients(LISTED_TERMS).stream()
                        .map(term -> term.toString(true))
                        .toList()
                : feq.coefficients(from, from + LISTED_BALLS, LISTED_DIGITS).stream()
                        .map(Html::ball)
                        .toList();
        return "<p>From the index " + from + " on, the " + (feq.isExponential() ? "e.g.f.'s " : "") + "sequence is "
                + Html.number(String.join(", ", terms) + ", …") + "</p>";
    }

    /** The image serves in print and without scripts. */
    private String figure(String name) {
        Plot plot = figures.plot(name);
        String caption = Html.escape(plot.caption().text());
        String svg = address(name, "svg", "image/svg+xml");
        return "<figure id=\"" + name + "\">\n<img alt=\"" + caption + "\" src=\"" + svg + "\">\n"
                + "<script type=\"application/json\">" + ChartData.json(plot) + "</script>\n"
                + "<figcaption>" + caption + " <span class=\"downloads\">"
                + link(name + ".svg", svg, "SVG")
                + link(name + ".tex", address(name, "tex", "application/x-tex"), "LaTeX")
                + link(name + ".csv", address(name, "csv", "text/csv;charset=utf-8"), "CSV")
                + "</span></figcaption>\n</figure>";
    }

    private String address(String name, String format, String type) {
        return Html.dataUri(type, figures.draw(name, format).getBytes(UTF_8));
    }

    private static String link(String file, String address, String text) {
        return "<a download=\"" + file + "\" href=\"" + address + "\">" + text + "</a> ";
    }
}
