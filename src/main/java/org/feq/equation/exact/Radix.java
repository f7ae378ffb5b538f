package org.feq.equation.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * The base 10^digits of {@link Decimal} numbers, which print without a change of base. Limbs are at most base/2 + 2³⁴ in
 * size. That is less than the base, so the top limb gives the sign, and it leaves room in a long for sums of multiples.
 */
final class Radix {
    static final int FEWEST_DIGITS = 11;
    static final int MOST_DIGITS = 17;

    private static final long SLACK = 1L << 34;

    private final int digits;
    private final long base;
    private final int shift;
    private final long reciprocal;

    Radix(int digits) {
        this.digits = digits;
        this.base = BigInteger.TEN.pow(digits).longValueExact();
        this.shift = Long.SIZE - Long.numberOfLeadingZeros(base) - 2;
        this.reciprocal = Math.round(Math.scalb(1.0, shift + 32) / (double) base);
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

    int digits() {
        return digits;
    }

    /** The largest sum of the sizes of the multipliers in a combination that cannot overflow. */
    long headroom() {
        return Long.MAX_VALUE / (base / 2 + SLACK);
    }

    /**
     * Moves about limb/base from each of the first n limbs into the carries. The estimate has 31 bits of each factor, so
     * that the loop vectorises: it misses by at most 2³³/base, and a carry is below 2²⁷.
     */
    void extractCarries(long[] limbs, long[] carries, int n) {
        long multiplier = reciprocal;
        long divisor = base;
        int bits = shift;
        long half = 1L << (bits - 1);
        for (int i = 0; i < n; i++) {
            long carry = ((limbs[i] >> 32) * multiplier + half) >> bits;
            carries[i] = carry;
            limbs[i] -= carry * divisor;
        }
    }

    Decimal of(BigInteger value) {
        Decimal result = new Decimal();
        BigInteger divisor = BigInteger.valueOf(base);
        BigInteger half = BigInteger.valueOf(base / 2);
        for (BigInteger rest = value.abs(); rest.signum() != 0; result.length++) {
            BigInteger[] parts = rest.add(half).divideAndRemainder(divisor);
            result.reserve(result.length + 1)[result.length] = value.signum() * (parts[1].longValue() - base / 2);
            rest = parts[0];
        }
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

    static BigInteger toBigInteger(Decimal value, BigInteger[] squares) {
        return value.length == 0 ? BigInteger.ZERO : join(value.limbs, 0, value.length, squares);
    }

    private static BigInteger join(long[] limbs, int start, int count, BigInteger[] squares) {
        if (count == 1) {
            return BigInteger.valueOf(limbs[start]);
        }
        int half = Integer.highestOneBit(count - 1);
        return join(limbs, start + half, count - half, squares)
                .multiply(squares[Integer.numberOfTrailingZeros(half)])
                .add(join(limbs, start, half, squares));
    }

    /** The ASCII digits, with a sign if negative. */
    byte[] text(Decimal value) {
        if (value.length == 0) {
            return new byte[] {'0'};
        }
        byte[] text = new byte[1 + value.length * digits];
        long sign = Long.signum(value.limbs[value.length - 1]);
        long borrow = 0;
        for (int i = 0; i < value.length; i++) {
            long limb = sign * value.limbs[i] + borrow;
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
            int hundreds = group * 41 >> 12;
            int tens = group * 205 >> 11;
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
