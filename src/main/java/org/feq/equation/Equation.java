package org.feq.equation;

import java.util.Map;
import org.feq.algebra.Rational;

/**
 * The normal form f(z) = a(z) + m(z) f(Q(z)), free of parameters.
 *
 * <p>Each of a, m and Q has a Laurent series at 0 with rational coefficients, and near 0 its principal branches give
 * that series: the argument of log is 1 at 0, the base of a fractional power is positive there, and the argument of
 * any other function vanishes there. Q(0) = 0, and neither m nor Q is identically 0.
 *
 * @param forcing a
 * @param factor m
 * @param inner Q
 * @param initialValues the coefficients [z^n] f that the user has set, by n
 * @param exponential whether the sequence is n! f_n
 */
public record Equation(
        Expr forcing, Expr factor, Expr inner, Map<Integer, Rational> initialValues, boolean exponential) {
    public Equation {
        initialValues = Map.copyOf(initialValues);
    }
}
