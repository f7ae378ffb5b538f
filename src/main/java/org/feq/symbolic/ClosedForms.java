package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.ball.Ball;
import org.feq.equation.Family;
import org.feq.error.InvalidInputException;
import org.feq.formula.ClosedForm;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.feq.symbolic.field.Jas;
import org.feq.symbolic.point.FixedPoint;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.LocalData.Effort;
import org.feq.symbolic.point.PointForm;
import org.feq.symbolic.point.PointNumerics;
import org.feq.symbolic.point.SymbolTable;
import org.jspecify.annotations.Nullable;

/** The polynomials A_1 … A_R in closed form; see docs/polynomials.md. Immutable. */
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

    /** So many derivatives are looked at to tell which limit applies. */
    private static final int PROBE_ORDER = 3;

    /**
     * What a reader must know to understand the formulas.
     *
     * @param words a few words of plain ASCII, such as "The fixed point"
     * @param formula an equation
     */
    public record Remark(String words, ClosedForm formula) {}

    private final Sheet sheet;
    private final @Nullable PointNumerics balls;

    private ClosedForms(Sheet sheet, @Nullable PointNumerics balls) {
        this.sheet = sheet;
        this.balls = balls;
    }

    /** The general form, in q and the derivatives of Q (and of m) at q. */
    public static ClosedForms general(int order, FormOptions options, Progress progress) {
        requireOrder(order, options.generalMultiplier() ? SYMBOLIC_ORDER : GENERAL_ORDER);
        requireNoDecimals(options, "the general form has no decimal values; give an equation");
        return new ClosedForms(Jas.interruptibly(() -> SheetBuilder.general(order, options, progress)), null);
    }

    /** The form at a fixed point of an equation without parameters. */
    public static ClosedForms of(Family equation, FixedPoint point, int order, FormOptions options, Progress progress) {
        return LocalData.explainingFailure(
                () -> particular(equation, PointNumerics.at(point, equation), order, options, Effort.FULL, progress));
    }

    /** As {@link #of}, but empty, and soon, unless the forms are quick to find and short enough to read. */
    public static Optional<ClosedForms> ifBrief(Family equation, FixedPoint point, int order) {
        return LocalData.attempt(() -> particular(
                        equation,
                        PointNumerics.at(point, equation),
                        order,
                        FormOptions.DEFAULT,
                        Effort.BRIEF,
                        Progress.NONE))
                .filter(forms -> forms.polynomial(order).text().length() <= BRIEF_LENGTH);
    }

    /** The form as a function of the parameters, at a fixed point whose dominance is assumed. */
    public static ClosedForms ofFamily(Family family, int order, FormOptions options, Progress progress) {
        requireNoDecimals(options, "decimal values need a value for each parameter");
        return LocalData.explainingFailure(() -> particular(family, null, order, options, Effort.FULL, progress));
    }

    /** R. */
    public int order() {
        return sheet.polynomials().size();
    }

    /** What q and the other symbols stand for. */
    public List<Remark> remarks() {
        return sheet.remarks();
    }

    /** A_r, for 1 ≤ r ≤ R. */
    public ClosedForm polynomial(int r) {
        return new ClosedForm(entry(r).body());
    }

    /** The equation "A_r(σ) = …", with this letter for A. */
    public ClosedForm definition(int r, String letter) {
        Sheet.Row row = sheet.polynomials().get(r - 1);
        MathNode head = SymbolNames.member(SymbolNames.user(letter), r, row.variable());
        return new ClosedForm(new MathNode.Equality(head, entry(r).body()));
    }

    /** Plain text, in UNICODE or ASCII. */
    public String text(LinePrinter alphabet) {
        return DocumentWriter.text(sheet, alphabet);
    }

    /** A document that needs only amsmath. */
    public String latex() {
        return DocumentWriter.latex(sheet);
    }

    /** A script for an algebra system. */
    public String script(LinePrinter language) {
        return ScriptWriter.write(sheet, language);
    }

    public String json() {
        return JsonWriter.write(sheet);
    }

    /**
     * Balls for the coefficients of 1, σ, …, σ^(2r−2) in A_r, evaluated from the printed formula with this working
     * precision. Only for forms at an enclosed fixed point.
     */
    public List<Ball> coefficients(int r, int bits) {
        if (balls == null) {
            throw new IllegalStateException("these polynomials have free symbols");
        }
        FactoredPolynomial exact = sheet.polynomials().get(r - 1).exact();
        Polynomial known = Polynomial.ONE;
        for (int shift : exact.shifts()) {
            known = known.multiply(BinomialExpansion.shifted(shift));
        }
        List<Ball> coefficients = new ArrayList<>();
        for (int power = 0; power <= 2 * r - 2; power++) {
            List<MathNode> terms = new ArrayList<>();
            for (int k = 0; k <= power && k < exact.coefficients().size(); k++) {
                terms.add(MathNode.product(List.of(
                        MathNode.of(known.coefficient(power - k)),
                        exact.coefficients().get(k))));
            }
            coefficients.add(balls.evaluate(MathNode.sum(terms), bits));
        }
        return coefficients;
    }

    private Sheet.Entry entry(int r) {
        Sheet.Row row = sheet.polynomials().get(r - 1);
        return row.entry(row.exact());
    }

    private static ClosedForms particular(
            Family family,
            @Nullable PointNumerics balls,
            int order,
            FormOptions options,
            Effort effort,
            Progress progress) {
        requireOrder(order, ORDER);
        if (order > SYMBOLIC_ORDER) {
            requireOrder(
                    order,
                    LocalData.of(family, balls, PROBE_ORDER, effort, false).highestOrder());
        }
        LocalData data = LocalData.of(family, balls, order, effort, false);
        List<PointForm> constants = LocalData.constants(family, new SymbolTable(family), effort);
        return new ClosedForms(SheetBuilder.particular(data, family, constants, options, balls, progress), balls);
    }

    private static void requireOrder(int order, int limit) {
        if (order < 1) {
            throw new InvalidInputException("the order is " + order + ", but must be at least 1");
        }
        Limits.require("the order of the closed forms", order, limit);
    }

    private static void requireNoDecimals(FormOptions options, String message) {
        if (options.decimals() > 0) {
            throw new InvalidInputException(message);
        }
    }
}
