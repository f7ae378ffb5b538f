package org.feq.symbolic.point;

import org.feq.formula.MathNode;
import org.jspecify.annotations.Nullable;

/**
 * How q is known.
 *
 * @param value q, explicitly or as its symbol
 * @param equation an expression in q that vanishes
 * @param equationInUnknown the same expression in t, for a script to solve
 * @param interval holds q and no other root of the equation; absent if q is explicit or only assumed
 * @param assumed whether q was chosen without proof that it dominates
 */
public record PointForm(
        Kind kind,
        MathNode value,
        MathNode equation,
        MathNode equationInUnknown,
        MathNode.@Nullable Enclosure interval,
        boolean assumed) {
    public enum Kind {
        /** Rational in the parameters, or a quadratic irrational. */
        EXPLICIT,
        /** The equation is the minimal polynomial. */
        ALGEBRAIC,
        /** Any other equation. */
        IMPLICIT
    }
}
