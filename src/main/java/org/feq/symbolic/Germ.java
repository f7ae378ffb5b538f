package org.feq.symbolic;

import java.math.BigInteger;
import org.feq.series.Rational;

/**
 * All that A_1 … A_R depend on: the Taylor series at the fixed point q.
 *
 * @param inner Q(q + x) up to x^R; its constant term is q
 * @param factor m(q + x), at least up to x^(R−1)
 */
record Germ(Series inner, Series factor) {
    Field field() {
        return inner.field();
    }

    int order() {
        return inner.length() - 1;
    }

    Fraction point() {
        return inner.get(0);
    }

    /** μ = Q'(q). */
    Fraction multiplier() {
        return inner.get(1);
    }

    /** 1/(1 − μ^n). */
    Fraction smallDivisor(int n) {
        return field().one().subtract(multiplier().pow(n)).inverse();
    }

    /** m(q + x)/m(q) up to x^(R−1). */
    Series relativeFactor() {
        return factor.slice(0, order()).multiply(factor.get(0).inverse());
    }

    static Rational factorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int k = 2; k <= n; k++) {
            product = product.multiply(BigInteger.valueOf(k));
        }
        return Rational.of(product);
    }
}
