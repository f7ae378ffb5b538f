package org.feq.coefficients.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;

/**
 * B steps of Horner's rule in Q = z^d P/D, with integer P and D = 1 + …, as one {@link LimbFilter}:
 * H_k = (Σ_(i&lt;B) c_(k+i) z^(di) P^i D^(B−i) + z^(dB) P^B H_(k+B)) / D^B. More steps spare carries, but their larger
 * multipliers leave fewer digits to a limb.
 */
final class HornerStep {
    private static final int MOST_STEPS = 24;
    private static final int MOST_TAPS = 48;
    private static final int LONGEST_SPAN = 2000;

    /** The work of a filter besides its multiples, in passes over the limbs: clearing, carrying, bookkeeping. */
    private static final double OVERHEAD_PASSES = 1.5;

    private final int d;
    private final int steps;
    private final int monomialSign;
    private final Radix radix;
    private final Taps forward;
    private final Taps feedback;

    /** For each power of z in the addend, the multipliers of c_k … c_(k+B−1). */
    private final Taps[] weights;

    private HornerStep(int d, List<Polynomial> numerators, List<Polynomial> denominators, int steps, Radix radix) {
        this.d = d;
        this.steps = steps;
        boolean monomial = Taps.norm(numerators.get(1)) + Taps.norm(denominators.get(1)) == 2;
        this.monomialSign = monomial ? numerators.get(1).coefficient(0).signum() : 0;
        this.radix = radix;
        this.forward = new Taps(numerators.get(steps));
        this.feedback = new Taps(Polynomial.ONE.subtract(denominators.get(steps)));
        List<Polynomial> addends = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            addends.add(numerators.get(i).multiply(denominators.get(steps - i)).shift(d * i));
        }
        weights = new Taps[addends.stream().mapToInt(Polynomial::degree).max().orElseThrow() + 1];
        for (int j = 0; j < weights.length; j++) {
            int power = j;
            weights[j] = new Taps(Polynomial.tabulate(steps, i -> addends.get(i).coefficient(power)));
        }
    }

    /** The cheapest step whose radix also has the given headroom; empty if the multipliers are too large for any. */
    static Optional<HornerStep> plan(int d, Polynomial numerator, Polynomial denominator, double otherNorm) {
        List<Polynomial> numerators = new ArrayList<>(List.of(Polynomial.ONE));
        List<Polynomial> denominators = new ArrayList<>(List.of(Polynomial.ONE));
        double[] heights = new double[MOST_STEPS];
        double[] norms = new double[MOST_STEPS + 1];
        double bestCost = Double.POSITIVE_INFINITY;
        int bestSteps = 0;
        int bestDigits = 0;
        for (int steps = 1; steps <= MOST_STEPS; steps++) {
            Polynomial p = numerators.get(steps - 1).multiply(numerator);
            Polynomial q = denominators.get(steps - 1).multiply(denominator);
            numerators.add(p);
            denominators.add(q);
            heights[steps - 1] = Taps.height(numerators.get(steps - 1));
            norms[steps] = Taps.norm(q);
            double norm = Taps.norm(p) + norms[steps];
            for (int i = 0; i < steps; i++) {
                norm += heights[i] * norms[steps - i];
            }
            Optional<Radix> radix = Radix.withHeadroom(Math.max(norm, otherNorm));
            if (radix.isEmpty()) {
                break;
            }
            int digits = radix.get().digits();
            int taps = p.termCount() + q.termCount() - 1;
            double cost = passes(taps) / steps / digits;
            if (cost < bestCost) {
                bestCost = cost;
                bestSteps = steps;
                bestDigits = digits;
            }
            if (taps > MOST_TAPS
                    || (long) steps * Math.max(d + numerator.degree(), denominator.degree()) > LONGEST_SPAN) {
                break;
            }
        }
        return bestSteps == 0
                ? Optional.empty()
                : Optional.of(new HornerStep(d, numerators, denominators, bestSteps, new Radix(bestDigits)));
    }

    private static double passes(int taps) {
        return OVERHEAD_PASSES + Math.ceil(taps / 2.0) * 2 / LimbKernels.WIDTH;
    }

    /** The passes over the limbs for one coefficient of one filter. */
    double passes() {
        return passes(forward.powers.length + feedback.powers.length);
    }

    int valuation() {
        return d;
    }

    int steps() {
        return steps;
    }

    Radix radix() {
        return radix;
    }

    /** λ if Q = λ z^d with λ = ±1, and else 0. */
    int monomialSign() {
        return monomialSign;
    }

    /** The filter from z^(d(k+B)) H_(k+B) to z^(dk) H_k. */
    LimbFilter filter(LimbInteger[] coefficients, int k, int expectedLimbs) {
        LimbFilter.Addend addend = (sum, j) -> {
            if (j < weights.length) {
                Taps taps = weights[j];
                for (int i = 0; i < taps.powers.length && k + taps.powers[i] < coefficients.length; i++) {
                    sum.add(taps.factors[i], coefficients[k + taps.powers[i]]);
                }
            }
        };
        return new LimbFilter(forward, feedback, addend, radix, d * k, expectedLimbs);
    }
}
