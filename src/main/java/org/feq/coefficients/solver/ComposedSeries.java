package org.feq.coefficients.solver;

import org.feq.algebra.Rational;

/** The series G · Σ c_i Q^i modulo a power of z, built up as c_0, c_1, … become known. */
interface ComposedSeries {
    /** Takes the next c_i. */
    void append(Rational coefficient);

    /** The coefficient of z^n in the sum so far. Successive calls have rising n. */
    Rational coefficient(int n);
}
