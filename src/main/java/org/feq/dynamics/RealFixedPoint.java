package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Support;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * The radius ρ as a fixed point, with its m and Q, whose polynomials A_r are those of a dominant point.
 *
 * @param turned whether m and Q are written in the variable u = z/ω, in which the point is positive
 * @param servesAll whether all dominant points share these A_r, as they do if m has the symmetry of Q
 * @param leads whether its exponent s is proved to be the least
 */
public record RealFixedPoint(
        Expr factor, Expr inner, IntFunction<Ball> enclosure, boolean turned, boolean servesAll, boolean leads) {
    /** The dominant real fixed point, or else ρ in the turned variable if that serves all points. */
    public static Optional<RealFixedPoint> of(DominantCircle proof) {
        InvariantCircle circle = proof.circle();
        Iteration iteration = proof.basin().iteration();
        boolean symmetric = Support.of(iteration.factor()).stride() % circle.count() == 0;
        Optional<LocalAnalysis> fixed = proof.realFixedPoint();
        if (fixed.isPresent()) {
            boolean negative = DominantCircle.cycle(fixed.get()).index() != 0;
            Expr m = iteration.factor().expr();
            Expr q = iteration.inner().expr();
            return Optional.of(new RealFixedPoint(
                    negative ? reflect(m) : m,
                    negative ? negate(reflect(q)) : q,
                    circle.radius()::realAt,
                    negative,
                    symmetric,
                    symmetric || hasLeastExponent(fixed.get(), proof)));
        }
        Optional<RationalFunction> factor = iteration.factor().rational();
        Optional<RationalFunction> inner = iteration.inner().rational();
        if (!symmetric || factor.isEmpty() || inner.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new RealFixedPoint(
                turn(factor.get(), circle, false),
                turn(inner.get(), circle, circle.flips()),
                circle.radius()::realAt,
                true,
                true,
                true));
    }

    private static boolean hasLeastExponent(LocalAnalysis fixed, DominantCircle proof) {
        Ball exponent = fixed.point().rough().exponent();
        return proof.points().stream()
                .map(OrbitPoint::base)
                .allMatch(base -> base.equals(fixed)
                        || exponent.isLessThan(base.point().rough().exponent()));
    }

    /** F(−u). */
    private static Expr reflect(Expr expr) {
        if (expr instanceof Expr.Sum sum) {
            return new Expr.Sum(
                    sum.terms().stream().map(RealFixedPoint::reflect).toList());
        } else if (expr instanceof Expr.Product product) {
            return new Expr.Product(
                    product.factors().stream().map(RealFixedPoint::reflect).toList());
        } else if (expr instanceof Expr.Quotient quotient) {
            return new Expr.Quotient(reflect(quotient.numerator()), reflect(quotient.denominator()));
        } else if (expr instanceof Expr.Power power) {
            return new Expr.Power(reflect(power.base()), power.exponent());
        } else if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.function(), reflect(call.argument()));
        }
        return expr instanceof Expr.Variable ? negate(expr) : expr;
    }

    private static Expr negate(Expr expr) {
        return new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), expr));
    }

    /** F(ωu) without the power of ω that its leading term takes; ω^d is 1 or −1. */
    private static Expr turn(RationalFunction function, InvariantCircle circle, boolean negate) {
        Polynomial numerator = turn(function.numerator(), circle).scale(Rational.of(negate ? -1 : 1));
        return RationalForm.toExpr(RationalFunction.of(numerator, turn(function.denominator(), circle)));
    }

    private static Polynomial turn(Polynomial polynomial, InvariantCircle circle) {
        List<Rational> coefficients = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(); k++) {
            boolean flips = (k - polynomial.valuation()) / circle.count() * circle.parity() % 2 != 0;
            coefficients.add(flips ? polynomial.coefficient(k).negate() : polynomial.coefficient(k));
        }
        return Polynomial.of(coefficients);
    }
}
