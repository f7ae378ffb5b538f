package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.feq.algebra.Rational;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.run.Interruption;
import org.feq.symja.BellPolynomial;
import org.feq.symja.Derivatives;

/**
 * The derivatives at q > 0 of Π, of Ψ and of H = h∘Ψ, which solves m(q) H(z) = m(z) H(Q(z)) with H(q) = 1. They come
 * from Symja's derivatives of Q and m and from its Bell polynomials, by Faà di Bruno's formula.
 */
final class FixedPointData {
    private static final int NEWTON_STEPS = 40;

    /** The parts of a derivative beyond which no higher one is taken. */
    private static final int LONGEST_DERIVATIVE = 3_000;

    private static final int LEAST_ORDER = 3;

    final FloatAlgebra floats;
    final Formulas formulas;

    /** q, μ, β, m(q) and s. */
    final Apcomplex point;

    final Apcomplex multiplier;
    final Apcomplex beta;
    final Apcomplex factor;
    final Apcomplex exponent;

    /** Π^(k)(0), Ψ^(k)(q) and H^(k)(q), for k from 0 to the order. */
    final List<Apcomplex> poincare = new ArrayList<>();

    final List<Apcomplex> schroeder = new ArrayList<>();
    final List<Apcomplex> gauge = new ArrayList<>();

    /**
     * The equation for f(±z), whose fixed point is positive.
     *
     * @param inner Q, Q', Q'', … up to the order
     * @param factor m, m', m'', … up to the order
     */
    record Formulas(Equation equation, RoughPoint rough, Expr forcing, List<Expr> inner, List<Expr> factor) {
        /** Up to this order, or as far as the formulas stay short. */
        static Formulas of(Equation equation, RoughPoint rough, int order) {
            List<Expr> inner = derivatives(rough.conjugated(equation.inner()), order);
            List<Expr> factor = derivatives(rough.mirrored(equation.factor()), inner.size() - 1);
            return new Formulas(
                    equation, rough, rough.mirrored(equation.forcing()), inner.subList(0, factor.size()), factor);
        }

        private static List<Expr> derivatives(Expr e, int order) {
            List<Expr> derivatives = Derivatives.whileShort(e, order, LONGEST_DERIVATIVE);
            return derivatives.size() > LEAST_ORDER ? derivatives : Derivatives.upTo(e, LEAST_ORDER);
        }

        int order() {
            return inner.size() - 1;
        }

        /** q, by Newton's method. A correction c leaves an error of about c²/q. */
        Apcomplex point(FloatAlgebra floats) {
            Apcomplex z = floats.real(rough.modulus());
            for (int step = 0; step < NEWTON_STEPS; step++) {
                Interruption.check();
                Apcomplex excess = floats.subtract(inner.get(0).evaluate(floats, z), z);
                Apcomplex correction =
                        floats.divide(excess, floats.subtract(inner.get(1).evaluate(floats, z), floats.one()));
                z = floats.subtract(z, correction).real();
                if (log10(correction) < log10(z) - 0.6 * floats.digits()) {
                    return z;
                }
            }
            throw new ArithmeticException("Newton's method finds no fixed point near " + rough.value());
        }
    }

    FixedPointData(Formulas formulas, FloatAlgebra floats) {
        this.floats = floats;
        this.formulas = formulas;
        point = formulas.point(floats);
        List<Apcomplex> inner = atPoint(formulas.inner());
        List<Apcomplex> m = atPoint(formulas.factor());
        multiplier = inner.get(1);
        factor = m.get(0);
        if (!(multiplier.real().doubleValue() > 1 + 1e-4)) {
            throw new ArithmeticException("Q'(q) is not above 1.0001");
        }
        beta = floats.log(multiplier).real();
        exponent = floats.divide(floats.log(factor).real(), beta).negate();
        poincare.addAll(List.of(point, floats.one().negate()));
        schroeder.addAll(List.of(Apcomplex.ZERO, floats.one().negate()));
        gauge.add(floats.one());
        List<Apcomplex> composed = new ArrayList<>(gauge);
        for (int n = 1; n <= formulas.order(); n++) {
            Apcomplex power = floats.power(multiplier, n);
            List<Apcomplex> bell = bell(n, inner.subList(1, n + 1));
            if (n > 1) {
                // (21), and the same for Π(μw) = Q(Π(w)), where Π^(n) stands only in B_{n,1}.
                schroeder.add(floats.divide(sum(schroeder, bell), floats.subtract(multiplier, power)));
                poincare.add(Apcomplex.ZERO);
                Apcomplex lower = sum(inner, bell(n, poincare.subList(1, n + 1)));
                poincare.set(n, floats.divide(lower, floats.subtract(power, multiplier)));
            }
            // Leibniz's rule on H = (m/m(q)) · H∘Q, where H^(n) stands on the right only as μ^n H^(n).
            Apcomplex known = sum(gauge, bell);
            for (int k = 0; k < n; k++) {
                Apcomplex weight = floats.multiply(floats.constant(choose(n, k)), floats.divide(m.get(n - k), factor));
                known = floats.add(known, floats.multiply(weight, composed.get(k)));
            }
            gauge.add(floats.divide(known, floats.subtract(floats.one(), power)));
            composed.add(sum(gauge, bell));
        }
    }

    /** B_{n,0} … B_{n,n} at x_1, x_2, …. */
    List<Apcomplex> bell(int n, List<Apcomplex> x) {
        return BellPolynomial.row(n).stream()
                .map(polynomial -> polynomial.evaluate(floats, x))
                .toList();
    }

    /** The Taylor coefficients that belong to these derivatives. */
    List<Apcomplex> taylor(List<Apcomplex> derivatives) {
        List<Apcomplex> coefficients = new ArrayList<>();
        Rational factorial = Rational.ONE;
        for (Apcomplex derivative : derivatives) {
            coefficients.add(floats.divide(derivative, floats.constant(factorial)));
            factorial = factorial.multiply(Rational.of(coefficients.size()));
        }
        return coefficients;
    }

    static Rational choose(int n, int k) {
        return k == 0 ? Rational.ONE : choose(n, k - 1).multiply(Rational.of(n - k + 1, k));
    }

    /** Σ_{k≥1} F^(k) B_{n,k}, over the derivatives of F that are known so far. */
    private Apcomplex sum(List<Apcomplex> outer, List<Apcomplex> bell) {
        Apcomplex sum = Apcomplex.ZERO;
        for (int k = 1; k < Math.min(outer.size(), bell.size()); k++) {
            sum = floats.add(sum, floats.multiply(outer.get(k), bell.get(k)));
        }
        return sum;
    }

    private List<Apcomplex> atPoint(List<Expr> derivatives) {
        return derivatives.stream()
                .<Apcomplex>map(e -> e.evaluate(floats, point).real())
                .toList();
    }
}
