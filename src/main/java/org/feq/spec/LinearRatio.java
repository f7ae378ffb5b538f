package org.feq.spec;

import org.feq.equation.Expr;

/**
 * The value of a formula. A denominator is 1 or holds the unknown function, so that A(x)/A(x²) = 1 + x becomes linear
 * when it is cleared.
 */
record LinearRatio(LinearInUnknown numerator, LinearInUnknown denominator) {
    static LinearRatio of(LinearInUnknown linear) {
        return new LinearRatio(linear, LinearInUnknown.ONE);
    }

    static LinearRatio of(Expr known) {
        return of(LinearInUnknown.of(known));
    }

    boolean isKnown() {
        return numerator.isKnown() && denominator.isKnown();
    }

    /** The value, if it is known. */
    Expr known() {
        return numerator.known();
    }
}
