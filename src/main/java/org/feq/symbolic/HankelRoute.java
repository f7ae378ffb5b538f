package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.run.Progress;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.FractionSum;
import org.feq.symbolic.point.Germ;

/**
 * A_r(σ) = (−σ−1)…(−σ−r+1) [t^(r−1)] H(t) U(t)^σ, from Hankel's integral in t = ln(q/z). In that variable Q becomes
 * G(t) = −ln(Q(q e^−t)/q) = μt + …, and both tU(t) and ln H(t) solve triangular equations in the powers of G. The cost is
 * O(R³) operations in the field.
 */
final class HankelRoute {
    private HankelRoute() {}

    /** For r = 1 … R, the coefficients in σ of A_r / ((σ+1)…(σ+r−1)). */
    static List<List<Fraction>> cofactors(Germ germ, Progress progress) {
        FractionField field = germ.field();
        int order = germ.order();
        FractionSeries conjugate =
                inT(germ.inner(), germ.point()).log(field.zero()).multiply(field.of(-1));
        List<FractionSeries> powers = new ArrayList<>(List.of(FractionSeries.constant(field.one(), order + 1)));
        for (int k = 1; k < order; k++) {
            progress.update("powers of Q", k, order);
            powers.add(powers.get(k - 1).multiply(conjugate));
        }
        FractionSeries logU =
                schroeder(germ, powers, progress).slice(1, order + 1).log(field.zero());
        List<List<Fraction>> cofactors = new ArrayList<>();
        for (int r = 1; r <= order; r++) {
            cofactors.add(new ArrayList<>());
        }
        FractionSeries term = logH(germ, powers).exp(field.one());
        for (int k = 0; k < order; k++) {
            progress.update("polynomials", k, order);
            term = k == 0 ? term : term.multiply(logU);
            Rational weight = Rational.ONE.divide(Germ.factorial(k));
            for (int n = k; n < order; n++) {
                cofactors.get(n).add(term.get(n).multiply(n % 2 == 0 ? weight : weight.negate()));
            }
        }
        return cofactors;
    }

    /** τ = tU(t) from τ(G(t)) = μ τ(t): μ (1 − μ^(n−1)) τ_n = Σ_{k<n} τ_k [t^n] G^k. */
    private static FractionSeries schroeder(Germ germ, List<FractionSeries> powers, Progress progress) {
        FractionField field = germ.field();
        Fraction reciprocal = germ.multiplier().inverse();
        List<Fraction> tau = new ArrayList<>(List.of(field.zero(), field.one()));
        for (int n = 2; n <= germ.order(); n++) {
            progress.update("Schröder's function", n - 1, germ.order());
            tau.add(lowerTerms(tau, powers, n).multiply(reciprocal).multiply(germ.smallDivisor(n - 1)));
        }
        return new FractionSeries(tau);
    }

    /** L = ln H from L(t) = ln(m(q e^−t)/m(q)) + L(G(t)). */
    private static FractionSeries logH(Germ germ, List<FractionSeries> powers) {
        FractionField field = germ.field();
        FractionSeries logFactor = inT(germ.relativeFactor(), germ.point()).log(field.zero());
        List<Fraction> log = new ArrayList<>(List.of(field.zero()));
        for (int n = 1; n < germ.order(); n++) {
            Fraction sum = logFactor.get(n).add(lowerTerms(log, powers, n));
            log.add(sum.isZero() ? sum : sum.multiply(germ.smallDivisor(n)));
        }
        return new FractionSeries(log);
    }

    private static Fraction lowerTerms(List<Fraction> known, List<FractionSeries> powers, int n) {
        FractionSum sum = new FractionSum(known.get(0).field());
        for (int k = 1; k < n; k++) {
            sum.add(known.get(k), powers.get(k).get(n));
        }
        return sum.value();
    }

    /** Puts x = q (e^−t − 1) in a series in x: [t^n] (e^−t − 1)^k = (−1)^n k! S(n, k)/n!, with Stirling's S. */
    private static FractionSeries inT(FractionSeries series, Fraction q) {
        List<Fraction> scaled = new ArrayList<>();
        List<Fraction> result = new ArrayList<>();
        List<Rational> row = new ArrayList<>(List.of(Rational.ONE));
        for (int n = 0; n < series.length(); n++) {
            scaled.add(series.get(n).multiply(q.pow(n)));
            FractionSum sum = new FractionSum(series.field());
            for (int k = 0; k <= n; k++) {
                sum.add(scaled.get(k), row.get(k));
            }
            result.add(sum.value());
            row.add(Rational.ZERO);
            for (int k = n + 1; k > 0; k--) {
                row.set(k, row.get(k).add(row.get(k - 1)).multiply(Rational.of(-k, n + 1)));
            }
            row.set(0, Rational.ZERO);
        }
        return new FractionSeries(result);
    }
}
