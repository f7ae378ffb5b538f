package org.feq.algebra;

import java.math.BigInteger;

/** A product of integer polynomials as one convolution: each coefficient gets a slot for its binary digits. */
final class KroneckerProduct {
    private final int digitBits;
    private final int slot;
    private final long size;

    /** The layout for factors with these numbers of coefficients, of at most these bits. */
    KroneckerProduct(int xLength, int xBits, int yLength, int yBits) {
        int bits = NumberTheoreticTransform.RESULT_BITS / 2;
        // An entry of the convolution is a sum of at most (shorter length) · (fewer digits) products of two digits.
        while ((long) Math.min(xLength, yLength) * digits(Math.min(xBits, yBits), bits)
                > 1L << (NumberTheoreticTransform.RESULT_BITS - 2 * bits)) {
            bits--;
        }
        digitBits = bits;
        slot = digits(xBits, bits) + digits(yBits, bits) - 1;
        size = 2 * Long.highestOneBit(Math.max(1, (xLength + yLength - 1L) * slot - 1));
    }

    private static int digits(int bits, int digitBits) {
        return bits / digitBits + 1;
    }

    /** The length of the transform. */
    long size() {
        return size;
    }

    /** Adds x·y to the entries of sum from the offset on, as far as they go. */
    void addTo(BigInteger[] sum, int offset, BigInteger[] x, BigInteger[] y) {
        long[] digits = NumberTheoreticTransform.convolve(pack(x), pack(y));
        for (int k = 0; k < Math.min(sum.length - offset, x.length + y.length - 1); k++) {
            sum[offset + k] = sum[offset + k].add(unpack(digits, k * slot));
        }
    }

    private long[] pack(BigInteger[] coefficients) {
        long[] digits = new long[(int) size];
        for (int k = 0; k < coefficients.length; k++) {
            byte[] bytes = coefficients[k].abs().toByteArray();
            int sign = coefficients[k].signum();
            int position = k * slot;
            long window = 0;
            int held = 0;
            for (int i = bytes.length - 1; i >= 0; i--) {
                window |= (bytes[i] & 0xFFL) << held;
                held += Byte.SIZE;
                if (held >= digitBits && (i > 0 || window != 0)) {
                    digits[position++] = sign * (window & ((1L << digitBits) - 1));
                    window >>= digitBits;
                    held -= digitBits;
                }
            }
            if (window != 0) {
                digits[position] = sign * window;
            }
        }
        return digits;
    }

    /** Σ digits[start + i] · 2^(i · digitBits) over a slot, carried into two's complement. */
    private BigInteger unpack(long[] digits, int start) {
        byte[] bytes = new byte[(int) (((long) slot * digitBits + Long.SIZE) / Byte.SIZE)];
        long carry = 0;
        long window = 0;
        int held = 0;
        for (int i = 0, position = bytes.length - 1; position >= 0; i++) {
            carry += i < slot ? digits[start + i] : 0;
            window |= (carry & ((1L << digitBits) - 1)) << held;
            carry >>= digitBits;
            for (held += digitBits; held >= Byte.SIZE && position >= 0; held -= Byte.SIZE) {
                bytes[position--] = (byte) window;
                window >>= Byte.SIZE;
            }
        }
        return new BigInteger(bytes);
    }
}
