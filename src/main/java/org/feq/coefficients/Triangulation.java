package org.feq.coefficients;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.coefficients.solver.KnownSeries;
import org.feq.coefficients.solver.LinearSystem;
import org.feq.coefficients.solver.Pivots;
import org.feq.coefficients.solver.Pivots.Tangency;
import org.feq.equation.Elementary;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.equation.RationalForm;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;

/**
 * The triangular system of an equation. If Q'(0) = −1 and m(0) = ±1, half of the pivots vanish; the system is then that
 * of the equation applied twice, f = a + m a(Q) + m m(Q) f(Q(Q)), which every solution satisfies.
 *
 * @param system the system
 * @param twice whether it is that of the equation applied twice
 * @param homogeneous whether a = 0
 * @param forcedValue the value that the equation itself gives to the coefficient that the system leaves free
 */
record Triangulation(LinearSystem system, boolean twice, boolean homogeneous, Optional<ForcedValue> forcedValue) {
    private static final Expr MINUS_ONE = new Expr.Constant(Rational.of(-1));

    /** The row k of the equation itself, where its pivot is 2. */
    record ForcedValue(KnownSeries forcing, KnownSeries factor, KnownSeries inner, int k) {
        /** f_k, from a solution of the system in which it is 0. */
        Rational from(Laurent f) {
            int terms = Math.max(1, k + 1 - f.valuation());
            Laurent q = inner.series().apply(terms + 1);
            Laurent column = factor.series().apply(terms).multiply(q.pow(k + 1 - terms, terms), terms);
            Rational sum = forcing.series().apply(k + 1).coefficient(k);
            for (int n = k + 1 - terms; n < k; n++) {
                sum = sum.add(f.coefficient(n).multiply(column.coefficient(k)));
                column = column.multiply(q, k - n);
            }
            return sum.multiply(Rational.HALF);
        }
    }

    static Triangulation of(Equation equation, CoefficientNames names) {
        Expr a = equation.forcing();
        Expr m = equation.factor();
        Expr q = equation.inner();
        KnownSeries forcing = known(a);
        KnownSeries factor = known(m);
        KnownSeries inner = known(q);
        boolean homogeneous = forcing.valuation() == Laurent.EXACT;
        boolean reflection = inner.valuation() == 1
                && inner.lowestCoefficient().equals(Rational.of(-1))
                && factor.valuation() == 0
                && factor.lowestCoefficient().abs().equals(Rational.ONE);
        if (!reflection) {
            return new Triangulation(system(forcing, m, factor, q, inner, names), false, homogeneous, Optional.empty());
        }
        Expr a2 = new Expr.Sum(List.of(a, new Expr.Product(List.of(m, a.substitute(q)))));
        Expr m2 = new Expr.Product(List.of(m, m.substitute(q)));
        Expr q2 = q.substitute(q);
        LinearSystem system = system(known(a2), m2, known(m2), q2, known(q2), names);
        // The solution h of the homogeneous system has m h(Q) = ±h. With the minus sign it solves nothing here.
        Optional<ForcedValue> forced = system.pivots().free().stream()
                .filter(k -> (k % 2 == 0) != (factor.lowestCoefficient().signum() > 0))
                .mapToObj(k -> new ForcedValue(forcing, factor, inner, k))
                .findFirst();
        return new Triangulation(system, true, homogeneous, forced);
    }

    private static LinearSystem system(
            KnownSeries forcing, Expr m, KnownSeries factor, Expr q, KnownSeries inner, CoefficientNames names) {
        boolean tangent = inner.valuation() == 1
                && inner.lowestCoefficient().equals(Rational.ONE)
                && factor.valuation() == 0
                && factor.lowestCoefficient().equals(Rational.ONE);
        Tangency tangency = tangent ? tangency(m, q, forcing, names) : Tangency.NONE;
        Pivots pivots = new Pivots(
                factor.valuation(), factor.lowestCoefficient(), inner.valuation(), inner.lowestCoefficient(), tangency);
        return new LinearSystem(forcing, factor, inner, pivots, Rational.ZERO);
    }

    private static Tangency tangency(Expr m, Expr q, KnownSeries forcing, CoefficientNames names) {
        Expr factorRest = new Expr.Sum(List.of(m, MINUS_ONE));
        Expr innerRest = new Expr.Sum(List.of(new Expr.Quotient(q, Expr.Z), MINUS_ONE));
        Laurent first = Stream.of(factorRest, innerRest)
                .map(LaurentExpansion::leading)
                .min(Comparator.comparingInt(Laurent::valuation).thenComparing(Laurent::isZero))
                .orElseThrow();
        int shift = first.valuation();
        if (first.isZero() && shift != Laurent.EXACT) {
            throw new OutsideMethodException(
                    "the inner argument and the factor undo themselves up to " + names.power(shift)
                            + "; feq cannot decide whether they do so exactly, which would leave no solution or infinitely many free coefficients");
        } else if (first.isZero()) {
            String free = "leaves infinitely many coefficients of " + names.function() + " free";
            throw new InvalidInputException("the inner argument and the factor undo themselves, so the equation "
                    + (forcing.valuation() == Laurent.EXACT
                            ? free
                            : forcing.leading().isZero()
                                    ? "has no solution or " + free
                                    : "has no solution: " + names.function()
                                            + " cancels when it is applied twice, and a term in "
                                            + names.power(forcing.valuation()) + " remains"));
        }
        return new Tangency(
                shift,
                LaurentExpansion.of(factorRest, shift + 1).coefficient(shift),
                LaurentExpansion.of(innerRest, shift + 1).coefficient(shift));
    }

    private static KnownSeries known(Expr e) {
        return RationalForm.of(e)
                .map(KnownSeries::of)
                .orElseGet(() -> new KnownSeries(
                        LaurentExpansion.leading(e),
                        order -> LaurentExpansion.of(e, order),
                        Optional.empty(),
                        () -> logDerivative(e)));
    }

    /** e'/e, if e is a product of powers of rational functions and of their exponentials. */
    static Optional<RationalFunction> logDerivative(Expr e) {
        if (RationalForm.isRational(e)) {
            return RationalForm.of(e).map(r -> r.derivative().divide(r));
        } else if (e instanceof Expr.Product product) {
            Optional<RationalFunction> sum = Optional.of(RationalFunction.ZERO);
            for (Expr factor : product.factors()) {
                sum = sum.flatMap(partial -> logDerivative(factor).map(partial::add));
            }
            return sum;
        } else if (e instanceof Expr.Quotient quotient) {
            return logDerivative(quotient.numerator())
                    .flatMap(top -> logDerivative(quotient.denominator()).map(top::subtract));
        } else if (e instanceof Expr.Power power) {
            return logDerivative(power.base()).map(RationalFunction.of(Polynomial.of(power.exponent()))::multiply);
        } else if (e instanceof Expr.Call call && call.function() == Elementary.EXP) {
            return RationalForm.of(call.argument()).map(RationalFunction::derivative);
        }
        return Optional.empty();
    }
}
