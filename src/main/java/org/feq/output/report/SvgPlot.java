package org.feq.output.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a plot for a paper: black on white, with no script, in the SVG that converters to PDF understand. */
@SuppressWarnings("AnnotateFormatMethod")
final class SvgPlot {
    private static final int WIDTH = 640;
    private static final int RIGHT = 24;
    private static final int BOTTOM = 48;
    private static final int LEGEND_ROW = 20;
    private static final int SWATCH = 26;
    private static final double CHARACTER = 7.2;

    private final Plot plot;
    private final StringBuilder svg = new StringBuilder();
    private final double left;
    private final double top;
    private final double width;
    private final double height;

    private SvgPlot(Plot plot) {
        this.plot = plot;
        int longest = plot.y().ticks().stream()
                .mapToInt(tick -> plot.y().value(tick).length())
                .max()
                .orElse(1);
        left = 40 + CHARACTER * longest;
        width = plot.background().isPresent() ? 480 : WIDTH - left - RIGHT;
        height = plot.background().isPresent() ? width : 280;
        top = legend() + 16;
    }

    static String draw(Plot plot) {
        return new SvgPlot(plot).document();
    }

    private String document() {
        plot.background()
                .ifPresent(shading -> add(
                        "<image x='%.1f' y='%.1f' width='%.1f' height='%.1f' xlink:href='%s'/>",
                        left, top, width, height, shading.png()));
        axes();
        add(
                "<clipPath id='frame'><rect x='%.1f' y='%.1f' width='%.1f' height='%.1f'/></clipPath>",
                left - 4, top - 4, width + 8, height + 8);
        add("<g clip-path='url(#frame)'>");
        for (Plot.Series series : plot.drawn()) {
            for (List<Plot.Sample> stroke : series.strokes()) {
                mark(
                        series,
                        stroke.stream()
                                .map(sample -> new Plot.Sample(x(sample.x()), y(sample.y())))
                                .toList());
            }
        }
        String size = format("width='%.0f' height='%.0f'", left + width + RIGHT, top + height + BOTTOM);
        return format(
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' %s viewBox='0 0 %.0f"
                        + " %.0f' font-family='Helvetica, Arial, sans-serif' font-size='13'>\n<title>%s</title>\n"
                        + "<rect %s fill='white'/>\n%s</g>\n</svg>\n",
                size,
                left + width + RIGHT,
                top + height + BOTTOM,
                Html.escape(plot.caption().text()),
                size,
                svg);
    }

    /** Sets the entries in rows above the frame, and returns the last row's baseline. */
    private double legend() {
        double x = left;
        double y = LEGEND_ROW;
        for (Plot.Series series : plot.drawn()) {
            double length = SWATCH + CHARACTER * series.label().text().length() + 16;
            if (x > left && x + length > left + width + RIGHT) {
                x = left;
                y += LEGEND_ROW;
            }
            mark(
                    series,
                    isLine(series)
                            ? List.of(new Plot.Sample(x, y - 4), new Plot.Sample(x + SWATCH - 6, y - 4))
                            : List.of(new Plot.Sample(x + SWATCH / 2.0, y - 4)));
            text(x + SWATCH, y, "start", Html.escape(series.label().text()));
            x += length;
        }
        return y;
    }

    private void axes() {
        for (double tick : plot.x().ticks()) {
            add("<path d='M%.1f %.1fv%.1f' stroke='black' stroke-opacity='0.12'/>", x(tick), top, height);
            text(x(tick), top + height + 18, "middle", label(plot.x(), tick));
        }
        for (double tick : plot.y().ticks()) {
            add("<path d='M%.1f %.1fh%.1f' stroke='black' stroke-opacity='0.12'/>", left, y(tick), width);
            text(left - 7, y(tick) + 4, "end", label(plot.y(), tick));
        }
        add(
                "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' stroke='black'/>",
                left, top, width, height);
        text(
                left + width / 2,
                top + height + 40,
                "middle",
                Html.escape(plot.x().kind().label().text()));
        add(
                "<text transform='translate(18 %.1f) rotate(-90)' text-anchor='middle'>%s</text>",
                top + height / 2, Html.escape(plot.y().kind().label().text()));
    }

    private static String label(Axis axis, double tick) {
        return axis.kind().logarithmic()
                ? "10<tspan dy='-5' font-size='10'>"
                        + Long.toString(Math.round(tick)).replace('-', '−') + "</tspan>"
                : axis.value(tick).replace('-', '−');
    }

    /** A dot is a line of length 0 with round ends. */
    private void mark(Plot.Series series, List<Plot.Sample> places) {
        String pen =
                switch (series.style()) {
                    case DOTS -> "stroke-width='3.2' stroke-linecap='round'";
                    case RINGS -> "stroke-width='7' stroke-linecap='round' stroke-opacity='0.35'";
                    case MARKS -> "stroke-width='8' stroke-linecap='round'";
                    case DASHED -> "stroke-width='1.3' stroke-dasharray='5 3'";
                    default -> "stroke-width='1.4' stroke-linejoin='round'";
                };
        String path = places.stream()
                .map(place -> format(isLine(series) ? "%.2f %.2f" : "%.2f %.2fh0.01", place.x(), place.y()))
                .collect(Collectors.joining(isLine(series) ? "L" : "M"));
        if (!places.isEmpty()) {
            add("<path d='M%s' fill='none' stroke='%s' %s/>", path, Plot.colour(series.colour()), pen);
        }
    }

    private static boolean isLine(Plot.Series series) {
        return series.style() == Plot.Style.LINE || series.style() == Plot.Style.DASHED;
    }

    private void text(double x, double y, String anchor, String markup) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, markup);
    }

    private double x(double coordinate) {
        return left + width * plot.x().fraction(coordinate);
    }

    private double y(double coordinate) {
        return top + height * (1 - plot.y().fraction(coordinate));
    }

    private void add(String element, Object... values) {
        svg.append(format(element, values)).append('\n');
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
