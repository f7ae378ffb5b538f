package org.feq.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.error.OutsideMethodException;
import org.feq.run.Trace;
import org.feq.symja.FixedConstant;
import org.jspecify.annotations.Nullable;

/**
 * The attracting fixed point p to which the orbit of 0 under a real map Q tends.
 *
 * <p>The proof is Banach's: if |Q'| ≤ L &lt; 1 on X = [c − r, c + r] and |Q(c) − c| &lt; (1 − L) r, then Q maps X into
 * itself and all of X tends to its one fixed point. The orbit is followed in balls until it lies in such an X.
 */
public final class Attractor implements FixedConstant {
    /** The steps for which the orbit is followed. */
    public static final int STEPS = 1 << 15;

    private static final int BITS = 192;
    private static final int RECOGNISED_BITS = 1536;
    private static final int NEWTON_STEPS = 200;
    private static final double ESCAPE_BITS = 20_000;

    private final Expr map;
    private final BallConstant value;

    private Attractor(String name, Expr map, Ball interval) {
        this.map = map;
        this.value = new BallConstant(name, bits -> narrow(map, interval, bits));
    }

    /**
     * The point p of a map with Q(0) ≠ 0: a rational or quadratic number, or one of the candidates, where that is proved,
     * and else a constant with the given name.
     *
     * @throws OutsideMethodException if the orbit is not proved to tend to an attracting fixed point
     */
    public static Expr of(Expr map, String name, List<Expr> candidates) {
        Ball interval = trap(map);
        Ball sharp = narrow(map, interval, RECOGNISED_BITS);
        List<Expr> guesses = new ArrayList<>();
        ShortFraction.in(sharp).ifPresent(r -> guesses.add(new Expr.Constant(r)));
        guesses.addAll(candidates);
        RationalForm.of(map).ifPresent(q -> guesses.addAll(quadraticRoots(q)));
        for (Expr guess : guesses) {
            if (guess instanceof Expr.Real real && real.value() instanceof Attractor known && known.map.equals(map)) {
                return guess;
            }
            RealNumber p = RealNumber.of(guess);
            Ball near = p.ball(RECOGNISED_BITS);
            if (near.overlaps(sharp) && interval.contains(near) && isFixed(map, p)) {
                return guess;
            }
        }
        return new Expr.Real(new Attractor(name, map, interval));
    }

    private static boolean isFixed(Expr map, RealNumber p) {
        return RealSeries.of(map, p).coefficient(0).subtract(p).isZero();
    }

    /** The real fixed points of a rational map that has two, perhaps besides 1. */
    private static List<Expr> quadraticRoots(RationalFunction map) {
        Polynomial fixed = map.subtract(RationalFunction.X).numerator();
        if (fixed.degree() == 3 && fixed.evaluate(Rational.ONE).isZero()) {
            fixed = fixed.quotient(Polynomial.X.subtract(Polynomial.ONE));
        }
        if (fixed.degree() != 2) {
            return List.of();
        }
        Rational middle = fixed.monic().coefficient(1).multiply(Rational.HALF).negate();
        Rational square = middle.multiply(middle).subtract(fixed.monic().coefficient(0));
        if (square.signum() < 0) {
            return List.of();
        }
        RealNumber offset = RealNumber.of(square).pow(Rational.HALF);
        return List.of(
                RealNumber.of(middle).subtract(offset).toExpr(),
                RealNumber.of(middle).add(offset).toExpr());
    }

    /** An interval on which Q contracts, and which the orbit of 0 enters. */
    private static Ball trap(Expr map) {
        // The series gives Q(0) also where the formula is 0/0.
        Ball x = RealSeries.of(map, RealNumber.ZERO).coefficient(0).ball(BITS).withPrecision(BITS);
        for (int n = 1; n <= STEPS; n++) {
            if (n < 64 || n % 64 == 0) {
                Optional<Ball> interval = contraction(map, x);
                if (interval.isPresent()) {
                    Trace.note("the orbit of 0 enters an interval of contraction in %d steps", n);
                    return interval.get();
                }
            }
            if (Integer.bitCount(n) == 1 && n >= 64) {
                Ball last = x;
                neutralPointNear(map, x).filter(p -> creepsTo(map, last, p)).ifPresent(p -> {
                    throw new OutsideMethodException("the orbit of 0 under Q approaches " + describeNeutral(p));
                });
            }
            // The mean value form keeps the radius from growing while Q contracts.
            x = jet(map, x.midpoint(), 0).add(jet(map, x, 1).multiply(x.subtract(x.midpoint())));
            if (!x.isFinite() || x.magnitude().log2() > ESCAPE_BITS) {
                throw new OutsideMethodException("the orbit of 0 under Q is not found to tend to a fixed point: it"
                        + " grows past all bounds, wanders, or leaves the real domain of Q");
            }
        }
        throw new OutsideMethodException(
                "the orbit of 0 under Q does not settle at an attracting fixed point within " + STEPS + " steps"
                        + neutralPointNear(map, x)
                                .map(p -> "; it comes near " + describeNeutral(p))
                                .orElse(""));
    }

    /** A rational fixed point near x with |Q'| = 1, as a critical branching process has. */
    private static Optional<RealNumber> neutralPointNear(Expr map, Ball x) {
        Ball c = newton(map, x.midpoint(), BITS / 2);
        Optional<Rational> guess = ShortFraction.in(c.withPrecision(BITS / 4).widen(Magnitude.pow2(-BITS / 4)));
        return guess.filter(near -> c.subtract(x).magnitude().log2() < -6)
                .map(RealNumber::of)
                .filter(p -> isFixed(map, p)
                        && RealSeries.of(map, p).coefficient(1).abs().equals(RealNumber.ONE));
    }

    /**
     * Whether the orbit of x is proved to tend to a neutral p. Where Q' &gt; 0 between them, it cannot pass p; and it moves by
     * Q(y) − y = Q''(ξ) (y − p)²/2.
     */
    private static boolean creepsTo(Expr map, Ball x, RealNumber p) {
        Ball end = p.ball(BITS);
        Ball between = x.union(end);
        return jet(map, between, 1).isPositive()
                && jet(map, between, 2).multiply(end.subtract(x)).isPositive();
    }

    private static String describeNeutral(RealNumber p) {
        return "the fixed point " + p
                + ", which is neutral and not attracting: |Q'| is 1 there, as in a critical branching process";
    }

    private static Optional<Ball> contraction(Expr map, Ball x) {
        Ball c = newton(map, x.midpoint(), 6);
        Magnitude r = x.subtract(c).magnitude().multiply(1.25).add(Magnitude.pow2(-BITS / 2));
        Ball interval = c.widen(r);
        // Every point of the interval's ball counts, so its radius serves in place of r.
        Ball slack = Ball.one(BITS).subtract(Ball.of(jet(map, interval, 1).magnitude(), BITS));
        Ball step = jet(map, c, 0).subtract(c).abs();
        return interval.isFinite()
                        && interval.contains(x)
                        && step.isLessThan(slack.multiply(Ball.of(interval.radius(), BITS)))
                ? Optional.of(interval)
                : Optional.empty();
    }

    /** An approximate fixed point, exact as a ball. */
    private static Ball newton(Expr map, Ball start, int steps) {
        Ball c = start;
        for (int i = 0; i < steps; i++) {
            Ball next =
                    c.subtract(jet(map, c, 0).subtract(c).divide(jet(map, c, 1).subtract(1)));
            c = next.isFinite() ? next.midpoint() : c;
        }
        return c;
    }

    /** The fixed point in an interval X of contraction: it lies in c + (Q(c) − c)/(1 − Q'(X)) for every c in X. */
    private static Ball narrow(Expr map, Ball interval, int bits) {
        Ball x = interval;
        int precision = BITS;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            x = x.withPrecision(precision);
            Ball c = x.midpoint();
            Ball next = c.add(
                    jet(map, c, 0).subtract(c).divide(jet(map, x, 1).negate().add(1)));
            if (next.radius().compareTo(x.radius().scale2(-1)) < 0) {
                x = next;
            } else if (precision < bits) {
                precision = Math.min(bits, 2 * precision);
            } else {
                break;
            }
        }
        return x;
    }

    /** A Taylor coefficient of Q on a ball; indeterminate unless it is real. */
    private static Ball jet(Expr map, Ball x, int order) {
        ComplexBall y = map.evaluate(
                        new BallSeriesAlgebra(order + 1, x.precision()), BallSeries.variableAt(ComplexBall.of(x)))
                .get(order);
        return y.isReal() ? y.re().withPrecision(x.precision()) : Ball.indeterminate(x.precision());
    }

    @Override
    public Expr map() {
        return map;
    }

    @Override
    public Rational within(int bits) {
        return value.within(bits);
    }

    @Override
    public String name() {
        return value.name();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attractor that && map.equals(that.map);
    }

    @Override
    public int hashCode() {
        return map.hashCode();
    }

    @Override
    public String toString() {
        return "attractor of " + map;
    }
}
