package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.feq.algebra.Integers;
import org.feq.algebra.Rational;
import org.feq.run.Limits;

/**
 * The triangular shape of the linear system for the coefficients. With m = c z^v + … and Q = λ z^d + …, the unknown f_k
 * multiplies z^k − m Q^k. That series starts with pivot(k) · z^row(k), where the row rises with k and at most one pivot
 * is 0.
 *
 * @param v the valuation of m
 * @param c its lowest coefficient
 * @param d the valuation of Q
 * @param lambda its lowest coefficient
 * @param tangency how the next terms decide when m = 1 + … and Q = z + …
 */
public record Pivots(int v, Rational c, int d, Rational lambda, Tangency tangency) {
    /** The size of the index of a free coefficient. */
    public static final int FREE_INDEX = 1_000_000;

    /** m = 1 + factor · z^shift + … and Q = z (1 + inner · z^shift + …); not both numbers are 0. */
    public record Tangency(int shift, Rational factor, Rational inner) {
        public static final Tangency NONE = new Tangency(0, Rational.ZERO, Rational.ZERO);
    }

    int row(int k) {
        return (int) Math.min(k, imageRow(k)) + tangency.shift();
    }

    /** The valuation of m Q^k. */
    long imageRow(int k) {
        return v + (long) d * k;
    }

    Rational pivot(int k) {
        if (tangency.shift() > 0) {
            return tangency.factor()
                    .add(tangency.inner().multiply(Rational.of(k)))
                    .negate();
        }
        Rational diagonal = k <= imageRow(k) ? Rational.ONE : Rational.ZERO;
        return k < imageRow(k) ? diagonal : diagonal.subtract(c.multiply(lambda.pow(k)));
    }

    /** The least k with row(k) ≥ row. */
    int firstIndexFrom(int row) {
        return Math.max(row, -Math.floorDiv(v - row, d)) - tangency.shift();
    }

    /** The index whose pivot is 0. */
    public OptionalInt free() {
        Rational candidate;
        if (tangency.shift() > 0) {
            if (tangency.inner().isZero()) {
                return OptionalInt.empty();
            }
            candidate = tangency.factor().negate().divide(tangency.inner());
        } else if (d > 1) {
            candidate = Rational.of(-v, d - 1L);
        } else if (v == 0 && !lambda.abs().equals(Rational.ONE)) {
            // c λ^k = 1 fixes |k| by the heights, and its sign by the sides of 1 on which |c| and |λ| lie.
            int sign = -c.abs().compareTo(Rational.ONE) * lambda.abs().compareTo(Rational.ONE);
            candidate = Rational.of(sign * Math.round(height(c) / height(lambda)));
        } else {
            return OptionalInt.empty();
        }
        if (!candidate.isInteger()) {
            return OptionalInt.empty();
        }
        long size = candidate
                .numerator()
                .abs()
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        Limits.require("the index of a coefficient that the equation may leave free", size, FREE_INDEX);
        int k = candidate.numerator().intValue();
        return pivot(k).isZero() ? OptionalInt.of(k) : OptionalInt.empty();
    }

    /** An index past which every row has a nonzero pivot, so that no clash can come. */
    int lastCritical() {
        return d > 1 ? Math.floorDiv(-v, d - 1) + 1 : free().orElse(Integer.MIN_VALUE);
    }

    private static double height(Rational x) {
        return Math.max(Integers.log2(x.numerator()), Integers.log2(x.denominator()));
    }
}
