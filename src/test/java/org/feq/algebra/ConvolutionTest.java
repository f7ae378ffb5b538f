package org.feq.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
    private final Random random = new Random(3);

    /** Random entries, or the extreme ±(2^bits − 1) throughout. */
    private BigInteger[] factor(int length, int bits, int extremeSign) {
        BigInteger[] x = new BigInteger[length];
        BigInteger extreme =
                BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE).multiply(BigInteger.valueOf(extremeSign));
        Arrays.setAll(
                x,
                i -> extremeSign != 0
                        ? extreme
                        : new BigInteger(bits, random).multiply(BigInteger.valueOf(random.nextInt(3) - 1)));
        return x;
    }

    private static BigInteger plainCoefficient(BigInteger[] x, BigInteger[] y, int n) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = Math.max(0, n - y.length + 1); i <= Math.min(n, x.length - 1); i++) {
            sum = sum.add(x[i].multiply(y[n - i]));
        }
        return sum;
    }

    @Test
    void theTransformGivesThePlainProduct() {
        for (int i = 0; i < 300; i++) {
            int xBits = 1 + random.nextInt(300);
            int yBits = 1 + random.nextInt(300);
            BigInteger[] x = factor(1 + random.nextInt(40), xBits, random.nextInt(3) - 1);
            BigInteger[] y = factor(1 + random.nextInt(40), yBits, random.nextInt(3) - 1);
            BigInteger[] product = new BigInteger[x.length + y.length];
            Arrays.fill(product, BigInteger.ZERO);
            new KroneckerProduct(x.length, xBits, y.length, yBits).addTo(product, 0, x, y);
            for (int n = 0; n < product.length; n++) {
                assertThat(product[n]).isEqualTo(plainCoefficient(x, y, n));
            }
        }
    }

    @Test
    void aProductTooLongForOneTransformIsSplit() {
        BigInteger[] x = factor(1501, 8000, 0);
        BigInteger[] y = factor(1400, 8000, -1);
        BigInteger[] product = Convolution.multiply(x, y, 1600);
        for (int n : new int[] {0, 1, 750, 751, 752, 1399, 1599}) {
            assertThat(product[n]).isEqualTo(plainCoefficient(x, y, n));
        }
    }
}
