package org.feq.symbolic;

import java.util.List;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.point.PointForm;
import org.jspecify.annotations.Nullable;

/**
 * All that is written, whatever the format.
 *
 * @param title the user's text, unchecked
 * @param symbols the free symbols, apart from the variable
 * @param constants those that are fixed points, each after those that its equation holds
 * @param point absent in the general form
 * @param beta the value of β, if the formulas use it and it is a number
 */
record Sheet(
        String title,
        List<ClosedForms.Remark> remarks,
        List<Symbol> symbols,
        List<PointForm> constants,
        @Nullable PointForm point,
        @Nullable MathNode beta,
        List<Entry> bell,
        List<Entry> intermediate,
        List<Row> polynomials) {
    /** head = body, a function of the variables if there are any. */
    record Entry(Symbol head, List<Symbol> variables, MathNode body) {
        MathNode equality() {
            return new MathNode.Equality(head, body);
        }
    }

    /** One A_r, exactly and perhaps with balls for its coefficients. */
    record Row(int r, FactoredPolynomial exact, @Nullable FactoredPolynomial decimal, boolean paperVariable) {
        Symbol variable() {
            return paperVariable ? SymbolNames.Z : SymbolNames.SIGMA;
        }

        Entry entry(FactoredPolynomial polynomial) {
            return new Entry(
                    SymbolNames.member(SymbolNames.latin("A"), r, variable()),
                    List.of(variable()),
                    polynomial.node(paperVariable));
        }
    }

    /** The title on one line, without control or formatting characters. */
    String plainTitle() {
        return title.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    }
}
