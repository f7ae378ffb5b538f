package org.feq.symbolic;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.run.Limits;
import org.feq.run.Trace;
import org.feq.symbolic.point.LocalData;

/** Refuses an order that is too high before the work on it begins; see docs/polynomials.md#limits. */
final class OrderLimits {
    /** The most products of terms that may be foreseen. A computation is given up only well past this. */
    private static final double WORK = 150e6;

    /** A trial of this much work shows the rate of growth well enough. */
    private static final double TELLING_WORK = 2_000_000;

    private static final int FIRST_TRIAL = 4;

    /** So many derivatives are looked at to tell which limit applies. */
    private static final int PROBE_ORDER = 3;

    private OrderLimits() {}

    static void require(int order, int limit) {
        if (order < 1) {
            throw new InvalidInputException("the order is " + order + ", but must be at least 1");
        }
        Limits.require("the order of the closed forms", order, limit);
    }

    /**
     * The limits of a particular form. The digits of A_r grow like r² d, for each of d coefficients in a field of
     * degree d.
     *
     * @param data the equation up to an order
     * @param work the products of terms that an order takes
     */
    static void require(int order, IntFunction<LocalData> data, IntToLongFunction work) {
        require(order, ClosedForms.ORDER);
        if (order <= FIRST_TRIAL + 1) {
            return;
        }
        LocalData probe = data.apply(PROBE_ORDER);
        int degree = probe.field().degree();
        if (probe.symbols() == 0) {
            require(order, (int) (ClosedForms.ORDER * Math.sqrt(2.0 / Math.max(2, degree))));
        } else {
            boolean oneSymbol = probe.symbols() == 1 && degree <= 2;
            int limit = oneSymbol ? ClosedForms.ONE_SYMBOL_ORDER : ClosedForms.SYMBOLIC_ORDER;
            int highest = affordable(Math.min(order, limit), limit, work);
            if (order > highest) {
                throw new LimitExceededException("the order of the closed forms is " + order + ", past the limit of "
                        + highest + " for this equation, whose formulas hold symbols and grow fast\nhelp: order "
                        + highest + " works, and a lower one is quicker");
            }
        }
    }

    /** The limit, or less if the work, which grows like a power of the order, is foreseen to be too much before this. */
    private static int affordable(int order, int limit, IntToLongFunction work) {
        int last = FIRST_TRIAL;
        double done = (double) work.applyAsLong(last);
        for (int trial = last + 1; trial < order; trial += Math.max(1, trial / 4)) {
            double next = (double) work.applyAsLong(trial);
            double rate = Math.log(next / done) / Math.log((double) trial / last);
            double reach = trial * Math.pow(WORK / next, 1 / rate);
            if (next >= TELLING_WORK || reach > 1.5 * order) {
                Trace.note("order %d takes %.0f products of terms, so the limit is near %.1f", trial, next, reach);
                return reach < order ? Math.max(last, (int) reach) : limit;
            }
            last = trial;
            done = next;
        }
        return limit;
    }
}
