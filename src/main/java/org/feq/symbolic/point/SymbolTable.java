package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.formula.Lowering;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.symja.FixedConstant;
import org.feq.symja.LambertW;
import org.feq.symja.Pi;

/** The symbols of an equation's parameters and real constants, by which formulas become expressions and back. */
public final class SymbolTable {
    private final Map<Expr, MathNode> symbols = new LinkedHashMap<>();

    private final MathNode.Symbol point;

    /** With this symbol for the point at which formulas are taken. */
    public SymbolTable(Family family, MathNode.Symbol point) {
        this.point = point;
        List<Expr> leaves = new ArrayList<>();
        family.parameters().forEach(name -> leaves.add(new Expr.Parameter(name)));
        for (Expr part : List.of(family.inner(), family.factor(), family.forcing())) {
            addConstants(part, leaves);
        }
        List<MathNode.Symbol> names = SymbolNames.parameters(
                family.parameters(),
                leaves.stream()
                        .skip(family.parameters().size())
                        .map(leaf -> ((Expr.Real) leaf).value().name())
                        .toList());
        for (int i = 0; i < leaves.size(); i++) {
            boolean pi = leaves.get(i) instanceof Expr.Real real && real.value() instanceof Pi;
            symbols.put(leaves.get(i), pi ? MathNode.Known.PI : names.get(i));
        }
    }

    public MathNode.Symbol point() {
        return point;
    }

    /** Whether a formula spells it: it holds no series without a closed form, and no constant that only digits define. */
    public static boolean isExact(Expr e) {
        return e instanceof Expr.Real real
                ? real.value() instanceof Pi || real.value() instanceof FixedConstant
                : !(e instanceof Expr.Implicit) && e.parts().stream().allMatch(SymbolTable::isExact);
    }

    /** Adds the real constants that are new, each after those that its own equation holds. */
    static void addConstants(Expr e, List<Expr> constants) {
        if (e instanceof Expr.Real real && !constants.contains(e)) {
            if (real.value() instanceof FixedConstant fixed) {
                addConstants(fixed.map(), constants);
            }
            constants.add(e);
        }
        e.parts().forEach(part -> addConstants(part, constants));
    }

    /** The parameters, then the real constants. */
    List<Expr> leaves() {
        return List.copyOf(symbols.keySet());
    }

    /** The formula, with the point for z. */
    public MathNode formula(Expr e) {
        return new Lowering(this::symbol).lower(withReciprocals(e));
    }

    /** 1/e in place of exp(−1). */
    private static Expr withReciprocals(Expr e) {
        return e.equals(new Expr.Call(Elementary.EXP, new Expr.Constant(Rational.of(-1))))
                ? new Expr.Power(new Expr.Call(Elementary.EXP, new Expr.Constant(Rational.ONE)), Rational.of(-1))
                : e.map(SymbolTable::withReciprocals);
    }

    /** The expression, with z for the point. */
    public Expr expression(MathNode node) {
        if (node instanceof MathNode.Whole whole) {
            return new Expr.Constant(Rational.of(whole.value()));
        } else if (node instanceof MathNode.Negative negative) {
            return new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), expression(negative.operand())));
        } else if (node instanceof MathNode.Sum sum) {
            return new Expr.Sum(sum.terms().stream().map(this::expression).toList());
        } else if (node instanceof MathNode.Product product) {
            return new Expr.Product(
                    product.factors().stream().map(this::expression).toList());
        } else if (node instanceof MathNode.Ratio ratio) {
            return new Expr.Quotient(expression(ratio.numerator()), expression(ratio.denominator()));
        } else if (node instanceof MathNode.Power power) {
            return new Expr.Power(expression(power.base()), power.exponent());
        } else if (node instanceof MathNode.Root root) {
            return new Expr.Power(expression(root.radicand()), Rational.of(1, root.index()));
        } else if (node instanceof MathNode.Call call) {
            return new Expr.Call(call.function(), expression(call.argument()));
        } else if (node instanceof MathNode.Apply lambert) {
            return new Expr.Real(new LambertW(expression(lambert.argument())));
        } else if (node == MathNode.Known.PI) {
            return new Expr.Real(Pi.VALUE);
        }
        return symbols.entrySet().stream()
                .filter(entry -> entry.getValue().equals(node))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Expr.Z);
    }

    private MathNode symbol(Expr leaf) {
        if (leaf instanceof Expr.Real real && real.value() instanceof LambertW lambert) {
            return new MathNode.Apply(MathNode.Known.W, formula(lambert.argument()));
        } else if (leaf instanceof Expr.Real real && real.value() instanceof Pi) {
            return MathNode.Known.PI;
        }
        return leaf instanceof Expr.Variable ? point : Objects.requireNonNull(symbols.get(leaf));
    }
}
