package org.feq.ball;

import java.math.BigInteger;

/** Quotients of real balls. */
final class Division {
    /** From this many bits of divisor and quotient, Newton's iteration beats long division. */
    private static final int NEWTON_BITS = 1200;

    private Division() {}

    static Ball divide(Ball a, Ball b, int precision) {
        if (!a.isFinite() || b.containsZero()) {
            return Ball.indeterminate(precision);
        }
        if (Intervals.isWide(b)) {
            Ball inverse = Intervals.monotoneOffZero(b, Ball::inverse);
            return Arithmetic.multiply(a, inverse, precision);
        }
        Ball quotient = ofMidpoints(a, b, precision);
        if (a.isExact() && b.isExact()) {
            return quotient;
        }
        // |x/y − a/b| ≤ (|x − a| + |a/b|·|y − b|)/|y|
        return quotient.widen(
                a.radius().add(quotient.magnitude().multiply(b.radius())).divide(b.leastSize()));
    }

    private static Ball ofMidpoints(Ball a, Ball b, int precision) {
        int aBits = a.mantissa().bitLength();
        int bBits = b.mantissa().bitLength();
        if (a.mantissa().signum() == 0) {
            return Ball.zero(precision);
        }
        boolean mayBeExact = a.isExact() && b.isExact() && aBits >= bBits;
        if (!mayBeExact && Math.min(bBits, precision) >= NEWTON_BITS) {
            return byNewton(a.midpoint(), b.midpoint(), precision);
        }
        int shift = Math.max(0, precision + 2 + bBits - aBits);
        BigInteger[] parts = a.mantissa().shiftLeft(shift).divideAndRemainder(b.mantissa());
        long unit = a.exponent() - b.exponent() - shift;
        return Arithmetic.round(
                parts[0], unit, parts[1].signum() == 0 ? Magnitude.ZERO : Magnitude.pow2(unit), precision);
    }

    /** a/b = q + (a − q·b)/b for any q; with q right to half the bits, the second quotient needs only half. */
    private static Ball byNewton(Ball a, Ball b, int precision) {
        int half = precision / 2 + 16;
        Ball inverse = divide(Ball.one(half), b.withPrecision(half), half);
        Ball guess = Arithmetic.multiply(a, inverse, half).midpoint();
        Ball residual =
                Arithmetic.add(a, Arithmetic.multiply(guess, b, precision + 8).negate(), half);
        return Arithmetic.add(guess, Arithmetic.multiply(residual, inverse, half), precision);
    }
}
