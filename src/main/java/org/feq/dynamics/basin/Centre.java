package org.feq.dynamics.basin;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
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
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;

/** The attracting fixed point p of Q, at which the equation is solved as a series. See docs/basin.md#the-trap. */
public final class Centre {
    private final Expr point;
    private final Expr exact;
    private final boolean real;
    private final Disc disc;
    private final Map<Expr, LeadingTerm> leadingTerms = new ConcurrentHashMap<>();

    /** The term c (z − p)^exponent with which a Laurent series starts; c is not 0. */
    public record LeadingTerm(Expr coefficient, int exponent) {
        Ball size() {
            return Trees.value(Trees.folded(coefficient), SimpleZero.LOW_PRECISION);
        }

        int signum() {
            return RealNumber.of(coefficient).signum();
        }

        @Override
        public String toString() {
            return show(coefficient);
        }
    }

    Centre(Equation equation) {
        exact = equation.real().map(Equation.Real::centre).orElse(Trees.ZERO);
        real = equation.real().isPresent();
        point = Trees.folded(exact);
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

    /** e − p, with p as it is written. */
    public Expr subtractedFrom(Expr e) {
        return Trees.difference(e, exact);
    }

    /** The refusal of an equation whose series has no bound near p. Only a rational one still has its terms. */
    OutsideMethodException refusal(String reason) {
        return real ? new OutsideMethodException("no term can be enclosed: " + reason) : Refusal.because(reason);
    }

    /** The sign of e(p); 0 if a ball does not show it. */
    int signOf(Expr e) {
        int bits = 4 * SimpleZero.LOW_PRECISION;
        Ball value = e.evaluate(new ComplexBallAlgebra(bits), ComplexBall.of(at(bits)))
                .re();
        return value.isPositive() ? 1 : value.isNegative() ? -1 : 0;
    }

    /** The exact series of a written function in powers of z − p, or a refusal if it has none that is real. */
    public RealSeries series(Expr e) {
        return refusingAtCentre(() -> RealSeries.of(e, RealNumber.of(exact)));
    }

    private <T> T refusingAtCentre(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutsideMethodException failure) {
            throw new OutsideMethodException("a, m and Q need real Laurent series at the attracting point " + this
                    + ", but " + failure.getMessage());
        }
    }

    /** The leading term of a written function that is not identically 0. */
    public LeadingTerm leadingTerm(Expr e) {
        return leadingTerms.computeIfAbsent(e, key -> isRational(e) ? rationalLead(e) : realLead(e, Integer.MIN_VALUE));
    }

    /** The same for Q − p, whose value at p is known to be 0. */
    LeadingTerm leadOfInner(Expr inner) {
        return isRational(inner)
                ? leadingTerm(inner)
                : leadingTerms.computeIfAbsent(subtractedFrom(inner), key -> realLead(inner, 1));
    }

    private boolean isRational(Expr e) {
        return isOrigin() && (!real || LaurentExpansion.exists(e));
    }

    private LeadingTerm realLead(Expr e, int first) {
        RealSeries series = series(e);
        int order = refusingAtCentre(() -> first > 0 ? series.valuationFrom(first) : series.valuation())
                .orElseThrow(() -> new OutsideMethodException(
                        first > 0 ? "the inner argument is constant" : "a part of the equation is identically 0"));
        return new LeadingTerm(series.coefficient(order).toExpr(), order);
    }

    private static LeadingTerm rationalLead(Expr e) {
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
