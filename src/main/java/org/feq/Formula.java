package org.feq;

import org.feq.formula.ClosedForm;

/**
 * One formula in four notations. Names from the user's file are escaped in each.
 *
 * @param text one line of Unicode
 * @param ascii one line of ASCII, apart from the user's names
 * @param latex for math mode; it needs only amsmath
 * @param mathMl one element, to be put inside a {@code math} element
 */
public record Formula(String text, String ascii, String latex, String mathMl) {
    static Formula of(ClosedForm formula) {
        return new Formula(formula.text(), formula.ascii(), formula.latex(), formula.mathMl());
    }

    /** An equation of the user's, whose text can be read back. */
    static Formula ofSource(ClosedForm formula) {
        return new Formula(formula.source(), formula.source(), formula.latex(), formula.mathMl());
    }

    @Override
    public String toString() {
        return text;
    }
}
