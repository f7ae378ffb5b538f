package org.feq.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feq.Analysis;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Point;
import org.feq.Spectrum;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.ShortDecimals;
import org.feq.output.report.Plot.Sample;
import org.feq.output.report.Plot.Series;
import org.feq.output.report.Plot.Style;

/** The plots of the periodic functions and of their modes, for the least exponent. */
record SpectrumPlots(Feq feq, Analysis analysis) {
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

    Plot periodic(int r) {
        List<Analysis.Range> ranges = shownClasses(analysis);
        int length = ranges.get(0).period().orElse(APERIODIC_LENGTH);
        List<Point> grid = Point.segment(
                Point.parse("0"),
                Point.parse(Integer.toString(length)),
                Math.min(MOST_POINTS, POINTS_PER_PERIOD * length) + 1);
        String name = "K" + subscript(r);
        List<Series> series = new ArrayList<>();
        for (Analysis.Range range : ranges) {
            List<Sample> curve = feq.periodic(r, range.residue(), grid, DIGITS).stream()
                    .map(value -> new Sample(
                            value.point().re(), value.value().orElseThrow().re().doubleValue()))
                    .toList();
            series.add(new Series(label(name, range), Style.LINE, series.size(), List.of(curve)));
        }
        return Plot.fitted(
                "K" + r,
                name + (ranges.get(0).period().isPresent() ? " over one period." : ", which is almost periodic."),
                new Axis.Kind("x", false),
                new Axis.Kind(name + "(x)", false),
                series);
    }

    Plot modes() {
        List<Series> series = new ArrayList<>();
        for (Analysis.Range range : shownClasses(analysis)) {
            List<Spectrum.Mode> modes = analysis.spectrum()
                    .classes()
                    .get(range.residue())
                    .oscillations()
                    .get(0)
                    .modes();
            List<Sample> sizes = modes.stream()
                    .limit(MOST_MODES)
                    .flatMap(SpectrumPlots::size)
                    .toList();
            series.add(new Series(label("|κ|", range), Style.DOTS, series.size(), List.of(sizes)));
        }
        return Plot.fitted(
                "modes",
                "The decay of the Fourier modes. Those that are not proved to differ from 0 are left out.",
                new Axis.Kind("frequency ν", false),
                new Axis.Kind("|κ|", true),
                series);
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

    private String label(String name, Analysis.Range range) {
        int classes = analysis.spectrum().classes().size();
        return classes == 1
                ? name
                : MethodSymbols.congruence(range.residue(), classes).text();
    }

    private static String subscript(int r) {
        StringBuilder digits = new StringBuilder();
        Integer.toString(r).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
        return digits.toString();
    }
}
