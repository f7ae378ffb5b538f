package org.feq.symbolic;

import java.util.List;
import java.util.Optional;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.point.DecimalValue;
import org.feq.symbolic.point.PointForm;
import org.jspecify.annotations.Nullable;

/**
 * All that is written of one point and one exponent, whatever the format.
 *
 * @param symbols the free symbols, apart from the variable
 * @param constants those that are fixed points, each after those that its equation holds
 * @param point absent in the general form, beside balls, and where an earlier sheet has it
 * @param beta the value of β, if the formulas use it, it is a number, and no earlier sheet has it
 * @param terms in place of the polynomials at a pole or a branch point
 * @param site absent unless the sheet says which point and exponent it belongs to
 */
record Sheet(
        List<ClosedForms.Remark> remarks,
        List<Symbol> symbols,
        List<PointForm> constants,
        @Nullable PointForm point,
        @Nullable Entry beta,
        List<Entry> bell,
        List<Entry> intermediate,
        List<Row> polynomials,
        List<Entry> terms,
        @Nullable Site site) {

    /** head = body, a function of the variables if there are any. */
    record Entry(Symbol head, List<Symbol> variables, MathNode body) {
        MathNode equality() {
            return new MathNode.Equality(head, body);
        }
    }

    /**
     * One A_r.
     *
     * @param polynomial exact, or with balls for its coefficients
     * @param decimals a ball for each coefficient, if they are wanted or are all there is
     * @param paperVariable whether it is written in z = βσ
     */
    record Row(
            int r,
            FactoredPolynomial polynomial,
            List<DecimalValue> decimals,
            FamilyLabel label,
            boolean paperVariable) {
        Symbol variable() {
            return paperVariable ? SymbolNames.Z : SymbolNames.SIGMA;
        }

        Entry entry() {
            return entry(SymbolNames.latin("A"), polynomial);
        }

        Entry entry(Symbol letter, FactoredPolynomial body) {
            return new Entry(
                    label.member(letter, r, variable()),
                    List.of(variable()),
                    body.node(paperVariable ? label.beta() : null));
        }

        /** The polynomial in balls, if that is asked for beside the exact one. */
        Optional<Entry> decimalEntry() {
            FactoredPolynomial balls = FactoredPolynomial.inBalls(polynomial.shifts(), decimals);
            return decimals.isEmpty() || balls.equals(polynomial)
                    ? Optional.empty()
                    : Optional.of(entry(SymbolNames.latin("A"), balls));
        }
    }

    /**
     * Where a sheet applies.
     *
     * @param kind orbit, pole or branch
     * @param exact whether its formulas are free of balls
     */
    record Site(FamilyLabel label, String kind, DecimalValue location, boolean exact) {}

    /** The polynomials, or the terms. */
    List<Entry> results() {
        return polynomials.isEmpty()
                ? terms
                : polynomials.stream().map(Row::entry).toList();
    }

    boolean isExact() {
        return site == null || site.exact();
    }
}
