package org.feq.symbolic.point;

import java.util.Optional;
import org.feq.formula.MathNode;
import org.jspecify.annotations.Nullable;

/**
 * How q is known.
 *
 * @param symbol q, or the symbol of a constant that is a fixed point too
 * @param value q, explicitly or as its symbol
 * @param name a short form of q, where the value is only its symbol
 * @param equation an expression in q that vanishes
 * @param equationInUnknown the same expression in t, for a script to solve
 * @param interval holds q and no other root of the equation, and is a square if q is not real; absent if q is explicit or only assumed
 * @param assumed whether q was chosen without proof that it dominates
 */
public record PointForm(
        Kind kind,
        MathNode.Symbol symbol,
        MathNode value,
        @Nullable MathNode name,
        MathNode equation,
        MathNode equationInUnknown,
        @Nullable DecimalValue interval,
        boolean assumed) {
    /** q in closed form, if it has one. */
    public Optional<MathNode> closedForm() {
        return kind == Kind.EXPLICIT ? Optional.of(value) : Optional.ofNullable(name);
    }

    public enum Kind {
        /** Rational in the parameters and the constants, or a quadratic irrational. */
        EXPLICIT,
        /** The equation is the minimal polynomial. */
        ALGEBRAIC,
        /** Any other equation. */
        IMPLICIT
    }
}
