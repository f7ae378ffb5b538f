package org.feq.output.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a plot as one {@code tikzpicture} for pdflatex. It needs the package pgfplots and no other file. */
@SuppressWarnings("AnnotateFormatMethod")
final class PgfPlot {
    private static final double SQUARE_CM = 8;
    private static final int PER_LINE = 5;

    /** The shading has this many tones, and takes every second pixel: TeX's memory is small. */
    private static final int TONES = 5;

    private static final int STRIDE = 2;

    /** TeX computes with about five digits, so coordinates must be of moderate size and spread. */
    private static final double MODERATE = 1000;

    private final Plot plot;
    private final StringBuilder tex = new StringBuilder();

    private PgfPlot(Plot plot) {
        this.plot = plot;
    }

    static String draw(Plot plot) {
        return new PgfPlot(plot).picture();
    }

    private String picture() {
        add("%% Made by feq. Put \\usepackage{pgfplots} in the preamble, and \\input this file in a figure.");
        add("\\begin{tikzpicture}");
        plot.drawn().stream()
                .map(Plot.Series::colour)
                .distinct()
                .forEach(colour -> define("feq" + colour, Plot.colour(colour).substring(1)));
        plot.background().ifPresent(this::shade);
        add(
                "\\begin{axis}[scale only axis, %s,",
                plot.background().isPresent()
                        ? format("width=%.0fcm, height=%<.0fcm", SQUARE_CM)
                        : "width=0.72\\linewidth, height=0.38\\linewidth");
        axis("x", plot.x());
        axis("y", plot.y());
        add(
                "  scaled ticks=false, grid=major, grid style={black, opacity=0.12}, tick label style={font=\\footnotesize},");
        add("  xlabel near ticks, ylabel near ticks, legend cell align=left, legend columns=%d,", legendColumns());
        add("  legend style={at={(0.5,1.02)}, anchor=south, draw=none, font=\\footnotesize,");
        add("    /tikz/every even column/.append style={column sep=0.8em}}]");
        plot.drawn().forEach(this::series);
        add("\\end{axis}\n\\end{tikzpicture}");
        return tex.toString();
    }

    private int legendColumns() {
        int longest = plot.drawn().stream()
                .mapToInt(series -> series.label().text().length())
                .max()
                .orElse(0);
        return longest > 12 ? 2 : 4;
    }

    private void define(String name, String hex) {
        add("\\definecolor{%s}{HTML}{%s}", name, hex.toUpperCase(Locale.ROOT));
    }

    private void axis(String name, Axis axis) {
        add(
                "  %smin=%s, %smax=%s, %slabel={%s},",
                name,
                place(axis, axis.min()),
                name,
                place(axis, axis.max()),
                name,
                axis.kind().label().latex());
        add(
                "  %stick={%s},",
                name, axis.ticks().stream().map(tick -> place(axis, tick)).collect(Collectors.joining(",")));
        add(
                "  %sticklabels={%s},",
                name,
                axis.ticks().stream().map(tick -> "$" + label(axis, tick) + "$").collect(Collectors.joining(",")));
    }

    private static String label(Axis axis, double tick) {
        return axis.kind().logarithmic()
                ? "10^{" + Math.round(tick) + "}"
                : axis.value(tick).replaceAll("e(.*)", "\\\\cdot10^{$1}");
    }

    /** The coordinate itself if TeX can work with it, and else its share of the axis. */
    private static String place(Axis axis, double coordinate) {
        double size = Math.max(Math.abs(axis.min()), Math.abs(axis.max()));
        boolean moderate = size < MODERATE && Math.max(1, size) < MODERATE * axis.step() / 10;
        return BigDecimal.valueOf(Math.round(1e6 * (moderate ? coordinate : axis.fraction(coordinate))), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void series(Plot.Series series) {
        String pen =
                switch (series.style()) {
                    case DOTS -> "only marks, mark=*, mark size=0.6pt";
                    case RINGS -> "only marks, mark=o, mark size=1.5pt";
                    case MARKS -> "only marks, mark=*, mark size=2pt";
                    case DASHED -> "no marks, semithick, dashed";
                    default -> "no marks, semithick, line join=round";
                };
        boolean first = true;
        for (List<Plot.Sample> stroke : series.strokes()) {
            if (!stroke.isEmpty()) {
                add("\\addplot[feq%d, %s%s] coordinates {", series.colour(), pen, first ? "" : ", forget plot");
                wrap(stroke.stream()
                        .map(sample -> "(" + place(plot.x(), sample.x()) + "," + place(plot.y(), sample.y()) + ")")
                        .toList());
                add("};");
                first = false;
            }
        }
        if (!first) {
            add("\\addlegendentry{%s}", series.label().latex());
        }
    }

    /** Each tone covers the pixels that are at least as dark. Rows overlap a little, so that no seam shows. */
    private void shade(Shading shading) {
        int cells = (shading.pixels() + STRIDE - 1) / STRIDE;
        define("feqbasin", Integer.toHexString(Shading.TINT));
        add("\\begin{scope}[x=%.6fcm, y=%<.6fcm]", SQUARE_CM / cells);
        for (int tone = 0; tone < TONES; tone++) {
            int least = 1 + tone * Shading.OPAQUE / (TONES + 1);
            for (int row = 0; row < cells; row++) {
                List<String> runs = new ArrayList<>();
                for (int start = 0, end = 0; end <= cells; end++) {
                    if (end == cells || shading.opacity(STRIDE * end, STRIDE * row) < least) {
                        if (end > start) {
                            runs.add(format(
                                    "(%d,%d)rectangle(%d,%s)",
                                    start, row, end, row + 1 + (row + 1 < cells ? ".3" : "")));
                        }
                        start = end + 1;
                    }
                }
                if (!runs.isEmpty()) {
                    tex.append(format("\\fill[feqbasin!%d] ", 12 + 16 * tone));
                    runs.set(runs.size() - 1, runs.get(runs.size() - 1) + ";");
                    wrap(runs);
                }
            }
        }
        add("\\end{scope}");
    }

    private void wrap(List<String> items) {
        for (int i = 0; i < items.size(); i += PER_LINE) {
            tex.append(String.join(" ", items.subList(i, Math.min(items.size(), i + PER_LINE))))
                    .append('\n');
        }
    }

    private void add(String line, Object... values) {
        tex.append(format(line, values)).append('\n');
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
