package org.feq.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.Analysis;
import org.feq.BasinPicture;
import org.feq.Proof;
import org.feq.Singularity;
import org.feq.output.math.MethodSymbols;
import org.feq.output.report.Plot.Sample;
import org.feq.output.report.Plot.Series;
import org.feq.output.report.Plot.Style;

/** The basin of Q, with the circle of convergence and the dominant points, or the point at which the proof stopped. */
record BasinPlot(BasinPicture picture, MethodSymbols letters) {
    static final int PIXELS = 501;

    private static final int ARC_STEPS = 180;
    private static final int RAY_STEPS = 20;

    Plot of(Optional<Analysis> analysis) {
        double step = Axis.round(picture.halfWidth() / 4);
        double end = picture.halfWidth();
        List<Series> series = new ArrayList<>(analysis.map(BasinPlot::marks).orElse(List.of()));
        picture.obstacle()
                .ifPresent(point -> series.add(
                        marks("where the proof stops", 1, withConjugate(new Sample(point.re(), point.im())))));
        series.add(marks("origin", 0, Stream.of(new Sample(0, 0))));
        series.add(new Series(Label.of("edge of the basin"), Style.HIDDEN, 0, List.of(edge())));
        Label variable = Label.of(letters.variable);
        return new Plot(
                Label.of("The basin of ")
                        .then(Label.of(letters.inner))
                        .then(
                                ", shaded: the points whose orbits were seen to come near"
                                        + " its attracting fixed point, darker where that takes longer. The shading is an illustration, and no part of the proof."),
                new Axis(new Axis.Kind(Label.of("Re ").then(variable), false), -end, end, step),
                new Axis(new Axis.Kind(Label.of("Im ").then(variable), false), -end, end, step),
                series,
                Optional.of(new Shading(picture)));
    }

    private static List<Series> marks(Analysis analysis) {
        Sample radius = new Sample(analysis.spectrum().radius().doubleValue(), 0);
        List<Sample> circle = IntStream.rangeClosed(0, ARC_STEPS)
                .mapToObj(i -> radius.turned(0, 2 * Math.PI * i / ARC_STEPS))
                .toList();
        List<Series> series = new ArrayList<>();
        series.add(new Series(Label.of("circle of convergence"), Style.DASHED, 3, List.of(circle)));
        List<List<Sample>> sectors = analysis.proof().contour().stream()
                .flatMap(shape -> places(analysis, Singularity.Kind.ORBIT).map(point -> sector(point, shape)))
                .toList();
        series.add(new Series(Label.of("certified sector"), Style.LINE, 2, sectors));
        series.add(marks("dominant point", 1, places(analysis, Singularity.Kind.ORBIT)));
        series.add(marks("pole", 4, places(analysis, Singularity.Kind.POLE)));
        series.add(marks("branch point", 2, places(analysis, Singularity.Kind.BRANCH)));
        series.removeIf(one -> one.samples().isEmpty());
        return series;
    }

    private static Series marks(String label, int colour, Stream<Sample> points) {
        return new Series(Label.of(label), Style.MARKS, colour, List.of(points.toList()));
    }

    private static Stream<Sample> places(Analysis analysis, Singularity.Kind kind) {
        return analysis.points().stream()
                .filter(point -> point.kind() == kind)
                .map(Singularity::location)
                .flatMap(point -> withConjugate(Sample.of(point)));
    }

    private static Stream<Sample> withConjugate(Sample upper) {
        return upper.y() == 0 ? Stream.of(upper) : Stream.of(upper, new Sample(upper.x(), -upper.y()));
    }

    /** The edge of p e^−t for |t| ≤ τ_0 and |arg t| ≤ φ, which is proved to lie in the basin. */
    private static List<Sample> sector(Sample point, Proof.Contour contour) {
        double angle = Math.acos(-contour.slope());
        List<Sample> edge = new ArrayList<>();
        for (int i = -RAY_STEPS; i <= ARC_STEPS + RAY_STEPS; i++) {
            int onArc = Math.max(0, Math.min(ARC_STEPS, i));
            double length = contour.chartRadius() * (1 - (double) Math.abs(i - onArc) / RAY_STEPS);
            double direction = angle * (2.0 * onArc / ARC_STEPS - 1);
            edge.add(point.turned(-length * Math.cos(direction), -length * Math.sin(direction)));
        }
        return edge;
    }

    /** The pixels of the basin that have a neighbour outside it. */
    private List<Sample> edge() {
        List<Sample> edge = new ArrayList<>();
        for (int row = 1; row < picture.pixels() - 1; row++) {
            for (int column = 1; column < picture.pixels() - 1; column++) {
                int least = Math.min(
                        Math.min(picture.steps(column - 1, row), picture.steps(column + 1, row)),
                        Math.min(picture.steps(column, row - 1), picture.steps(column, row + 1)));
                if (picture.steps(column, row) >= 0 && least < 0) {
                    edge.add(new Sample(picture.centre(column), picture.centre(row)));
                }
            }
        }
        return edge;
    }
}
