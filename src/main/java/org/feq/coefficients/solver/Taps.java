package org.feq.coefficients.solver;

import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;

/** The nonzero terms of a polynomial with small integer coefficients, the lowest first. */
final class Taps {
    final int[] powers;
    final double[] factors;

    Taps(Polynomial polynomial) {
        powers = new int[polynomial.termCount()];
        factors = new double[powers.length];
        for (int j = 0, i = 0; i < powers.length; j++) {
            if (!polynomial.coefficient(j).isZero()) {
                powers[i] = j;
                factors[i++] = polynomial.coefficient(j).numerator().doubleValue();
            }
        }
    }

    /** One more than the degree. */
    int span() {
        return powers.length == 0 ? 0 : powers[powers.length - 1] + 1;
    }

    /** The sum of the sizes of the coefficients of an integer polynomial, exact below 2⁵³. */
    static double norm(Polynomial polynomial) {
        double norm = 0;
        for (Rational c : polynomial.coefficients()) {
            norm += Math.abs(c.numerator().doubleValue());
        }
        return norm;
    }

    /** The largest size of a coefficient of an integer polynomial, exact below 2⁵³. */
    static double height(Polynomial polynomial) {
        double height = 0;
        for (Rational c : polynomial.coefficients()) {
            height = Math.max(height, Math.abs(c.numerator().doubleValue()));
        }
        return height;
    }
}
