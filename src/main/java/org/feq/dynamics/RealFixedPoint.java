package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.feq.ball.Ball;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.series.Polynomial;
import org.feq.series.Rational;
import org.feq.series.RationalFunction;

/**
 * A real fixed point, with its m and Q, whose polynomials A_r are those of a dominant point.
 *
 * @param turned whether m and Q are written in the variable u = z/ω, because no dominant point is real and fixed
 * @param servesAll whether all dominant points share these A_r, as they do if m has the symmetry of Q
 */
public record RealFixedPoint(Expr factor, Expr inner, IntFunction<Ball> enclosure, boolean turned, boolean servesAll) {
    /** The dominant real fixed point, or else ρ in the turned variable if that serves all points. */
    public static Optional<RealFixedPoint> of(DominantCircle proof) {
        Circle circle = proof.circle();
        Iteration iteration = proof.basin().iteration();
        boolean symmetric = Support.of(iteration.factor()).stride() % circle.count() == 0;
        Optional<LocalAnalysis> fixed = proof.realFixedPoint();
        if (fixed.isPresent()) {
            int sign = fixed.get().point().index() == 0 ? 1 : -1;
            return Optional.of(new RealFixedPoint(
                    iteration.factor().expr(),
                    iteration.inner().expr(),
                    bits -> circle.radius().realAt(bits).multiply(sign),
                    false,
                    symmetric));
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
                true));
    }

    /** F(ωu) without the power of ω that its leading term takes; ω^d is 1 or −1. */
    private static Expr turn(RationalFunction function, Circle circle, boolean negate) {
        Polynomial numerator = turn(function.numerator(), circle).scale(Rational.of(negate ? -1 : 1));
        return RationalForm.toExpr(RationalFunction.of(numerator, turn(function.denominator(), circle)));
    }

    private static Polynomial turn(Polynomial polynomial, Circle circle) {
        List<Rational> coefficients = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(); k++) {
            boolean flips = (k - polynomial.valuation()) / circle.count() * circle.parity() % 2 != 0;
            coefficients.add(flips ? polynomial.coefficient(k).negate() : polynomial.coefficient(k));
        }
        return Polynomial.of(coefficients);
    }
}
