package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.symbolic.point.Germ;

/** The polynomials S_2k in (−1)^n binom(σ, n) ≃ n^(−σ−1)/Γ(−σ) · Σ S_2k(σ)/n^k. */
public final class BinomialExpansion {
    private final List<Polynomial> polynomials = new ArrayList<>(List.of(Polynomial.ONE));

    /** (32): k S_2k = Σ_{i<k} S_2i · (binom(−σ−1−i, k+1−i) + (−1)^(k−i) (σ+1)), for k below the count. */
    public BinomialExpansion(int count) {
        for (int k = 1; k < count; k++) {
            Polynomial sum = Polynomial.ZERO;
            for (int i = 0; i < k; i++) {
                Polynomial alternating =
                        (k - i) % 2 == 0 ? shifted(1) : shifted(1).negate();
                Polynomial bracket =
                        binomial(shifted(1 + i).negate(), k + 1 - i).add(alternating);
                sum = sum.add(polynomials.get(i).multiply(bracket));
            }
            polynomials.add(sum.scale(Rational.of(1, k)));
        }
    }

    /** The coefficients of binom(−1−σ, j) S_2k(σ+j) / ((σ+1)…(σ+j+k)), a polynomial of degree k. */
    public List<Rational> weight(int j, int k) {
        return binomial(shifted(1).negate(), j)
                .multiply(polynomials.get(k).compose(shifted(j)))
                .quotient(risingFactors(j + k))
                .coefficients();
    }

    /** The coefficients of σ(σ−1)…(σ−k+1). */
    public static List<Rational> fallingFactorial(int k) {
        return binomial(Polynomial.X, k).scale(Germ.factorial(k)).coefficients();
    }

    /** (σ+1)…(σ+count). */
    private static Polynomial risingFactors(int count) {
        return binomial(shifted(count), count).scale(Germ.factorial(count));
    }

    private static Polynomial binomial(Polynomial top, int k) {
        Polynomial product = Polynomial.ONE;
        for (int i = 0; i < k; i++) {
            product = product.multiply(top.subtract(Polynomial.of(Rational.of(i))))
                    .scale(Rational.of(1, i + 1));
        }
        return product;
    }

    /** σ + constant. */
    static Polynomial shifted(int constant) {
        return Polynomial.of(Rational.of(constant), Rational.ONE);
    }
}
