package org.feq.ball;

import java.util.function.UnaryOperator;

/** Real balls seen through their end points. */
final class Intervals {
    /** A ball with fewer right bits than this is better handled by its end points than by a derivative. */
    static final int WIDE_BITS = 10;

    private static final int END_POINT_BITS = 64;

    private Intervals() {}

    static boolean isWide(Ball x) {
        return x.accuracyBits() < WIDE_BITS;
    }

    /** The ball [0, bound], whose lower end is exactly 0. */
    static Ball fromZeroTo(Magnitude bound, int precision) {
        Magnitude half = bound.scale2(-1);
        return Ball.of(half, precision).widen(half);
    }

    /** The difference of the midpoints, to a small relative error. */
    static Ball gap(Ball a, Ball b) {
        return Arithmetic.add(a.midpoint(), b.midpoint().negate(), END_POINT_BITS);
    }

    static Ball lower(Ball x, int precision) {
        if (x.isExact() || !x.isFinite()) {
            return x;
        }
        Ball end = Arithmetic.add(x.midpoint(), Ball.of(x.radius(), precision).negate(), precision);
        return end.mantissa().signum() == 0 ? Ball.of(end.radius(), precision).negate() : end.midpoint();
    }

    static double lowerDouble(Ball x) {
        Ball end = lower(x, END_POINT_BITS);
        if (!end.isPositive()) {
            return 0.0 - end.magnitude().toDouble();
        }
        Magnitude size = end.leastSize();
        return size.exponent() < Double.MIN_EXPONENT ? 0 : Math.min(size.toDouble(), Double.MAX_VALUE);
    }

    /** The image of a wide ball under a monotone function, from its end points at a low precision. */
    static Ball monotone(Ball x, UnaryOperator<Ball> function) {
        int bits = END_POINT_BITS + (int) Math.max(0, Math.min(x.accuracyBits(), x.precision()));
        Ball low = function.apply(lower(x, bits));
        Ball high = function.apply(lower(x.negate(), bits).negate());
        return union(low, high).withPrecision(x.precision());
    }

    /**
     * The same for a function that may jump at 0. An end point that underflows falls on 0 or beyond it, although the
     * ball excludes 0; then there is no bound.
     */
    static Ball monotoneOffZero(Ball x, UnaryOperator<Ball> function) {
        int sign = x.containsZero() ? 0 : x.mantissa().signum();
        return monotone(
                x,
                end -> sign == 0 || end.mantissa().signum() == sign
                        ? function.apply(end)
                        : Ball.indeterminate(end.precision()));
    }

    static Ball union(Ball a, Ball b) {
        int precision = Math.max(a.precision(), b.precision());
        if (!a.isFinite() || !b.isFinite()) {
            return Ball.indeterminate(precision);
        }
        if (a.contains(b) || b.contains(a)) {
            return (a.contains(b) ? a : b).withPrecision(precision);
        }
        Ball x = a.withPrecision(precision);
        Ball y = b.withPrecision(precision);
        Ball low = larger(x.lower().negate(), y.lower().negate()).negate();
        return between(low, larger(x.upper(), y.upper()));
    }

    static Ball max(Ball a, Ball b) {
        int precision = Math.max(a.precision(), b.precision());
        Ball x = a.withPrecision(precision);
        Ball y = b.withPrecision(precision);
        if (x.isLessThan(y) || y.isLessThan(x)) {
            return x.isLessThan(y) ? y : x;
        }
        return between(larger(x.lower(), y.lower()), larger(x.upper(), y.upper()));
    }

    private static Ball larger(Ball exact, Ball otherExact) {
        if (!exact.isFinite() || !otherExact.isFinite()) {
            return exact.isFinite() ? otherExact : exact;
        }
        // With the larger one scaled to about 1, the difference cannot underflow or overflow.
        long top = Math.max(exact.top(), otherExact.top());
        return exact.scale2(-top).isLessThan(otherExact.scale2(-top)) ? otherExact : exact;
    }

    /** The interval between exact ends; it does not reach below 0 if they do not. */
    private static Ball between(Ball low, Ball high) {
        Magnitude halfWidth =
                gap(high, low).magnitude().add(low.radius()).add(high.radius()).scale2(-1);
        Ball result = low.add(high).scale2(-1).widen(halfWidth);
        if (result.isFinite() && result.containsZero() && !(low.isNegative() && high.isPositive())) {
            return low.isNegative()
                    ? fromZeroTo(low.magnitude(), result.precision()).negate()
                    : fromZeroTo(high.magnitude(), result.precision());
        }
        return result;
    }
}
