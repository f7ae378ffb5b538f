package org.feq.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feq.Analysis;
import org.feq.Comparison;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.output.math.ShortDecimals;
import org.feq.output.report.Plot.Sample;
import org.feq.output.report.Plot.Series;
import org.feq.output.report.Plot.Style;

/** The plots that set the expansion beside the exact terms. */
final class SequencePlots {
    private static final int MOST_SAMPLES = 900;
    private static final int FIRST = 10;
    private static final Axis.Kind INDEX = new Axis.Kind("n", true);

    /** The error of a sum over poles is soon too small to be seen. */
    private static final int LAST_FOR_POLES = 100;

    private final Analysis analysis;
    private final boolean poles;
    private final int last;

    /** One list for each class of n. */
    private final List<List<Comparison>> classes = new ArrayList<>();

    SequencePlots(Feq feq, Analysis analysis, int terms, int to) {
        this.analysis = analysis;
        poles = !analysis.spectrum().poles().isEmpty();
        last = poles ? Math.min(to, LAST_FOR_POLES) : to;
        int modulus = Math.max(1, analysis.spectrum().classes().size());
        List<Integer> residues = poles
                ? List.of(0)
                : SpectrumPlots.shownClasses(analysis).stream()
                        .map(Analysis.Range::residue)
                        .toList();
        List<Integer> indices = residues.stream()
                .flatMap(residue ->
                        spread(residue, modulus, MOST_SAMPLES / residues.size()).boxed())
                .toList();
        List<Comparison> all = feq.compare(indices, poles ? 120 : 12 + 5 * terms, terms);
        residues.forEach(residue -> classes.add(
                all.stream().filter(row -> row.n() % modulus == residue).toList()));
    }

    /** Indices of one class, evenly spread on a logarithmic axis. */
    private IntStream spread(int residue, int modulus, int count) {
        double first = poles || last < 10 * FIRST ? 1 : FIRST;
        return IntStream.rangeClosed(0, count)
                .map(i -> (int) Math.round(first * Math.pow(last / first, (double) i / count)))
                .map(n -> n - Math.floorMod(n - residue, modulus))
                .filter(n -> n >= first)
                .distinct();
    }

    Plot normalised() {
        int degree = poles ? analysis.spectrum().poles().get(0).polynomial().size() - 1 : 0;
        double power =
                analysis.spectrum().exponent().map(s -> s.doubleValue() + 1).orElse((double) -degree);
        List<Series> series = new ArrayList<>();
        series.add(series("exact", Style.DOTS, 6, row -> normalise(row.scaled(), row.n(), power)));
        for (int r = 0; r < Math.min(2, terms()); r++) {
            int index = r;
            series.add(series(
                    name(r),
                    Style.LINE,
                    r,
                    row -> normalise(row.approximations().get(index).scaled(), row.n(), power)));
        }
        String label = poles ? (degree == 0 ? "qⁿ fₙ" : "qⁿ fₙ / n^" + degree) : "qⁿ fₙ nˢ⁺¹";
        return Plot.fitted(
                "coefficients",
                "The exact normalised coefficients up to n = " + last + ", against "
                        + (poles ? "the sum over the poles." : "one and two terms of the expansion."),
                INDEX,
                new Axis.Kind(label, false),
                series);
    }

    Plot errors() {
        List<Series> series = new ArrayList<>();
        for (int r = 0; r < terms(); r++) {
            int index = r;
            series.add(series(
                    name(r),
                    Style.DOTS,
                    r,
                    row -> Optional.of(row.approximations().get(index).error())
                            .filter(Enclosure::excludesZero)
                            .map(ShortDecimals::log10)));
            series.add(series(
                    poles ? "bound" : "bound " + (r + 1),
                    Style.DASHED,
                    r,
                    row -> row.approximations()
                            .get(index)
                            .bound()
                            .filter(bound -> bound.signum() > 0)
                            .map(Axis::log10)));
        }
        return Plot.fitted(
                "errors",
                "The true error of each partial sum (dots), and its proved bound (dashed).",
                INDEX,
                new Axis.Kind("error in qⁿ fₙ", true),
                series);
    }

    private int terms() {
        return classes.stream()
                .flatMap(List::stream)
                .mapToInt(row -> row.approximations().size())
                .findFirst()
                .orElse(0);
    }

    private String name(int index) {
        return poles ? "poles" : index == 0 ? "1 term" : (index + 1) + " terms";
    }

    private static Optional<Double> normalise(Enclosure scaled, int n, double power) {
        return Optional.of(scaled.doubleValue() * Math.pow(n, power)).filter(Double::isFinite);
    }

    private Series series(String label, Style style, int colour, Function<Comparison, Optional<Double>> height) {
        List<List<Sample>> strokes = classes.stream()
                .map(rows -> rows.stream()
                        .flatMap(row -> height.apply(row).map(y -> new Sample(Math.log10(row.n()), y)).stream())
                        .toList())
                .toList();
        return new Series(label, style, colour, strokes);
    }
}
