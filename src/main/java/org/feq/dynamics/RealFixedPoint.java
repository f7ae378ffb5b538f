package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Support;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.RationalForm;

/**
 * The radius ρ as a fixed point, with its equation, whose polynomials A_r are those of a dominant point.
 * See docs/method.md#several-dominant-points.
 *
 * @param turned whether m and Q, but not a, are written in the variable u = z/ω, in which the point is positive
 * @param servesAll whether all dominant points share these A_r, as they do if m has the symmetry of Q
 * @param leads whether its exponent s is proved to be the least
 */
public record RealFixedPoint(
        Family equation, IntFunction<Ball> enclosure, boolean turned, boolean servesAll, boolean leads) {
    private static final int COMPARED_TERMS = 4;
    private static final int COMPARED_BITS = 256;

    /** The dominant real fixed point, or else ρ in the turned variable if that serves all points. */
    public static Optional<RealFixedPoint> of(DominantCircle proof) {
        InvariantCircle circle = proof.circle();
        Iteration iteration = proof.basin().iteration();
        boolean symmetric = Support.of(iteration.factor()).stride() % circle.count() == 0;
        Optional<LocalAnalysis> fixed = proof.realFixedPoint();
        if (fixed.isPresent()) {
            boolean negative = DominantCircle.cycle(fixed.get()).index() != 0;
            Family exact = exactEquation(iteration, DominantCircle.cycle(fixed.get())::point);
            Expr m = negative ? exact.factor().substitute(negate(Expr.Z)) : exact.factor();
            Expr q = negative ? negate(exact.inner().substitute(negate(Expr.Z))) : exact.inner();
            return Optional.of(new RealFixedPoint(
                    new Family(exact.forcing(), m, q, List.of()),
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
                new Family(
                        iteration.forcing().written(),
                        turn(factor.get(), circle, false),
                        turn(inner.get(), circle, circle.flips()),
                        List.of()),
                circle.radius()::realAt,
                true,
                true,
                true));
    }

    /** a, m and Q in formulas whose principal branches are the continued ones at a point. */
    public static Family exactEquation(Iteration iteration, IntFunction<ComplexBall> point) {
        BallSeries z = BallSeries.variableAt(point.apply(COMPARED_BITS));
        return new Family(
                exactForm(iteration.forcing(), z),
                exactForm(iteration.factor(), z),
                exactForm(iteration.inner(), z),
                List.of());
    }

    /**
     * The user's formula keeps its constants as symbols. It is another branch if a root or a logarithm has crossed its
     * cut, which its Taylor series then shows.
     */
    private static Expr exactForm(KnownFunction function, BallSeries z) {
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(COMPARED_TERMS, COMPARED_BITS);
        BallSeries difference = algebra.subtract(
                function.written().evaluate(algebra, z), function.expr().evaluate(algebra, z));
        boolean same = IntStream.range(0, COMPARED_TERMS)
                .mapToObj(difference::get)
                .allMatch(c -> c.isFinite() && c.containsZero());
        return same ? function.written() : function.expr();
    }

    private static boolean hasLeastExponent(LocalAnalysis fixed, DominantCircle proof) {
        Ball exponent = fixed.point().rough().exponent();
        return proof.points().stream()
                .map(OrbitPoint::base)
                .allMatch(base -> base.equals(fixed)
                        || exponent.isLessThan(base.point().rough().exponent()));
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
