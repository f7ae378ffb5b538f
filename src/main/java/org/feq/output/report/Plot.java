package org.feq.output.report;

import java.util.List;
import java.util.Optional;

/**
 * One figure, whatever draws it. All its words are feq's own.
 *
 * @param name for its files
 * @param background a PNG image that fills the axes, which then have one scale
 */
record Plot(String name, String caption, Axis x, Axis y, List<Series> series, Optional<String> background) {
    /** How a series is drawn. */
    enum Style {
        LINE,
        DASHED,
        DOTS,
        MARKS,
        /** Only in the data file. */
        HIDDEN
    }

    /** On a logarithmic axis, a coordinate is the value's decimal logarithm, which cannot underflow. */
    record Sample(double x, double y) {}

    /** One entry of the legend; each stroke is a line of its own. */
    record Series(String label, Style style, int colour, List<List<Sample>> strokes) {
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
    static Plot fitted(String name, String caption, Axis.Kind x, Axis.Kind y, List<Series> series) {
        List<Sample> all =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        return new Plot(
                name,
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
                            '"' + one.label() + '"',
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
