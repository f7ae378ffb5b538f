package org.feq.dynamics.basin;

import java.util.Optional;
import org.feq.algebra.Laurent;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.equation.RationalForm;
import org.feq.error.OutsideMethodException;

/**
 * One of a, m and Q, or a part of one.
 *
 * @param expr the form that is evaluated
 * @param rational the reduced quotient of polynomials, if it is one
 */
public record KnownFunction(Expr expr, Optional<RationalFunction> rational) {
    private static final int DEEPEST_ZERO = 1024;

    /** Keeps the user's form, which is usually the better conditioned, unless it has a removable singularity. */
    public static KnownFunction of(Expr expr) {
        Optional<RationalFunction> rational = RationalForm.of(expr);
        boolean reduce = rational.filter(reduced -> reduced.degree() <= 0
                        || Obstacle.of(expr).stream().anyMatch(obstacle -> !obstacle.showsIn(reduced)))
                .isPresent();
        return new KnownFunction(reduce ? RationalForm.toExpr(rational.orElseThrow()) : expr, rational);
    }

    /** The value, if the function is a constant. */
    public Optional<Rational> constant() {
        return expr instanceof Expr.Constant constant ? Optional.of(constant.value()) : Optional.empty();
    }

    /** Whether the function is the constant 1. */
    public boolean isOne() {
        return constant().filter(Rational.ONE::equals).isPresent();
    }

    /** A disc that holds the image; finite only if the function is analytic on z. */
    public Disc image(Disc z) {
        return expr instanceof Expr.Variable ? z : SlopeAlgebra.image(expr, z);
    }

    /** The term c z^exponent with which a Laurent series starts. */
    record LeadingTerm(Rational coefficient, int exponent) {}

    /** The leading term at 0 of a function that is not identically 0. */
    LeadingTerm leadingTerm() {
        if (rational.isPresent()) {
            var numerator = rational.get().numerator();
            var denominator = rational.get().denominator();
            return new LeadingTerm(
                    numerator
                            .coefficient(numerator.valuation())
                            .divide(denominator.coefficient(denominator.valuation())),
                    numerator.valuation() - denominator.valuation());
        }
        for (int order = 4; order <= DEEPEST_ZERO; order *= 4) {
            Laurent series = LaurentExpansion.of(expr, order);
            if (!series.isZero()) {
                return new LeadingTerm(series.coefficient(series.valuation()), series.valuation());
            }
        }
        throw new OutsideMethodException("a part of the equation vanishes at 0 to an order above " + DEEPEST_ZERO);
    }
}
