package org.feq.formula;

import java.util.List;
import java.util.Locale;
import org.feq.equation.Elementary;

/** The notation of a .feq file. */
final class TextMarkup implements Markup {

    @Override
    public String name(String name) {
        return name;
    }

    @Override
    public String function(Elementary function) {
        return function.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String brackets(String content) {
        return "(" + content + ")";
    }

    @Override
    public String product(List<String> factors) {
        return String.join("*", factors);
    }

    @Override
    public boolean stacks() {
        return false;
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return numerator + "/" + denominator;
    }

    @Override
    public String power(String base, String exponent) {
        return base + "^" + exponent;
    }

    @Override
    public String squareRoot(String content) {
        return call("sqrt", content);
    }

    @Override
    public String call(String function, String argument) {
        return function + brackets(argument);
    }
}
