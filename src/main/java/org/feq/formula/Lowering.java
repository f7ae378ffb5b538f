package org.feq.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/**
 * Turns an expression into the tree that is printed: each term gets one sign, one number and one fraction bar.
 *
 * @param names the formula for the variable, for each parameter and for each real constant
 */
public record Lowering(Function<Expr, MathNode> names) {
    public MathNode lower(Expr e) {
        if (e instanceof Expr.Sum sum) {
            return MathNode.sum(sum.terms().stream().map(this::lower).toList());
        }
        Term term = new Term();
        term.add(e, true);
        List<MathNode> factors = new ArrayList<>(List.of(MathNode.of(term.coefficient)));
        factors.addAll(term.above);
        term.below.forEach(factor -> factors.add(MathNode.ratio(MathNode.Whole.ONE, factor)));
        return MathNode.product(factors);
    }

    private MathNode factor(Expr e) {
        if (e instanceof Expr.Power power) {
            return power.exponent().equals(Rational.HALF)
                    ? new MathNode.Root(lower(power.base()), 2)
                    : new MathNode.Power(lower(power.base()), power.exponent());
        } else if (e instanceof Expr.Call call) {
            return new MathNode.Call(call.function(), lower(call.argument()));
        } else if (e instanceof Expr.Unknown unknown) {
            return new MathNode.Apply(SymbolNames.user(unknown.name()), lower(unknown.argument()));
        } else if (e instanceof Expr.Implicit series) {
            return new MathNode.Apply(SymbolNames.user(series.name()), lower(series.argument()));
        }
        return e instanceof Expr.Sum ? lower(e) : names.apply(e);
    }

    /** A number times some factors over others. */
    private final class Term {
        private Rational coefficient = Rational.ONE;
        private final List<MathNode> above = new ArrayList<>();
        private final List<MathNode> below = new ArrayList<>();

        void add(Expr e, boolean up) {
            if (e instanceof Expr.Constant constant) {
                coefficient = up ? coefficient.multiply(constant.value()) : coefficient.divide(constant.value());
            } else if (e instanceof Expr.Product product) {
                product.factors().forEach(factor -> add(factor, up));
            } else if (e instanceof Expr.Quotient quotient) {
                add(quotient.numerator(), up);
                add(quotient.denominator(), !up);
            } else if (e instanceof Expr.Power power && power.exponent().signum() < 0) {
                add(new Expr.Power(power.base(), power.exponent().negate()), !up);
            } else if (e instanceof Expr.Power power && power.exponent().equals(Rational.ONE)) {
                add(power.base(), up);
            } else {
                (up ? above : below).add(factor(e));
            }
        }
    }
}
