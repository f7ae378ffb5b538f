package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.equation.Elementary;
import org.feq.formula.ClosedForm;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.ClosedForms.Remark;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.FractionToFormula;
import org.feq.symbolic.point.GeneralGerm;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.PointForm;
import org.feq.symbolic.point.PointNumerics;
import org.jspecify.annotations.Nullable;

/** Computes the polynomials and puts them on a {@link Sheet} with the remarks that explain their symbols. */
final class SheetBuilder {
    private final Germ germ;
    private final FractionToFormula speller;
    private final FormOptions options;
    private final @Nullable PointNumerics balls;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();

    private SheetBuilder(Germ germ, FractionToFormula speller, FormOptions options, @Nullable PointNumerics balls) {
        this.germ = germ;
        this.speller = speller;
        this.options = options;
        this.balls = balls;
    }

    /** The general form, by the paper's route. */
    static Sheet general(int order, FormOptions options) {
        GeneralGerm general = GeneralGerm.of(order, options.generalMultiplier());
        SheetBuilder builder = new SheetBuilder(general.germ(), general.speller(), options, null);
        builder.symbols.addAll(general.symbols());
        builder.remark(
                "The dominant fixed point", SymbolNames.applied(SymbolNames.INNER, SymbolNames.Q), SymbolNames.Q);
        builder.remark(
                "Derivatives of Q",
                SymbolNames.indexed(SymbolNames.INNER, "k"),
                SymbolNames.derivative(SymbolNames.INNER, "k"));
        if (options.generalMultiplier()) {
            builder.remark(
                    "Derivatives of m",
                    SymbolNames.indexed(SymbolNames.FACTOR, "k"),
                    SymbolNames.derivative(SymbolNames.FACTOR, "k"));
        }
        BellRoute route = new BellRoute(general.germ());
        return builder.sheet(null, route.cofactors(), options.intermediate() ? route : null);
    }

    /** The form for one equation or family, by Hankel's route, which is the shorter. */
    static Sheet particular(
            LocalData data, List<String> parameters, FormOptions options, @Nullable PointNumerics balls) {
        SheetBuilder builder = new SheetBuilder(data.germ(), data.field().speller(), options, balls);
        PointForm point = data.field().form();
        builder.describe(point);
        builder.symbols.addAll(SymbolNames.parameters(parameters));
        if (point.assumed() && point.kind() != PointForm.Kind.EXPLICIT) {
            builder.symbols.add(SymbolNames.Q);
        }
        BellRoute route = options.intermediate() ? new BellRoute(data.germ()) : null;
        List<List<Fraction>> cofactors = HankelRoute.cofactors(data.germ());
        for (List<Fraction> cofactor : cofactors) {
            cofactor.replaceAll(data.field()::simplify);
        }
        return builder.sheet(point, cofactors, route);
    }

    private void describe(PointForm point) {
        String caveat = point.assumed() ? " (its dominance is assumed, not proved)" : "";
        if (point.kind() == PointForm.Kind.EXPLICIT) {
            remark("The fixed point" + caveat, SymbolNames.Q, point.value());
            return;
        }
        String words = point.kind() == PointForm.Kind.ALGEBRAIC ? "The minimal polynomial" : "The equation";
        remark(words + " of the fixed point q" + caveat, point.equation(), Whole.ZERO);
        if (point.interval() != null) {
            remark("Its only root in this interval", SymbolNames.Q, point.interval());
        }
    }

    private Sheet sheet(@Nullable PointForm point, List<List<Fraction>> cofactors, @Nullable BellRoute route) {
        MathNode beta = null;
        if (options.paperVariable()) {
            MathNode logarithm = new MathNode.Call(Elementary.LOG, speller.spell(germ.multiplier()));
            remark("The variable", SymbolNames.Z, MathNode.product(List.of(SymbolNames.BETA, SymbolNames.SIGMA)));
            remark("The logarithm of the multiplier", SymbolNames.BETA, logarithm);
            if (balls == null) {
                symbols.add(SymbolNames.BETA);
            } else {
                beta = logarithm;
            }
        }
        List<Sheet.Row> rows = new ArrayList<>();
        for (int r = 1; r <= cofactors.size(); r++) {
            FactoredPolynomial exact = FactoredPolynomial.of(r - 1, cofactors.get(r - 1), speller);
            rows.add(new Sheet.Row(r, exact, decimal(exact), options.paperVariable()));
        }
        List<Sheet.Entry> intermediate = route == null ? List.of() : intermediate(route);
        return new Sheet(options.title(), List.copyOf(remarks), symbols, point, beta, intermediate, rows);
    }

    private @Nullable FactoredPolynomial decimal(FactoredPolynomial exact) {
        if (balls == null || options.decimals() == 0) {
            return null;
        }
        List<MathNode> values = new ArrayList<>();
        for (MathNode coefficient : exact.coefficients()) {
            values.add(balls.decimal(coefficient, options.decimals()));
        }
        return new FactoredPolynomial(exact.shifts(), values, null);
    }

    private List<Sheet.Entry> intermediate(BellRoute route) {
        List<Sheet.Entry> entries = new ArrayList<>();
        boolean constantFactor = true;
        for (int m = 1; m <= germ.order(); m++) {
            entries.add(derivative(SymbolNames.greek("Ψ", "Psi"), m, route.schroederDerivative(m)));
            constantFactor &= m == germ.order() || route.gaugeDerivative(m).isZero();
        }
        for (int m = 1; m < germ.order() && !constantFactor; m++) {
            entries.add(derivative(SymbolNames.latin("H"), m, route.gaugeDerivative(m)));
        }
        for (int m = 0; m < germ.order(); m++) {
            entries.add(polynomial(SymbolNames.greek("ψ", "psi"), m, FactoredPolynomial.of(0, route.psi(m), speller)));
        }
        for (int k = 0; k < germ.order(); k++) {
            entries.add(polynomial(
                    SymbolNames.latin("S"), 2 * k, FactoredPolynomial.of(k, route.binomialCofactor(k), speller)));
        }
        return entries;
    }

    private Sheet.Entry derivative(Symbol function, int order, Fraction value) {
        return new Sheet.Entry(SymbolNames.derivative(function, Integer.toString(order)), null, speller.spell(value));
    }

    private static Sheet.Entry polynomial(Symbol family, int index, FactoredPolynomial polynomial) {
        return new Sheet.Entry(
                SymbolNames.member(family, index, SymbolNames.SIGMA), SymbolNames.SIGMA, polynomial.node(false));
    }

    private void remark(String words, MathNode left, MathNode right) {
        remarks.add(new Remark(words, new ClosedForm(new MathNode.Equality(left, right))));
    }
}
