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
record Estimate(double re, double im, double error) {
    private static final double ROUNDING = 1e-15;

    static final Estimate ZERO = new Estimate(0, 0, 0);
    static final Estimate ONE = new Estimate(1, 0, 0);
    static final Estimate I = new Estimate(0, 1, 0);
    static final Estimate TWO_PI_I = rounded(0, 2 * Math.PI, 0);

    static Estimate of(double value) {
        return rounded(value, 0, 0);
    }

    static Estimate of(Point point) {
        return rounded(point.re(), point.im(), 0);
    }

    static Estimate of(Enclosure ball) {
        return Printed.of(ball).estimate();
    }

    static Estimate of(ComplexEnclosure ball) {
        return of(ball.re()).plus(of(ball.im()).times(I));
    }

    /** A real or a complex ball. */
    static Estimate of(JsonNode ball) {
        return ball.has("re")
                ? of(ball.get("re")).plus(of(ball.get("im")).times(I))
                : Printed.of(ball).estimate();
    }

    static Estimate polar(double size, double angle) {
        return rounded(size * Math.cos(angle), size * Math.sin(angle), 0);
    }

    private static Estimate rounded(double re, double im, double error) {
        return new Estimate(re, im, error + ROUNDING * (Math.abs(re) + Math.abs(im)));
    }

    Estimate plus(Estimate other) {
        return rounded(re + other.re, im + other.im, error + other.error);
    }

    Estimate minus(Estimate other) {
        return plus(other.times(-1));
    }

    Estimate times(double factor) {
        return rounded(re * factor, im * factor, error * Math.abs(factor));
    }

    Estimate times(Estimate other) {
        return rounded(
                re * other.re - im * other.im,
                re * other.im + im * other.re,
                error * (other.size() + other.error) + other.error * size());
    }

    Estimate over(Estimate other) {
        double size = other.size();
        double spread = other.error / size / Math.max(0, size - other.error);
        return times(rounded(other.re / size / size, -other.im / size / size, spread));
    }

    Estimate exp() {
        Estimate value = polar(Math.exp(re), im);
        return value.widen(value.size() * Math.expm1(error));
    }

    /** The principal value. */
    Estimate log() {
        return rounded(Math.log(size()), Math.atan2(im, re), error / Math.max(0, size() - error) + ROUNDING);
    }

    Estimate pow(Estimate exponent) {
        return log().times(exponent).exp();
    }

    Estimate pow(int n) {
        return n < 0 ? ONE.over(pow(-n)) : n == 0 ? ONE : times(pow(n - 1));
    }

    Estimate sin() {
        return times(I).exp().minus(times(I).times(-1).exp()).over(I.times(2));
    }

    Estimate conjugate() {
        return new Estimate(re, -im, error);
    }

    Estimate real() {
        return new Estimate(re, 0, error);
    }

    Estimate abs() {
        return rounded(size(), 0, error);
    }

    Estimate widen(double more) {
        return new Estimate(re, im, error + more);
    }

    double size() {
        return Math.hypot(re, im);
    }

    boolean isFinite() {
        return Double.isFinite(size() + error);
    }

    /** False only if the two certainly differ. */
    boolean meets(Estimate other) {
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
