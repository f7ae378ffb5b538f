package org.feq.ball.series;

import java.util.function.IntFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;

/** A polynomial with complex ball coefficients, which {@link BallSeriesAlgebra} treats as a truncated power series. */
public final class BallSeries {
    private static final Ball NOTHING = Ball.zero(2);

    private final Ball[] re;
    private final Ball[] im;
    private boolean real = true;

    private BallSeries(int size) {
        re = new Ball[size];
        im = new Ball[size];
    }

    /** Gives coefficient k from those before it. */
    interface Recurrence {
        ComplexBall next(BallSeries earlier, int k);
    }

    static BallSeries recur(int size, Recurrence recurrence) {
        BallSeries series = new BallSeries(size);
        for (int k = 0; k < size; k++) {
            ComplexBall value = recurrence.next(series, k);
            series.re[k] = value.re();
            series.im[k] = value.im();
            series.real &= value.isReal();
        }
        return series;
    }

    public static BallSeries of(int size, IntFunction<ComplexBall> coefficient) {
        return recur(size, (earlier, k) -> coefficient.apply(k));
    }

    public static BallSeries of(ComplexBall... coefficients) {
        return of(coefficients.length, k -> coefficients[k]);
    }

    /** The series of z itself around a point. */
    public static BallSeries variableAt(ComplexBall point) {
        return of(point, ComplexBall.one(point.precision()));
    }

    /** The number of stored coefficients; the later ones are exactly 0. */
    public int size() {
        return re.length;
    }

    /** Whether every imaginary part is exactly 0. */
    public boolean isReal() {
        return real;
    }

    public ComplexBall get(int k) {
        return k < size() ? new ComplexBall(re[k], im[k]) : new ComplexBall(NOTHING, NOTHING);
    }

    /** Coefficient k of the product with {@code other}, from this series' coefficients from {@code first} on. */
    ComplexBall convolve(BallSeries other, int k, int first, int precision) {
        int from = Math.max(first, k - other.size() + 1);
        int count = Math.min(k, size() - 1) - from + 1;
        Ball zero = Ball.zero(precision);
        if (count <= 0) {
            return ComplexBall.of(zero);
        }
        Ball reRe = Ball.dot(re, from, 1, other.re, k - from, -1, count, precision);
        Ball imRe = real ? zero : Ball.dot(im, from, 1, other.re, k - from, -1, count, precision);
        if (other.real) {
            return new ComplexBall(reRe, imRe);
        }
        Ball reIm = Ball.dot(re, from, 1, other.im, k - from, -1, count, precision);
        Ball imIm = real ? zero : Ball.dot(im, from, 1, other.im, k - from, -1, count, precision);
        return new ComplexBall(reRe.subtract(imIm), reIm.add(imRe));
    }

    public BallSeries scale(ComplexBall factor) {
        return of(size(), k -> get(k).multiply(factor));
    }

    /** The series of w ↦ this(factor · w). */
    public BallSeries dilate(Ball factor) {
        Ball[] power = {Ball.one(factor.precision())};
        return of(size(), k -> {
            ComplexBall term = get(k).multiply(power[0].withPrecision(get(k).precision()));
            power[0] = power[0].multiply(factor);
            return term;
        });
    }

    public BallSeries derivative() {
        return of(Math.max(1, size() - 1), k -> get(k + 1).multiply(k + 1L));
    }

    /** Drops the coefficients below w^count and divides by w^count. */
    public BallSeries dropLow(int count) {
        return of(Math.max(1, size() - count), k -> get(k + count));
    }

    /** The polynomial's value, by Horner's rule with each step at the precision of its coefficient. */
    public ComplexBall at(ComplexBall w) {
        ComplexBall sum = get(size() - 1);
        for (int k = size() - 2; k >= 0; k--) {
            ComplexBall coefficient = get(k);
            int precision = Math.max(coefficient.precision(), sum.precision());
            sum = sum.multiply(w.withPrecision(precision)).add(coefficient);
        }
        return sum;
    }
}
