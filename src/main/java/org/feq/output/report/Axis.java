package org.feq.output.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.feq.output.math.ShortDecimals;

/** An axis with a tick at each multiple of the step. */
record Axis(Kind kind, double min, double max, double step) {
    /** What an axis shows. */
    record Kind(Label label, boolean logarithmic) {}

    private static final int TICKS = 6;
    private static final MathContext LINEAR_DIGITS = new MathContext(15);
    private static final int LOGARITHMIC_DIGITS = 7;

    /** Narrower ranges, relative to their ends, would show only the rounding of doubles. */
    private static final double NARROWEST = 1e-11;

    static Axis around(Kind kind, DoubleSummaryStatistics range) {
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= NARROWEST * size) {
            double margin = size == 0 ? 1 : size / 100;
            low -= margin;
            high += margin;
        }
        double step = Math.max(kind.logarithmic ? 1 : 0, round((high - low) / TICKS));
        return new Axis(kind, Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step, step);
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below the step. */
    static double round(double step) {
        double decade = Math.pow(10, Math.floor(Math.log10(step)));
        return decade * (step <= decade ? 1 : step <= 2 * decade ? 2 : step <= 5 * decade ? 5 : 10);
    }

    /** The coordinate of a number other than 0 on a logarithmic axis. */
    static double log10(BigDecimal value) {
        BigDecimal rounded = value.abs().round(LINEAR_DIGITS);
        return Math.log10(rounded.unscaledValue().doubleValue()) - rounded.scale();
    }

    List<Double> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(min / step - 0.001), (long) Math.floor(max / step + 0.001))
                .mapToObj(i -> i * step)
                .toList();
    }

    /** The number at a coordinate. */
    String value(double coordinate) {
        return ShortDecimals.plain(
                kind.logarithmic
                        ? ShortDecimals.powerOfTen(coordinate, LOGARITHMIC_DIGITS)
                        : new BigDecimal(coordinate, LINEAR_DIGITS));
    }

    /** From 0 at the lower end to 1 at the upper. */
    double fraction(double coordinate) {
        return (coordinate - min) / (max - min);
    }
}
