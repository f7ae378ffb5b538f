package org.feq.ball;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative upper bound: 53 bits and a binary exponent up to ±2^60. Operations round up unless they say otherwise, overflow gives
 * infinity and underflow a tiny positive bound. Infinity times zero is infinity.
 */
public final class Magnitude implements Comparable<Magnitude> {
    static final long MAX_EXPONENT = 1L << 60;

    public static final Magnitude ZERO = new Magnitude(0, -2 * MAX_EXPONENT);
    public static final Magnitude ONE = new Magnitude(1, 0);
    public static final Magnitude INFINITY = new Magnitude(Double.POSITIVE_INFINITY, 2 * MAX_EXPONENT);
    private static final Magnitude TINY = new Magnitude(1, -MAX_EXPONENT);
    private static final double LOG2_E = 1.4426950408889634;

    /** In [1, 2), except for zero and infinity. */
    private final double fraction;

    private final long exponent;

    private Magnitude(double fraction, long exponent) {
        this.fraction = fraction;
        this.exponent = exponent;
    }

    /** |value|; infinity for NaN. */
    public static Magnitude of(double value) {
        if (!Double.isFinite(value)) {
            return INFINITY;
        }
        double size = Math.abs(value);
        return size == 0 ? ZERO : size < 1 ? up(size * 0x1p100, -100) : up(size, 0);
    }

    /** Exactly 2^exponent within the range, and at least that beyond it. */
    public static Magnitude pow2(long exponent) {
        return ONE.scale2(exponent);
    }

    /** At least e^x. */
    public static Magnitude exp(double x) {
        if (!(x < 0x1p60)) {
            return INFINITY;
        }
        if (x < -0x1p60) {
            return TINY;
        }
        double power = x * LOG2_E + Math.abs(x) * 0x1p-49;
        double whole = Math.floor(power);
        return x == 0 ? ONE : up(StrictMath.pow(2, power - whole) * (1 + 0x1p-49), (long) whole);
    }

    /** The least bound that is at least |mantissa|·2^exponent. */
    static Magnitude above(BigInteger mantissa, long exponent) {
        if (mantissa.signum() == 0) {
            return ZERO;
        }
        BigInteger size = mantissa.abs();
        int shift = Math.max(0, size.bitLength() - 53);
        long leading = size.shiftRight(shift).longValue() + (size.getLowestSetBit() < shift ? 1 : 0);
        return up((double) leading, exponent + shift);
    }

    /** At most |mantissa|·2^exponent. */
    static Magnitude below(BigInteger mantissa, long exponent) {
        BigInteger size = mantissa.abs();
        int shift = Math.max(0, size.bitLength() - 53);
        return down((double) size.shiftRight(shift).longValue(), exponent + shift);
    }

    private static Magnitude up(double value, long scale) {
        int shift = Math.getExponent(value);
        long exponent = scale + shift;
        if (exponent > MAX_EXPONENT) {
            return INFINITY;
        }
        return exponent < -MAX_EXPONENT
                ? TINY
                : new Magnitude(value * powerOfTwo(-shift / 2) * powerOfTwo(shift / 2 - shift), exponent);
    }

    private static Magnitude down(double value, long scale) {
        long exponent = scale + Math.getExponent(value);
        if (value <= 0 || exponent < -MAX_EXPONENT) {
            return ZERO;
        }
        return exponent > MAX_EXPONENT ? pow2(MAX_EXPONENT) : up(value, scale);
    }

    private static double powerOfTwo(long exponent) {
        return Double.longBitsToDouble((exponent + 1023) << 52);
    }

    /** At least the sum. */
    public Magnitude add(Magnitude other) {
        if (exponent < other.exponent) {
            return other.add(this);
        }
        if (other.isZero() || !isFinite()) {
            return this;
        }
        double small = other.fraction * powerOfTwo(Math.max(other.exponent - exponent, -100));
        double sum = fraction + small;
        return up(sum - fraction < small ? Math.nextUp(sum) : sum, exponent);
    }

    /** At least the product. */
    public Magnitude multiply(Magnitude other) {
        if (!isFinite() || !other.isFinite()) {
            return INFINITY;
        }
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        double product = fraction * other.fraction;
        return up(fraction == 1 || other.fraction == 1 ? product : Math.nextUp(product), exponent + other.exponent);
    }

    /** This bound times |factor|. */
    public Magnitude multiply(double factor) {
        return multiply(of(factor));
    }

    /** At least this/divisor, so the divisor must be a lower bound. */
    public Magnitude divide(Magnitude divisor) {
        if (divisor.isZero() || !isFinite() || !divisor.isFinite()) {
            return INFINITY;
        }
        return isZero() ? ZERO : up(Math.nextUp(fraction / divisor.fraction), exponent - divisor.exponent);
    }

    /** The power, for n ≥ 0: an upper bound says nothing about a negative one. */
    public Magnitude pow(long n) {
        if (n < 0) {
            throw new IllegalArgumentException("negative power of an upper bound: " + n);
        }
        Magnitude result = ONE;
        for (long bit = Long.highestOneBit(n); bit != 0; bit >>= 1) {
            result = result.multiply(result);
            if ((n & bit) != 0) {
                result = result.multiply(this);
            }
        }
        return result;
    }

    /** This bound times 2^shift. */
    public Magnitude scale2(long shift) {
        return isZero() || !isFinite() ? this : up(fraction, exponent + clampShift(shift));
    }

    /** A shift with the same effect that cannot overflow when an exponent is added to it. */
    static long clampShift(long shift) {
        return Math.max(-4 * MAX_EXPONENT, Math.min(4 * MAX_EXPONENT, shift));
    }

    /** At least √(this² + other²). */
    Magnitude hypot(Magnitude other) {
        if (exponent < other.exponent) {
            return other.hypot(this);
        }
        return other.isZero() || !isFinite() ? this : up(hypotFraction(other) * (1 + 0x1p-50), exponent);
    }

    /** At most √(this² + other²), for finite bounds. */
    Magnitude hypotDown(Magnitude other) {
        if (exponent < other.exponent) {
            return other.hypotDown(this);
        }
        return other.isZero()
                ? this
                : down(hypotFraction(other) * (1 - 0x1p-50), exponent).max(this);
    }

    private double hypotFraction(Magnitude smaller) {
        double small = smaller.fraction * powerOfTwo(Math.max(smaller.exponent - exponent, -100));
        return Math.sqrt(fraction * fraction + small * small);
    }

    /** At most max(0, this − other). */
    public Magnitude subtractDown(Magnitude other) {
        if (other.isZero()) {
            return this;
        }
        if (compareTo(other) <= 0) {
            return ZERO;
        }
        double small = other.fraction * powerOfTwo(Math.max(other.exponent - exponent, -100));
        return down(Math.nextDown(fraction - small), exponent);
    }

    /** At least e^this − 1. */
    Magnitude expm1() {
        return exponent < 0 ? add(multiply(this)) : exp(toDouble());
    }

    /** Exactly the larger bound. */
    public Magnitude max(Magnitude other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Exactly the smaller bound. */
    public Magnitude min(Magnitude other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** Whether the bound is exactly 0, which no underflow gives. */
    public boolean isZero() {
        return fraction == 0;
    }

    /** Whether it bounds anything. */
    public boolean isFinite() {
        return exponent <= MAX_EXPONENT;
    }

    /** The approximate binary logarithm; −∞ for zero. */
    public double log2() {
        return (double) exponent + StrictMath.log(fraction) * LOG2_E;
    }

    /** The bound as a double, rounded up. */
    public double toDouble() {
        double value = Math.scalb(fraction, (int) Math.max(-2000, Math.min(2000, exponent)));
        return exponent < Double.MIN_EXPONENT && !isZero() ? Math.nextUp(value) : value;
    }

    /** The floor of the binary logarithm; ∓2^61 for zero and infinity. */
    public long exponent() {
        return exponent;
    }

    /** The bound divided by 2^exponent(). */
    double fraction() {
        return fraction;
    }

    @Override
    public int compareTo(Magnitude other) {
        return exponent != other.exponent
                ? Long.compare(exponent, other.exponent)
                : Double.compare(fraction, other.fraction);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Magnitude mag && compareTo(mag) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(fraction) + Long.hashCode(exponent);
    }

    @Override
    public String toString() {
        return DecimalBall.upperBound(this);
    }
}
