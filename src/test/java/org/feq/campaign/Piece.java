package org.feq.campaign;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * A function of z with two spellings, in which # stands for z. A root or logarithm in the plain one has an argument
 * 1 + c·z^d, whose cuts are rays from the branch points; so its principal value is the one continued from 0. The
 * disguise swaps summands and factors, and takes roots of powers, whose arguments cross the negative axis.
 *
 * @param value the campaign's own evaluation of the plain spelling
 * @param branched whether the function has a branch point
 */
record Piece(String plain, String disguised, UnaryOperator<Rough> value, boolean branched) {
    static final Piece Z = new Piece("#", "#", z -> z, false);
    static final Piece ZERO = number(0);
    static final Piece ONE = number(1);

    static Piece number(int value) {
        return constant(Integer.toString(value), value);
    }

    static Piece ratio(int numerator, int denominator) {
        return constant(numerator + "/" + denominator, (double) numerator / denominator);
    }

    static Piece constant(String text, double value) {
        String bracketed = text.matches("\\w+") ? text : "(" + text + ")";
        return new Piece(bracketed, bracketed, z -> Rough.of(value), false);
    }

    Rough at(Rough z) {
        return value.apply(z);
    }

    Piece plus(Piece other) {
        return join(other, "(%s + %s)", "(%2$s + %1$s)", Rough::plus);
    }

    Piece minus(Piece other) {
        return join(other, "(%s - %s)", "(-%2$s + %1$s)", Rough::minus);
    }

    Piece times(Piece other) {
        return join(other, "%s*%s", "%2$s*%1$s", Rough::times);
    }

    Piece over(Piece other) {
        return join(other, "%s/(%s)", "(%2$s)^(-1)*%1$s", Rough::over);
    }

    Piece pow(int n) {
        String power = (plain.equals("#") ? "%s^" : "(%s)^") + (n < 0 ? "(" + n + ")" : n);
        return n == 1 ? this : map(power, power, x -> x.pow(n), false);
    }

    Piece exp() {
        return map("exp(%s)", "exp(%s/2)^2", Rough::exp, false);
    }

    Piece sin() {
        return map("sin(%s)", "(2*sin(%1$s/2)*cos(%1$s/2))", Rough::sin, false);
    }

    /** For a function that is 1 at 0; its disguise is the logarithm of a power. */
    Piece log(int power) {
        return map("log(%s)", "(log((%s)^" + power + ")/" + power + ")", Rough::log, true);
    }

    /** The power p/q of a function that is 1 at 0; its disguise is a higher root of a power. */
    Piece root(int p, int q, int power) {
        return map(
                "(%s)^(" + p + "/" + q + ")",
                "((%s)^" + power + ")^(" + p + "/" + q * power + ")",
                x -> x.pow(Rough.of((double) p / q)),
                true);
    }

    /** The same function, which is 1 at 0, disguised as the root of its square. */
    Piece asRootOfSquare() {
        return map("%s", "sqrt((%s)^2)", x -> x, false);
    }

    private Piece map(String plainForm, String disguise, UnaryOperator<Rough> function, boolean branches) {
        return new Piece(
                plainForm.formatted(plain),
                disguise.formatted(disguised),
                z -> function.apply(at(z)),
                branched || branches);
    }

    private Piece join(Piece other, String plainForm, String disguise, BinaryOperator<Rough> operation) {
        return new Piece(
                plainForm.formatted(plain, other.plain),
                disguise.formatted(disguised, other.disguised),
                z -> operation.apply(at(z), other.at(z)),
                branched || other.branched);
    }
}
