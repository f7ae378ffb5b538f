package org.feq.spec;

import org.feq.equation.Expr;

/**
 * The reduction of a non-linear equation to a linear one, for readers. Both functions stand in it as {@link
 * Expr.Unknown}.
 *
 * @param name the name of the solution of the linear equation, which the file does not use
 * @param value f(z) in terms of that solution, such as z·exp(L(z)) or 1/B(z)
 * @param left f(z)^k
 * @param right what the file's equation makes it, such as m·f(Q)^l
 */
public record Substitution(String name, Expr value, Expr left, Expr right) {}
