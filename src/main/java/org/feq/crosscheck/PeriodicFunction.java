package org.feq.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.crosscheck.DualAlgebra.Dual;
import org.feq.equation.Equation;
import org.feq.error.OutsideMethodException;
import org.feq.run.Interruption;

/**
 * Λ(x) = Φ(z) − ln T(z)/α at z = Π(μ^x), by the paper's formulas (002), (007), (011) and (013). Limits are cut off where
 * the distance from q is 10^−digits, and the arithmetic has twice as many digits, so that such a distance keeps its own.
 */
final class PeriodicFunction {
    private static final int NEWTON_STEPS = 100;
    private static final int TAYLOR_TERMS = 40;

    /** An orbit that has not come near 0 after this many steps, past those that it takes to leave q, is lost. */
    private static final int ORBIT_STEPS = 20_000;

    private static final int ESCAPE_SCALE = 1_000;

    private final Equation equation;
    private final int digits;
    private final FloatAlgebra floats;
    private final DualAlgebra duals;
    private final Apfloat point;
    private final Apfloat multiplier;
    private final Apfloat beta;
    private final Apfloat forcingAtPoint;
    private final List<Apcomplex> taylor = new ArrayList<>();
    private final int lowestIndex;

    /** The steps of Q that lead from a distance of 10^−digits to one of 1. */
    private final int depth;

    /** μ^x is this many periods below q, where Π and ln T converge in a third of the steps. */
    private final int periods;

    PeriodicFunction(Equation equation, double start, int digits) {
        this.equation = equation;
        this.digits = digits;
        this.floats = new FloatAlgebra(2 * digits + 10);
        this.duals = new DualAlgebra(floats);
        this.point = findFixedPoint(start);
        this.multiplier = duals.differentiate(equation.inner(), point).slope().real();
        if (point.signum() <= 0 || multiplier.doubleValue() <= 1.001) {
            throw new OutsideMethodException("the paper's procedure needs a positive fixed point with Q'(q) > 1.001");
        }
        this.beta = floats.log(multiplier).real();
        this.forcingAtPoint = forcing(point).real();
        this.depth = (int) Math.ceil(digits * Math.log(10) / beta.doubleValue());
        this.periods = 2 * depth / 3 - (int) Math.floor(floats.log(point).real().doubleValue() / beta.doubleValue());
        FormalSolution solution = FormalSolution.of(equation);
        this.lowestIndex = solution.lowestIndex();
        for (Rational coefficient : solution.coefficients(TAYLOR_TERMS)) {
            taylor.add(floats.constant(coefficient));
        }
    }

    FloatAlgebra floats() {
        return floats;
    }

    Apfloat point() {
        return point;
    }

    Apfloat beta() {
        return beta;
    }

    /** κ_0 = −1/α = P(q)/β. */
    Apfloat mean() {
        return floats.divide(forcingAtPoint, beta).real();
    }

    /** Λ(x), for 0 ≤ Re x < 1. */
    Apcomplex at(Apcomplex x) {
        Apcomplex z = poincare(floats.subtract(x, floats.real(periods)));
        return floats.subtract(solution(z), logTOverAlpha(z));
    }

    /** (011): Π(μ^x) = lim Q_N(q − μ^(x−N)). */
    private Apcomplex poincare(Apcomplex x) {
        int steps = depth / 3 + 2;
        Apcomplex z = floats.subtract(point, floats.exp(floats.multiply(beta, floats.subtract(x, floats.real(steps)))));
        for (int step = 0; step < steps; step++) {
            z = inner(z);
        }
        return z;
    }

    /**
     * (007) divided by α = −β/P(q), which leaves it finite for P(q) = 0. With z_k = Q_−k(z) and R(z_k) =
     * (q − z_(k−1))/(q − z_k) it is −(P(q)/β) ln((q − z) Π μ/R(z_k)) − Σ (P(z_k) − P(q)), and the product telescopes.
     */
    private Apcomplex logTOverAlpha(Apcomplex z) {
        int steps = depth / 3 + 2;
        Apcomplex sum = Apcomplex.ZERO;
        Apcomplex preimage = z;
        for (int step = 0; step < steps; step++) {
            preimage = inverse(preimage);
            sum = floats.add(sum, floats.subtract(forcing(preimage), forcingAtPoint));
        }
        Apcomplex product = floats.multiply(floats.power(multiplier, steps), floats.subtract(point, preimage));
        return floats.add(floats.multiply(mean(), floats.log(product)), sum).negate();
    }

    /** (002): Φ(z) = P(z) + P(Q(z)) + …, until the orbit is so near 0 that Φ's Taylor polynomial gives the rest. */
    private Apcomplex solution(Apcomplex start) {
        double near = 0.5 * Math.pow(10, -(double) digits / TAYLOR_TERMS) * point.doubleValue();
        Apcomplex sum = Apcomplex.ZERO;
        Apcomplex z = start;
        for (int step = 0; Math.hypot(z.real().doubleValue(), z.imag().doubleValue()) > near; step++) {
            if (step > depth + ORBIT_STEPS || !FloatAlgebra.isBelow(z, ESCAPE_SCALE)) {
                throw new ArithmeticException("an orbit does not tend to 0");
            }
            sum = floats.add(sum, forcing(z));
            z = inner(z);
        }
        Apcomplex rest = Apcomplex.ZERO;
        for (int k = taylor.size() - 1; k >= 0; k--) {
            rest = floats.add(floats.multiply(rest, z), taylor.get(k));
        }
        return floats.add(sum, floats.multiply(rest, floats.power(z, lowestIndex)));
    }

    /** The preimage near q, by Newton's method from the linear guess. A correction c leaves an error of about c²/q. */
    private Apcomplex inverse(Apcomplex image) {
        Apcomplex z = floats.add(point, floats.divide(floats.subtract(image, point), multiplier));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Interruption.check();
            Dual value = duals.differentiate(equation.inner(), z);
            Apcomplex correction = floats.divide(floats.subtract(value.value(), image), value.slope());
            z = floats.subtract(z, correction);
            if (FloatAlgebra.isBelow(correction, point.scale() - digits - 2)) {
                return z;
            }
        }
        throw new ArithmeticException("Newton's method does not find the inverse of Q");
    }

    private Apfloat findFixedPoint(double start) {
        Apcomplex z = floats.real(start);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Dual value = duals.differentiate(equation.inner(), z);
            Apcomplex correction =
                    floats.divide(floats.subtract(value.value(), z), floats.subtract(value.slope(), floats.one()));
            z = floats.subtract(z, correction).real();
            if (z.isZero() || FloatAlgebra.isBelow(correction, z.scale() - digits - 10)) {
                return z.real();
            }
        }
        throw new ArithmeticException("Newton's method finds no fixed point from " + start);
    }

    private Apcomplex inner(Apcomplex z) {
        Interruption.check();
        return equation.inner().evaluate(floats, z);
    }

    private Apcomplex forcing(Apcomplex z) {
        return equation.forcing().evaluate(floats, z);
    }
}
