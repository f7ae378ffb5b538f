package org.feq.formula;

import java.util.List;
import java.util.Locale;
import org.feq.equation.Elementary;

/** LaTeX's math mode, with amsmath. The output is ASCII. */
final class LatexMarkup implements Markup {

    @Override
    public String name(String name) {
        int underscore = name.indexOf('_');
        return underscore <= 0
                ? word(name)
                : word(name.substring(0, underscore)) + "_{" + word(name.substring(underscore + 1)) + "}";
    }

    private static String word(String word) {
        String letters = Greek.letter(word);
        StringBuilder result = new StringBuilder();
        for (int c : letters.codePoints().toArray()) {
            if (c < 128 && Character.isLetterOrDigit(c)) {
                result.append((char) c);
            } else if (!Greek.name(c).isEmpty()) {
                result.append("{\\").append(Greek.name(c)).append('}');
            } else {
                // pdfLaTeX has no such character in math mode.
                result.append(c == '_' ? "\\_" : String.format(Locale.ROOT, "\\mathtt{U{+}%04X}", c));
            }
        }
        boolean italic = letters.length() > 1 && !Character.isDigit(letters.charAt(0));
        return italic ? "\\mathit{" + result + "}" : result.toString();
    }

    @Override
    public String function(Elementary function) {
        String name = function.name().toLowerCase(Locale.ROOT);
        return switch (function) {
            case ASIN, ATAN -> "\\arc" + name.substring(1);
            case ASINH, ATANH -> "\\operatorname{ar" + name.substring(1) + "}";
            case SECH, CSCH -> "\\operatorname{" + name + "}";
            default -> "\\" + name;
        };
    }

    @Override
    public String brackets(String content) {
        return content.contains("\\frac") ? "\\left(" + content + "\\right)" : "(" + content + ")";
    }

    @Override
    public String product(List<String> factors) {
        StringBuilder result = new StringBuilder(factors.get(0));
        for (String factor : factors.subList(1, factors.size())) {
            result.append(Character.isDigit(factor.charAt(0)) ? " \\cdot " : " ")
                    .append(factor);
        }
        return result.toString();
    }

    @Override
    public boolean stacks() {
        return true;
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return "\\frac{" + numerator + "}{" + denominator + "}";
    }

    @Override
    public String power(String base, String exponent) {
        return base + "^{" + exponent + "}";
    }

    @Override
    public String squareRoot(String content) {
        return "\\sqrt{" + content + "}";
    }

    @Override
    public String call(String function, String argument) {
        String brackets = brackets(argument);
        return function + (brackets.startsWith("\\left") ? "\\!" : "") + brackets;
    }
}
