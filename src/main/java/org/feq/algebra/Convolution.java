package org.feq.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.feq.run.Interruption;

/** Products of polynomials with integer coefficients, lowest first: term by term or by a transform, as is cheaper. */
public final class Convolution {
    /** A product that needs a longer transform is split, which bounds the work space at 40 MB. */
    private static final int LONGEST_TRANSFORM = 1 << 21;

    private static final int FEW_TERMS = 8;

    private Convolution() {}

    /** The first {@code length} coefficients of x·y. */
    public static BigInteger[] multiply(BigInteger[] x, BigInteger[] y, int length) {
        BigInteger[] product = new BigInteger[length];
        Arrays.fill(product, BigInteger.ZERO);
        addProduct(product, 0, x, y);
        return product;
    }

    private static void addProduct(BigInteger[] sum, int offset, BigInteger[] first, BigInteger[] second) {
        int room = Math.max(0, sum.length - offset);
        BigInteger[] x = first.length > room ? Arrays.copyOf(first, room) : first;
        BigInteger[] y = second.length > room ? Arrays.copyOf(second, room) : second;
        if (x.length < y.length) {
            addProduct(sum, offset, y, x);
            return;
        }
        int[] support =
                IntStream.range(0, y.length).filter(j -> y[j].signum() != 0).toArray();
        if (support.length > FEW_TERMS) {
            int xBits = bits(x);
            int yBits = bits(y);
            KroneckerProduct layout = new KroneckerProduct(x.length, xBits, y.length, yBits);
            double pairs =
                    (double) Arrays.stream(x).filter(c -> c.signum() != 0).count() * support.length;
            double plainNanos = pairs * (20 + (xBits + yBits) / 64.0 + (double) xBits * yBits / 16_000);
            if (plainNanos > 60.0 * layout.size() + 200.0 * x.length) {
                if (layout.size() <= LONGEST_TRANSFORM) {
                    layout.addTo(sum, offset, x, y);
                } else {
                    int half = (x.length + 1) / 2;
                    addProduct(sum, offset, Arrays.copyOf(x, half), y);
                    addProduct(sum, offset + half, Arrays.copyOfRange(x, half, x.length), y);
                }
                return;
            }
        }
        for (int j : support) {
            Interruption.check();
            for (int i = 0; i < Math.min(x.length, room - j); i++) {
                if (x[i].signum() != 0) {
                    sum[offset + i + j] =
                            sum[offset + i + j].add(y[j].equals(BigInteger.ONE) ? x[i] : x[i].multiply(y[j]));
                }
            }
        }
    }

    /** A bound on the bits of the absolute values. */
    private static int bits(BigInteger[] coefficients) {
        return Arrays.stream(coefficients).mapToInt(BigInteger::bitLength).max().orElse(0) + 1;
    }
}
