package org.feq.dynamics.series;

import java.util.OptionalInt;
import org.feq.dynamics.basin.Centre.LeadingTerm;
import org.feq.dynamics.basin.Iteration;
import org.feq.real.RealNumber;

/**
 * The leading terms m = m_0 u^μ + … and Q − p = λ u^d + … in u = z − p. Column k, the series m (Q − p)^k by which c_k
 * enters the right side, starts with m_0 λ^k u^(μ + dk). See docs/basin.md#the-series-at-p.
 *
 * @param factor m_0
 * @param factorOrder μ
 * @param slope λ
 * @param innerOrder d
 */
record Diagonal(RealNumber factor, int factorOrder, RealNumber slope, int innerOrder) {
    /** For an attracting p, at which m has no pole if d = 1. */
    static Diagonal of(Iteration iteration) {
        iteration.requireAttraction();
        LeadingTerm factor = iteration.factorLead();
        LeadingTerm inner = iteration.innerLead();
        return new Diagonal(
                RealNumber.of(factor.coefficient()),
                factor.exponent(),
                RealNumber.of(inner.coefficient()),
                inner.exponent());
    }

    /** The row at which column k starts. */
    int start(int k) {
        return factorOrder + innerOrder * k;
    }

    /** m_0 λ^k. */
    RealNumber entry(int k) {
        return factor.multiply(slope.pow(k));
    }

    /** The last k whose column starts at or before row k, if d &gt; 1. */
    OptionalInt crossing() {
        return innerOrder == 1 ? OptionalInt.empty() : OptionalInt.of(Math.floorDiv(-factorOrder, innerOrder - 1));
    }

    /** The k for which c_k drops out of row k. */
    OptionalInt free() {
        if (innerOrder == 1) {
            return factorOrder == 0 ? RealNumber.ONE.divide(factor).logarithm(slope) : OptionalInt.empty();
        }
        return crossing().stream()
                .filter(k -> start(k) == k && entry(k).subtract(RealNumber.ONE).isZero())
                .findFirst();
    }
}
