package org.feq.output.math;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.feq.Enclosure;
import org.feq.Formula;

/** Builds a formula in all notations at once. Its arguments are feq's own symbols and numbers, never users' text. */
public final class Typeset {
    public static final Formula PLUS = operator(" + ", " + ", " + ");
    public static final Formula MINUS = operator(" − ", " - ", " - ");
    public static final Formula NEGATIVE = operator("−", "-", "-");
    public static final Formula EQUALS = operator(" = ", " = ", " = ");
    public static final Formula ABOUT = operator(" ≈ ", " ~= ", " \\approx ");
    public static final Formula ASYMPTOTIC = operator(" ≃ ", " ~ ", " \\simeq ");
    public static final Formula AT_MOST = operator(" ≤ ", " <= ", " \\le ");
    public static final Formula AT_LEAST = operator(" ≥ ", " >= ", " \\ge ");
    public static final Formula SLASH = operator("/", "/", "/");
    public static final Formula DOTS = operator("…", "...", "\\cdots ");
    public static final Formula SPACE = new Formula(" ", " ", "\\,", "<mspace width=\"0.17em\"/>");

    private Typeset() {}

    /** A Latin letter, perhaps with primes. */
    public static Formula letter(String name) {
        String letter = "<mi>" + name.charAt(0) + "</mi>";
        String primes = name.substring(1).replace("''", "″").replace("'", "′");
        return new Formula(
                name, name, name, primes.isEmpty() ? letter : "<msup>" + letter + "<mo>" + primes + "</mo></msup>");
    }

    /** A Greek letter and its name, such as β and beta. */
    public static Formula greek(String letter, String name) {
        return new Formula(letter, name, "\\" + name + " ", "<mi>" + letter + "</mi>");
    }

    /** An upright name such as ln or max. */
    public static Formula word(String name) {
        return new Formula(name, name, "\\operatorname{" + name + "}", "<mi>" + name + "</mi>");
    }

    /** An operator, with the spaces that it takes in text. */
    public static Formula operator(String text, String ascii, String latex) {
        String spacing = text.startsWith(" ") ? "form=\"infix\"" : "lspace=\"0\" rspace=\"0\"";
        return new Formula(text, ascii, latex, "<mo " + spacing + ">" + text.strip() + "</mo>");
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
        if (decimal.startsWith("-")) {
            return row(NEGATIVE, number(decimal.substring(1)));
        }
        int e = decimal.indexOf('e');
        if (e < 0) {
            return new Formula(decimal, decimal, decimal, "<mn>" + decimal + "</mn>");
        }
        Formula typeset = row(
                number(decimal.substring(0, e)),
                operator("·", "*", "\\cdot "),
                power(number(10), number(decimal.substring(e + 1))));
        return new Formula(decimal, decimal, typeset.latex(), typeset.mathMl());
    }

    /** Midpoint ± radius. */
    public static Formula ball(Enclosure value) {
        if (value.isExact()) {
            return number(value.plainMid());
        }
        Formula typeset = row(number(value.plainMid()), operator(" ± ", " +/- ", " \\pm "), number(value.rad()));
        return new Formula(value.toString(), value.toString(), typeset.latex(), typeset.mathMl());
    }

    public static Formula row(Formula... parts) {
        return row(List.of(parts));
    }

    public static Formula row(List<Formula> parts) {
        return new Formula(
                join(parts, Formula::text),
                join(parts, Formula::ascii),
                join(parts, Formula::latex),
                "<mrow>" + join(parts, Formula::mathMl) + "</mrow>");
    }

    public static Formula brackets(Formula... parts) {
        return fenced("(", ")", row(parts));
    }

    /** |…|, as tall as what is inside. */
    public static Formula modulus(Formula... parts) {
        Formula inside = row(parts);
        Formula plain = fenced("|", "|", inside);
        return new Formula(plain.text(), plain.ascii(), "\\left|" + inside.latex() + "\\right|", plain.mathMl());
    }

    /** name(argument). */
    public static Formula call(Formula name, Formula... argument) {
        return row(name, brackets(argument));
    }

    public static Formula index(Formula base, Formula... subscript) {
        return script(base, "_", "msub", row(subscript));
    }

    public static Formula power(Formula base, Formula... exponent) {
        return script(base, "^", "msup", row(exponent));
    }

    /** Σ with a condition below it. */
    public static Formula sum(Formula... below) {
        Formula sigma = script(new Formula("Σ", "Sum", "\\sum", "<mo>∑</mo>"), "_", "munder", row(below));
        return new Formula(sigma.text() + " ", sigma.ascii() + " ", sigma.latex(), sigma.mathMl());
    }

    private static Formula fenced(String open, String close, Formula inside) {
        String tag = open.equals("|") ? "<mo>" : "<mo stretchy=\"false\">";
        return new Formula(
                open + inside.text() + close,
                open + inside.ascii() + close,
                open + inside.latex() + close,
                "<mrow>" + tag + open + "</mo>" + inside.mathMl() + tag + close + "</mo></mrow>");
    }

    private static Formula script(Formula base, String mark, String element, Formula script) {
        return new Formula(
                base.text() + mark + grouped(script.text()),
                base.ascii() + mark + grouped(script.ascii()),
                base.latex().strip() + mark + "{" + script.latex().strip() + "}",
                "<" + element + ">" + base.mathMl() + script.mathMl() + "</" + element + ">");
    }

    private static String grouped(String script) {
        return script.matches("\\p{L}|\\d+") ? script : "(" + script.replace(" ", "") + ")";
    }

    private static String join(List<Formula> parts, Function<Formula, String> notation) {
        return parts.stream().map(notation).collect(Collectors.joining());
    }
}
