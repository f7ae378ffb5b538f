package org.feq.formula;

import java.util.List;
import org.feq.equation.Elementary;

/** How one output language writes each part of a formula. The parts come with the brackets that they need. */
interface Markup {
    default String number(String digits) {
        return digits;
    }

    String name(String name);

    String function(Elementary function);

    /** One of +, - and =, between two operands or before one. */
    default String operator(char sign, boolean prefix) {
        return prefix ? String.valueOf(sign) : " " + sign + " ";
    }

    /** Parts that follow each other. */
    default String row(List<String> parts) {
        return String.join("", parts);
    }

    String brackets(String content);

    String product(List<String> factors);

    /** Whether fractions and exponents are raised, and so need no brackets. */
    boolean stacks();

    String fraction(String numerator, String denominator);

    String power(String base, String exponent);

    String squareRoot(String content);

    String call(String function, String argument);
}
