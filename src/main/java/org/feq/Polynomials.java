package org.feq;

import java.util.List;
import org.feq.formula.LinePrinter;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedForms;
import org.feq.symbolic.FormOptions;

/** The polynomials A_1 … A_R of K_r(x) = Σ κ_ν A_r(σ_ν) e^(2πiνx), in closed form or else in balls. Immutable. */
public final class Polynomials {
    /** The notations in which they can be written. */
    public enum Format {
        /** Plain text in Unicode. */
        TEXT,
        /** Plain text in ASCII. */
        ASCII,
        /** A LaTeX document that needs only amsmath. */
        LATEX,
        /** A script for Mathematica. */
        MATHEMATICA,
        /** A script for PARI/GP. */
        GP,
        /** A Python script for SymPy. */
        SYMPY,
        /** A JSON document. */
        JSON,
        /** A script for Maple. */
        MAPLE
    }

    /**
     * What is shown.
     *
     * @param generalMultiplier for the general form: whether m is any function, and not 1
     * @param paperVariable whether A_r is written in the paper's z = βσ
     * @param intermediate whether the Bell polynomials and the paper's Ψ^(m)(q), ψ_m and S_2k are shown too
     * @param decimals the digits of the coefficients' decimal values; 0 for none
     */
    public record Options(boolean generalMultiplier, boolean paperVariable, boolean intermediate, int decimals) {
        /** Just the polynomials, in σ. */
        public static final Options DEFAULT = new Options(false, false, false, 0);

        FormOptions toSymbolic(String title) {
            return new FormOptions(generalMultiplier, paperVariable, intermediate, decimals, title);
        }
    }

    private final ClosedForms forms;
    private final List<String> notes;

    Polynomials(ClosedForms forms, List<String> notes) {
        this.forms = forms;
        this.notes = List.copyOf(notes);
    }

    /**
     * {@return the polynomials of any equation, in q and the derivatives of Q at q}
     *
     * @param order R
     * @param options what to show
     */
    public static Polynomials general(int order, Options options) {
        return general(order, options, Progress.NONE);
    }

    /**
     * {@return the same, with reports of progress}
     *
     * @param order R
     * @param options what to show
     * @param progress receives them
     */
    public static Polynomials general(int order, Options options, Progress progress) {
        return new Polynomials(ClosedForms.general(order, options.toSymbolic(""), progress), List.of());
    }

    /**
     * {@return one part for each dominant point and exponent that has polynomials of its own} The formulas that this
     * object gives one by one are those of the first part; {@link #render} writes all.
     */
    public List<Polynomials> parts() {
        return forms.parts().stream()
                .map(part -> new Polynomials(part, List.of()))
                .toList();
    }

    /** {@return whether all coefficients are exact, and none is only a ball} */
    public boolean isExact() {
        return forms.isExact();
    }

    /** {@return R; for a pole, which has terms T_r(n) in place of the A_r, their number} */
    public int order() {
        return forms.order();
    }

    /**
     * {@return the equation A_r(σ) = …}
     *
     * @param r from 1 to R
     */
    public Formula get(int r) {
        return get(r, "A");
    }

    /**
     * {@return that equation with another letter, for where A is taken}
     *
     * @param r from 1 to R
     * @param letter what stands in place of A
     */
    public Formula get(int r, String letter) {
        return Formula.of(forms.definition(r, letter));
    }

    /**
     * {@return that equation as a LaTeX display, broken into lines that fit a page}
     *
     * @param r from 1 to R
     */
    public String latexDisplay(int r) {
        return latexDisplay(r, "A");
    }

    /**
     * {@return that display with another letter}
     *
     * @param r from 1 to R
     * @param letter what stands in place of A
     */
    public String latexDisplay(int r, String letter) {
        return forms.definition(r, letter).latexDisplay();
    }

    /** {@return the equations that define q and any other symbols in the polynomials} */
    public List<Formula> definitions() {
        return forms.remarks().stream()
                .map(remark -> Formula.of(remark.formula()))
                .toList();
    }

    /** {@return which of several dominant points the polynomials belong to} */
    public List<String> notes() {
        return notes;
    }

    /**
     * {@return a whole document or script}
     *
     * @param format its notation
     */
    public String render(Format format) {
        return switch (format) {
            case TEXT -> forms.text(LinePrinter.UNICODE);
            case ASCII -> forms.text(LinePrinter.ASCII);
            case LATEX -> forms.latex();
            case MATHEMATICA -> forms.script(LinePrinter.MATHEMATICA);
            case MAPLE -> forms.script(LinePrinter.MAPLE);
            case GP -> forms.script(LinePrinter.GP);
            case SYMPY -> forms.script(LinePrinter.SYMPY);
            case JSON -> forms.json();
        };
    }

    @Override
    public String toString() {
        return render(Format.TEXT);
    }
}
