package org.feq.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.Analysis;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Point;
import org.feq.Singularity;
import org.feq.Spectrum;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.ShortDecimals;
import org.feq.output.math.Typeset;
import org.feq.output.report.Plot.Sample;
import org.feq.output.report.Plot.Series;
import org.feq.output.report.Plot.Style;

/** The plots of the periodic functions and of their modes, for the least exponent: by class of n, or else by point. */
record SpectrumPlots(Feq feq, MethodSymbols letters, Analysis analysis) {
    private static final int POINTS_PER_PERIOD = 200;
    private static final int MOST_POINTS = 600;
    private static final int MOST_CLASSES = 6;
    private static final int MOST_MODES = 2000;
    private static final int DIGITS = 13;

    /** How far x runs if the frequencies are not rational. */
    private static final int APERIODIC_LENGTH = 3;

    /** The classes of n that are drawn: the first few that do not vanish. */
    static List<Analysis.Range> shownClasses(Analysis analysis) {
        return analysis.ranges().stream().limit(MOST_CLASSES).toList();
    }

    /** How many of the functions K_1, K_2, … there are to draw, of at most so many. */
    int orders(int most) {
        if (!analysis.ranges().isEmpty()) {
            return most;
        }
        return orbits().stream()
                .mapToInt(point -> (int) Math.min(most, leadingSeries(point).count()))
                .max()
                .orElse(0);
    }

    private List<Singularity> orbits() {
        return analysis.points().stream()
                .filter(point -> point.orbit().isPresent())
                .limit(MOST_CLASSES / 2)
                .toList();
    }

    private static Stream<Singularity.Summand> leadingSeries(Singularity point) {
        return point.terms().stream().filter(term -> term.series() == 0);
    }

    Plot periodic(int r) {
        List<Analysis.Range> ranges = shownClasses(analysis);
        Optional<Integer> period =
                ranges.isEmpty() ? Optional.empty() : ranges.get(0).period();
        boolean integers = ranges.isEmpty()
                && orbits().stream()
                        .allMatch(point -> series(point).modes().stream()
                                .allMatch(mode ->
                                        mode.exact() && !mode.frequency().contains("/")));
        int length = period.orElse(integers ? 1 : APERIODIC_LENGTH);
        List<Point> grid = Point.segment(
                Point.parse("0"),
                Point.parse(Integer.toString(length)),
                Math.min(MOST_POINTS, POINTS_PER_PERIOD * length) + 1);
        boolean several = ranges.isEmpty()
                && orbits().get(0).orbit().orElseThrow().series().size() > 1;
        Label name = Label.of(letters.periodic(Typeset.number(several ? "1," + r : Integer.toString(r))));
        List<Series> series = new ArrayList<>();
        for (Analysis.Range range : ranges) {
            List<Sample> curve = feq.periodic(r, range.residue(), grid, DIGITS).stream()
                    .map(value -> new Sample(
                            value.point().re(), value.value().orElseThrow().re().doubleValue()))
                    .toList();
            series.add(new Series(label(name, range), Style.LINE, series.size(), List.of(curve)));
        }
        for (Singularity point : ranges.isEmpty() ? orbits() : List.<Singularity>of()) {
            leadingSeries(point)
                    .filter(term -> term.order() == r)
                    .forEach(term -> addCurves(series, name, point, term, grid));
        }
        String extent = period.isPresent() || integers
                ? " over one period."
                : ranges.isEmpty() ? " of the points that reach a cycle." : ", which is almost periodic.";
        Label x = Label.of(letters.phase);
        return Plot.fitted(
                name.then(extent),
                new Axis.Kind(x, false),
                new Axis.Kind(name.then("(").then(x).then(")"), false),
                series);
    }

    private static Singularity.Series series(Singularity point) {
        return point.orbit().orElseThrow().series().get(0);
    }

    /** Σ κ_ν P(s + 2πiν/β) e^(2πiνx) for the polynomial P of a term, in doubles; both parts unless the point is real. */
    private void addCurves(
            List<Series> all, Label name, Singularity point, Singularity.Summand term, List<Point> grid) {
        double beta = point.orbit().orElseThrow().beta().doubleValue();
        double s = series(point).exponent().doubleValue();
        double[] re = new double[grid.size()];
        double[] im = new double[grid.size()];
        for (Spectrum.Mode mode : series(point).modes()) {
            double turn = 2 * Math.PI * mode.frequencyValue().doubleValue();
            Sample value = new Sample(0, 0);
            for (int k = term.polynomial().size() - 1; k >= 0; k--) {
                Sample product = value.times(new Sample(s, turn / beta));
                Sample coefficient = Sample.of(term.polynomial().get(k));
                value = new Sample(product.x() + coefficient.x(), product.y() + coefficient.y());
            }
            value = value.times(Sample.of(mode.kappa()));
            for (int i = 0; i < grid.size(); i++) {
                Sample wave = value.turned(0, turn * grid.get(i).re());
                re[i] += wave.x();
                im[i] += wave.y();
            }
        }
        for (String part : point.isReal() ? List.of("") : List.of("Re ", "Im ")) {
            double[] heights = part.equals("Im ") ? im : re;
            List<Sample> curve = IntStream.range(0, grid.size())
                    .mapToObj(i -> new Sample(grid.get(i).re(), heights[i]))
                    .toList();
            all.add(new Series(label(Label.of(part).then(name), point), Style.LINE, all.size(), List.of(curve)));
        }
    }

    Plot modes() {
        Label size = Label.math("|", "|").then(Label.of(letters.mode)).then(Label.math("|", "|"));
        List<Series> series = new ArrayList<>();
        for (Analysis.Range range : shownClasses(analysis)) {
            Spectrum.ResidueClass residueClass = analysis.spectrum().classes().get(range.residue());
            series.add(sizes(
                    label(size, range),
                    series.size(),
                    residueClass.oscillations().get(0).modes()));
        }
        for (Singularity point : series.isEmpty() ? orbits() : List.<Singularity>of()) {
            series.add(sizes(label(size, point), series.size(), series(point).modes()));
        }
        return Plot.fitted(
                Label.of("The decay of the Fourier modes. Those that are not proved to differ from 0 are left out."),
                new Axis.Kind(Label.of("frequency ").then(Label.of(letters.frequency)), false),
                new Axis.Kind(size, true),
                series);
    }

    private static Series sizes(Label label, int colour, List<Spectrum.Mode> modes) {
        return new Series(
                label,
                Style.DOTS,
                colour,
                List.of(modes.stream()
                        .limit(MOST_MODES)
                        .flatMap(SpectrumPlots::size)
                        .toList()));
    }

    private static Stream<Sample> size(Spectrum.Mode mode) {
        double[] logs = Stream.of(mode.kappa().re(), mode.kappa().im())
                .filter(Enclosure::excludesZero)
                .mapToDouble(ShortDecimals::log10)
                .sorted()
                .toArray();
        if (logs.length == 0) {
            return Stream.empty();
        }
        double other = logs.length == 1 ? 0 : Math.pow(100, logs[0] - logs[1]);
        return Stream.of(
                new Sample(mode.frequencyValue().doubleValue(), logs[logs.length - 1] + Math.log10(1 + other) / 2));
    }

    private Label label(Label name, Analysis.Range range) {
        int classes = analysis.spectrum().classes().size();
        return classes == 1 ? name : Label.of(letters.congruence(Integer.toString(range.residue()), classes));
    }

    /** The points have the numbers that the theorem gives them. */
    private Label label(Label name, Singularity point) {
        return analysis.points().size() == 1
                ? name
                : name.then(", point " + (analysis.points().indexOf(point) + 1));
    }
}
