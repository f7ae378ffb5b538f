package org.feq.ball;

import java.math.BigInteger;
import java.util.Arrays;
import org.feq.run.Interruption;

/** The product z(z + 1)…(z + count − 1). */
public final class RisingFactorial {
    private RisingFactorial() {}

    static ComplexBall of(ComplexBall z, int count) {
        ComplexBall product = ComplexBall.one(z.precision());
        int done = 0;
        // One by one near the zeros, which keeps the relative accuracy there.
        for (; done < count && (z.re().doubleValue() + done < 2 || (count - done) % 2 == 1); done++) {
            product = product.multiply(z.add(done));
        }
        if (done == count) {
            return product;
        }
        ComplexBall first = z.add(done);
        ComplexBall rest = inPairs(first.midpoint(), count - done).withPrecision(z.precision());
        // Moving z by r changes the product by a factor within e^(r·Σ 1/|z + j|) − 1 of 1, and Σ ≤ log2(count) + 1.
        Magnitude change = first.radius()
                .multiply(TruncatedProducts.bitLength(count) + 1)
                .expm1()
                .multiply(rest.magnitude());
        return product.multiply(z.isReal() ? ComplexBall.of(rest.re().widen(change)) : rest.widen(change));
    }

    /**
     * For an even count: (z + j)(z + count − 1 − j) = v + j(count − 1 − j) with v = z(z + count − 1). A block of these
     * factors is a polynomial in v with short integer coefficients, so it costs only one full product.
     */
    private static ComplexBall inPairs(ComplexBall z, int count) {
        int pairs = count / 2;
        int width = (int) Math.min(Math.sqrt(pairs), Math.sqrt(z.precision()) / 4) + 1;
        int bits = z.precision() + pairs / width + 2 * width + 8;
        ComplexBall point = z.withPrecision(bits);
        ComplexBall v = point.multiply(point.add(count - 1));
        Ball[] re = new Ball[width + 1];
        Ball[] im = new Ball[width + 1];
        ComplexBall power = ComplexBall.one(bits);
        for (int j = 0; j <= width; j++) {
            power = j == 0 ? power : power.multiply(v);
            re[j] = power.re();
            im[j] = power.im();
        }
        ComplexBall product = ComplexBall.one(bits);
        for (int from = 0; from < pairs; from += width) {
            Interruption.check();
            Ball[] block = expand(from, Math.min(pairs, from + width), count);
            product = product.multiply(new ComplexBall(
                    Ball.dot(block, 0, 1, re, 0, 1, block.length, bits),
                    Ball.dot(block, 0, 1, im, 0, 1, block.length, bits)));
        }
        return product;
    }

    /** The coefficients in v of Π (v + j(count − 1 − j)) over from ≤ j &lt; to. */
    public static Ball[] expand(int from, int to, int count) {
        BigInteger[] coefficients = new BigInteger[to - from + 1];
        Arrays.fill(coefficients, BigInteger.ONE);
        for (int j = from; j < to; j++) {
            BigInteger constant = BigInteger.valueOf((long) j * (count - 1 - j));
            for (int i = j - from; i >= 0; i--) {
                coefficients[i] =
                        coefficients[i].multiply(constant).add(i == 0 ? BigInteger.ZERO : coefficients[i - 1]);
            }
        }
        Ball[] balls = new Ball[coefficients.length];
        Arrays.setAll(balls, i -> Ball.of(coefficients[i], 1));
        return balls;
    }
}
