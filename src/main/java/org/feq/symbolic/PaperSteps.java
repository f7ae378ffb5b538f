package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.point.FractionToFormula;
import org.feq.symja.BellPolynomial;

/** The intermediate results of a {@link BellRoute}, as formulas. */
final class PaperSteps {
    private PaperSteps() {}

    /** The B_{n,k}(x1, x2, …) that the route takes from Symja. */
    static List<Sheet.Entry> bellPolynomials(int order) {
        List<Sheet.Entry> entries = new ArrayList<>();
        List<Symbol> x = new ArrayList<>();
        for (int n = 1; n <= Math.min(order, BellRoute.SYMBOLIC_ROWS); n++) {
            x.add(SymbolNames.indexed(SymbolNames.latin("x"), Integer.toString(n)));
            for (int k = 1; k <= n; k++) {
                List<MathNode> terms = new ArrayList<>();
                for (BellPolynomial.Monomial monomial :
                        BellPolynomial.row(n).get(k).monomials()) {
                    List<MathNode> factors = new ArrayList<>(List.of(new Whole(monomial.coefficient())));
                    for (int i = 0; i < monomial.exponents().size(); i++) {
                        factors.add(
                                MathNode.power(x.get(i), monomial.exponents().get(i)));
                    }
                    terms.add(MathNode.product(factors));
                }
                MathNode head = new MathNode.Script(
                        SymbolNames.latin("B"), MathNode.Place.LOW, new MathNode.Decimal(n + "," + k));
                entries.add(new Sheet.Entry(
                        SymbolNames.frozen(head, "B" + n + "k" + k),
                        List.copyOf(x.subList(0, n - k + 1)),
                        MathNode.sum(terms)));
            }
        }
        return entries;
    }

    /** The derivatives of Ψ and H, the ψ_m and the S_2k. */
    static List<Sheet.Entry> families(BellRoute route, int order, FractionToFormula speller) {
        List<Sheet.Entry> entries = new ArrayList<>();
        boolean constantFactor = true;
        for (int m = 1; m <= order; m++) {
            entries.add(derivative(SymbolNames.greek("Ψ", "Psi"), m, speller.spell(route.schroederDerivative(m))));
            constantFactor &= m == order || route.gaugeDerivative(m).isZero();
        }
        for (int m = 1; m < order && !constantFactor; m++) {
            entries.add(derivative(SymbolNames.latin("H"), m, speller.spell(route.gaugeDerivative(m))));
        }
        for (int m = 0; m < order; m++) {
            entries.add(polynomial(SymbolNames.greek("ψ", "psi"), m, FactoredPolynomial.of(0, route.psi(m), speller)));
        }
        for (int k = 0; k < order; k++) {
            entries.add(polynomial(
                    SymbolNames.latin("S"), 2 * k, FactoredPolynomial.of(k, route.binomialCofactor(k), speller)));
        }
        return entries;
    }

    private static Sheet.Entry derivative(Symbol function, int order, MathNode value) {
        return new Sheet.Entry(SymbolNames.derivative(function, Integer.toString(order)), List.of(), value);
    }

    private static Sheet.Entry polynomial(Symbol family, int index, FactoredPolynomial polynomial) {
        return new Sheet.Entry(
                SymbolNames.member(family, index, SymbolNames.SIGMA),
                List.of(SymbolNames.SIGMA),
                polynomial.node(null));
    }
}
