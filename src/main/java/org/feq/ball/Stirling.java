package org.feq.ball;

import java.math.BigInteger;
import java.util.List;
import org.feq.run.Interruption;
import org.feq.run.Progress;

/**
 * Stirling's series, log Γ(z) = (z − ½)·log z − z + ½·log 2π + Σ c_n/z^(2n−1). After the terms n &lt; N it errs by at
 * most 2π(2N − 1)·|c_N|/ρ^(2N−1), where ρ is the distance of z from the negative real axis.
 */
public final class Stirling {
    private final Ball[] coefficients;

    /** Prepares the series for absolute errors down to 2^−precision at every distance from the given one on. */
    public Stirling(int precision, Magnitude distance) {
        this(precision, distance, Progress.NONE);
    }

    /** The same, and reports the progress of the Bernoulli numbers. */
    public Stirling(int precision, Magnitude distance, Progress progress) {
        int count = termsNeeded(precision, distance, Integer.MAX_VALUE);
        coefficients = StirlingCoefficients.compute(
                count, precision + TruncatedProducts.bitLength(count), distance.log2(), progress);
    }

    /** A distance at which the series reaches the precision well before it diverges. */
    public static double leastDistance(int precision) {
        return 0.17 * precision + 10;
    }

    /** At most the distance of every point of z from the negative real axis. */
    static Magnitude distance(ComplexBall z) {
        return z.re().isPositive() ? z.leastSize() : z.im().leastSize();
    }

    /** c_1, c_2, … */
    public List<Ball> coefficients() {
        return List.of(coefficients);
    }

    /** An integer whose product with c_n is an integer. */
    public static BigInteger denominator(int n) {
        return StirlingCoefficients.denominator(n);
    }

    /** The N to use for this precision at this distance. */
    public int terms(int precision, Magnitude distance) {
        return termsNeeded(precision, distance, coefficients.length);
    }

    /** The error after the terms n &lt; N, given a lower bound for ρ. */
    public Magnitude remainder(int terms, Magnitude distance) {
        return coefficients[terms - 1]
                .magnitude()
                .multiply(6.3 * (2 * terms - 1))
                .multiply(Magnitude.ONE.divide(distance).pow(2L * terms - 1));
    }

    /** The N whose remainder is near 2^−precision, or that of the least term. */
    private static int termsNeeded(int precision, Magnitude distance, int available) {
        double fraction = distance.fraction() * 2 * Math.PI;
        double term = 1;
        long exponent = -distance.exponent();
        int n = 1;
        for (;
                n < available
                        && exponent > -precision
                        && 2.0 * n < fraction * Math.scalb(1.0, (int) Math.min(99, distance.exponent()));
                n++) {
            term *= 2.0 * n * (2 * n + 1) / (fraction * fraction);
            int shift = Math.getExponent(term);
            term = Math.scalb(term, -shift);
            exponent += shift - 2 * distance.exponent();
        }
        return n;
    }

    /** log Γ over a ball at distance 8 or more, from the logarithm of its midpoint; the error is near 2^−precision. */
    ComplexBall logGamma(ComplexBall z, ComplexBall logOfMidpoint, int precision) {
        Magnitude distance = distance(z);
        if (distance.exponent() < 3) {
            return ComplexBall.indeterminate(z.precision());
        }
        ComplexBall middle = z.midpoint();
        ComplexBall value = middle.subtract(Ball.one(1).scale2(-1))
                .multiply(logOfMidpoint)
                .subtract(middle)
                .add(CachedConstant.HALF_LOG_TWO_PI.at(precision));
        int terms = terms(precision, distance(middle));
        ComplexBall inverse = middle.withPrecision(precision).inverse();
        value = value.add(sum(inverse.square(), terms - 1, precision).multiply(inverse));
        Magnitude remainder = remainder(terms, distance(middle));
        // |ψ(z)| ≤ |log z| + 1 at this distance.
        Magnitude slope = Magnitude.of(0.7 * (double) (z.magnitude().exponent() + 1) + 4.2);
        ComplexBall result = value.widen(remainder.add(z.radius().multiply(slope)));
        return z.isReal() ? ComplexBall.of(result.re()) : result;
    }

    /**
     * Σ c_(n+1)·u^n over n &lt; count by Goertzel's recurrence b_n = c_(n+1) + t·b_(n+1) − q·b_(n+2), with t = 2·Re u
     * and q = |u|², which is Horner's rule with t = u and q = 0 for real u. An error in b_n acts as one in c_(n+1), so
     * b_n needs only the bits down to 2^−precision/|u|^n.
     */
    private ComplexBall sum(ComplexBall u, int count, int precision) {
        Magnitude size = u.magnitude();
        if (count == 0 || size.exponent() < -precision) {
            return count == 0
                    ? ComplexBall.zero(precision)
                    : ComplexBall.of(coefficients[0]).widen(size.multiply(count));
        }
        double decay = -size.log2() * (1 - 1e-12);
        int scale = precision + TruncatedProducts.bitLength(count) + 4;
        long uScale = scale - size.exponent();
        FixedComplex point = FixedComplex.of(u, uScale);
        boolean real = point.im().signum() == 0;
        BigInteger t = real ? point.re() : point.re().shiftLeft(1);
        BigInteger q = real ? BigInteger.ZERO : point.re().pow(2).add(point.im().pow(2));
        BigInteger last = BigInteger.ZERO;
        BigInteger previous = BigInteger.ZERO;
        long lastScale = 0;
        long previousScale = 0;
        Magnitude radii = Magnitude.ZERO;
        Interruption.check();
        for (int n = count - 1; n >= 0; n--) {
            long nextScale = scale - (long) (n * decay);
            BigInteger next = coefficients[n]
                    .toFixed(nextScale)
                    .add(TruncatedProducts.highProduct(t, last, uScale + lastScale - nextScale))
                    .subtract(TruncatedProducts.highProduct(q, previous, 2 * uScale + previousScale - nextScale));
            previous = last;
            previousScale = lastScale;
            last = next;
            lastScale = nextScale;
            radii = radii.multiply(size).add(coefficients[n].radius());
        }
        FixedComplex total = new FixedComplex(last, BigInteger.ZERO);
        if (!real) {
            FixedComplex conjugate = new FixedComplex(point.re(), point.im().negate());
            total = total.subtract(conjugate.multiply(previous, uScale + previousScale - scale));
        }
        // The terms fall, so each is below |c_2·u| and the derivative in u is below count².
        Magnitude moved = u.radius().add(Magnitude.pow2(1 - uScale)).multiply((double) count * count);
        Magnitude error = Magnitude.of(6.0 * count + 3)
                .scale2(-scale)
                .add(radii.scale2(1))
                .add(moved);
        return total.toBall(scale, error, precision);
    }
}
