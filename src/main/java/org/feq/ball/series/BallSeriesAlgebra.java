package org.feq.ball.series;

import java.util.function.IntFunction;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.ComplexBall;
import org.feq.run.Interruption;
import org.feq.run.Parallel;

/**
 * Arithmetic on power series with ball coefficients, modulo w^length, by the quadratic recurrences.
 *
 * @param length the number of coefficients kept
 * @param precision the bits of the constant term
 * @param drop the bits by which each coefficient is less precise than the one before: at |w| ≈ 2^−drop none are lost
 */
public record BallSeriesAlgebra(int length, int precision, double drop) implements Algebra<BallSeries> {
    private static final int LEAST_PRECISION = 96;

    /** From so many bits in the shorter factor, a product is shared among the cores. */
    private static final long PARALLEL_BITS = 150_000;

    public BallSeriesAlgebra(int length, int precision) {
        this(length, precision, 0);
    }

    public BallSeriesAlgebra withLength(int newLength) {
        return new BallSeriesAlgebra(newLength, precision, drop);
    }

    /** The bits of coefficient k. */
    public int precisionAt(int k) {
        return Math.max(Math.min(precision, LEAST_PRECISION), precision - (int) (k * drop));
    }

    @Override
    public BallSeries constant(Rational value) {
        return BallSeries.of(new ComplexBallAlgebra(precision).constant(value));
    }

    @Override
    public BallSeries real(RealConstant value) {
        return BallSeries.of(new ComplexBallAlgebra(precision).real(value));
    }

    @Override
    public BallSeries add(BallSeries x, BallSeries y) {
        return BallSeries.of(
                Math.min(length, Math.max(x.size(), y.size())), k -> x.get(k).add(y.get(k)));
    }

    @Override
    public BallSeries negate(BallSeries x) {
        return BallSeries.of(x.size(), k -> x.get(k).negate());
    }

    @Override
    public BallSeries multiply(BallSeries x, BallSeries y) {
        int size = Math.min(length, x.size() + y.size() - 1);
        IntFunction<ComplexBall> coefficient = k -> convolve(x, y, k, 0);
        boolean isLong = (long) Math.min(x.size(), y.size()) * precision > PARALLEL_BITS;
        return BallSeries.of(size, isLong ? Parallel.map(size, coefficient)::get : coefficient);
    }

    @Override
    public BallSeries divide(BallSeries x, BallSeries y) {
        ComplexBall inverse = y.get(0).withPrecision(precision).inverse();
        return BallSeries.recur(
                y.size() == 1 ? Math.min(length, x.size()) : length,
                (quotient, k) -> x.get(k)
                        .subtract(convolve(y, quotient, k, 1))
                        .multiply(inverse)
                        .withPrecision(precisionAt(k)));
    }

    /** From e' = x' e. */
    @Override
    public BallSeries exp(BallSeries x) {
        BallSeries weighted = BallSeries.of(x.size(), k -> x.get(k).multiply(k));
        return BallSeries.recur(
                x.size() == 1 ? 1 : length,
                (e, k) -> k == 0
                        ? x.get(0).withPrecision(precision).exp()
                        : convolve(weighted, e, k, 1).divide(k));
    }

    @Override
    public BallSeries log(BallSeries x) {
        return integral(
                new ComplexBallAlgebra(precision).log(x.get(0).withPrecision(precision)), divide(x.derivative(), x));
    }

    @Override
    public BallSeries sin(BallSeries x) {
        return wave(x, x.get(0).sin(), x.get(0).cos());
    }

    @Override
    public BallSeries cos(BallSeries x) {
        return wave(x, x.get(0).cos(), x.get(0).sin().negate());
    }

    @Override
    public BallSeries atan(BallSeries x) {
        return integral(
                new ComplexBallAlgebra(precision).atan(x.get(0)), divide(x.derivative(), add(one(), multiply(x, x))));
    }

    /** a cos(x − x_0) + b sin(x − x_0). For a real x the imaginary parts cancel, and are dropped exactly. */
    private BallSeries wave(BallSeries x, ComplexBall a, ComplexBall b) {
        BallSeries angle = BallSeries.of(
                x.size(), k -> k == 0 ? ComplexBall.zero(precision) : x.get(k).timesI());
        BallSeries turn = exp(angle);
        if (x.isReal()) {
            return BallSeries.of(
                    turn.size(),
                    k -> a.multiply(turn.get(k).re()).add(b.multiply(turn.get(k).im())));
        }
        return add(
                turn.scale(a.subtract(b.timesI()).scale2(-1)),
                exp(negate(angle)).scale(a.add(b.timesI()).scale2(-1)));
    }

    private BallSeries integral(ComplexBall constant, BallSeries derivative) {
        return BallSeries.of(
                Math.min(length, derivative.size() + 1),
                k -> k == 0 || !constant.isFinite()
                        ? constant
                        : derivative.get(k - 1).divide(k));
    }

    private ComplexBall convolve(BallSeries x, BallSeries y, int k, int first) {
        Interruption.check();
        return x.convolve(y, k, first, precisionAt(k));
    }
}
