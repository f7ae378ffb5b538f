package org.feq.ball;

/** The one rule from decimal digits to bits. */
public final class Precision {
    /** The bits that a working precision has beyond the accuracy wanted. */
    private static final int GUARD = 48;

    private Precision() {}

    /** The least number of bits b with 2^−b ≤ 10^−digits. */
    public static int bits(int digits) {
        return (int) Math.ceil(digits * 3.3219280948873626);
    }

    /** A working precision at which a short computation keeps so many digits. */
    public static int working(int digits) {
        return bits(digits) - 1 + GUARD;
    }
}
