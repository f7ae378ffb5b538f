package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.largest;
import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apfloat.Apcomplex;
import org.feq.crosscheck.FixedPointData.Formulas;
import org.feq.crosscheck.IteratedSum.Accuracy;
import org.feq.run.Interruption;
import org.feq.run.Progress;

/**
 * Λ(ln w/β) = w^−s (f(Π(w))/h(w) − g(w) − b_k E(w)), which for m = 1 is (15). Here b = a(Π)/h, g_j = b_j/(1 − m(q) μ^j),
 * and b_k E takes the place of g_k w^k for the k that is nearest to s. See docs/paper.md, "The periodic function".
 */
final class PeriodicFunction {
    /** Λ is sampled this many powers of 10 inside the radius of convergence that the series of Π and H suggest. */
    static final double DEPTH = 1.5;

    private static final int SHRINKINGS = 12;

    final FixedPointData data;
    private final FloatAlgebra floats;
    private final Formulas formulas;
    final int digits;
    private final List<Apcomplex> poincare;
    private final List<Apcomplex> gauge;

    /** log_10 of the |w| within which those two polynomials have the digits. */
    private final double innermost;

    private final IteratedSum solution;

    /** The outer radius r of the period that is sampled. */
    final Apcomplex radius;

    /** The g_j r^j, with 0 for j = k. */
    private final List<Apcomplex> particular = new ArrayList<>();

    /** k, if m(q) > 0 and s > −1/2. */
    final OptionalInt resonantIndex;

    /** b_k, and δ = s − k. */
    final Apcomplex resonantCoefficient;

    final Apcomplex detuning;

    /** Π(w) and h(w). */
    private record Place(Apcomplex z, Apcomplex gauge) {}

    /** A value, and log_10 of the error that the cut limits leave in it. */
    record Sample(Apcomplex value, double noise) {}

    /** Limits and series are cut off at 10^−digits. */
    PeriodicFunction(Formulas formulas, int digits, Progress progress) {
        this.formulas = formulas;
        this.digits = digits;
        floats = new FloatAlgebra(digits + digits / 2 + 20);
        data = new FixedPointData(formulas, floats);
        poincare = data.taylor(data.poincare);
        gauge = data.taylor(data.gauge);
        double scale = log10(data.point);
        for (int k = 1; k <= formulas.order(); k++) {
            scale = Math.min(scale, -log10(gauge.get(k)) / k);
            scale = k == 1 ? scale : Math.min(scale, -log10(poincare.get(k)) / (k - 1));
        }
        innermost = scale - (digits + 2.0) / formulas.order();
        Accuracy accuracy =
                new Accuracy(digits, formulas.rough().reach(formulas.equation()), PaperProcedure.ORBIT_STEPS);
        solution = CentreTerms.solution(formulas.equation(), floats, accuracy);

        double exponent = data.exponent.real().doubleValue();
        int count = 2 * Integer.highestOneBit((int) (0.7 * digits + Math.max(0, exponent)) + 4);
        double outer = scale - DEPTH;
        List<Apcomplex> forcing = forcingTerms(floats.powerOfTen(outer), count, progress);
        for (int tries = 0; largest(forcing.subList(count - 4, count)) > largest(forcing) - digits; tries++) {
            if (tries == SHRINKINGS) {
                throw new ArithmeticException("a seems to be singular at the fixed point");
            }
            forcing = forcingTerms(floats.powerOfTen(--outer), count, progress);
        }
        radius = floats.powerOfTen(outer);
        int k = (int) Math.round(exponent);
        resonantIndex = data.factor.real().signum() > 0 && k >= 0 ? OptionalInt.of(k) : OptionalInt.empty();
        resonantCoefficient =
                resonantIndex.isPresent() ? floats.divide(forcing.get(k), floats.power(radius, k)) : Apcomplex.ZERO;
        detuning = floats.subtract(data.exponent, floats.real(k));
        double negligible = largest(forcing) - digits - 2;
        Apcomplex power = data.factor;
        for (int j = 0; j < count && largest(forcing.subList(j, count)) > negligible; j++) {
            boolean resonant = resonantIndex.equals(OptionalInt.of(j));
            particular.add(
                    resonant ? Apcomplex.ZERO : floats.divide(forcing.get(j), floats.subtract(floats.one(), power)));
            power = floats.multiply(power, data.multiplier);
        }
    }

    /** Λ(ln w/β), for |w| ≤ r. */
    Sample at(Apcomplex logW) {
        Apcomplex w = floats.exp(logW);
        Place place = place(w);
        Apcomplex z = formulas.rough().value() > 0 ? place.z : place.z.negate();
        Apcomplex whole = floats.divide(solution.at(z), place.gauge);
        Apcomplex regular = floats.polynomial(particular, floats.divide(w, radius));
        if (!resonantCoefficient.isZero()) {
            // E(w) = (w^k − w^(k+δ))/(1 − e^(−βδ)), in a form that holds for δ = 0 too.
            Apcomplex logarithm = floats.multiply(logW, floats.relativeExp(floats.multiply(detuning, logW)));
            Apcomplex term = floats.multiply(resonantCoefficient, floats.power(w, resonantIndex.getAsInt()));
            regular = floats.subtract(regular, floats.divide(floats.multiply(term, logarithm), resonantDivisor()));
        }
        Apcomplex power = floats.exp(floats.multiply(data.exponent, logW).negate());
        return new Sample(
                floats.multiply(floats.subtract(whole, regular), power),
                Math.max(log10(whole), log10(regular)) + log10(power) - digits);
    }

    /** (1 − e^(−βδ))/δ. */
    Apcomplex resonantDivisor() {
        return floats.multiply(
                data.beta,
                floats.relativeExp(floats.multiply(data.beta, detuning).negate()));
    }

    /** The b_j ρ^j, by Cauchy's formula on the circle |w| = ρ. */
    private List<Apcomplex> forcingTerms(Apcomplex circle, int count, Progress progress) {
        List<Apcomplex> roots = FloatTransform.roots(floats, count, count / 2 + 1);
        List<Apcomplex> samples = new ArrayList<>(FloatAlgebra.inParallel(
                roots.size(),
                j -> {
                    Place place = place(floats.multiply(circle, roots.get(j)));
                    return floats.divide(formulas.forcing().evaluate(floats, place.z), place.gauge);
                },
                "the regular part",
                progress));
        for (int j = count / 2 - 1; j > 0; j--) {
            samples.add(samples.get(j).conj());
        }
        return FloatTransform.coefficients(floats, samples).stream()
                .<Apcomplex>map(Apcomplex::real)
                .toList();
    }

    /** The limit (13), started from the Taylor polynomials; h(μw) = m(q) h(w)/m(Π(w)) goes along. */
    private Place place(Apcomplex w) {
        int steps = (int) Math.max(0, Math.ceil((log10(w) - innermost) / log10(data.multiplier)));
        Apcomplex z = floats.polynomial(poincare, floats.divide(w, floats.power(data.multiplier, steps)));
        Apcomplex h = floats.polynomial(gauge, floats.subtract(z, data.point));
        Apcomplex factors = floats.one();
        for (int step = 0; step < steps; step++) {
            Interruption.check();
            factors = floats.multiply(factors, formulas.factor().get(0).evaluate(floats, z));
            z = formulas.inner().get(0).evaluate(floats, z);
        }
        return new Place(z, floats.divide(floats.multiply(h, floats.power(data.factor, steps)), factors));
    }
}
