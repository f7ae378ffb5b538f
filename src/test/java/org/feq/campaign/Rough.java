package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Point;

/**
 * A complex number in doubles with a bound on its error. The campaign computes in these, so that it shares no
 * arithmetic with feq. What overflows is not finite, and then decides nothing.
 */
record Rough(double re, double im, double error) {
    private static final double ROUNDING = 1e-15;

    static final Rough ZERO = new Rough(0, 0, 0);
    static final Rough ONE = new Rough(1, 0, 0);
    static final Rough I = new Rough(0, 1, 0);
    static final Rough TWO_PI_I = rounded(0, 2 * Math.PI, 0);

    static Rough of(double value) {
        return rounded(value, 0, 0);
    }

    static Rough of(Point point) {
        return rounded(point.re(), point.im(), 0);
    }

    static Rough of(Enclosure ball) {
        return Printed.of(ball).rough();
    }

    static Rough of(ComplexEnclosure ball) {
        return of(ball.re()).plus(of(ball.im()).times(I));
    }

    /** A real or a complex ball. */
    static Rough of(JsonNode ball) {
        return ball.has("re")
                ? of(ball.get("re")).plus(of(ball.get("im")).times(I))
                : Printed.of(ball).rough();
    }

    static Rough polar(double size, double angle) {
        return rounded(size * Math.cos(angle), size * Math.sin(angle), 0);
    }

    private static Rough rounded(double re, double im, double error) {
        return new Rough(re, im, error + ROUNDING * (Math.abs(re) + Math.abs(im)));
    }

    Rough plus(Rough other) {
        return rounded(re + other.re, im + other.im, error + other.error);
    }

    Rough minus(Rough other) {
        return plus(other.times(-1));
    }

    Rough times(double factor) {
        return rounded(re * factor, im * factor, error * Math.abs(factor));
    }

    Rough times(Rough other) {
        return rounded(
                re * other.re - im * other.im,
                re * other.im + im * other.re,
                error * (other.size() + other.error) + other.error * size());
    }

    Rough over(Rough other) {
        double size = other.size();
        double spread = other.error / size / Math.max(0, size - other.error);
        return times(rounded(other.re / size / size, -other.im / size / size, spread));
    }

    Rough exp() {
        Rough value = polar(Math.exp(re), im);
        return value.widen(value.size() * Math.expm1(error));
    }

    /** The principal value. */
    Rough log() {
        return rounded(Math.log(size()), Math.atan2(im, re), error / Math.max(0, size() - error) + ROUNDING);
    }

    Rough pow(Rough exponent) {
        return log().times(exponent).exp();
    }

    Rough pow(int n) {
        return n < 0 ? ONE.over(pow(-n)) : n == 0 ? ONE : times(pow(n - 1));
    }

    Rough sin() {
        return times(I).exp().minus(times(I).times(-1).exp()).over(I.times(2));
    }

    Rough conjugate() {
        return new Rough(re, -im, error);
    }

    Rough real() {
        return new Rough(re, 0, error);
    }

    Rough abs() {
        return rounded(size(), 0, error);
    }

    Rough widen(double more) {
        return new Rough(re, im, error + more);
    }

    double size() {
        return Math.hypot(re, im);
    }

    boolean isFinite() {
        return Double.isFinite(size() + error);
    }

    /** False only if the two certainly differ. */
    boolean meets(Rough other) {
        return !(Math.hypot(re - other.re, im - other.im) > error + other.error + Double.MIN_NORMAL);
    }

    /** The midpoint, to 17 digits. */
    Point point() {
        return Point.parse(decimal(re) + (im < 0 ? "-" : "+") + decimal(Math.abs(im)) + "i");
    }

    private static String decimal(double x) {
        return new BigDecimal(x, new MathContext(17)).toPlainString();
    }

    @Override
    public String toString() {
        return "[" + re + (im == 0 ? "" : " + " + im + "i") + " +/- " + (float) error + "]";
    }
}
