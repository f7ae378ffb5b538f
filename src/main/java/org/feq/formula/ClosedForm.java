package org.feq.formula;

import java.util.List;

/** An immutable expression or equation that can be printed in each format. */
public final class ClosedForm {
    private final MathNode node;

    public ClosedForm(MathNode node) {
        this.node = node;
    }

    /** One line of Unicode, such as (√5 − 1)/2. */
    public String text() {
        return LinePrinter.UNICODE.print(node);
    }

    /** One line of ASCII, such as (sqrt(5) - 1)/2. */
    public String ascii() {
        return LinePrinter.ASCII.print(node);
    }

    /** One line in the notation of a .feq file, with the user's names as they were written. */
    public String source() {
        return LinePrinter.FEQ.print(node);
    }

    /** LaTeX for math mode, on one line. It needs only amsmath. */
    public String latex() {
        return LatexPrinter.inline(node);
    }

    /** A LaTeX display (amsmath's align*), broken into lines that fit a page. */
    public String latexDisplay() {
        return LatexDisplay.print(List.of(node));
    }

    /** One MathML element, to be put inside a math element. */
    public String mathMl() {
        return MathMlPrinter.print(node);
    }

    public MathNode node() {
        return node;
    }

    @Override
    public String toString() {
        return text();
    }
}
