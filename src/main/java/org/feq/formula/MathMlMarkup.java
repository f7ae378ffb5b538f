package org.feq.formula;

import java.util.List;
import java.util.Locale;
import org.feq.equation.Elementary;

/** MathML Core. Each part is one element. */
final class MathMlMarkup implements Markup {
    @Override
    public String number(String digits) {
        return "<mn>" + digits + "</mn>";
    }

    @Override
    public String name(String name) {
        int underscore = name.indexOf('_');
        return underscore <= 0
                ? word(name)
                : "<msub>" + word(name.substring(0, underscore)) + word(name.substring(underscore + 1)) + "</msub>";
    }

    private static String word(String word) {
        String escaped = Greek.letter(word).replace("&", "&amp;").replace("<", "&lt;");
        return "<mi>" + escaped.replace(">", "&gt;") + "</mi>";
    }

    @Override
    public String function(Elementary function) {
        String name = function.name().toLowerCase(Locale.ROOT);
        return word(
                switch (function) {
                    case ASIN, ATAN -> "arc" + name.substring(1);
                    case ASINH, ATANH -> "ar" + name.substring(1);
                    default -> name;
                });
    }

    @Override
    public String operator(char sign, boolean prefix) {
        return "<mo>" + (sign == '-' ? '−' : sign) + "</mo>";
    }

    @Override
    public String row(List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : "<mrow>" + String.join("", parts) + "</mrow>";
    }

    @Override
    public String brackets(String content) {
        String bracket = content.contains("<mfrac>") ? "<mo>" : "<mo stretchy=\"false\">";
        return row(List.of(bracket + "(</mo>", content, bracket + ")</mo>"));
    }

    @Override
    public String product(List<String> factors) {
        StringBuilder result = new StringBuilder(factors.get(0));
        for (String factor : factors.subList(1, factors.size())) {
            boolean digit = factor.startsWith("<mn>") || factor.startsWith("<msup><mn>");
            result.append(digit ? "<mo>·</mo>" : "<mspace width=\"0.1em\"></mspace>")
                    .append(factor);
        }
        return factors.size() == 1 ? result.toString() : "<mrow>" + result + "</mrow>";
    }

    @Override
    public boolean stacks() {
        return true;
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return "<mfrac>" + numerator + denominator + "</mfrac>";
    }

    @Override
    public String power(String base, String exponent) {
        return "<msup>" + base + exponent + "</msup>";
    }

    @Override
    public String squareRoot(String content) {
        return "<msqrt>" + content + "</msqrt>";
    }

    @Override
    public String call(String function, String argument) {
        return row(List.of(function, brackets(argument)));
    }
}
