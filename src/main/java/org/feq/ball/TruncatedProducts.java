package org.feq.ball;

import java.math.BigInteger;

/** Shifts and truncated products of integers. */
final class TruncatedProducts {
    /** BigInteger multiplies by its fast machine loop only while one factor has fewer than 80 words. */
    private static final int STRIP_BITS = 78 * Integer.SIZE;

    /** Past this size, Toom–Cook on the whole factors beats the strips. */
    private static final int STRIPS_LIMIT = 24 * STRIP_BITS;

    private static final int GUARD = 8;
    private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);

    private TruncatedProducts() {}

    /** The floor of x·2^bits. */
    static BigInteger shift(BigInteger x, long bits) {
        if (x.signum() == 0 || bits < -x.bitLength()) {
            return x.signum() < 0 ? MINUS_ONE : BigInteger.ZERO;
        }
        return x.shiftLeft(Math.toIntExact(bits));
    }

    /** The number of bits of |n|. */
    static int bitLength(long n) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(n));
    }

    /** x·y/2^drop with an error below 2, and none if drop ≤ 0. The low half of the product is mostly not computed. */
    static BigInteger highProduct(BigInteger x, BigInteger y, long drop) {
        int xBits = x.bitLength();
        int yBits = y.bitLength();
        if (drop <= 0) {
            return shift(x.multiply(y), -drop);
        }
        if (drop > (long) xBits + yBits || x.signum() == 0 || y.signum() == 0) {
            return BigInteger.ZERO;
        }
        // Bits of one factor below 2^(drop − GUARD)/|the other| move the result by less than 2^−GUARD.
        int xCut = spareBits(drop - GUARD - yBits);
        int yCut = spareBits(drop - GUARD - xBits);
        BigInteger a = x.abs().shiftRight(xCut);
        BigInteger b = y.abs().shiftRight(yCut);
        int rest = (int) drop - xCut - yCut;
        int shorter = Math.min(xBits - xCut, yBits - yCut);
        BigInteger size = shorter <= STRIP_BITS || shorter > STRIPS_LIMIT
                ? a.multiply(b).shiftRight(rest)
                : xBits - xCut == shorter ? byStrips(a, b, rest) : byStrips(b, a, rest);
        return x.signum() == y.signum() ? size : size.negate();
    }

    /** Cutting fewer bits than this would cost more than it saves. */
    private static int spareBits(long bits) {
        return bits < 192 ? 0 : (int) bits;
    }

    /** Each strip of a meets only the bits of b that reach 2^(drop − GUARD), and loses under 2 units there. */
    private static BigInteger byStrips(BigInteger a, BigInteger b, int drop) {
        int strips = (a.bitLength() + STRIP_BITS - 1) / STRIP_BITS;
        int width = (a.bitLength() + strips * Long.SIZE - 1) / (strips * Long.SIZE) * Long.SIZE;
        int unit = drop - GUARD;
        BigInteger sum = BigInteger.ZERO;
        BigInteger rest = a;
        for (int low = (strips - 1) * width; low >= 0; low -= width) {
            int cut = Math.max(0, unit - rest.bitLength());
            BigInteger strip = rest.shiftRight(low);
            if (low > 0) {
                rest = rest.subtract(strip.shiftLeft(low));
            }
            sum = sum.add(strip.multiply(b.shiftRight(cut)).shiftRight(unit - low - cut));
        }
        return sum.shiftRight(GUARD);
    }
}
