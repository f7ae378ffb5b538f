package org.feq.formula;

import java.util.List;
import org.feq.equation.Expr;
import org.feq.equation.Family;

/** Expressions and normal forms as formulas, under the user's names. */
public final class ExprPrinter {
    private ExprPrinter() {}

    /** As in {@code x^2/(1 - x)^2}; it can be read back. */
    public static String text(Expr e, String variable) {
        return new ClosedForm(lower(e, variable)).source();
    }

    /** The normal form, with f(Q) on the fraction bar of m. */
    public static ClosedForm equation(Family family, String function, String variable) {
        MathNode composed = new MathNode.Apply(SymbolNames.user(function), lower(family.inner(), variable));
        MathNode last = MathNode.product(List.of(lower(family.factor(), variable), composed));
        return definition(function, variable, MathNode.sum(List.of(lower(family.forcing(), variable), last)));
    }

    /** As in {@code Q(z) = z^2 + z^3}. */
    public static ClosedForm definition(String function, String variable, Expr value) {
        return definition(function, variable, lower(value, variable));
    }

    /** Both sides of an equation. */
    public static ClosedForm equality(Expr left, Expr right, String variable) {
        return new ClosedForm(new MathNode.Equality(lower(left, variable), lower(right, variable)));
    }

    public static MathNode lower(Expr e, String variable) {
        return new Lowering(leaf -> name(leaf, variable)).lower(e);
    }

    private static ClosedForm definition(String function, String variable, MathNode value) {
        return new ClosedForm(new MathNode.Equality(
                new MathNode.Apply(SymbolNames.user(function), SymbolNames.user(variable)), value));
    }

    private static MathNode name(Expr leaf, String variable) {
        if (leaf instanceof Expr.Real real) {
            return SymbolNames.user(real.value().name());
        }
        return SymbolNames.user(leaf instanceof Expr.Parameter parameter ? parameter.name() : variable);
    }
}
