package org.feq.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apfloat.Aprational;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.error.OutsideMethodException;
import org.feq.output.Text;

/** All that feq knows of an equation, as one self-contained page and as files for a paper. */
public final class Report {
    private static final int LAST_INDEX = 10_000;
    private static final double EXACT_SECONDS = 15;
    private static final int MOST_ORDERS = 6;
    private static final int LISTED_TERMS = 20;
    private static final int LAST_WITHOUT_EXPANSION = 300;
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final Feq feq;
    private final List<String> sections = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Computes everything; exact terms go up to the index {@code to}. */
    public Report(Feq feq, int digits, int terms, int to) {
        this.feq = feq;
        Optional<Analysis> found = analyze(digits, terms);
        int orders = Math.min(terms, MOST_ORDERS);
        found.ifPresentOrElse(analysis -> describe(analysis, orders, to), () -> plots.add(growth(to)));
        plots.add(new BasinPlot(feq.basin(BasinPlot.PIXELS)).of(found));
    }

    /** 10000, or less where so many exact terms would take long. */
    public static int defaultLastIndex(Feq feq) {
        return IntStream.of(LAST_INDEX, 5000, 2000, 1000, 500, 200)
                .filter(n -> feq.estimatedSeconds(n) <= EXACT_SECONDS)
                .findFirst()
                .orElse(100);
    }

    private Optional<Analysis> analyze(int digits, int terms) {
        try {
            return Optional.of(feq.analyze(digits, terms));
        } catch (OutsideMethodException refusal) {
            List<String> lines = String.valueOf(refusal.getMessage())
                    .lines()
                    .filter(line -> !line.startsWith("help: "))
                    .toList();
            warnings.add(lines.get(0));
            sections.add("<h2>No expansion</h2>");
            lines.forEach(line ->
                    sections.add(Html.paragraph(Character.toUpperCase(line.charAt(0)) + line.substring(1) + ".")));
            return Optional.empty();
        }
    }

    private void describe(Analysis analysis, int orders, int to) {
        warnings.addAll(analysis.spectrum().warnings());
        sections.addAll(ExpansionSections.of(feq, analysis));
        SpectrumPlots spectrum = new SpectrumPlots(feq, analysis);
        boolean periodic = !analysis.ranges().isEmpty();
        for (int r = 1; periodic && r <= orders; r++) {
            plots.add(spectrum.periodic(r));
        }
        SequencePlots sequence = new SequencePlots(feq, analysis, Math.max(2, orders), to);
        plots.addAll(List.of(sequence.normalised(), sequence.errors()));
        if (periodic) {
            plots.add(spectrum.modes());
        }
    }

    private Plot growth(int to) {
        List<Aprational> terms = feq.coefficients(Math.min(to, LAST_WITHOUT_EXPANSION));
        List<Plot.Sample> sizes = IntStream.range(0, terms.size())
                .filter(i -> terms.get(i).signum() != 0)
                .mapToObj(i -> new Plot.Sample(
                        i + feq.lowestIndex(),
                        Axis.log10(new BigDecimal(terms.get(i).numerator().toBigInteger()))
                                - Axis.log10(new BigDecimal(
                                        terms.get(i).denominator().toBigInteger()))))
                .toList();
        return Plot.fitted(
                "coefficients",
                "The size of the exact terms that are not 0.",
                new Axis.Kind("n", false),
                new Axis.Kind("|term|", true),
                List.of(new Plot.Series("exact", Plot.Style.DOTS, 0, List.of(sizes))));
    }

    /** Why there is no expansion, or fewer digits than were asked for. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The SVG and the CSV of each plot, by file name. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        for (Plot plot : plots) {
            files.put(plot.name() + ".svg", SvgPlot.draw(plot));
            files.put(plot.name() + ".csv", plot.csv());
        }
        return files;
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
        out.line(Html.display(feq.equation()));
        feq.notes().forEach(note -> out.line(Html.paragraph(note)));
        String start = feq.coefficients(LISTED_TERMS).stream()
                .map(term -> term.toString(true))
                .collect(Collectors.joining(", "));
        out.line("<p>From n = " + feq.lowestIndex() + " on, the " + (feq.isExponential() ? "e.g.f.'s " : "")
                + "sequence is " + Html.number(start + ", …") + "</p>");
        sections.forEach(out::line);
        out.line("<h2>Plots</h2>");
        plots.forEach(plot -> out.line(figure(plot)));
        out.line("<footer>Made by feq. Plotted values are rounded. The plots are drawn by Apache ECharts, under the"
                + " Apache License 2.0.</footer>\n</main>");
        out.line("<script>\n" + Html.resource("echarts/echarts.common.min.js") + "\n</script>");
        out.line("<script>\n" + Html.resource("report.js") + "</script>\n</body>\n</html>");
    }

    /** The image serves in print and without scripts. */
    private static String figure(Plot plot) {
        String svg = Html.dataUri("image/svg+xml", SvgPlot.draw(plot).getBytes(UTF_8));
        String csv = Html.dataUri("text/csv;charset=utf-8", plot.csv().getBytes(UTF_8));
        String caption = Html.escape(plot.caption());
        return "<figure id=\"" + plot.name() + "\">\n<img alt=\"" + caption + "\" src=\"" + svg + "\">\n"
                + "<script type=\"application/json\">" + ChartData.json(plot) + "</script>\n"
                + "<figcaption>" + caption + " <span class=\"downloads\">"
                + "<a download=\"" + plot.name() + ".svg\" href=\"" + svg + "\">SVG</a> "
                + "<a download=\"" + plot.name() + ".csv\" href=\"" + csv + "\">CSV</a></span></figcaption>\n</figure>";
    }
}
