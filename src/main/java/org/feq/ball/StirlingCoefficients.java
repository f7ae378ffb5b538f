package org.feq.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.run.Interruption;
import org.feq.run.Progress;

/**
 * The coefficients c_n = B_2n/(2n(2n − 1)) = ±2(2n − 2)!·ζ(2n)/(2π)^2n of Stirling's series. A late one is needed to
 * few bits, which few terms of ζ(2n) give. An early one is a short fraction whose denominator is known (von Staudt and
 * Clausen), so few terms of ζ(2n) identify it.
 */
final class StirlingCoefficients {
    private static final int GUARD = 24;

    private final int scale;

    /** 2^scale/k^2n for k = 3, 5, …, each less than 2 too small. */
    private final List<BigInteger> powers = new ArrayList<>();

    private StirlingCoefficients(int scale) {
        this.scale = scale;
    }

    /** c_1 … c_count, such that each c_n/z^(2n−1) is right to 2^−precision for log2|z| ≥ log2Size. */
    static Ball[] compute(int count, int precision, double log2Size, Progress progress) {
        int[] bits = new int[count];
        BigInteger[] denominators = new BigInteger[count];
        boolean[] exact = new boolean[count];
        int most = Long.SIZE;
        double log2Coefficient = -3.5;
        for (int n = 1; n <= count; n++) {
            double needed = precision + log2Coefficient - (2 * n - 1) * log2Size;
            denominators[n - 1] = log2Coefficient < needed ? denominator(n) : BigInteger.ONE;
            double whole = log2Coefficient + denominators[n - 1].bitLength();
            exact[n - 1] = log2Coefficient < needed && whole < needed;
            bits[n - 1] = (int) Math.max(0, exact[n - 1] ? whole : needed) + GUARD;
            most = Math.max(most, bits[n - 1]);
            log2Coefficient += Magnitude.of(2.0 * n * (2 * n - 1) / (4 * Math.PI * Math.PI))
                    .log2();
        }
        StirlingCoefficients zeta = new StirlingCoefficients(most + GUARD);
        Ball ratio = Ball.pi(zeta.scale).scale2(1).square().inverse();
        Ball factor = ratio.scale2(1);
        Ball[] coefficients = new Ball[count];
        for (int n = 1; n <= count; n++) {
            Interruption.check();
            Ball value = Arithmetic.multiply(factor, zeta.next(n, bits[n - 1]), bits[n - 1]);
            coefficients[n - 1] = exact[n - 1] ? identify(value, denominators[n - 1], precision + GUARD) : value;
            factor = factor.multiply(ratio).multiply(-2L * n * (2 * n - 1));
            progress.update("Bernoulli numbers", n, count);
        }
        return coefficients;
    }

    /** 2n(2n − 1) times the product of the primes p with p − 1 dividing 2n. */
    static BigInteger denominator(int n) {
        BigInteger product = BigInteger.valueOf(2L * n * (2 * n - 1));
        for (int d = 1; d * d <= 2 * n; d++) {
            if (2 * n % d == 0) {
                product = timesIfPrime(product, d + 1);
                product = d * d == 2 * n ? product : timesIfPrime(product, 2 * n / d + 1);
            }
        }
        return product;
    }

    private static BigInteger timesIfPrime(BigInteger product, int candidate) {
        for (int d = 2; d * d <= candidate; d++) {
            if (candidate % d == 0) {
                return product;
            }
        }
        return product.multiply(BigInteger.valueOf(candidate));
    }

    private static Ball identify(Ball value, BigInteger denominator, int precision) {
        Ball numerator = value.multiply(Ball.of(denominator, 1));
        return numerator.radius().exponent() < -1
                ? Ball.ratio(numerator.nearestInteger(), denominator, precision)
                : value;
    }

    /** ζ(2n) = Σ k^−2n/(1 − 4^−n) over odd k, for n = 1, 2, … in turn. */
    private Ball next(int n, int bits) {
        int wanted = (int) Math.min(n / 8.0 + 8, StrictMath.pow(2, bits / (2.0 * n - 1) - 1) + 1);
        while (powers.size() > wanted) {
            powers.remove(powers.size() - 1);
        }
        for (int i = 0; i < powers.size(); i++) {
            powers.set(i, powers.get(i).divide(BigInteger.valueOf((2L * i + 3) * (2L * i + 3))));
        }
        BigInteger one = BigInteger.ONE.shiftLeft(scale);
        while (powers.size() < wanted) {
            powers.add(one.divide(BigInteger.valueOf(2L * powers.size() + 3).pow(2 * n)));
        }
        BigInteger sum = one;
        for (BigInteger power : powers) {
            sum = sum.add(power);
        }
        // 1/(1 − q) = (1 + q)(1 + q²)(1 + q⁴)…: under 32 factors, each of which loses less than a unit.
        for (long shift = 2L * n; shift <= scale; shift *= 2) {
            sum = sum.add(sum.shiftRight((int) shift));
        }
        Magnitude tail = Magnitude.ONE.divide(Magnitude.of(2.0 * wanted + 1)).pow(2L * n - 1);
        return Ball.dyadic(sum, -scale, tail.add(Magnitude.of(3.0 * wanted + 48).scale2(-scale)), scale);
    }
}
