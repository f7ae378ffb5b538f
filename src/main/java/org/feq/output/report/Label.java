package org.feq.output.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feq.Formula;

/** A few of feq's own words or symbols in a plot, as Unicode and as LaTeX for text mode. */
record Label(String text, String latex) {
    private static final String PLAIN = "0123456789n-";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁻";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ₙ";
    private static final Pattern INDEX = Pattern.compile("_(\\d+|n)$");

    /** Words that need no markup. */
    static Label of(String words) {
        return new Label(words, words);
    }

    static Label math(String text, String latex) {
        return new Label(text, "$" + latex + "$");
    }

    /** A symbol, with its index lowered where Unicode can. */
    static Label of(Formula symbol) {
        return math(
                INDEX.matcher(symbol.text()).replaceAll(index -> small(index.group(1), LOWERED)),
                symbol.latex().strip());
    }

    /** This symbol to the power of a number or a letter. */
    Label raised(String exponent) {
        if (exponent.equals("1")) {
            return this;
        }
        String high = exponent.matches("-?\\d+|n") ? small(exponent, RAISED) : "^(" + exponent + ")";
        return new Label(text + high, latex.substring(0, latex.length() - 1) + "^{" + exponent + "}$");
    }

    private static String small(String script, String alphabet) {
        return script.chars()
                .mapToObj(c -> String.valueOf(alphabet.charAt(PLAIN.indexOf(c))))
                .collect(Collectors.joining());
    }

    Label then(Label next) {
        return new Label(text + next.text, (latex + next.latex).replace("$$", ""));
    }

    Label then(String words) {
        return then(of(words));
    }
}
