package org.feq.equation;

import java.util.List;

/**
 * The normal form f(z) = a(z) + m(z) f(Q(z)), in which parameters without a value stand as {@link Expr.Parameter}.
 *
 * @param forcing a
 * @param factor m
 * @param inner Q
 * @param parameters the names of those parameters, in the order of their declaration
 */
public record Family(Expr forcing, Expr factor, Expr inner, List<String> parameters) {
    public Family {
        parameters = List.copyOf(parameters);
    }
}
