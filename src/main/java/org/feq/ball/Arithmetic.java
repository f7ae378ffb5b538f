package org.feq.ball;

import java.math.BigInteger;

/** Rounding, sums and products of real balls. */
final class Arithmetic {
    private Arithmetic() {}

    /** The ball with its midpoint rounded towards −∞ to the precision. */
    static Ball round(BigInteger mantissa, long exponent, Magnitude radius, int precision) {
        int excess = mantissa.bitLength() - precision;
        if (excess <= 0 || mantissa.getLowestSetBit() >= excess) {
            return Ball.dyadic(mantissa, exponent, radius, precision);
        }
        long unit = exponent + excess;
        return Ball.dyadic(mantissa.shiftRight(excess), unit, radius.add(Magnitude.pow2(unit)), precision);
    }

    /** The sum. Short of underflow, its midpoint is never above the sum of the midpoints. */
    static Ball add(Ball a, Ball b, int precision) {
        if (a.top() < b.top()) {
            return add(b, a, precision);
        }
        Magnitude radius = a.radius().add(b.radius());
        if (b.mantissa().signum() == 0) {
            return round(a.mantissa(), a.exponent(), radius, precision);
        }
        long unit = Math.min(a.exponent(), b.exponent());
        long lastUseful = Math.min(a.exponent(), a.top() - precision - 4);
        if (b.top() < a.top() - 2 && b.exponent() + b.mantissa().getLowestSetBit() < lastUseful) {
            unit = lastUseful;
            radius = radius.add(Magnitude.pow2(unit));
        }
        return round(a.toFixed(-unit).add(b.toFixed(-unit)), unit, radius, precision);
    }

    static Ball multiply(Ball a, Ball b, int precision) {
        Magnitude radius = productRadius(a, b);
        long exponent = a.exponent() + b.exponent();
        long drop = (long) a.mantissa().bitLength() + b.mantissa().bitLength() - precision - 2;
        if (drop < Long.SIZE) {
            return round(a.mantissa().multiply(b.mantissa()), exponent, radius, precision);
        }
        BigInteger product = TruncatedProducts.highProduct(a.mantissa(), b.mantissa(), drop);
        return Ball.dyadic(product, exponent + drop, radius.add(Magnitude.pow2(exponent + drop + 1)), precision);
    }

    /** How far a product of points can lie from the product of the midpoints. */
    static Magnitude productRadius(Ball a, Ball b) {
        Magnitude fromA = a.isExact() ? Magnitude.ZERO : a.radius().multiply(b.magnitude());
        return b.isExact() ? fromA : fromA.add(b.radius().multiply(a.midpointSize()));
    }

    static Ball dot(Ball[] a, int aStart, int aStep, Ball[] b, int bStart, int bStep, int count, int precision) {
        if (a == b && count > 2 && aStep != 0 && aStep == -bStep && bStart == aStart + (count - 1) * aStep) {
            // A coefficient of a square: the second half of the terms repeats the first.
            int middle = aStart + count / 2 * aStep;
            Ball half = dot(a, aStart, aStep, b, bStart, bStep, count / 2, precision);
            return add(half.scale2(1), dot(a, middle, 0, a, middle, 0, count % 2, precision), precision);
        }
        long top = Long.MIN_VALUE;
        long bottom = Long.MAX_VALUE;
        Magnitude radius = Magnitude.ZERO;
        int terms = 0;
        boolean fit = true;
        for (int i = 0; i < count; i++) {
            Ball x = a[aStart + i * aStep];
            Ball y = b[bStart + i * bStep];
            radius = radius.add(productRadius(x, y));
            if (x.mantissa().signum() != 0 && y.mantissa().signum() != 0) {
                top = Math.max(top, x.top() + y.top());
                bottom = Math.min(bottom, x.exponent() + y.exponent());
                terms++;
            }
            fit &= LaneDot.fits(x) && LaneDot.fits(y);
        }
        if (top == Long.MIN_VALUE || !radius.isFinite()) {
            return Ball.zero(precision).widen(radius);
        }
        long unit = Math.max(bottom, top - precision - TruncatedProducts.bitLength(count) - 16);
        if (fit && unit > bottom && LaneDot.paysOff(terms, top - unit)) {
            Ball sum = LaneDot.of(a, aStart, aStep, b, bStart, bStep, count, unit);
            return round(sum.mantissa(), sum.exponent(), radius.add(sum.radius()), precision);
        }
        BigInteger sum = BigInteger.ZERO;
        int truncated = 0;
        for (int i = 0; i < count; i++) {
            Ball x = a[aStart + i * aStep];
            Ball y = b[bStart + i * bStep];
            if (x.mantissa().signum() != 0 && y.mantissa().signum() != 0) {
                long drop = unit - x.exponent() - y.exponent();
                sum = sum.add(TruncatedProducts.highProduct(x.mantissa(), y.mantissa(), drop));
                truncated += drop > 0 ? 1 : 0;
            }
        }
        return round(sum, unit, radius.add(Magnitude.of(truncated).scale2(unit + 1)), precision);
    }
}
