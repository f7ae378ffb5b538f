package org.feq.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.feq.algebra.Rational;
import org.feq.symbolic.BinomialExpansion;

/** The values of A_1 … A_R by (26) and (38), mended as docs/paper.md says, with H Ψ^σ in place of Ψ^σ. */
final class PaperPolynomials {
    private final FloatAlgebra floats;

    /** For each j, the coefficients in σ of q^j Σ_i binom(j, i) (−1)^i H^(i)(q) ψ_{j−i}(σ). */
    private final List<List<Apcomplex>> weightedPsi = new ArrayList<>();

    /** For each r, the coefficients in σ of A_r / ((σ+1)…(σ+r−1)). */
    private final List<List<Apcomplex>> cofactors = new ArrayList<>();

    PaperPolynomials(FixedPointData data) {
        floats = data.floats;
        int order = data.formulas.order();
        BinomialExpansion binomial = new BinomialExpansion(order);
        List<Apcomplex> arguments = new ArrayList<>();
        List<List<Apcomplex>> psi = new ArrayList<>();
        for (int j = 0; j < order; j++) {
            // ψ_j = Σ_k k! binom(σ, k) B_{j,k}(Ψ''/2, −Ψ'''/3, …).
            List<Apcomplex> bell = data.bell(j, arguments);
            List<Apcomplex> polynomial = new ArrayList<>();
            for (int k = 0; k <= j; k++) {
                addTo(polynomial, values(BinomialExpansion.fallingFactorial(k)), bell.get(k), 0);
            }
            psi.add(polynomial);
            if (j + 2 <= order) {
                arguments.add(floats.multiply(
                        data.schroeder.get(j + 2), floats.constant(Rational.of(j % 2 == 0 ? 1 : -1, j + 2))));
            }
            List<Apcomplex> weighted = new ArrayList<>();
            for (int i = 0; i <= j; i++) {
                Rational sign = FixedPointData.choose(j, i).multiply(Rational.of(i % 2 == 0 ? 1 : -1));
                Apcomplex weight = floats.multiply(floats.constant(sign), data.gauge.get(i));
                addTo(weighted, psi.get(j - i), floats.multiply(weight, floats.power(data.point, j)), 0);
            }
            weightedPsi.add(weighted);
            cofactors.add(cofactor(j + 1, binomial));
        }
    }

    /** R. */
    int order() {
        return cofactors.size();
    }

    /** A_1(σ) … A_R(σ). */
    List<Apcomplex> at(Apcomplex sigma) {
        List<Apcomplex> values = new ArrayList<>();
        Apcomplex rising = floats.one();
        for (List<Apcomplex> cofactor : cofactors) {
            values.add(floats.multiply(rising, floats.polynomial(cofactor, sigma)));
            rising = floats.multiply(rising, floats.add(sigma, floats.real(values.size())));
        }
        return values;
    }

    /** A_r = Σ_{j+k=r−1} q^j ψ_j(σ) binom(−1−σ, j) S_2k(σ+j), where each summand has the factors σ+1 … σ+r−1. */
    private List<Apcomplex> cofactor(int r, BinomialExpansion binomial) {
        List<Apcomplex> cofactor = new ArrayList<>();
        for (int j = 0; j < r; j++) {
            List<Apcomplex> weight = values(binomial.weight(j, r - 1 - j));
            for (int power = 0; power < weight.size(); power++) {
                addTo(cofactor, weightedPsi.get(j), weight.get(power), power);
            }
        }
        return cofactor;
    }

    /** Adds factor · σ^shift · addend. */
    private void addTo(List<Apcomplex> sum, List<Apcomplex> addend, Apcomplex factor, int shift) {
        while (sum.size() < addend.size() + shift) {
            sum.add(Apcomplex.ZERO);
        }
        for (int k = 0; k < addend.size(); k++) {
            sum.set(k + shift, floats.add(sum.get(k + shift), floats.multiply(addend.get(k), factor)));
        }
    }

    private List<Apcomplex> values(List<Rational> coefficients) {
        return coefficients.stream().map(floats::constant).toList();
    }
}
