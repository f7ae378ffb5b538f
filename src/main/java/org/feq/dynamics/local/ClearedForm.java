package org.feq.dynamics.local;

import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * A function times D^order, written so that D no longer divides anything. See docs/points.md#a-pole-on-the-orbit.
 */
record ClearedForm(Expr expr, int order) {
    private static final int LARGEST_ORDER = 24;

    /** For a square-free D, with an order that makes each rational part finite at these zeros of D, if one does. */
    static ClearedForm of(Expr expr, Polynomial divisor, List<ComplexBall> zeros) {
        Optional<RationalFunction> rational = RationalForm.of(expr);
        if (rational.isPresent()) {
            return ofRational(rational.get(), divisor, zeros);
        }
        if (expr instanceof Expr.Sum sum) {
            List<ClearedForm> terms =
                    sum.terms().stream().map(term -> of(term, divisor, zeros)).toList();
            int order = terms.stream().mapToInt(ClearedForm::order).max().orElseThrow();
            return new ClearedForm(
                    new Expr.Sum(terms.stream()
                            .<Expr>map(term -> new Expr.Product(
                                    List.of(term.expr, RationalForm.toExpr(divisor.pow(order - term.order)))))
                            .toList()),
                    order);
        } else if (expr instanceof Expr.Product product) {
            List<ClearedForm> factors = product.factors().stream()
                    .map(factor -> of(factor, divisor, zeros))
                    .toList();
            return new ClearedForm(
                    new Expr.Product(factors.stream().map(ClearedForm::expr).toList()),
                    factors.stream().mapToInt(ClearedForm::order).sum());
        } else if (expr instanceof Expr.Quotient quotient) {
            return of(
                    new Expr.Product(
                            List.of(quotient.numerator(), new Expr.Power(quotient.denominator(), Rational.of(-1)))),
                    divisor,
                    zeros);
        } else if (expr instanceof Expr.Power power
                && power.exponent().isInteger()
                && power.base() instanceof Expr.Product product) {
            return of(
                    new Expr.Product(product.factors().stream()
                            .<Expr>map(factor -> new Expr.Power(factor, power.exponent()))
                            .toList()),
                    divisor,
                    zeros);
        }
        return new ClearedForm(expr, 0);
    }

    private static ClearedForm ofRational(RationalFunction function, Polynomial divisor, List<ComplexBall> zeros) {

        RationalFunction cleared = function;
        int order = 0;
        while (order < LARGEST_ORDER && mayVanish(cleared.denominator(), zeros)) {
            cleared = cleared.multiply(RationalFunction.of(divisor));
            order++;
        }
        return new ClearedForm(RationalForm.toExpr(cleared), order);
    }

    static boolean mayVanish(Polynomial polynomial, List<ComplexBall> points) {
        return points.stream()
                .anyMatch(z -> polynomial
                        .evaluate(new ComplexBallAlgebra(SimpleZero.LOW_PRECISION), z)
                        .containsZero());
    }
}
