package org.feq.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.run.Progress;

/**
 * The first terms of the sequence, by the sum (4) on a small circle around 0 and Cauchy's formula. It needs no dominant
 * point, and takes a lifted f too. See docs/paper.md#verification.
 */
public final class CauchyTerms {
    /** The circle lies so many powers of 10 inside the disc on which f is analytic. */
    private static final int DEPTH = 2;

    private static final int GUARD_DIGITS = 8;
    /** The coefficients below the lowest index that measure the errors. */
    private static final int WITNESSES = 4;

    /**
     * Where the solution is thought to be analytic, but for a pole at the centre. They only steer.
     *
     * @param core the radius of such a disc around 0
     * @param trap that of one around the attracting point
     */
    public record Radii(double core, double trap) {}

    private CauchyTerms() {}

    /** So many terms from the lowest index on, n! f_n for an exponential generating function; or a refusal. */
    public static List<Approximation> of(
            Equation equation, Radii radii, int lowest, int count, int digits, Progress progress) {
        int order = equation.lift() instanceof Lift.Root root ? Math.abs(root.order()) : 0;
        int working = digits + GUARD_DIGITS + (DEPTH + 1) * count;
        return PaperProcedure.guarded(() -> {
            FloatAlgebra floats = new FloatAlgebra(2 * working + (DEPTH + 1) * order);
            IteratedSum linear = CentreTerms.solution(
                    equation,
                    floats,
                    new IteratedSum.Accuracy(
                            working + (DEPTH + 1) * order, Math.log10(radii.trap()), PaperProcedure.ORBIT_STEPS));
            Apcomplex radius = floats.powerOfTen(Math.log10(radii.core()) - DEPTH);
            int points = 2 * Integer.highestOneBit(working / DEPTH + count + WITNESSES);
            List<Apcomplex> roots = FloatTransform.roots(floats, points, points);
            List<Apcomplex> samples = FloatAlgebra.inParallel(
                    points,
                    j -> {
                        Apcomplex z = floats.multiply(radius, roots.get(j));
                        return floats.multiply(
                                lifted(equation.lift(), floats, z, linear.at(z)), floats.power(z, -lowest));
                    },
                    "summing along orbits",
                    progress);
            List<Apcomplex> scaled = FloatTransform.coefficients(floats, samples);
            double size = FloatAlgebra.largest(samples);
            double noise =
                    Math.max(size - working, FloatAlgebra.largest(scaled.subList(points - WITNESSES, points))) + 2;
            if (noise > size - working / 2.0) {
                throw new ArithmeticException("an orbit from near 0 seems to cross the cut of a principal branch");
            }
            List<Approximation> terms = new ArrayList<>();
            Apcomplex weight = floats.one();
            for (int k = 0; k < count; k++) {
                terms.add(new Approximation(
                        floats.multiply(scaled.get(k), weight).real(), noise + FloatAlgebra.log10(weight)));
                weight =
                        floats.divide(floats.multiply(weight, floats.real(equation.exponential() ? k + 1 : 1)), radius);
            }
            return terms;
        });
    }

    /** f from the linear solution. So near to 0 the base of a root is near 1. */
    private static Apcomplex lifted(Lift lift, FloatAlgebra floats, Apcomplex z, Apcomplex linear) {
        Apcomplex monomial = floats.multiply(floats.value(lift.scale()), floats.power(z, lift.valuation()));
        if (lift instanceof Lift.Root root) {
            Apcomplex base =
                    floats.divide(linear, floats.multiply(floats.value(root.lead()), floats.power(z, root.order())));
            return floats.multiply(
                    monomial, floats.exp(floats.multiply(floats.constant(root.exponent()), floats.log(base))));
        }
        return lift instanceof Lift.Identity ? linear : floats.multiply(monomial, floats.exp(linear));
    }
}
