package org.feq.syntax;

import java.math.BigInteger;
import java.util.List;

/** A formula as it was written. */
public sealed interface Node {
    Span span();

    /** The number digits·10^exponent; {@code decimal} if it has a point or an exponent. */
    record Literal(Span span, BigInteger digits, BigInteger exponent, boolean decimal) implements Node {}

    /** The variable, a parameter, or a defined value. */
    record Name(Span span, String name) implements Node {}

    /** A formula in brackets. */
    record Group(Span span, Node content, boolean square) implements Node {}

    record Negation(Span span, Node operand) implements Node {}

    /** Two or more terms; one that is subtracted is a {@link Negation}. */
    record Sum(Span span, List<Node> terms) implements Node {}

    /** Two or more factors; a divisor is a {@link Reciprocal}. */
    record Product(Span span, List<Node> factors) implements Node {}

    record Reciprocal(Span span, Node operand) implements Node {}

    record Power(Span span, Node base, Node exponent) implements Node {}

    record Factorial(Span span, Node operand) implements Node {}

    /** A function, or its derivative of the order {@code primes}, at an argument. */
    record Call(Span span, Name function, int primes, Node argument) implements Node {}
}
