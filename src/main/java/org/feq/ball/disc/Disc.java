package org.feq.ball.disc;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/**
 * A closed complex disc in double precision. Every operation returns a disc that holds the result for all points of
 * its operands, or one that is not finite.
 *
 * <p>A centre is computed with a few roundings of 2^−53 each, and Java's exp, log, sin, cos and atan2 are within 2 ulp.
 * So each operation adds 2^−48 of the centre's size to the radius, enlarges the radius by that ratio, and adds 2^−490
 * for underflow, also in a square.
 */
public record Disc(double re, double im, double radius) {
    public static final Disc ZERO = new Disc(0, 0, 0);
    public static final Disc ONE = new Disc(1, 0, 0);
    public static final Disc PLANE = new Disc(0, 0, Double.POSITIVE_INFINITY);

    private static final double ROUNDING = 0x1p-48;
    private static final double UNDERFLOW = 0x1p-490;

    /** An upper bound for a non-negative value that was computed with a few roundings. */
    public static double up(double value) {
        return value * (1 + ROUNDING) + UNDERFLOW;
    }

    /** A lower bound for a non-negative value that was computed with a few roundings. */
    public static double down(double value) {
        return Math.max(0, value * (1 - ROUNDING) - UNDERFLOW);
    }

    /** A disc around a centre that was computed with a few roundings. */
    public static Disc around(double re, double im, double radius) {
        return new Disc(re, im, up(radius + ROUNDING * (Math.abs(re) + Math.abs(im))));
    }

    public static Disc of(ComplexBall ball) {
        if (!ball.isFinite()) {
            return PLANE;
        }
        double re = ball.re().doubleValue();
        double im = ball.im().doubleValue();
        return around(re, im, distance(ball.re(), re) + distance(ball.im(), im));
    }

    public static Disc of(Ball ball) {
        return of(ComplexBall.of(ball));
    }

    private static double distance(Ball ball, double point) {
        return Math.max(ball.upperDouble() - point, point - ball.lowerDouble());
    }

    /** The square around this finite disc. */
    public ComplexBall toBall(int precision) {
        ComplexBall centre = new ComplexBall(Ball.of(re, precision), Ball.of(im, precision));
        return radius == 0 ? centre : centre.widen(Magnitude.of(radius));
    }

    public boolean isFinite() {
        return upper() < Double.POSITIVE_INFINITY;
    }

    public Disc centre() {
        return new Disc(re, im, 0);
    }

    private double modulus() {
        return Math.sqrt(re * re + im * im);
    }

    /** An upper bound for |z| on the disc: infinite or NaN if there is none. */
    public double upper() {
        return up(modulus() + radius);
    }

    /** A lower bound for |z| on the disc. */
    public double lower() {
        return isFinite() ? down(Math.max(0, down(modulus()) - radius)) : 0;
    }

    public boolean hasPositiveRealPart() {
        return isFinite() && re > radius;
    }

    public boolean contains(Disc other) {
        return other.subtract(centre()).upper() <= radius;
    }

    public Disc widen(double error) {
        return new Disc(re, im, up(radius + error));
    }

    public Disc negate() {
        return new Disc(-re, -im, radius);
    }

    public Disc conjugate() {
        return new Disc(re, -im, radius);
    }

    public Disc timesI() {
        return new Disc(-im, re, radius);
    }

    public Disc add(Disc other) {
        return around(re + other.re, im + other.im, radius + other.radius);
    }

    public Disc subtract(Disc other) {
        return add(other.negate());
    }

    public Disc multiply(double factor) {
        return around(re * factor, im * factor, radius * Math.abs(factor));
    }

    public Disc multiply(Disc other) {
        return around(
                re * other.re - im * other.im,
                re * other.im + im * other.re,
                upper() * other.radius + up(other.modulus()) * radius);
    }

    /** |1/z − 1/c| ≤ r / (|c| (|c| − r)). */
    public Disc inverse() {
        double least = lower();
        if (least == 0) {
            return PLANE;
        }
        double norm = re * re + im * im;
        return around(re / norm, -im / norm, radius / least / down(modulus()));
    }

    public Disc divide(Disc other) {
        return multiply(other.inverse());
    }

    /** |e^z − e^c| ≤ |e^c| (e^r − 1). */
    public Disc exp() {
        double size = Math.exp(re);
        return isFinite() ? around(size * Math.cos(im), size * Math.sin(im), up(size) * Math.expm1(radius)) : PLANE;
    }

    /** |log z − log c| ≤ r / (|c| − r), if the disc misses the cut (−∞, 0]. */
    public Disc log() {
        double least = lower();
        if (least == 0 || (re < 0 && Math.abs(im) <= radius)) {
            return PLANE;
        }
        return around(Math.log(modulus()), Math.atan2(im, re), radius / least + ROUNDING);
    }
}
