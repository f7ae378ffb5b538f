package org.feq.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feq.Analysis;
import org.feq.Comparison;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Singularity;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.ShortDecimals;
import org.feq.output.report.Plot.Sample;
import org.feq.output.report.Plot.Series;
import org.feq.output.report.Plot.Style;

/** The plots that set the expansion beside the exact terms. */
final class SequencePlots {
    private static final int MOST_SAMPLES = 900;
    private static final int FIRST = 10;
    private static final int EXPONENT_DIGITS = 4;

    /** The error of a sum over poles is soon too small to be seen. */
    private static final int LAST_FOR_POLES = 100;

    private static final int POLE_DIGITS = 120;

    private final Analysis analysis;
    private final MethodSymbols letters;
    private final Axis.Kind index;
    private final Label source;
    private final boolean poles;
    private final int last;

    /** One list for each class of n. */
    private final List<List<Comparison>> classes = new ArrayList<>();

    SequencePlots(Feq feq, MethodSymbols letters, Analysis analysis, int terms, int to) {
        this.analysis = analysis;
        this.letters = letters;
        index = new Axis.Kind(Label.of(letters.n), true);
        source = termsLabel(feq);
        poles = analysis.points().stream().allMatch(point -> point.kind() == Singularity.Kind.POLE);
        last = poles ? Math.min(to, LAST_FOR_POLES) : to;
        int modulus =
                analysis.ranges().isEmpty() ? 1 : analysis.spectrum().classes().size();
        List<Integer> residues = analysis.ranges().isEmpty()
                ? List.of(0)
                : SpectrumPlots.shownClasses(analysis).stream()
                        .map(Analysis.Range::residue)
                        .toList();
        List<Integer> indices = residues.stream()
                .flatMap(residue ->
                        spread(residue, modulus, MOST_SAMPLES / residues.size()).boxed())
                .toList();
        List<Comparison> all = feq.compare(indices, poles ? POLE_DIGITS : digits(terms), terms);
        residues.forEach(residue -> classes.add(
                all.stream().filter(row -> row.n() % modulus == residue).toList()));
    }

    /** Terms that are not rational come as balls from the series. */
    static Label termsLabel(Feq feq) {
        return Label.of(feq.isRational() ? "exact" : "series");
    }

    /** Enough to show the error of so many terms at the last index. */
    static int digits(int terms) {
        return 12 + 5 * terms;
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

    /** The terms times q^n n^decay, for the slowest decay on the circle of convergence, which makes them of size 1. */
    Plot normalised() {
        Singularity.Summand first = analysis.points().stream()
                .filter(point -> point.modulus().overlaps(analysis.spectrum().radius()))
                .flatMap(point -> point.terms().stream())
                .min(Comparator.comparingDouble(term -> term.decay().doubleValue()))
                .orElse(null);
        double power = first == null ? 0 : first.decay().doubleValue();
        // Unless the classes of n are apart, neighbouring terms may jump, and a line through some of them would
        // mislead.
        boolean smooth = !analysis.ranges().isEmpty()
                || analysis.points().stream().allMatch(point -> point.angle().isZero());
        List<Series> series = new ArrayList<>();
        series.add(
                series(source, smooth ? Style.DOTS : Style.RINGS, 6, row -> normalise(row.scaled(), row.n(), power)));
        int shown = Math.min(2, terms());
        for (int r = smooth ? 0 : Math.max(0, shown - 1); r < shown; r++) {
            int sum = r;
            series.add(series(
                    name(r),
                    smooth ? Style.LINE : Style.DOTS,
                    r,
                    row -> normalise(row.approximations().get(sum).scaled(), row.n(), power)));
        }
        String exponent = first == null ? "0" : first.exactDecay().orElse(ShortDecimals.about(power, EXPONENT_DIGITS));
        Label factor = Label.of(letters.n).raised(exponent);
        return Plot.fitted(
                Label.of("The normalised coefficients up to ")
                        .then(Label.of(letters.n))
                        .then(" = " + last + ", against "
                                + (poles
                                        ? "the sum over the poles."
                                        : (smooth ? "one and two" : "two") + " terms of the expansion.")),
                index,
                new Axis.Kind(
                        exponent.equals("0") ? scaled() : scaled().then(" ").then(factor), false),
                series);
    }

    /** q^n f_n. */
    private Label scaled() {
        return Label.of(letters.radius).raised(letters.n.text()).then(" ").then(Label.of(letters.coefficient));
    }

    Plot errors() {
        List<Series> series = new ArrayList<>();
        for (int r = 0; r < terms(); r++) {
            int sum = r;
            series.add(series(
                    name(r),
                    Style.DOTS,
                    r,
                    row -> Optional.of(row.approximations().get(sum).error())
                            .filter(Enclosure::excludesZero)
                            .map(ShortDecimals::log10)));
            series.add(series(
                    Label.of(poles ? "bound" : "bound " + (r + 1)),
                    Style.DASHED,
                    r,
                    row -> row.approximations()
                            .get(sum)
                            .bound()
                            .filter(bound -> bound.signum() > 0)
                            .map(Axis::log10)));
        }
        return Plot.fitted(
                Label.of("The true error of each partial sum (dots), and its proved bound (dashed)."),
                index,
                new Axis.Kind(Label.of("error in ").then(scaled()), true),
                series);
    }

    private int terms() {
        return classes.stream()
                .flatMap(List::stream)
                .mapToInt(row -> row.approximations().size())
                .findFirst()
                .orElse(0);
    }

    private Label name(int sum) {
        return Label.of(poles ? "poles" : sum == 0 ? "1 term" : (sum + 1) + " terms");
    }

    private static Optional<Double> normalise(Enclosure scaled, int n, double power) {
        return Optional.of(scaled.doubleValue() * Math.pow(n, power)).filter(Double::isFinite);
    }

    private Series series(Label label, Style style, int colour, Function<Comparison, Optional<Double>> height) {
        List<List<Sample>> strokes = classes.stream()
                .map(rows -> rows.stream()
                        .flatMap(row -> height.apply(row).map(y -> new Sample(Math.log10(row.n()), y)).stream())
                        .toList())
                .toList();
        return new Series(label, style, colour, strokes);
    }
}
