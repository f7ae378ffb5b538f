package org.feq;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.error.InvalidInputException;
import org.feq.run.Limits;
import org.feq.spec.NumberParser;

/** An exact complex number with rational parts. Immutable. */
public final class Point {
    private final Rational re;
    private final Rational im;

    Point(Rational re, Rational im) {
        this.re = re;
        this.im = im;
    }

    /**
     * {@return the point that a text names}
     *
     * @param text such as {@code 1/3}, {@code 0.3+0.2i} or {@code -i/2}
     */
    public static Point parse(String text) {
        NumberParser.Point point = NumberParser.parsePoint("the point", text);
        return new Point(point.re(), point.im());
    }

    /**
     * {@return equally spaced points on a segment, with both ends}
     *
     * @param from the first
     * @param to the last
     * @param count their number, at least 2
     */
    public static List<Point> segment(Point from, Point to, int count) {
        List<Rational> re = steps(from.re, to.re, count);
        List<Rational> im = steps(from.im, to.im, count);
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(re.get(i), im.get(i)))
                .toList();
    }

    /**
     * {@return equally spaced points on a rectangle, row by row}
     *
     * @param from the first corner
     * @param to the opposite corner
     * @param columns the number of real parts, at least 2
     * @param rows the number of imaginary parts, at least 2
     */
    public static List<Point> rectangle(Point from, Point to, int columns, int rows) {
        Limits.require("the number of points", (long) columns * rows, Limits.POINTS);
        List<Rational> re = steps(from.re, to.re, columns);
        return steps(from.im, to.im, rows).stream()
                .flatMap(im -> re.stream().map(x -> new Point(x, im)))
                .toList();
    }

    private static List<Rational> steps(Rational from, Rational to, int count) {
        if (count < 2) {
            throw new InvalidInputException("a grid needs at least 2 points each way, not " + count);
        }
        Limits.require("the number of points", count, Limits.POINTS);
        return IntStream.range(0, count)
                .mapToObj(i -> from.add(to.subtract(from).multiply(Rational.of(i, count - 1L))))
                .toList();
    }

    /** {@return the real part, rounded} */
    public double re() {
        return ComplexBallAlgebra.ball(re, 64).doubleValue();
    }

    /** {@return the imaginary part, rounded} */
    public double im() {
        return ComplexBallAlgebra.ball(im, 64).doubleValue();
    }

    ComplexBall ball(int precision) {
        return new ComplexBall(ComplexBallAlgebra.ball(re, precision), ComplexBallAlgebra.ball(im, precision));
    }

    private static String text(Rational value) {
        try {
            return new BigDecimal(value.numerator())
                    .divide(new BigDecimal(value.denominator()), MathContext.UNLIMITED)
                    .toPlainString();
        } catch (ArithmeticException endless) {
            return value.toString();
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Point that && re.equals(that.re) && im.equals(that.im);
    }

    @Override
    public int hashCode() {
        return 31 * re.hashCode() + im.hashCode();
    }

    /** {@return an exact text that {@link #parse} reads} */
    @Override
    public String toString() {
        if (im.isZero()) {
            return text(re);
        }
        String size = text(im.abs());
        String imaginary = size.contains("/") ? size.replace("/", "i/") : size + "i";
        return (re.isZero() ? "" : text(re)) + (im.signum() < 0 ? "-" : re.isZero() ? "" : "+") + imaginary;
    }
}
