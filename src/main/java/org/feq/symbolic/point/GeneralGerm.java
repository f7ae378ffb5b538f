package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;

/**
 * The germ whose derivatives are all free symbols.
 *
 * @param symbols q, Q1 … QR and, for a general multiplier, m0 … m(R−1)
 */
public record GeneralGerm(Germ germ, List<Symbol> symbols) {
    public static GeneralGerm of(int order, boolean generalMultiplier) {
        List<Symbol> symbols = new ArrayList<>(List.of(SymbolNames.Q));
        for (int k = 1; k <= order; k++) {
            symbols.add(SymbolNames.indexed(SymbolNames.INNER, Integer.toString(k)));
        }
        for (int k = 0; generalMultiplier && k < order; k++) {
            symbols.add(SymbolNames.indexed(SymbolNames.FACTOR, Integer.toString(k)));
        }
        FractionField field = new FractionField(symbols.size(), LocalData.Effort.FULL.work());
        int last = symbols.size() - 1;
        FractionSeries factor = generalMultiplier
                ? taylor(field, last - order - 1, order)
                : FractionSeries.constant(field.one(), order);
        return new GeneralGerm(new Germ(taylor(field, last, order + 1), factor), symbols);
    }

    public FractionToFormula speller() {
        List<MathNode> variables = new ArrayList<>(symbols);
        Collections.reverse(variables);
        return new FractionToFormula(variables);
    }

    /** Σ v_k x^k/k!, where v_0, v_1, … are the variables from this number downwards. */
    private static FractionSeries taylor(FractionField field, int first, int length) {
        List<Fraction> coefficients = new ArrayList<>();
        for (int k = 0; k < length; k++) {
            coefficients.add(field.variable(first - k).multiply(Rational.ONE.divide(Germ.factorial(k))));
        }
        return new FractionSeries(coefficients);
    }
}
