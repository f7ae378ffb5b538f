package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.equation.Elementary;
import org.feq.equation.Family;
import org.feq.formula.ClosedForm;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedForms.Remark;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.FractionToFormula;
import org.feq.symbolic.point.GeneralGerm;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.PointForm;
import org.feq.symbolic.point.PointNumerics;
import org.feq.symja.BellPolynomial;
import org.jspecify.annotations.Nullable;

/** Computes the polynomials and puts them on a {@link Sheet} with the remarks that explain their symbols. */
final class SheetBuilder {
    private final Germ germ;
    private final FractionToFormula speller;
    private final FormOptions options;
    private final @Nullable PointNumerics balls;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<PointForm> constants = new ArrayList<>();

    private SheetBuilder(Germ germ, FractionToFormula speller, FormOptions options, @Nullable PointNumerics balls) {
        this.germ = germ;
        this.speller = speller;
        this.options = options;
        this.balls = balls;
    }

    /** The general form, by the paper's route. */
    static Sheet general(int order, FormOptions options, Progress progress) {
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
        BellRoute route = new BellRoute(general.germ(), progress);
        return builder.sheet(null, route.cofactors(), options.intermediate() ? route : null);
    }

    /** The form for one equation or family, by Hankel's route, which is the shorter. */
    static Sheet particular(
            LocalData data,
            Family family,
            List<PointForm> constants,
            FormOptions options,
            @Nullable PointNumerics balls,
            Progress progress) {
        SheetBuilder builder = new SheetBuilder(data.germ(), data.field().speller(), options, balls);
        PointForm point = data.field().form(SymbolNames.Q);
        builder.constants.addAll(constants);
        constants.forEach(constant -> builder.describe(constant, "constant", ""));
        builder.describe(point, "fixed point", " q");
        builder.symbols.addAll(SymbolNames.parameters(family.parameters()));
        if (point.assumed() && point.kind() != PointForm.Kind.EXPLICIT) {
            builder.symbols.add(SymbolNames.Q);
        }
        BellRoute route = options.intermediate() ? new BellRoute(data.germ(), progress) : null;
        List<List<Fraction>> cofactors = HankelRoute.cofactors(data.germ(), progress);
        for (List<Fraction> cofactor : cofactors) {
            cofactor.replaceAll(data.field()::simplify);
        }
        return builder.sheet(point, cofactors, route);
    }

    private void describe(PointForm point, String noun, String letter) {
        String caveat = point.assumed() ? " (its dominance is assumed, not proved)" : "";
        if (point.kind() == PointForm.Kind.EXPLICIT) {
            remark("The " + noun + caveat, point.symbol(), point.value());
            return;
        }
        String words = point.kind() == PointForm.Kind.ALGEBRAIC ? "The minimal polynomial" : "The equation";
        remark(words + " of the " + noun + letter + caveat, point.equation(), Whole.ZERO);
        if (point.interval() != null) {
            remark("Its only root in this interval", point.symbol(), point.interval());
        }
        if (point.name() != null) {
            boolean lambert = LinePrinter.GP.print(point.name()).contains(LinePrinter.GP.print(MathNode.Known.W));
            remark("In closed form" + (lambert ? ", by Lambert's function" : ""), point.symbol(), point.name());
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
        List<Sheet.Entry> bell = route == null ? List.of() : bellPolynomials();
        return new Sheet(
                options.title(), List.copyOf(remarks), symbols, constants, point, beta, bell, intermediate, rows);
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

    /** The B_{n,k}(x1, x2, …) that the route takes from Symja. */
    private List<Sheet.Entry> bellPolynomials() {
        List<Sheet.Entry> entries = new ArrayList<>();
        List<Symbol> x = new ArrayList<>();
        for (int n = 1; n <= Math.min(germ.order(), BellRoute.SYMBOLIC_ROWS); n++) {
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
        return new Sheet.Entry(
                SymbolNames.derivative(function, Integer.toString(order)), List.of(), speller.spell(value));
    }

    private static Sheet.Entry polynomial(Symbol family, int index, FactoredPolynomial polynomial) {
        return new Sheet.Entry(
                SymbolNames.member(family, index, SymbolNames.SIGMA),
                List.of(SymbolNames.SIGMA),
                polynomial.node(false));
    }

    private void remark(String words, MathNode left, MathNode right) {
        remarks.add(new Remark(words, new ClosedForm(new MathNode.Equality(left, right))));
    }
}
