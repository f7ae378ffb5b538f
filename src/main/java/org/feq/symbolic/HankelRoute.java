package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Lift;
import org.feq.run.Progress;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.FractionSum;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A_r(σ) = (−σ−1)…(−σ−r+1) [t^(r−1)] W(t) U(t)^σ, from Hankel's integral in t = ln(ζ/z); see
 * docs/polynomials.md#two-routes. In that variable the map of the cycle through p becomes C(t) = −ln(Q^L(p e^−t)/p) = μt
 * + …, and Schröder's function, ln H and the analytic solution G solve triangular equations in the powers of C. The cost
 * is O(R³) operations in the field.
 */
final class HankelRoute {
    private final Germ germ;
    private final FractionField field;
    private final int order;
    private final Progress progress;
    private final List<FractionSeries> powers = new ArrayList<>();

    /** ln U. */
    private final FractionSeries logChart;

    /** ln H, which is ln W for a linear equation. */
    private final FractionSeries logGauge;

    /** The t of the cycle's point, as a series in that of ζ; absent if they are the same. */
    private final @Nullable FractionSeries entry;

    /** The approach is that from ζ to the germ's point, if there are any steps. */
    HankelRoute(Germ germ, @Nullable Passage approach, Progress progress) {
        this.germ = germ;
        this.field = germ.field();
        this.order = germ.order();
        this.progress = progress;
        FractionSeries conjugate = negatedLog(germ.inner(), germ.point());
        powers.add(FractionSeries.constant(field.one(), order + 1));
        for (int k = 1; k < order; k++) {
            progress.update("powers of Q", k, order);
            powers.add(powers.get(k - 1).multiply(conjugate));
        }
        entry = approach == null ? null : negatedLog(approach.image(), approach.start());
        logChart = seenFromStart(schroeder()).slice(1, order + 1).log();
        logGauge = approach == null
                ? logH()
                : seenFromStart(logH())
                        .add(inT(approach.weight(), approach.start()).log());
    }

    /** For r = 1 … R, the coefficients in σ of A_r / ((σ+1)…(σ+r−1)), for a linear equation. */
    List<List<Fraction>> cofactors() {
        return cofactors(logGauge);
    }

    /**
     * The same for the exponents k s of a lifted f, with k = 1 … count: W is z^v e^G H^k for an exponential, and G^(ρ−k)
     * H^k for a power ρ. If W does not depend on k there is only one list.
     */
    List<List<List<Fraction>>> cofactors(LocalData data, Lift lift, int count) {
        boolean valueMatters =
                lift instanceof Lift.Root || !germ.relativeFactor().isConstant();
        FractionSeries regular = seenFromStart(regular(inT(data.cycle().sum(), germ.point()), valueMatters));
        Passage approach = data.approach();
        regular = inT(approach.sum(), approach.start())
                .add(inT(approach.weight(), approach.start()).multiply(regular));
        FractionSeries log;
        FractionSeries step = logGauge;
        if (lift instanceof Lift.Root root) {
            log = regular.log().multiply(field.of(root.exponent()));
            step = step.add(regular.log().multiply(field.of(-1)));
        } else {
            Fraction slope = field.of(-((Lift.Exponential) lift).valuation());
            log = regular.add(FractionSeries.constant(slope, order).integral());
        }
        List<List<List<Fraction>>> families = new ArrayList<>();
        for (int k = 1; k <= (step.isConstant() ? 1 : count); k++) {
            log = log.add(step);
            families.add(cofactors(log));
        }
        return families;
    }

    private List<List<Fraction>> cofactors(FractionSeries logFactor) {
        List<List<Fraction>> cofactors = new ArrayList<>();
        for (int r = 1; r <= order; r++) {
            cofactors.add(new ArrayList<>());
        }
        FractionSeries term = logFactor.exp();
        for (int k = 0; k < order; k++) {
            progress.update("polynomials", k, order);
            term = k == 0 ? term : term.multiply(logChart);
            Rational weight = Rational.ONE.divide(Germ.factorial(k));
            for (int n = k; n < order; n++) {
                cofactors.get(n).add(term.get(n).multiply(n % 2 == 0 ? weight : weight.negate()));
            }
        }
        return cofactors;
    }

    /** τ from τ(C(t)) = μ τ(t): μ (1 − μ^(n−1)) τ_n = Σ_{k<n} τ_k [t^n] C^k. */
    private FractionSeries schroeder() {
        Fraction reciprocal = germ.multiplier().inverse();
        List<Fraction> tau = new ArrayList<>(List.of(field.zero(), field.one()));
        for (int n = 2; n <= order; n++) {
            progress.update("Schröder's function", n - 1, order);
            tau.add(composed(tau, n).multiply(reciprocal).multiply(germ.smallDivisor(n - 1)));
        }
        return new FractionSeries(tau);
    }

    /** From ln H(t) = ln(M(t)/M(0)) + ln H(C(t)), where M is the product of m around the cycle. */
    private FractionSeries logH() {
        FractionSeries logFactor = inT(germ.relativeFactor(), germ.point()).log();
        List<Fraction> log = new ArrayList<>(List.of(field.zero()));
        for (int n = 1; n < order; n++) {
            Fraction sum = logFactor.get(n).add(composed(log, n));
            log.add(sum.isZero() ? sum : sum.multiply(germ.smallDivisor(n)));
        }
        return new FractionSeries(log);
    }

    /** G from G = A + M G(C), in which G_n has the factor M_0 μ^n on the right. */
    private FractionSeries regular(FractionSeries forcing, boolean withValue) {
        FractionSeries factor = inT(germ.factor(), germ.point());
        List<Fraction> known = new ArrayList<>();
        List<Fraction> image = new ArrayList<>();
        for (int n = 0; n < order; n++) {
            FractionSum sum = new FractionSum(field).add(forcing.get(n));
            sum.add(factor.get(0), composed(known, n));
            for (int k = 0; k < n; k++) {
                sum.add(factor.get(n - k), image.get(k));
            }
            Fraction divisor = field.one()
                    .subtract(factor.get(0).multiply(germ.multiplier().pow(n)));
            known.add(n == 0 && !withValue ? field.zero() : sum.value().divide(divisor));
            image.add(composed(known, n));
        }
        return new FractionSeries(known);
    }

    /** [t^n] F(C(t)), over the coefficients of F that are known so far. */
    private Fraction composed(List<Fraction> known, int n) {
        FractionSum sum = new FractionSum(field);
        for (int k = 0; k < known.size(); k++) {
            sum.add(known.get(k), powers.get(k).get(n));
        }
        return sum.value();
    }

    private FractionSeries seenFromStart(FractionSeries series) {
        return entry == null ? series : series.compose(entry);
    }

    /** −ln(F(q e^−t)/F(q)). */
    private static FractionSeries negatedLog(FractionSeries series, Fraction q) {
        return inT(series, q).log().multiply(series.field().of(-1));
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
