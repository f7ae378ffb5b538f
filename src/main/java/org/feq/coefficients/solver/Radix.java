package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * The base 10^digits of {@link LimbInteger} numbers, which print without a change of base. Limbs are integers held in
 * doubles, because HotSpot vectorises their products on every processor; all sums stay below 2⁵³ and so are exact.
 */
final class Radix {
    static final int FEWEST_DIGITS = 9;
    static final int MOST_DIGITS = 15;

    private static final long EXACT_RANGE = 1L << 53;

    private final int digits;
    private final long base;

    Radix(int digits) {
        this.digits = digits;
        this.base = BigInteger.TEN.pow(digits).longValueExact();
    }

    /** The widest radix with this headroom. */
    static Optional<Radix> withHeadroom(double norm) {
        for (int digits = MOST_DIGITS; digits >= FEWEST_DIGITS; digits--) {
            Radix radix = new Radix(digits);
            if ((double) radix.headroom() >= norm) {
                return Optional.of(radix);
            }
        }
        return Optional.empty();
    }

    double base() {
        return (double) base;
    }

    int digits() {
        return digits;
    }

    /**
     * A bound on a limb after {@link LimbKernels#carry}: a remainder of at most base/2 + 2, plus a carry. It is below base − 1, so the
     * top limb gives the sign.
     */
    long limbBound() {
        return base / 2 + EXACT_RANGE / base + 4;
    }

    /** The largest sum of the sizes of the multipliers for which a combination is exact. */
    long headroom() {
        return EXACT_RANGE / limbBound();
    }

    LimbInteger of(BigInteger value) {
        // A decimal digit holds more than three bits.
        int count = value.bitLength() / (3 * digits) + 2;
        LimbInteger result = new LimbInteger(count);
        double[] limbs = result.overwrite(count);
        BigInteger divisor = BigInteger.valueOf(base);
        BigInteger half = BigInteger.valueOf(base / 2);
        BigInteger rest = value.abs();
        for (int i = 0; i < count; i++) {
            BigInteger[] parts = rest.add(half).divideAndRemainder(divisor);
            limbs[i] = value.signum() * (parts[1].doubleValue() - half.doubleValue());
            rest = parts[0];
        }
        result.trim();
        return result;
    }

    /** base^(2^i), as many as {@link #toBigInteger} needs for this many limbs. */
    BigInteger[] squares(int length) {
        BigInteger[] squares = new BigInteger[Integer.SIZE - Integer.numberOfLeadingZeros(length)];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = i == 0 ? BigInteger.valueOf(base) : squares[i - 1].multiply(squares[i - 1]);
        }
        return squares;
    }

    static BigInteger toBigInteger(LimbInteger value, BigInteger[] squares) {
        return value.length == 0 ? BigInteger.ZERO : join(value.limbs, 0, value.length, squares);
    }

    private static BigInteger join(double[] limbs, int start, int count, BigInteger[] squares) {
        if (count == 1) {
            return BigInteger.valueOf((long) limbs[start]);
        }
        int half = Integer.highestOneBit(count - 1);
        return join(limbs, start + half, count - half, squares)
                .multiply(squares[Integer.numberOfTrailingZeros(half)])
                .add(join(limbs, start, half, squares));
    }

    /** The ASCII digits, with a sign if negative. */
    byte[] text(LimbInteger value) {
        if (value.length == 0) {
            return new byte[] {'0'};
        }
        byte[] text = new byte[1 + value.length * digits];
        long sign = value.limbs[value.length - 1] < 0 ? -1 : 1;
        long borrow = 0;
        for (int i = 0; i < value.length; i++) {
            long limb = sign * (long) value.limbs[i] + borrow;
            borrow = limb >> 63;
            writeLimb(limb + (borrow & base), text, text.length - i * digits);
        }
        int start = 1;
        while (text[start] == '0') {
            start++;
        }
        if (sign < 0) {
            text[--start] = '-';
        }
        return Arrays.copyOfRange(text, start, text.length);
    }

    private void writeLimb(long limb, byte[] text, int end) {
        int position = end;
        for (; position - 3 >= end - digits; position -= 3) {
            long rest = limb / 1000;
            int group = (int) (limb - 1000 * rest);
            // 41/4096 and 205/2048 divide by 100 and by 10 below 1000.
            int hundreds = (group * 41) >> 12;
            int tens = (group * 205) >> 11;
            text[position - 3] = (byte) ('0' + hundreds);
            text[position - 2] = (byte) ('0' + tens - 10 * hundreds);
            text[position - 1] = (byte) ('0' + group - 10 * tens);
            limb = rest;
        }
        for (; position > end - digits; limb /= 10) {
            text[--position] = (byte) ('0' + limb % 10);
        }
    }
}
