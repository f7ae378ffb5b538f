package org.feq.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feq.series.Rational;
import org.feq.symbolic.Node.Symbol;

/**
 * The germ whose derivatives are all free symbols.
 *
 * @param symbols q, Q1 … QR and, for a general multiplier, m0 … m(R−1)
 */
record GeneralGerm(Germ germ, List<Symbol> symbols) {
    static GeneralGerm of(int order, boolean generalMultiplier) {
        List<Symbol> symbols = new ArrayList<>(List.of(Symbols.Q));
        for (int k = 1; k <= order; k++) {
            symbols.add(Symbols.indexed(Symbols.INNER, Integer.toString(k)));
        }
        for (int k = 0; generalMultiplier && k < order; k++) {
            symbols.add(Symbols.indexed(Symbols.FACTOR, Integer.toString(k)));
        }
        Field field = new Field(symbols.size(), LocalData.Effort.FULL.work());
        int last = symbols.size() - 1;
        Series factor =
                generalMultiplier ? taylor(field, last - order - 1, order) : Series.constant(field.one(), order);
        return new GeneralGerm(new Germ(taylor(field, last, order + 1), factor), symbols);
    }

    Speller speller() {
        List<Node> variables = new ArrayList<>(symbols);
        Collections.reverse(variables);
        return new Speller(variables);
    }

    /** Σ v_k x^k/k!, where v_0, v_1, … are the variables from this number downwards. */
    private static Series taylor(Field field, int first, int length) {
        List<Fraction> coefficients = new ArrayList<>();
        for (int k = 0; k < length; k++) {
            coefficients.add(field.variable(first - k).multiply(Rational.ONE.divide(Germ.factorial(k))));
        }
        return new Series(coefficients);
    }
}
