package org.feq.algebra;

import org.feq.run.Interruption;

/** Exact cyclic convolution modulo the prime 29·2⁵⁷ + 1, in Montgomery's arithmetic with R = 2⁶⁴. */
final class NumberTheoreticTransform {
    /** Results whose size is below 2^RESULT_BITS are exact. */
    static final int RESULT_BITS = 60;

    private static final long P = (29L << 57) + 1;
    private static final long P_INVERSE = 2 - P;
    private static final long GENERATOR = 3;
    private static final long R_SQUARED = powerOfTwo(128);
    private static final int LEAF = 1024;

    /** The roots of unity times R, in bit-reversed order: block b of any stage uses roots[b]. */
    private final long[] roots;

    private NumberTheoreticTransform(int size) {
        roots = new long[size / 2];
        roots[0] = multiply(1, R_SQUARED);
        for (int filled = 1; filled < roots.length; filled *= 2) {
            long step = power(multiply(GENERATOR, R_SQUARED), (P - 1) / (4L * filled));
            for (int i = 0; i < filled; i++) {
                roots[filled + i] = multiply(roots[i], step);
            }
        }
    }

    /** The cyclic convolution of two signed arrays whose length is a power of two ≥ 2. It overwrites both. */
    static long[] convolve(long[] x, long[] y) {
        int size = x.length;
        NumberTheoreticTransform transform = new NumberTheoreticTransform(size);
        for (int i = 0; i < size; i++) {
            x[i] = lift(x[i]);
            y[i] = lift(y[i]);
        }
        transform.forward(x, 0, size, 0);
        transform.forward(y, 0, size, 0);
        for (int i = 0; i < size; i++) {
            x[i] = multiply(x[i], y[i]);
        }
        transform.transposed(x, 0, size, 0);
        // The transposed transform inverts the forward one up to the factor size and the sign of the index.
        long scale = multiply(multiply(P - (P - 1) / size, R_SQUARED), R_SQUARED);
        for (int i = 0; i < size; i++) {
            long value = multiply(x[-i & (size - 1)], scale);
            y[i] = value > P / 2 ? value - P : value;
        }
        return y;
    }

    private void forward(long[] a, int start, int size, int block) {
        if (size > LEAF) {
            Interruption.check();
            split(a, start, size / 2, roots[block]);
            forward(a, start, size / 2, 2 * block);
            forward(a, start + size / 2, size / 2, 2 * block + 1);
            return;
        }
        for (int half = size / 2, count = 1; half >= 1; half /= 2, count *= 2) {
            if (half >= 8) {
                for (int b = 0; b < count; b++) {
                    split(a, start + 2 * half * b, half, roots[block * count + b]);
                }
            } else {
                for (int j = 0; j < half; j++) {
                    for (int b = 0, i = start + j; b < count; b++, i += 2 * half) {
                        butterfly(a, i, i + half, roots[block * count + b]);
                    }
                }
            }
        }
    }

    private void transposed(long[] a, int start, int size, int block) {
        if (size > LEAF) {
            transposed(a, start, size / 2, 2 * block);
            transposed(a, start + size / 2, size / 2, 2 * block + 1);
            merge(a, start, size / 2, roots[block]);
            return;
        }
        for (int half = 1, count = size / 2; count >= 1; half *= 2, count /= 2) {
            if (half >= 8) {
                for (int b = 0; b < count; b++) {
                    merge(a, start + 2 * half * b, half, roots[block * count + b]);
                }
            } else {
                for (int j = 0; j < half; j++) {
                    for (int b = 0, i = start + j; b < count; b++, i += 2 * half) {
                        transposedButterfly(a, i, i + half, roots[block * count + b]);
                    }
                }
            }
        }
    }

    private static void split(long[] a, int start, int half, long root) {
        for (int i = start; i < start + half; i++) {
            butterfly(a, i, i + half, root);
        }
    }

    private static void merge(long[] a, int start, int half, long root) {
        for (int i = start; i < start + half; i++) {
            transposedButterfly(a, i, i + half, root);
        }
    }

    private static void butterfly(long[] a, int i, int j, long root) {
        long u = a[i];
        long v = multiply(a[j], root);
        a[i] = lift(u + v - P);
        a[j] = lift(u - v);
    }

    private static void transposedButterfly(long[] a, int i, int j, long root) {
        long u = a[i];
        long v = a[j];
        a[i] = lift(u + v - P);
        a[j] = multiply(u - v, root);
    }

    /** x·y/R in [0, P), for |x|, |y| &lt; P. */
    private static long multiply(long x, long y) {
        return lift(Math.multiplyHigh(x, y) - Math.multiplyHigh(x * (y * P_INVERSE), P));
    }

    /** From [−P, P) to [0, P). */
    private static long lift(long x) {
        return x + (x >> 63 & P);
    }

    private static long power(long base, long exponent) {
        long result = multiply(1, R_SQUARED);
        for (; exponent > 0; exponent >>= 1, base = multiply(base, base)) {
            result = (exponent & 1) == 0 ? result : multiply(result, base);
        }
        return result;
    }

    private static long powerOfTwo(int exponent) {
        long value = 1;
        for (int i = 0; i < exponent; i++) {
            value = 2 * value % P;
        }
        return value;
    }
}
