package org.feq.dynamics.basin;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.Optional;
import org.feq.algebra.Laurent;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.error.OutsideMethodException;

/** The attracting fixed point p of Q, at which the equation is solved as a series. See docs/basin.md, "The trap". */
public final class Centre {
    private final Expr point;
    private final Disc disc;

    /** The term c (z − p)^exponent with which a Laurent series starts; c is not 0. */
    record LeadingTerm(Expr coefficient, int exponent) {
        Ball size() {
            return Trees.value(Trees.folded(coefficient), SimpleZero.LOW_PRECISION);
        }

        int signum() {
            return size().isPositive() ? 1 : -1;
        }

        @Override
        public String toString() {
            return show(coefficient);
        }
    }

    Centre(Equation equation) {
        point = Trees.folded(equation.real().map(Equation.Real::centre).orElse(Trees.ZERO));
        disc = isOrigin() ? Disc.ZERO : point.evaluate(DISCS, Disc.ZERO);
    }

    public boolean isOrigin() {
        return point.equals(Trees.ZERO);
    }

    Optional<Rational> rational() {
        return point instanceof Expr.Constant constant ? Optional.of(constant.value()) : Optional.empty();
    }

    public Disc disc() {
        return disc;
    }

    public Ball at(int precision) {
        return Trees.value(point, precision);
    }

    /** z − p. */
    Disc offset(Disc z) {
        return isOrigin() ? z : z.subtract(disc);
    }

    /** e − p. */
    Expr subtractedFrom(Expr e) {
        return Trees.difference(e, point);
    }

    /** The sign of e(p); 0 if a ball does not show it. */
    int signOf(Expr e) {
        int bits = 4 * SimpleZero.LOW_PRECISION;
        Ball value = e.evaluate(new ComplexBallAlgebra(bits), ComplexBall.of(at(bits)))
                .re();
        return value.isPositive() ? 1 : value.isNegative() ? -1 : 0;
    }

    /** The leading term of a written function that is not identically 0. */
    LeadingTerm leadingTerm(Expr e) {
        Laurent series = LaurentExpansion.leading(e);
        if (series.isZero()) {
            throw new OutsideMethodException("a part of the equation vanishes at 0 to an order that is too high");
        }
        return new LeadingTerm(new Expr.Constant(series.coefficient(series.valuation())), series.valuation());
    }

    /** A rational number, or a few digits. */
    static String show(Expr number) {
        return number instanceof Expr.Constant constant
                ? constant.value().toString()
                : BallConstant.digits(Trees.value(number, SimpleZero.LOW_PRECISION));
    }

    @Override
    public String toString() {
        return show(point);
    }
}
