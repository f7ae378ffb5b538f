package org.feq.real;

import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;

/** Arithmetic and functions of {@link RealSeries}, by the recurrences that their differential equations give. */
enum RealSeriesAlgebra implements Algebra<RealSeries> {
    INSTANCE;

    private static final RealAlgebra REALS = RealAlgebra.INSTANCE;

    private static RealSeries constant(RealNumber value) {
        return new RealSeries(0, 0, 0, (c, k) -> value);
    }

    @Override
    public RealSeries constant(Rational value) {
        return constant(RealNumber.of(value));
    }

    @Override
    public RealSeries real(RealConstant value) {
        return constant(REALS.real(value));
    }

    @Override
    public RealSeries add(RealSeries x, RealSeries y) {
        return new RealSeries(
                Math.min(x.low, y.low),
                Math.max(x.above + y.below, y.above + x.below),
                x.below + y.below,
                (sum, k) -> x.coefficient(k).add(y.coefficient(k)));
    }

    @Override
    public RealSeries negate(RealSeries x) {
        return new RealSeries(
                x.low, x.above, x.below, (minus, k) -> x.coefficient(k).negate());
    }

    @Override
    public RealSeries multiply(RealSeries x, RealSeries y) {
        return new RealSeries(
                x.low + y.low,
                x.above + y.above,
                x.below + y.below,
                (product, k) -> x.convolve(y, k, x.low, j -> Rational.ONE));
    }

    @Override
    public RealSeries divide(RealSeries x, RealSeries y) {
        int v = y.valuation().orElseThrow(() -> new InvalidInputException("division by zero"));
        return new RealSeries(
                x.low - v,
                x.above + y.below,
                x.below + y.above,
                (quotient, k) -> x.coefficient(k + v)
                        .subtract(y.convolve(quotient, k + v, v + 1, j -> Rational.ONE))
                        .divide(y.coefficient(v)));
    }

    /** k x_0 g_k = Σ ((r + 1) j − k) x_j g_(k−j). */
    @Override
    public RealSeries fractionalPower(RealSeries x, Rational r) {
        if (!isConstant(x) && value(x).isZero()) {
            throw new OutsideMethodException("a root has a branch point there");
        }
        return function(
                x,
                REALS.fractionalPower(value(x), r),
                (g, k) -> x.convolve(
                                g,
                                k,
                                1,
                                j -> r.add(Rational.ONE)
                                        .multiply(Rational.of(j, k))
                                        .subtract(Rational.ONE))
                        .divide(x.coefficient(0)));
    }

    @Override
    public RealSeries exp(RealSeries x) {
        return function(x, REALS.exp(value(x)), (g, k) -> integral(x, g, k));
    }

    @Override
    public RealSeries log(RealSeries x) {
        RealNumber first = REALS.log(value(x));
        RealSeries slope = divide(one(), x);
        return function(x, first, (g, k) -> integral(x, slope, k));
    }

    @Override
    public RealSeries sin(RealSeries x) {
        return wave(x, REALS.sin(value(x)), REALS.cos(value(x)));
    }

    @Override
    public RealSeries cos(RealSeries x) {
        return wave(x, REALS.cos(value(x)), REALS.sin(value(x)).negate());
    }

    /** g(x), where g'' = −g and g has this value and slope at x_0. */
    private static RealSeries wave(RealSeries x, RealNumber value, RealNumber slope) {
        RealSeries[] pair = new RealSeries[2];
        pair[0] = function(x, value, (g, k) -> integral(x, pair[1], k));
        pair[1] = function(x, slope, (g, k) -> integral(x, pair[0], k).negate());
        return pair[0];
    }

    @Override
    public RealSeries atan(RealSeries x) {
        RealNumber first = REALS.atan(value(x));
        RealSeries slope = divide(one(), add(one(), multiply(x, x)));
        return function(x, first, (g, k) -> integral(x, slope, k));
    }

    @Override
    public RealSeries asin(RealSeries x) {
        RealNumber first = REALS.asin(value(x));
        if (isConstant(x)) {
            return constant(first);
        }
        RealSeries slope = fractionalPower(subtract(one(), multiply(x, x)), Rational.HALF.negate());
        return function(x, first, (g, k) -> integral(x, slope, k));
    }

    /** Coefficient k ≥ 1 of the integral of slope · x'. */
    private static RealNumber integral(RealSeries x, RealSeries slope, int k) {
        return x.convolve(slope, k, 1, j -> Rational.of(j, k));
    }

    private static RealSeries function(RealSeries x, RealNumber first, RealSeries.Rule rule) {
        return isConstant(x)
                ? constant(first)
                : new RealSeries(
                        0, RealSeries.UNBOUNDED, RealSeries.UNBOUNDED, (g, k) -> k == 0 ? first : rule.next(g, k));
    }

    private static boolean isConstant(RealSeries x) {
        return x.above + x.below == 0;
    }

    private static RealNumber value(RealSeries x) {
        if (x.firstTerm(x.low, 0).isPresent()) {
            throw new OutsideMethodException("the argument of a function or a root has a pole there");
        }
        return x.coefficient(0);
    }
}
