package org.feq.ball;

import java.math.BigInteger;

/** The real sine, cosine and arctangent. */
final class Trigonometric {
    /** An angle with this many more bits before its point than its precision is not reduced. */
    private static final int MAX_ANGLE_BITS = 1 << 18;

    private Trigonometric() {}

    /** cos x + i·sin x. */
    static ComplexBall cis(Ball x) {
        int precision = x.precision();
        if (!x.isFinite()) {
            return ComplexBall.indeterminate(precision);
        }
        Magnitude r = x.radius();
        if (r.exponent() >= 2 || x.top() > (long) MAX_ANGLE_BITS + precision) {
            return ComplexBall.zero(precision).widen(Magnitude.ONE);
        }
        ComplexBall value = cisOfExact(x.midpoint(), Exponential.usefulBits(precision, -r.exponent()) + 4);
        return new ComplexBall(spread(value.re(), value.im(), r), spread(value.im(), value.re(), r))
                .withPrecision(precision);
    }

    /** A sine or cosine moves by at most r·min(1, |its derivative| + r/2), and stays in [−1, 1]. */
    private static Ball spread(Ball value, Ball derivative, Magnitude r) {
        Ball moved =
                value.widen(r.multiply(derivative.magnitude().add(r.scale2(-1)).min(Magnitude.ONE)));
        if (r.exponent() < -Intervals.WIDE_BITS) {
            return moved;
        }
        Ball one = Ball.one(value.precision());
        return moved.min(one).max(one.negate());
    }

    private static ComplexBall cisOfExact(Ball x, int precision) {
        if (x.top() <= 0) {
            return cisOfSmall(x, precision);
        }
        int whole = (int) x.top();
        Ball rough = Ball.pi(whole + 32).scale2(-1);
        BigInteger quarters = x.withPrecision(whole + 32).divide(rough).nearestInteger();
        Ball quarter = Ball.pi(precision + whole + 16).scale2(-1);
        Ball t = Arithmetic.add(x, quarter.multiply(Ball.of(quarters.negate(), precision)), precision + 8);
        return turnByQuarters(cisOfSmall(t.midpoint(), precision).widen(t.radius()), quarters.intValue());
    }

    private static ComplexBall turnByQuarters(ComplexBall z, int quarters) {
        ComplexBall turned = (quarters & 1) == 0 ? z : z.timesI();
        return (quarters & 2) == 0 ? turned : turned.negate();
    }

    /** For exact |t| ≤ 1. Doubling the angle takes v = 1 − cos t to 4v − 2v², and sin² t = 2v − v². */
    private static ComplexBall cisOfSmall(Ball t, int precision) {
        int bits = precision + 12;
        if (t.top() < -bits) {
            Magnitude square = t.magnitude().pow(2);
            return new ComplexBall(Ball.one(bits).widen(square), t.widen(square.multiply(t.magnitude())));
        }
        long halvings = Math.max(0, t.top() + Exponential.reductionBits(precision) * 2 / 3);
        Ball square = Arithmetic.multiply(t, t, bits).scale2(-2 * halvings);
        Ball v = square.multiply(TaylorSeries.COSH.at(square.negate(), bits)).scale2(-1);
        for (int i = 0; i < halvings; i++) {
            v = v.subtract(v.multiply(v).scale2(-1)).scale2(2);
        }
        Ball sine = v.scale2(1).subtract(v.multiply(v)).sqrt();
        return new ComplexBall(v.negate().add(1), t.isNegative() ? sine.negate() : sine);
    }

    /** e^(2πi·numerator/denominator). */
    static ComplexBall turn(long numerator, long denominator, int precision) {
        if (denominator == 0) {
            return ComplexBall.indeterminate(precision);
        }
        BigInteger divisor = BigInteger.valueOf(denominator);
        BigInteger[] quarters = BigInteger.valueOf(numerator).shiftLeft(2).divideAndRemainder(divisor);
        Ball angle = Ball.pi(precision + 8)
                .multiply(quarters[1].longValue())
                .divide(denominator)
                .scale2(-1);
        return turnByQuarters(cis(angle), quarters[0].intValue()).withPrecision(precision);
    }

    static Ball atan(Ball x) {
        if (!x.isFinite()) {
            return x;
        }
        if (Intervals.isWide(x)) {
            return Intervals.monotone(x, Trigonometric::atan);
        }
        Ball value = angle(Ball.one(x.precision()), x.midpoint(), x.precision() + 4);
        Magnitude least = Magnitude.ONE.hypotDown(x.leastSize());
        return value.widen(x.radius().divide(least).divide(least)).withPrecision(x.precision());
    }

    /** The argument in (−π, π] of the exact point x + iy ≠ 0: a guess θ plus the small argument of (x + iy)·e^−iθ. */
    static Ball angle(Ball x, Ball y, int precision) {
        int bits = precision + Exponential.NEAR_BITS;
        if (x.isNegative()) {
            Ball opposite = angle(x.negate(), y.negate(), precision);
            return y.isNegative() ? opposite.subtract(Ball.pi(bits)) : opposite.add(Ball.pi(bits));
        }
        long top = Math.max(x.top(), y.top());
        ComplexBall point = new ComplexBall(x, y).scale2(-top);
        Ball guess = Ball.zero(bits);
        if (y.top() - top > -Math.max(Exponential.NEAR_BITS, precision / 32)) {
            bits += (int) (top - y.top());
            guess = precision <= Exponential.DOUBLE_GUESS_BITS
                    ? Ball.of(
                            StrictMath.atan2(
                                    point.im().doubleValue(), point.re().doubleValue()),
                            bits)
                    : angle(x, y, precision / 16).midpoint();
            point = point.withPrecision(bits).multiply(cisOfExact(guess.negate(), bits));
        }
        Ball t = Division.divide(point.im(), point.re(), bits);
        return guess.add(t.multiply(TaylorSeries.ATANH.at(t.multiply(t).negate(), bits)));
    }
}
