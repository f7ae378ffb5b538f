package org.feq.symbolic.point;

import java.math.BigInteger;
import org.feq.algebra.Rational;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;

/**
 * All that A_1 … A_R depend on: the Taylor series at the fixed point q.
 *
 * @param inner Q(q + x) up to x^R; its constant term is q
 * @param factor m(q + x), at least up to x^(R−1)
 */
public record Germ(FractionSeries inner, FractionSeries factor) {
    public FractionField field() {
        return inner.field();
    }

    public int order() {
        return inner.length() - 1;
    }

    public Fraction point() {
        return inner.get(0);
    }

    /** μ = Q'(q). */
    public Fraction multiplier() {
        return inner.get(1);
    }

    /** 1/(1 − μ^n). */
    public Fraction smallDivisor(int n) {
        return field().one().subtract(multiplier().pow(n)).inverse();
    }

    /** m(q + x)/m(q) up to x^(R−1). */
    public FractionSeries relativeFactor() {
        return factor.slice(0, order()).multiply(factor.get(0).inverse());
    }

    public static Rational factorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int k = 2; k <= n; k++) {
            product = product.multiply(BigInteger.valueOf(k));
        }
        return Rational.of(product);
    }
}
