package org.feq.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;

/** A formula as it is to be printed, in no particular format. The factory methods drop what a reader would not write. */
public sealed interface MathNode {

    /** An integer that is not negative. */
    record Whole(BigInteger value) implements MathNode {
        public static final MathNode ZERO = new Whole(BigInteger.ZERO);
        public static final MathNode ONE = new Whole(BigInteger.ONE);
    }

    /** A name, spelled for each format. The MathML is markup; {@code script} is an identifier for GP and its like. */
    record Symbol(String unicode, String ascii, String latex, String mathMl, String script) implements MathNode {}

    /** A ball, as two decimal numbers. */
    record Enclosure(String mid, String rad) implements MathNode {}

    record Negative(MathNode operand) implements MathNode {}

    record Sum(List<MathNode> terms) implements MathNode {}

    record Product(List<MathNode> factors) implements MathNode {}

    record Ratio(MathNode numerator, MathNode denominator) implements MathNode {}

    /** The exponent is positive. */
    record Power(MathNode base, Rational exponent) implements MathNode {}

    /** The positive root of a positive number. */
    record Root(MathNode radicand, int index) implements MathNode {}

    record Call(Elementary function, MathNode argument) implements MathNode {
        /** The same under the name that readers know, and e for exp(1). */
        MathNode forReaders() {
            if (function == Elementary.EXP && argument.equals(Whole.ONE)) {
                return Known.E;
            }
            String name =
                    switch (function) {
                        case LOG -> "ln";
                        case ASIN -> "arcsin";
                        case ATAN -> "arctan";
                        case ASINH -> "arsinh";
                        case ATANH -> "artanh";
                        default -> function.name().toLowerCase(Locale.ROOT);
                    };
            return new Apply(SymbolNames.word(name), argument);
        }
    }

    /** function(argument), for any other function. */
    record Apply(MathNode function, MathNode argument) implements MathNode {}

    /** What each algebra system knows under a name of its own. */
    enum Known implements MathNode {
        PI,
        E,
        /** The imaginary unit. */
        I,
        /** The principal branch of Lambert's function, to be applied. */
        W;

        Symbol symbol() {
            return switch (this) {
                case PI -> SymbolNames.greek("π", "pi");
                case E -> new Symbol("e", "e", "\\mathrm{e}", "<mi mathvariant=\"normal\">e</mi>", "e");
                case I -> SymbolNames.latin("i");
                case W -> SymbolNames.latin("W");
            };
        }
    }

    /** A number as it is written, such as 1.5e-7 or 3/2. */
    record Decimal(String digits) implements MathNode {}

    /** Parts that follow each other with nothing between. This node and the next three are for readers only. */
    record Row(List<MathNode> parts) implements MathNode {}

    record Bracket(MathNode inside) implements MathNode {}

    record Modulus(MathNode inside) implements MathNode {}

    record Script(MathNode base, Place place, MathNode script) implements MathNode {}

    /** Where a script stands. */
    enum Place {
        LOW,
        HIGH,
        UNDER;

        String mark() {
            return this == HIGH ? "^" : "_";
        }
    }

    record Equality(MathNode left, MathNode right) implements MathNode {}

    static MathNode of(long value) {
        return of(Rational.of(value));
    }

    static MathNode of(Rational value) {
        MathNode size = ratio(new Whole(value.numerator().abs()), new Whole(value.denominator()));
        return value.signum() < 0 ? negate(size) : size;
    }

    static MathNode negate(MathNode x) {
        return x instanceof Negative negative ? negative.operand() : new Negative(x);
    }

    static MathNode sum(List<MathNode> terms) {
        List<MathNode> flat = new ArrayList<>();
        for (MathNode term : terms) {
            if (term instanceof Sum sum) {
                flat.addAll(sum.terms());
            } else if (!is(term, BigInteger.ZERO)) {
                flat.add(term);
            }
        }
        return flat.isEmpty() ? Whole.ZERO : flat.size() == 1 ? flat.get(0) : new Sum(List.copyOf(flat));
    }

    /** The product with one sign, one fraction bar, and its whole number first. */
    static MathNode product(List<MathNode> factors) {
        boolean negative = false;
        List<MathNode> above = new ArrayList<>();
        List<MathNode> below = new ArrayList<>();
        for (MathNode signed : factors) {
            MathNode factor = signed instanceof Negative minus ? minus.operand() : signed;
            negative ^= signed instanceof Negative;
            if (factor instanceof Ratio ratio) {
                above.add(ratio.numerator());
                below.add(ratio.denominator());
            } else {
                above.add(factor);
            }
        }
        MathNode top = plainProduct(above);
        if (is(top, BigInteger.ZERO)) {
            return Whole.ZERO;
        }
        MathNode size = ratio(top, plainProduct(below));
        return negative ? negate(size) : size;
    }

    static MathNode ratio(MathNode numerator, MathNode denominator) {
        return is(denominator, BigInteger.ONE) ? numerator : new Ratio(numerator, denominator);
    }

    /** base^exponent for an exponent that is not negative. */
    static MathNode power(MathNode base, int exponent) {
        return exponent == 0 || is(base, BigInteger.ONE)
                ? Whole.ONE
                : exponent == 1 ? base : new Power(base, Rational.of(exponent));
    }

    private static MathNode plainProduct(List<MathNode> factors) {
        BigInteger number = BigInteger.ONE;
        List<MathNode> flat = new ArrayList<>();
        for (MathNode group : factors) {
            for (MathNode factor : group instanceof Product product ? product.factors() : List.of(group)) {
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

    private static boolean is(MathNode node, BigInteger value) {
        return node instanceof Whole whole && whole.value().equals(value);
    }

    /** Whether this needs brackets as a factor, or after a minus sign. */
    default boolean isLoose() {
        return this instanceof Sum || this instanceof Negative;
    }

    /** Whether this needs no brackets as the base of a power. */
    default boolean isAtomic() {
        return this instanceof Whole
                || this instanceof Symbol
                || this instanceof Enclosure
                || this instanceof Call
                || this instanceof Apply
                || this instanceof Known;
    }

    /** Whether this needs a dot before it as a later factor. */
    default boolean startsWithDigit() {
        return this instanceof Power power ? power.base() instanceof Whole : this instanceof Whole;
    }
}
