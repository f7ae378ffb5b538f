package org.feq.syntax;

import java.math.BigInteger;
import java.util.List;

/** A formula as it was written. */
public sealed interface Syntax {
    Span span();

    /** The number digits·10^exponent; {@code decimal} if it has a point or an exponent. */
    record Literal(Span span, BigInteger digits, BigInteger exponent, boolean decimal) implements Syntax {}

    /** The variable, a parameter, or a defined value. */
    record Name(Span span, String name) implements Syntax {}

    /** A formula in brackets. */
    record Group(Span span, Syntax content, boolean square) implements Syntax {}

    record Negation(Span span, Syntax operand) implements Syntax {}

    /** Two or more terms; one that is subtracted is a {@link Negation}. */
    record Sum(Span span, List<Syntax> terms) implements Syntax {}

    /** Two or more factors; a divisor is a {@link Reciprocal}. */
    record Product(Span span, List<Syntax> factors) implements Syntax {}

    record Reciprocal(Span span, Syntax operand) implements Syntax {}

    record Power(Span span, Syntax base, Syntax exponent) implements Syntax {}

    record Factorial(Span span, Syntax operand) implements Syntax {}

    /** A function, or its derivative of the order {@code primes}, at an argument. */
    record Call(Span span, Name function, int primes, Syntax argument) implements Syntax {}

    /** {@code attractor(Q)}: the fixed point to which the orbit of 0 under a defined function tends. */
    record Attractor(Span span, Name function) implements Syntax {}

    /** The sum or the product of a body while an index runs from one bound to another. */
    record Indexed(Span span, boolean product, Name index, Syntax from, Syntax to, Syntax body) implements Syntax {}
}
