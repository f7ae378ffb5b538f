package org.feq.ball;

import java.math.BigInteger;
import java.util.Arrays;
import org.feq.run.Interruption;

/**
 * Series Σ c_n·x^n with c_0 = 1 and rational ratios c_(n+1)/c_n in (0, 1], for |x| ≤ 1/2. They are summed in fixed
 * point by rectangular splitting (Paterson–Stockmeyer, Smith): about 2√N full products for N terms, at a precision that
 * falls with the terms.
 */
enum TaylorSeries {
    /** e^x. */
    EXP,
    /** 2(cosh t − 1)/t² at x = t². */
    COSH,
    /** −log(1 − x)/x. */
    LOG,
    /** atanh(t)/t at x = t². */
    ATANH;

    private static final int GUARD = 24;
    private static final int LEAST_SCALE = 48;

    private long numerator(long n) {
        return switch (this) {
            case EXP, COSH -> 1;
            case LOG -> n + 1;
            case ATANH -> 2 * n + 1;
        };
    }

    private long denominator(long n) {
        return switch (this) {
            case EXP -> n + 1;
            case COSH -> (2 * n + 3) * (2 * n + 4);
            case LOG -> n + 2;
            case ATANH -> 2 * n + 3;
        };
    }

    Ball at(Ball x, int precision) {
        return at(ComplexBall.of(x), precision).re();
    }

    /** The sum; non-finite unless |x| ≤ 1/2. */
    ComplexBall at(ComplexBall x, int precision) {
        Magnitude size = x.magnitude();
        if (size.compareTo(Magnitude.pow2(-1)) > 0) {
            return ComplexBall.indeterminate(precision);
        }
        int scale = Math.max(precision + GUARD, LEAST_SCALE);
        int[] decay = decay(size.add(Magnitude.pow2(1 - scale)), scale);
        int terms = decay.length;
        int width = (int) Math.sqrt(terms * 0.6) + 1;
        FixedComplex[] powers = powers(FixedComplex.of(x, scale), width, scale);
        int blocks = (terms + width - 1) / width;
        FixedComplex sum = FixedComplex.ZERO;
        int sumScale = 0;
        for (int first = (blocks - 1) * width; first >= 0; first -= width) {
            Interruption.check();
            int cut = Math.min(decay[first], scale - LEAST_SCALE);
            sum = block(first, powers, cut, sum.multiply(powers[width], sumScale + cut));
            sumScale = scale - cut;
        }
        // Each block errs by under 8(width + 3)² units of 2^−scale, the tail and x by under 16; |sum′| ≤ 4.
        double units = (double) FixedComplex.PRODUCT_ERROR * blocks * (width + 3) * (width + 3) + 16;
        ComplexBall result = sum.toBall(
                scale, Magnitude.of(units).scale2(-scale).add(x.radius().scale2(2)), precision);
        return x.isReal() ? ComplexBall.of(result.re()) : result;
    }

    /** The d_n with c_n·size^n ≤ 2^−d_n, for every n before the first with d_n ≥ scale. */
    private int[] decay(Magnitude size, int scale) {
        int[] decay = new int[(int) (scale / Math.max(1, -size.exponent() - 1)) + 8];
        double term = 1;
        long exponent = 0;
        int n = 0;
        for (; -exponent - 1 < scale; n++) {
            decay[n] = (int) Math.max(0, -exponent - 1);
            term *= size.fraction() * (double) numerator(n) / (double) denominator(n) * (1 + 0x1p-50);
            int shift = Math.getExponent(term);
            term = Math.scalb(term, -shift);
            exponent += shift + size.exponent();
        }
        return Arrays.copyOf(decay, n);
    }

    /** x^0 … x^count; x^j errs by at most 8j. */
    private static FixedComplex[] powers(FixedComplex x, int count, int scale) {
        FixedComplex[] powers = new FixedComplex[count + 1];
        powers[0] = new FixedComplex(BigInteger.ONE.shiftLeft(scale), BigInteger.ZERO);
        powers[1] = x;
        for (int j = 2; j <= count; j++) {
            powers[j] = powers[j / 2].multiply(powers[j - j / 2], scale);
        }
        return powers;
    }

    /** (Σ c_(first+j)·x^j + c_(first+width)·rest)/c_first over j &lt; width, with one division. */
    private FixedComplex block(int first, FixedComplex[] powers, int cut, FixedComplex rest) {
        int width = powers.length - 1;
        BigInteger common = BigInteger.ONE;
        BigInteger[] weights = new BigInteger[width];
        for (int j = width - 1; j >= 0; j--) {
            common = common.multiply(BigInteger.valueOf(denominator((long) first + j)));
            weights[j] = common;
        }
        BigInteger rising = BigInteger.ONE;
        FixedComplex sum = FixedComplex.ZERO;
        for (int j = 0; j < width; j++) {
            sum = sum.add(powers[j].shiftRight(cut).multiply(weights[j].multiply(rising)));
            rising = rising.multiply(BigInteger.valueOf(numerator((long) first + j)));
        }
        return sum.add(rest.multiply(rising)).divide(common);
    }
}
