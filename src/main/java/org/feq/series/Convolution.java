package org.feq.series;

import java.math.BigInteger;
import java.util.Arrays;
import org.feq.run.Interruption;

/** Products of polynomials with integer coefficients, lowest first. */
public final class Convolution {
    private Convolution() {}

    /** The first {@code length} coefficients of x·y. */
    public static BigInteger[] multiply(BigInteger[] x, BigInteger[] y, int length) {
        BigInteger[] product = new BigInteger[length];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < Math.min(x.length, length); i++) {
            Interruption.check();
            for (int j = 0; x[i].signum() != 0 && j < Math.min(y.length, length - i); j++) {
                if (y[j].signum() != 0) {
                    product[i + j] = product[i + j].add(x[i].multiply(y[j]));
                }
            }
        }
        return product;
    }
}
