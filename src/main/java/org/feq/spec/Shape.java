package org.feq.spec;

import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/**
 * The equation x^k = a + m y^l, where f(z) = sign·x and f(Q) = innerSign·y. Either l = k, or
 * a = 0. See docs/language.md#powers-of-f.
 *
 * @param linear whether it is the file's equation with k = l = 1, whatever the signs of x and y; if not, it says what
 *     the file's equation does only where both are positive for small positive z
 */
record Shape(Rational k, Rational l, Expr forcing, Expr factor, Expr inner, int sign, int innerSign, boolean linear) {}
