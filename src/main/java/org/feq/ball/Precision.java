package org.feq.ball;

/** The one rule from decimal digits to bits. */
public final class Precision {
    /** The bits that a working precision has beyond the accuracy wanted. */
    private static final int GUARD = 48;

    private static final double BITS_PER_DIGIT = 3.3219280948873626;

    private Precision() {}

    /** The least number of bits b with 2^−b ≤ 10^−digits. */
    public static int bits(int digits) {
        return (int) Math.ceil(digits * BITS_PER_DIGIT);
    }

    /** About the decimal digits that so many bits are worth: the inverse of {@link #bits}, not rounded. */
    public static double digits(double bits) {
        return bits / BITS_PER_DIGIT;
    }

    /** A working precision at which a short computation keeps so many digits. */
    public static int working(int digits) {
        return bits(digits) - 1 + GUARD;
    }
}
