package org.feq.output.report;

import java.util.List;
import java.util.Optional;
import org.feq.ComplexEnclosure;

/**
 * One figure, whatever draws it. All its words are feq's own.
 *
 * @param background fills the axes, which then have one scale
 */
record Plot(Label caption, Axis x, Axis y, List<Series> series, Optional<Shading> background) {
    /** How a series is drawn. */
    enum Style {
        LINE,
        DASHED,
        DOTS,
        /** Large enough to hold a dot. */
        RINGS,
        MARKS,
        /** Only in the data file. */
        HIDDEN
    }

    /** On a logarithmic axis, a coordinate is the value's decimal logarithm, which cannot underflow. */
    record Sample(double x, double y) {
        /** The complex number x + iy. */
        static Sample of(ComplexEnclosure z) {
            return new Sample(z.re().doubleValue(), z.im().doubleValue());
        }

        Sample times(Sample z) {
            return new Sample(x * z.x - y * z.y, x * z.y + y * z.x);
        }

        /** This number times e^(growth + i·angle). */
        Sample turned(double growth, double angle) {
            return times(new Sample(Math.exp(growth) * Math.cos(angle), Math.exp(growth) * Math.sin(angle)));
        }
    }

    /** One entry of the legend; each stroke is a line of its own. */
    record Series(Label label, Style style, int colour, List<List<Sample>> strokes) {
        List<Sample> samples() {
            return strokes.stream().flatMap(List::stream).toList();
        }
    }

    /** Okabe and Ito's colours, which readers with any colour vision can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#888888");

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** A plot whose axes are fitted to its series. */
    static Plot fitted(Label caption, Axis.Kind x, Axis.Kind y, List<Series> series) {
        List<Sample> all =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        return new Plot(
                caption,
                Axis.around(x, all.stream().mapToDouble(Sample::x).summaryStatistics()),
                Axis.around(y, all.stream().mapToDouble(Sample::y).summaryStatistics()),
                series.stream().filter(one -> !one.samples().isEmpty()).toList(),
                Optional.empty());
    }

    List<Series> drawn() {
        return series.stream().filter(one -> one.style() != Style.HIDDEN).toList();
    }

    /** The data, one sample to a row. */
    String csv() {
        StringBuilder csv = new StringBuilder("series,stroke,x,y\n");
        for (Series one : series) {
            for (int stroke = 0; stroke < one.strokes().size(); stroke++) {
                for (Sample sample : one.strokes().get(stroke)) {
                    String row = String.join(
                            ",",
                            '"' + one.label().text() + '"',
                            Integer.toString(stroke),
                            x.value(sample.x),
                            y.value(sample.y));
                    csv.append(row).append('\n');
                }
            }
        }
        return csv.toString();
    }
}
