package org.feq.ball;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Powers and square roots of real balls. */
final class Powers {
    private Powers() {}

    /** x^|n| for n ≠ 0, by squaring. */
    static <T> T bySquaring(T x, long n, BinaryOperator<T> multiply) {
        long size = Math.abs(n);
        T result = x;
        for (long bit = Long.highestOneBit(size) >>> 1; bit != 0; bit >>>= 1) {
            result = multiply.apply(result, result);
            if ((size & bit) != 0) {
                result = multiply.apply(result, x);
            }
        }
        return result;
    }

    static Ball pow(Ball x, long n) {
        int precision = x.precision();
        if (!x.isFinite() || n == 0) {
            return x.isFinite() ? Ball.one(precision) : x;
        }
        if (!x.isExact() && x.accuracyBits() < Intervals.WIDE_BITS + TruncatedProducts.bitLength(n)) {
            if (n < 0 && x.containsZero()) {
                return Ball.indeterminate(precision);
            }
            Ball base = n % 2 == 0 ? x.abs() : x;
            UnaryOperator<Ball> power = end -> pow(end, n);
            return n < 0 ? Intervals.monotoneOffZero(base, power) : Intervals.monotone(base, power);
        }
        Ball base = x.withPrecision(precision + TruncatedProducts.bitLength(n) + 4);
        return bySquaring(n < 0 ? base.inverse() : base, n, Ball::multiply).withPrecision(precision);
    }

    static Ball pow(Ball x, Ball power) {
        int precision = Math.max(x.precision(), power.precision());
        if (power.isSmallInteger()) {
            return pow(x.withPrecision(precision), power.floorOfMidpoint().longValue());
        }
        if (x.isZero() && power.isPositive()) {
            return Ball.zero(precision);
        }
        Ball log = x.withPrecision(precision + guardBits(x.magnitude(), power.magnitude()))
                .log();
        return log.multiply(power).exp().withPrecision(precision);
    }

    /** The bits that exp(power·log base) loses to the size of its argument. */
    static int guardBits(Magnitude base, Magnitude power) {
        return 8
                + TruncatedProducts.bitLength(base.exponent())
                + (int) Math.max(0, Math.min(power.exponent(), 1 << 16));
    }

    static Ball sqrt(Ball x) {
        if (x.isZero()) {
            return x;
        }
        if (x.mantissa().signum() <= 0) {
            return Ball.indeterminate(x.precision());
        }
        if (Intervals.isWide(x)) {
            return Intervals.monotone(x, Powers::sqrt);
        }
        Ball root = rootOfMidpoint(x, x.precision() + 4);
        if (x.isExact() && x.exponent() % 2 == 0 && x.mantissa().bitLength() <= 2L * x.precision()) {
            BigInteger candidate = root.scale2(-x.exponent() / 2).nearestInteger();
            if (candidate.intValue() * candidate.intValue() == x.mantissa().intValue()
                    && candidate.pow(2).equals(x.mantissa())) {
                return Ball.of(candidate, x.precision()).scale2(x.exponent() / 2);
            }
        }
        // |√t − √m| = |t − m|/(√t + √m), and √t ≥ 0.99·√m in a narrow ball.
        return root.widen(x.radius().multiply(0.503).divide(root.leastSize())).withPrecision(x.precision());
    }

    /** For any s &gt; 0 and d = (x − s²)/2s, √x = s + d − (√x − s)²/2s, and |√x − s| ≤ 2|d|. */
    private static Ball rootOfMidpoint(Ball x, int precision) {
        int half = precision / 2 + 8;
        long scale = x.top() >> 1;
        Ball guess = half <= 50
                ? Ball.of(Math.sqrt(x.midpoint().scale2(-2 * scale).doubleValue()), half)
                        .scale2(scale)
                : rootOfMidpoint(x, half).midpoint();
        Ball residual = Arithmetic.add(
                x.midpoint(), Arithmetic.multiply(guess, guess, 2 * half + 8).negate(), half);
        Ball step = residual.divide(guess).scale2(-1);
        Magnitude error = step.magnitude()
                .divide(guess.leastSize())
                .multiply(step.magnitude())
                .scale2(1);
        return Arithmetic.add(guess, step, precision).widen(error);
    }
}
