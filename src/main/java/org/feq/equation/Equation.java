package org.feq.equation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Rational;

/**
 * The normal form L(z) = a(z) + m(z) L(Q(z)), free of parameters. Neither m nor Q is identically 0.
 *
 * <p>In a rational equation Q(0) = 0, each of a, m and Q has a Laurent series at 0 with rational coefficients, and near
 * 0 its principal branches give that series: the argument of log is 1 at 0, the base of a fractional power is positive
 * there, and the argument of any other function vanishes there.
 *
 * @param forcing a
 * @param factor m
 * @param inner Q
 * @param initialValues the coefficients [z^n] L that the user has set in a rational equation, by n
 * @param exponential whether the sequence is n! f_n
 * @param lift how the user's f is made from L
 * @param real what stands in place of the initial values if the equation is not rational
 * @param notes sentences on the choices that were made when the lift was found
 */
public record Equation(
        Expr forcing,
        Expr factor,
        Expr inner,
        Map<Integer, Rational> initialValues,
        boolean exponential,
        Lift lift,
        Optional<Real> real,
        List<String> notes) {
    /**
     * The data of an equation whose terms are not known to be rational.
     *
     * @param centre p, free of z, with Q(p) = p proved; the constant 0 if Q(0) = 0. L is analytic or Laurent there.
     * @param values the conditions on L that the user has set, at p or elsewhere in its basin
     */
    public record Real(Expr centre, List<PointValue> values) {
        public Real {
            values = List.copyOf(values);
        }
    }

    public Equation {
        initialValues = Map.copyOf(initialValues);
        notes = List.copyOf(notes);
    }

    /** A rational equation for f itself. */
    public Equation(Expr forcing, Expr factor, Expr inner, Map<Integer, Rational> initialValues, boolean exponential) {
        this(forcing, factor, inner, initialValues, exponential, Lift.NONE, Optional.empty(), List.of());
    }
}
