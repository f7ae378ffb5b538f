package org.feq.output.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.feq.Analysis;
import org.feq.BasinPicture;
import org.feq.ComplexEnclosure;
import org.feq.Proof;
import org.feq.output.report.Plot.Sample;
import org.feq.output.report.Plot.Series;
import org.feq.output.report.Plot.Style;

/** The basin of Q, with the circle of convergence, the dominant points and their sectors. */
record BasinPlot(BasinPicture picture) {
    static final int PIXELS = 501;

    private static final int ARC_STEPS = 180;
    private static final int RAY_STEPS = 20;
    private static final int TINT = 0x56b4e9;

    Plot of(Optional<Analysis> analysis) {
        double step = Axis.round(picture.halfWidth() / 4);
        double end = picture.halfWidth();
        List<Series> series = new ArrayList<>(analysis.map(BasinPlot::marks).orElse(List.of()));
        series.add(new Series("origin", Style.MARKS, 0, List.of(List.of(new Sample(0, 0)))));
        series.add(new Series("edge of the basin", Style.HIDDEN, 0, List.of(edge())));
        return new Plot(
                "basin",
                "The basin of Q, shaded: the points whose orbits were seen to come near 0, darker where that takes"
                        + " longer. The shading is an illustration, and no part of the proof.",
                new Axis(new Axis.Kind("Re z", false), -end, end, step),
                new Axis(new Axis.Kind("Im z", false), -end, end, step),
                series,
                Optional.of(Html.dataUri("image/png", png())));
    }

    private static List<Series> marks(Analysis analysis) {
        Sample radius = new Sample(analysis.spectrum().radius().doubleValue(), 0);
        List<Sample> circle = IntStream.rangeClosed(0, ARC_STEPS)
                .mapToObj(i -> turned(radius, 0, 2 * Math.PI * i / ARC_STEPS))
                .toList();
        List<Sample> points = Stream.concat(
                        analysis.proof().points().stream().map(Proof.DominantPoint::location),
                        analysis.spectrum().poles().stream().map(pole -> pole.location()))
                .flatMap(BasinPlot::withConjugate)
                .toList();
        List<Series> series = new ArrayList<>();
        series.add(new Series("circle of convergence", Style.DASHED, 3, List.of(circle)));
        Optional<Proof.Contour> contour = analysis.proof().contour();
        contour.ifPresent(shape -> series.add(new Series(
                "certified sector",
                Style.LINE,
                2,
                points.stream().map(point -> sector(point, shape)).toList())));
        series.add(new Series(contour.isPresent() ? "dominant point" : "pole", Style.MARKS, 1, List.of(points)));
        return series;
    }

    private static Stream<Sample> withConjugate(ComplexEnclosure point) {
        Sample upper = new Sample(point.re().doubleValue(), point.im().doubleValue());
        return point.im().isZero() ? Stream.of(upper) : Stream.of(upper, new Sample(upper.x(), -upper.y()));
    }

    /** The edge of p e^−t for |t| ≤ τ_0 and |arg t| ≤ φ, which is proved to lie in the basin. */
    private static List<Sample> sector(Sample point, Proof.Contour contour) {
        double angle = Math.acos(-contour.slope());
        List<Sample> edge = new ArrayList<>();
        for (int i = -RAY_STEPS; i <= ARC_STEPS + RAY_STEPS; i++) {
            int onArc = Math.max(0, Math.min(ARC_STEPS, i));
            double length = contour.chartRadius() * (1 - (double) Math.abs(i - onArc) / RAY_STEPS);
            double direction = angle * (2.0 * onArc / ARC_STEPS - 1);
            edge.add(turned(point, -length * Math.cos(direction), -length * Math.sin(direction)));
        }
        return edge;
    }

    /** z e^(growth + i·angle). */
    private static Sample turned(Sample z, double growth, double angle) {
        double re = Math.exp(growth) * Math.cos(angle);
        double im = Math.exp(growth) * Math.sin(angle);
        return new Sample(z.x() * re - z.y() * im, z.x() * im + z.y() * re);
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

    /** One tint of varying opacity, which suits a light page and a dark one. */
    private byte[] png() {
        double typical = 1
                + IntStream.range(0, picture.pixels())
                        .map(column -> picture.steps(column, picture.pixels() / 2))
                        .filter(steps -> steps >= 0)
                        .average()
                        .orElse(0);
        BufferedImage image = new BufferedImage(picture.pixels(), picture.pixels(), BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < picture.pixels(); row++) {
            for (int column = 0; column < picture.pixels(); column++) {
                int steps = picture.steps(column, row);
                int opacity = steps < 0 ? 0 : (int) (25 + 200 * steps / (steps + 1.5 * typical));
                image.setRGB(column, row, opacity << 24 | TINT);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
