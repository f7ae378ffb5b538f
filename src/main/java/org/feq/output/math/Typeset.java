package org.feq.output.math;

import java.math.BigDecimal;
import java.util.List;
import org.feq.Formula;
import org.feq.formula.ClosedForm;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Place;
import org.feq.formula.SymbolNames;

/** Puts formulas together, by the one printer. Its arguments are feq's own symbols and numbers, never users' text. */
public final class Typeset {
    public static final Formula PLUS = operator(" + ", " + ", " + ");
    public static final Formula MINUS = operator(" − ", " - ", " - ");
    public static final Formula NEGATIVE = operator("−", "-", "-");
    public static final Formula EQUALS = operator(" = ", " = ", " = ");
    public static final Formula ABOUT = operator(" ≈ ", " ~= ", " \\approx ");
    public static final Formula TIMES = operator(" · ", " * ", "\\cdot ");
    public static final Formula AT_MOST = operator(" ≤ ", " <= ", " \\le ");
    public static final Formula AT_LEAST = operator(" ≥ ", " >= ", " \\ge ");
    public static final Formula SLASH = operator("/", "/", "/");
    public static final Formula DOTS = operator("…", "...", "\\cdots ");
    public static final Formula GAP = new Formula("   ", "   ", "\\qquad ", "<mspace width=\"2em\"/>");
    public static final Formula SPACE = print(SymbolNames.SPACE);

    private Typeset() {}

    /** A Latin letter, perhaps with primes. */
    public static Formula letter(String name) {
        return print(SymbolNames.latin(name));
    }

    /** A user's name, as it stands in the equation; the one argument here that may be any text. */
    public static Formula name(String name) {
        Formula set = print(SymbolNames.user(name));
        return new Formula(name, name, set.latex(), set.mathMl());
    }

    /** A Greek letter and its name, such as β and beta. */
    public static Formula greek(String letter, String name) {
        return print(SymbolNames.greek(letter, name));
    }

    /** An upright name such as ln or max. */
    public static Formula word(String name) {
        return print(SymbolNames.word(name));
    }

    /** An operator, with the spaces that it takes in text. */
    public static Formula operator(String text, String ascii, String latex) {
        return print(SymbolNames.operator(text, ascii, latex));
    }

    public static Formula number(long value) {
        return number(Long.toString(value));
    }

    /** An upper bound, which keeps all its digits. */
    public static Formula number(BigDecimal value) {
        return number(ShortDecimals.plain(value));
    }

    /** A decimal such as -1.5e-7, or a fraction such as 3/2. */
    public static Formula number(String decimal) {
        return decimal.startsWith("-")
                ? row(NEGATIVE, number(decimal.substring(1)))
                : print(new MathNode.Decimal(decimal));
    }

    public static Formula row(Formula... parts) {
        return row(List.of(parts));
    }

    public static Formula row(List<Formula> parts) {
        return print(new MathNode.Row(parts.stream().map(Typeset::node).toList()));
    }

    public static Formula brackets(Formula... parts) {
        return print(new MathNode.Bracket(node(row(parts))));
    }

    /** |…|, as tall as what is inside. */
    public static Formula modulus(Formula... parts) {
        return print(new MathNode.Modulus(node(row(parts))));
    }

    /** name(argument). */
    public static Formula call(Formula name, Formula... argument) {
        return row(name, brackets(argument));
    }

    public static Formula index(Formula base, Formula... subscript) {
        return print(new MathNode.Script(node(base), Place.LOW, node(row(subscript))));
    }

    public static Formula power(Formula base, Formula... exponent) {
        return print(new MathNode.Script(node(base), Place.HIGH, node(row(exponent))));
    }

    /** Σ with a condition below it. */
    public static Formula sum(Formula... below) {
        Formula sigma = print(new MathNode.Script(SymbolNames.SUM, Place.UNDER, node(row(below))));
        return new Formula(sigma.text() + " ", sigma.ascii() + " ", sigma.latex(), sigma.mathMl());
    }

    private static MathNode node(Formula formula) {
        return new MathNode.Symbol(formula.text(), formula.ascii(), formula.latex(), formula.mathMl(), formula.ascii());
    }

    private static Formula print(MathNode node) {
        ClosedForm formula = new ClosedForm(node);
        return new Formula(formula.text(), formula.ascii(), formula.latex(), formula.mathMl());
    }
}
