package org.feq.campaign;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The theorem that {@code analyze --terms 1} words, read back from its text alone. Both sides are scaled by q^n.
 *
 * @param text on one line, with ASCII minus signs
 */
record StatedTheorem(String text) {
    static final String NUMBER = "-?\\d+(?:\\.\\d+)?(?:\\(\\d\\))?(?:e-?\\d+)?";
    private static final String COMPLEX = "(-?\\d+/\\d+|" + NUMBER + ")(?: ([+-]) (" + NUMBER + ") i)?";

    /** A power of n and one of ln n, each of which may be missing. */
    static final String MONOMIAL = "( n(?:\\^(\\d+(?:\\.\\d+)?|\\([^)]+\\)))?)?( ln n| \\(ln n\\)\\^(\\d+))?";

    static StatedTheorem of(String output) {
        return new StatedTheorem(
                find("Theorem (Let .*?) A figure in brackets", oneLine(output)).group(1));
    }

    static String oneLine(String output) {
        return output.replace('−', '-').replaceAll("\\s+", " ");
    }

    static Matcher find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.find()) {
            throw new IllegalStateException("no " + pattern + " in: " + text);
        }
        return matcher;
    }

    /** A fraction, a decimal, or a ball such as 0.618(2). */
    static Rough number(String written) {
        String bare = written.replaceAll("^\\((.*)\\)$", "$1");
        if (!bare.contains("(")) {
            return Printed.ofExact(bare).rough();
        }
        BigDecimal mid = new BigDecimal(bare.replaceAll("\\(\\d\\)", ""));
        return Rough.of(mid.doubleValue()).widen(mid.ulp().doubleValue() * (bare.charAt(bare.indexOf('(') + 1) - '0'));
    }

    BigInteger from() {
        return new BigInteger(find("or all n ≥ (\\d+)", text).group(1));
    }

    Rough radius() {
        return value("q", text);
    }

    /** The right side. */
    double bound(long n) {
        Matcher right = find(
                "\\| ≤ (" + NUMBER + ")(?: · ([\\d.]+)\\^\\(-n\\)|(?: q\\^\\(-n\\))?" + MONOMIAL + ")[.,] ",
                text.substring(text.indexOf("or all n ≥")));
        Rough index = Rough.of((double) n);
        Rough factor = right.group(2) == null
                ? monomial(right, 3, index)
                : radius().over(number(right.group(2))).pow(index);
        return number(right.group(1)).re() * (factor.size() + factor.error());
    }

    /** What the left side subtracts from f_n. */
    Rough sum(long n) {
        Rough index = Rough.of((double) n);
        String[] points = text.split("The point ζ|The poles that the equation has", -1);
        return points.length == 1
                ? ofClass(n, index)
                : Stream.of(points).skip(1).map(point -> ofPoint(point, index)).reduce(Rough.ZERO, Rough::plus);
    }

    private Rough ofClass(long n, Rough index) {
        String own = text;
        for (String part : text.split("For n ≡ ", -1)) {
            Matcher residue = Pattern.compile("(\\d+) \\(mod (\\d+)\\)").matcher(part);
            if (residue.lookingAt() && n % Integer.parseInt(residue.group(2)) == Integer.parseInt(residue.group(1))) {
                own = part;
            }
        }
        if (own.contains("f_n = 0.") && !own.contains("κ")) {
            return Rough.ZERO;
        }
        Rough x = radius().over(index).log().over(value("β", text));
        return wave(own, x, true)
                .times(value("A_1\\(σ\\)", text))
                .times(monomial(find("f_n -" + MONOMIAL + " K_1", text), 1, index));
    }

    private Rough ofPoint(String point, Rough n) {
        Matcher part = find("T(?:_\\d+)?\\(n\\) = 2?([ζρ])((?:_\\d+)?)\\^", point);
        boolean real = part.group(1).equals("ζ");
        String name = part.group(1) + part.group(2);
        Rough size = Pattern.compile(" " + name + " = q[ ,]").matcher(text).find() ? radius() : value(name, text);
        Rough location = real
                ? size
                : size.times(value("φ" + part.group(2), text).times(Rough.I).exp());
        Rough sum = Rough.ZERO;
        if (point.contains("κ")) {
            Rough decay =
                    point.contains("n^(-r)") ? Rough.ONE : value("s", point).plus(Rough.ONE);
            Rough x = location.abs().over(n).log().over(value("β", point));
            sum = wave(point, x, real).times(value("A_1\\(σ\\)", point)).over(n.pow(decay));
        }
        for (Matcher term = Pattern.compile("(?:S(?:_\\d+)?\\(n\\) =|\\+) (c_\\(?\\d+\\)?)" + MONOMIAL)
                        .matcher(point);
                term.find(); ) {
            sum = sum.plus(value(Pattern.quote(term.group(1)), point).times(monomial(term, 2, n)));
        }
        return sum.times(radius().over(location).pow(n)).real().times(real ? 1 : 2);
    }

    /** The modes that are shown, and the bound for the others. */
    private static Rough wave(String part, Rough x, boolean mirrored) {
        List<PrintedWave.Line> lines = new ArrayList<>();
        for (Matcher mode =
                        Pattern.compile("κ_(\\d+|ν_0|\\([^)]*\\)) = " + COMPLEX).matcher(part);
                mode.find(); ) {
            String name = mode.group(1).replaceAll("[() +]", "");
            Rough frequency = name.startsWith("ν_0")
                    ? value("ν_0", part).plus(number(name.length() == 3 ? "0" : name.substring(3)))
                    : number(name);
            lines.add(new PrintedWave.Line(frequency, complex(mode, 2), mirrored && !name.equals("0")));
        }
        return new PrintedWave(
                        Rough.ZERO,
                        lines,
                        number(find("sum to at most (" + NUMBER + ")", part).group(1))
                                .re())
                .at(x);
    }

    /** A {@link #MONOMIAL} that starts at this group; its exponent may hold s. */
    private Rough monomial(Matcher match, int group, Rough n) {
        String power = match.group(group) == null ? "0" : Objects.requireNonNullElse(match.group(group + 1), "1");
        Rough exponent =
                power.startsWith("(-s") ? number(power.replace("-s", "")).minus(value("s", text)) : number(power);
        String logs = match.group(group + 2) == null ? "0" : Objects.requireNonNullElse(match.group(group + 3), "1");
        return n.pow(exponent).times(n.log().pow(Integer.parseInt(logs)));
    }

    /** The number that ends "name = … = …". */
    private static Rough value(String name, String part) {
        return complex(
                find(
                        " " + name + " = (?:[^,;]*? = )??\\(?" + COMPLEX
                                + "(?:(?<=i)\\))?(?=[,.;]( |$)|(?<=\\)) \\(| of | plus )",
                        part),
                1);
    }

    private static Rough complex(Matcher match, int group) {
        Rough re = number(match.group(group));
        return match.group(group + 1) == null
                ? re
                : re.plus(
                        number(match.group(group + 1) + match.group(group + 2)).times(Rough.I));
    }
}
