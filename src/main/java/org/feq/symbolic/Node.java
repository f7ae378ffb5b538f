package org.feq.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.equation.Elementary;
import org.feq.series.Rational;

/** A formula as it is to be printed, in no particular format. The factory methods drop what a reader would not write. */
sealed interface Node {

    /** An integer that is not negative. */
    record Whole(BigInteger value) implements Node {
        static final Node ZERO = new Whole(BigInteger.ZERO);
        static final Node ONE = new Whole(BigInteger.ONE);
    }

    /** A name, spelled for each format. The MathML is markup; {@code script} is an identifier for GP and its like. */
    record Symbol(String unicode, String ascii, String latex, String mathMl, String script) implements Node {}

    /** A ball, as two decimal numbers. */
    record Enclosure(String mid, String rad) implements Node {}

    record Negative(Node operand) implements Node {}

    record Sum(List<Node> terms) implements Node {}

    record Product(List<Node> factors) implements Node {}

    record Ratio(Node numerator, Node denominator) implements Node {}

    record Power(Node base, int exponent) implements Node {}

    /** The positive root of a positive number. */
    record Root(Node radicand, int index) implements Node {}

    record Call(Elementary function, Node argument) implements Node {}

    record Equality(Node left, Node right) implements Node {}

    static Node of(long value) {
        return of(Rational.of(value));
    }

    static Node of(Rational value) {
        Node size = ratio(new Whole(value.numerator().abs()), new Whole(value.denominator()));
        return value.signum() < 0 ? negate(size) : size;
    }

    static Node negate(Node x) {
        return x instanceof Negative negative ? negative.operand() : new Negative(x);
    }

    static Node sum(List<Node> terms) {
        List<Node> flat = new ArrayList<>();
        for (Node term : terms) {
            if (term instanceof Sum sum) {
                flat.addAll(sum.terms());
            } else if (!is(term, BigInteger.ZERO)) {
                flat.add(term);
            }
        }
        return flat.isEmpty() ? Whole.ZERO : flat.size() == 1 ? flat.get(0) : new Sum(List.copyOf(flat));
    }

    /** The product with one sign, one fraction bar, and its whole number first. */
    static Node product(List<Node> factors) {
        boolean negative = false;
        List<Node> above = new ArrayList<>();
        List<Node> below = new ArrayList<>();
        for (Node signed : factors) {
            Node factor = signed instanceof Negative minus ? minus.operand() : signed;
            negative ^= signed instanceof Negative;
            if (factor instanceof Ratio ratio) {
                above.add(ratio.numerator());
                below.add(ratio.denominator());
            } else {
                above.add(factor);
            }
        }
        Node top = plainProduct(above);
        if (is(top, BigInteger.ZERO)) {
            return Whole.ZERO;
        }
        Node size = ratio(top, plainProduct(below));
        return negative ? negate(size) : size;
    }

    static Node ratio(Node numerator, Node denominator) {
        return is(denominator, BigInteger.ONE) ? numerator : new Ratio(numerator, denominator);
    }

    /** base^exponent for an exponent that is not negative. */
    static Node power(Node base, int exponent) {
        return exponent == 0 || is(base, BigInteger.ONE) ? Whole.ONE : exponent == 1 ? base : new Power(base, exponent);
    }

    private static Node plainProduct(List<Node> factors) {
        BigInteger number = BigInteger.ONE;
        List<Node> flat = new ArrayList<>();
        for (Node group : factors) {
            for (Node factor : group instanceof Product product ? product.factors() : List.of(group)) {
                if (factor instanceof Whole whole) {
                    number = number.multiply(whole.value());
                } else {
                    flat.add(factor);
                }
            }
        }
        if (number.signum() == 0) {
            return Whole.ZERO;
        }
        if (flat.isEmpty() || !number.equals(BigInteger.ONE)) {
            flat.add(0, new Whole(number));
        }
        return flat.size() == 1 ? flat.get(0) : new Product(List.copyOf(flat));
    }

    private static boolean is(Node node, BigInteger value) {
        return node instanceof Whole whole && whole.value().equals(value);
    }

    /** Whether this needs brackets as a factor, or after a minus sign. */
    default boolean isLoose() {
        return this instanceof Sum || this instanceof Negative;
    }

    /** Whether this needs no brackets as the base of a power. */
    default boolean isAtomic() {
        return this instanceof Whole || this instanceof Symbol || this instanceof Enclosure || this instanceof Call;
    }
}
