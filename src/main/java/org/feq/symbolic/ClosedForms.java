package org.feq.symbolic;

import java.util.List;
import java.util.Optional;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.error.InvalidInputException;
import org.feq.formula.ClosedForm;
import org.feq.formula.LinePrinter;
import org.feq.formula.SymbolNames;
import org.feq.run.Progress;
import org.feq.symbolic.field.Jas;
import org.feq.symbolic.point.ClosedOrbit;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.LocalData.Effort;

/** The polynomials A_1 … A_R of each dominant point, in closed form where they have one; see docs/polynomials.md. Immutable. */
public final class ClosedForms {
    /** The highest order of the general form for m = 1. */
    public static final int GENERAL_ORDER = 12;

    /** The highest order of the general form for a general m, and of a form with several symbols. */
    public static final int SYMBOLIC_ORDER = 10;

    /** The highest order of a form with one symbol: a parameter, a function value or a transcendental q. */
    public static final int ONE_SYMBOL_ORDER = 30;

    /** The highest order for a rational or quadratic q. It is lower for a q of higher degree. */
    public static final int ORDER = 60;

    private static final int BRIEF_LENGTH = 600;

    /**
     * What a reader must know to understand the formulas.
     *
     * @param words a few words of plain ASCII, such as "The fixed point"
     * @param formula an equation
     */
    public record Remark(String words, ClosedForm formula) {}

    private final String title;
    private final List<Sheet> sheets;

    /** The title is the user's text, unchecked. */
    ClosedForms(String title, List<Sheet> sheets) {
        this.title = title;
        this.sheets = List.copyOf(sheets);
    }

    /** The general form, in q and the derivatives of Q (and of m) at q. */
    public static ClosedForms general(int order, FormOptions options, Progress progress) {
        OrderLimits.require(order, options.generalMultiplier() ? SYMBOLIC_ORDER : GENERAL_ORDER);
        requireNoDecimals(options, "the general form has no decimal values; give an equation");
        return new ClosedForms(
                options.title(), List.of(Jas.interruptibly(() -> SheetBuilder.general(order, options, progress))));
    }

    /** The form at a fixed point of a linear equation, if it is quick to find and short enough to read. */
    public static Optional<ClosedForms> ifBrief(Family equation, ClosedOrbit point, int order) {
        return LocalData.attempt(() -> {
                    PointSheets sheets = new PointSheets(Lift.NONE, order, FormOptions.DEFAULT, Progress.NONE);
                    sheets.addFixedPoint(equation, point, Effort.BRIEF);
                    return sheets.forms();
                })
                .filter(forms -> forms.definition(order, "A").text().length() <= BRIEF_LENGTH);
    }

    /** The form as a function of the parameters, at a fixed point whose dominance is assumed. */
    public static ClosedForms ofFamily(Family family, int order, FormOptions options, Progress progress) {
        requireNoDecimals(options, "decimal values need a value for each parameter");
        PointSheets sheets = new PointSheets(Lift.NONE, order, options, progress);
        sheets.addFamily(family);
        return sheets.forms();
    }

    /** One part for each point and exponent. The accessors of the whole speak of the first. */
    public List<ClosedForms> parts() {
        return sheets.stream()
                .map(sheet -> new ClosedForms(title, List.of(sheet)))
                .toList();
    }

    /** R; at a pole, the number of its terms. */
    public int order() {
        return first().polynomials().size() + first().terms().size();
    }

    /** Whether no part has balls in place of exact coefficients. */
    public boolean isExact() {
        return sheets.stream().allMatch(Sheet::isExact);
    }

    /** What q and the other symbols stand for. */
    public List<Remark> remarks() {
        return first().remarks();
    }

    /** The equation "A_r(σ) = …", with this letter for A; or a term of a pole or a branch point. */
    public ClosedForm definition(int r, String letter) {
        if (first().polynomials().isEmpty()) {
            return new ClosedForm(first().terms().get(r - 1).equality());
        }
        Sheet.Row row = first().polynomials().get(r - 1);
        return new ClosedForm(
                row.entry(SymbolNames.user(letter), row.polynomial()).equality());
    }

    /** Plain text, in UNICODE or ASCII. */
    public String text(LinePrinter alphabet) {
        return DocumentWriter.text(plainTitle(), sheets, alphabet);
    }

    /** A document that needs only amsmath. */
    public String latex() {
        return DocumentWriter.latex(plainTitle(), sheets);
    }

    /** A script for an algebra system. */
    public String script(LinePrinter language) {
        return ScriptWriter.write(plainTitle(), sheets, language);
    }

    public String json() {
        return JsonWriter.write(title, sheets);
    }

    private Sheet first() {
        return sheets.get(0);
    }

    /** The title on one line, without control or formatting characters. */
    private String plainTitle() {
        return title.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    }

    private static void requireNoDecimals(FormOptions options, String message) {
        if (options.decimals() > 0) {
            throw new InvalidInputException(message);
        }
    }
}
