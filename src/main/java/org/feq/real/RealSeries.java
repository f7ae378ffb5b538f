package org.feq.real;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.error.OutsideMethodException;

/**
 * A Laurent series with exact real coefficients, each worked out when it is first needed. It serves for the first few
 * terms, which decide orders of vanishing. An instance belongs to one thread.
 */
public final class RealSeries {
    /** So many terms may cancel in a series that is not a rational function. */
    public static final int CANCELLING_TERMS = 32;

    /** The degree of what is not a rational function. */
    static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    /** No power below this one occurs. */
    final int low;

    /** Bounds on the degrees of numerator and denominator. */
    final double above;

    final double below;

    private final Rule rule;
    private final List<RealNumber> known = new ArrayList<>();

    /** Gives coefficient k of a series from those before it. */
    interface Rule {
        RealNumber next(RealSeries earlier, int k);
    }

    RealSeries(int low, double above, double below, Rule rule) {
        this.low = low;
        this.above = above;
        this.below = below;
        this.rule = rule;
    }

    /**
     * The series of an expression without parameters in powers of z − point, by principal branches.
     *
     * @throws OutsideMethodException if it has none that is real
     */
    public static RealSeries of(Expr e, RealNumber point) {
        int low = point.equals(RealNumber.ZERO) ? 1 : 0;
        return e.evaluate(
                RealSeriesAlgebra.INSTANCE, new RealSeries(low, 1, 0, (z, k) -> k == 0 ? point : RealNumber.ONE));
    }

    public RealNumber coefficient(int k) {
        if (k < low || (below == 0 && k > above)) {
            return RealNumber.ZERO;
        }
        while (known.size() <= k - low) {
            known.add(rule.next(this, low + known.size()));
        }
        return known.get(k - low);
    }

    /** The lowest power that occurs; empty if the series is 0. What cannot be decided is refused. */
    public OptionalInt valuation() {
        return valuationFrom(low);
    }

    /** The lowest power from {@code first} on that occurs; empty if there is none. */
    public OptionalInt valuationFrom(int first) {
        boolean rational = above + below < UNBOUNDED;
        // What is left of P/R without its terms below z^first has a numerator of at most this degree.
        double last = Math.max(above, first + below);
        int start = Math.max(first, low);
        OptionalInt found = firstTerm(start, rational ? (int) last + 1 : start + CANCELLING_TERMS);
        if (found.isEmpty() && !rational) {
            throw new OutsideMethodException(
                    "the first " + CANCELLING_TERMS + " terms of a series cancel, but feq cannot prove that all do");
        }
        return found;
    }

    /** The valuation, if it shows within so many terms. */
    public OptionalInt valuationWithin(int terms) {
        return firstTerm(low, low + terms);
    }

    OptionalInt firstTerm(int from, int end) {
        for (int k = from; k < end; k++) {
            if (!coefficient(k).isZero()) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }

    /** Σ weight(j) · this_j · other_(k−j) over j ≥ first. */
    RealNumber convolve(RealSeries other, int k, int first, IntFunction<Rational> weight) {
        RealNumber sum = RealNumber.ZERO;
        for (int j = Math.max(first, low); j <= k - other.low && (below > 0 || j <= above); j++) {
            if (!coefficient(j).equals(RealNumber.ZERO)) {
                sum = sum.add(coefficient(j).multiply(other.coefficient(k - j)).multiply(weight.apply(j)));
            }
        }
        return sum;
    }
}
