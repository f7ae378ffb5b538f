package org.feq.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.feq.equation.Elementary;
import org.feq.formula.ClosedForm;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Symbol;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedForms.Remark;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.DecimalValue;
import org.feq.symbolic.point.FractionToFormula;
import org.feq.symbolic.point.GeneralGerm;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.PointForm;
import org.feq.symbolic.point.PointNumerics;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Sheet}, with the remarks that explain its symbols. */
final class SheetBuilder {
    private final FormOptions options;
    private final FamilyLabel label;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<PointForm> constants = new ArrayList<>();
    private final List<Sheet.Entry> bell = new ArrayList<>();
    private final List<Sheet.Entry> intermediate = new ArrayList<>();
    private final List<Sheet.Row> rows = new ArrayList<>();
    private final List<Sheet.Entry> terms = new ArrayList<>();
    private @Nullable PointForm point;
    private Sheet.@Nullable Entry beta;

    SheetBuilder(FormOptions options, FamilyLabel label) {
        this.options = options;
        this.label = label;
    }

    /** The general form, by the paper's route. */
    static Sheet general(int order, FormOptions options, Progress progress) {
        GeneralGerm general = GeneralGerm.of(order, options.generalMultiplier());
        SheetBuilder builder = new SheetBuilder(options, FamilyLabel.ONLY);
        builder.symbols.addAll(general.symbols());
        builder.remark(
                "The dominant fixed point", SymbolNames.applied(SymbolNames.INNER, SymbolNames.Q), SymbolNames.Q);
        builder.derivatives("Q", SymbolNames.INNER);
        if (options.generalMultiplier()) {
            builder.derivatives("m", SymbolNames.FACTOR);
        }
        BellRoute route = new BellRoute(general.germ(), progress);
        builder.variable(logarithm(general.germ(), general.speller()), false);
        builder.exactRows(route.cofactors(), general.speller(), null);
        if (options.intermediate()) {
            builder.show(route, order, general.speller());
        }
        return builder.sheet(null);
    }

    Sheet sheet(Sheet.@Nullable Site site) {
        return new Sheet(remarks, symbols, constants, point, beta, bell, intermediate, rows, terms, site);
    }

    void remark(String words, MathNode left, MathNode right) {
        remarks.add(new Remark(words, new ClosedForm(new MathNode.Equality(left, right))));
    }

    /** The parameters of a family, and the real constants that need a definition. */
    void symbols(List<String> parameters, List<PointForm> defined) {
        symbols.addAll(SymbolNames.parameters(parameters));
        constants.addAll(defined);
        defined.forEach(constant -> describe(constant, "constant", ""));
    }

    /** The point, its β, and on request the steps of the paper's route. */
    void point(LocalData data, Symbol symbol, boolean withRoute, Progress progress) {
        PointForm form = data.field().form(symbol);
        point = form;
        boolean fixed = symbol.equals(SymbolNames.Q);
        describe(form, fixed ? "fixed point" : "point", fixed ? " q" : "");
        if (form.assumed() && form.kind() != PointForm.Kind.EXPLICIT) {
            symbols.add(symbol);
        }
        variable(logarithm(data.germ(), data.field().speller()), !form.assumed());
        if (withRoute) {
            show(
                    new BellRoute(data.germ(), progress),
                    data.germ().order(),
                    data.field().speller());
        }
    }

    /** Says what z is, if it is the variable. β is defined if it is a number, and else stays a symbol. */
    void variable(MathNode logarithm, boolean isNumber) {
        if (options.paperVariable()) {
            remark("The variable", SymbolNames.Z, MathNode.product(List.of(label.beta(), SymbolNames.SIGMA)));
            remark("The logarithm of the multiplier", label.beta(), logarithm);
            if (isNumber) {
                beta = new Sheet.Entry(label.beta(), List.of(), logarithm);
            } else {
                symbols.add(label.beta());
            }
        }
    }

    /** From the coefficients of each A_r / ((σ+1)…(σ+r−1)). */
    void exactRows(List<List<Fraction>> cofactors, FractionToFormula speller, @Nullable PointNumerics balls) {
        for (List<Fraction> cofactor : cofactors) {
            FactoredPolynomial exact = FactoredPolynomial.of(rows.size(), cofactor, speller);
            List<DecimalValue> decimals = balls == null || options.decimals() == 0
                    ? List.of()
                    : exact.coefficients().stream()
                            .map(coefficient -> balls.decimal(coefficient, options.decimals()))
                            .toList();
            row(exact, decimals);
        }
    }

    void row(FactoredPolynomial polynomial, List<DecimalValue> decimals) {
        rows.add(new Sheet.Row(rows.size() + 1, polynomial, decimals, label, options.paperVariable()));
    }

    /** The next T_r(n) of a pole or a branch point. */
    void term(Symbol index, MathNode value) {
        terms.add(
                new Sheet.Entry(label.member(SymbolNames.latin("T"), terms.size() + 1, index), List.of(index), value));
    }

    private static MathNode logarithm(Germ germ, FractionToFormula speller) {
        return new MathNode.Call(Elementary.LOG, speller.spell(germ.multiplier()));
    }

    private void derivatives(String name, Symbol function) {
        remark("Derivatives of " + name, SymbolNames.indexed(function, "k"), SymbolNames.derivative(function, "k"));
    }

    private void describe(PointForm form, String noun, String letter) {
        String caveat = form.assumed() ? " (its dominance is assumed, not proved)" : "";
        if (form.kind() == PointForm.Kind.EXPLICIT) {
            remark("The " + noun + caveat, form.symbol(), form.value());
            return;
        }
        String words = form.kind() == PointForm.Kind.ALGEBRAIC ? "The minimal polynomial" : "The equation";
        remark(words + " of the " + noun + letter + caveat, form.equation(), Whole.ZERO);
        if (form.interval() != null) {
            String region = form.interval().im() == null ? "interval" : "square";
            remark(
                    "Its only root in this " + region,
                    form.symbol(),
                    form.interval().node());
        }
        if (form.name() != null) {
            boolean lambert = LinePrinter.GP.print(form.name()).contains(LinePrinter.GP.print(MathNode.Known.W));
            remark("In closed form" + (lambert ? ", by Lambert's function" : ""), form.symbol(), form.name());
        }
    }

    private void show(BellRoute route, int order, FractionToFormula speller) {
        bell.addAll(PaperSteps.bellPolynomials(order));
        intermediate.addAll(PaperSteps.families(route, order, speller));
    }
}
