package org.feq.ball.batch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.RisingFactorial;

/**
 * z(z + 1)…(z + n − 1) = fractions·2^exponents in each lane. The lanes differ by thousands of bits, so each has its own
 * power of 2.
 */
record RisingProduct(Batch fractions, Batch exponents) {
    /** For n = 2·pairs, by the blocks of {@link RisingFactorial}: polynomials in v = z(z + n − 1) with short integers. */
    static RisingProduct of(List<ComplexBall> points, int pairs, int bits) {
        if (pairs == 0) {
            return new RisingProduct(Batch.ONE, Batch.ZERO);
        }
        int count = 2 * pairs;
        int width = (int) Math.min(Math.sqrt(pairs), Math.sqrt(bits) / 5) + 1;
        Batch discs = Batch.of(points);
        Batch z = discs.midpoint();
        // The smallest lane of a block is short of the largest by about so many bits for each pair.
        double size = z.magnitude().toDouble();
        int spread = (int) Magnitude.of((2 + size) * (2 + size / count)).log2();
        int working = bits + spread * width + pairs / width;
        Batch last = z.add(Batch.of(Ball.of(count - 1, bits)));
        Batch[] powers = new Batch[width + 1];
        powers[0] = Batch.ONE;
        powers[1] = product(z, last, working);
        for (int j = 2; j <= width; j++) {
            powers[j] = product(powers[j / 2], powers[j - j / 2], working);
        }
        Batch fractions = Batch.ONE;
        double[] exponents = new double[points.size()];
        double[] sizes = new double[points.size()];
        for (int from = 0; from < pairs; from += width) {
            int to = Math.min(pairs, from + width);
            BatchSum sum = new BatchSum();
            Ball[] coefficients = RisingFactorial.expand(from, to, count);
            for (int j = 0; j < coefficients.length; j++) {
                sum.addProduct(Batch.of(coefficients[j]), powers[j]);
            }
            List<ComplexBall> scales = new ArrayList<>();
            for (int lane = 0; lane < sizes.length; lane++) {
                sizes[lane] += log2Size(points.get(lane), from, to, count);
                long shift = Math.round(sizes[lane] - exponents[lane]);
                exponents[lane] += (double) shift;
                scales.add(ComplexBall.of(Ball.dyadic(BigInteger.ONE, -shift, Magnitude.ZERO, bits)));
            }
            Batch block = sum.value(Magnitude.ZERO).multiply(Batch.of(scales), Magnitude.pow2(-working));
            fractions = product(fractions, block, working);
        }
        // Moving z by r moves the product by at most ((1 + r)^n − 1)·Π max(1, |z + j|), and that is below 2·2^exponent.
        Magnitude drift = discs.radius().multiply(count);
        Magnitude moved = drift.exponent() < 0 ? drift.scale2(2) : Magnitude.INFINITY;
        return new RisingProduct(fractions.widen(moved), Batch.of(exponents, new double[exponents.length], 0));
    }

    private static Batch product(Batch x, Batch y, int bits) {
        return x.multiply(y, x.magnitude().multiply(y.magnitude()).scale2(-bits));
    }

    /** The binary logarithm of Π max(1, |z + j|) over a block, to within 2^−30 for |Re z| < 2^10. */
    private static double log2Size(ComplexBall z, int from, int to, int count) {
        double x = z.re().doubleValue();
        double y = z.im().doubleValue();
        Magnitude norm = Magnitude.ONE;
        for (int j = from; j < to; j++) {
            double far = x + count - 1 - j;
            norm = norm.multiply(Math.max(1, (x + j) * (x + j) + y * y) * Math.max(1, far * far + y * y));
        }
        return norm.log2() / 2;
    }
}
