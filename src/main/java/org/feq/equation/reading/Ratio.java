package org.feq.equation.reading;

import org.feq.equation.Expr;

/**
 * The value of a formula. A denominator is 1 or holds the unknown function, so that A(x)/A(x²) = 1 + x becomes linear
 * when it is cleared.
 */
record Ratio(Linear numerator, Linear denominator) {
    static Ratio of(Linear linear) {
        return new Ratio(linear, Linear.ONE);
    }

    static Ratio of(Expr known) {
        return of(Linear.of(known));
    }

    boolean isKnown() {
        return numerator.isKnown() && denominator.isKnown();
    }

    /** The value, if it is known. */
    Expr known() {
        return numerator.known();
    }
}
