package org.feq.symja;

import java.util.ArrayList;
import java.util.List;
import org.feq.equation.Expr;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Reduces an expression by the identity Q(p) = p of each {@link FixedConstant} in it. */
final class FixedPointRules {
    private static final int BITS = 512;

    private final Translation translation;
    private final IExpr point;

    private FixedPointRules(Translation translation, Expr point) {
        this.translation = translation;
        this.point = translation.symbol(point);
    }

    static IExpr apply(Translation translation, IExpr e) {
        IExpr reduced = e;
        for (Expr leaf : translation.leaves()) {
            if (leaf instanceof Expr.Real real
                    && real.value() instanceof FixedConstant fixed
                    && ExactConstants.isSmall(fixed.map())) {
                IExpr image = translation.to(fixed.map().substitute(leaf));
                reduced = new FixedPointRules(translation, leaf).reduce(reduced, image);
            }
        }
        return reduced;
    }

    private IExpr reduce(IExpr e, IExpr image) {
        IExpr equation = Evaluator.value(F.Subtract(image, point));
        List<IExpr> values = new ArrayList<>();
        collectFunctionValues(equation, values);
        if (values.isEmpty()) {
            return remainder(e, equation);
        }
        IExpr unknown = F.Dummy("y");
        for (IExpr value : values) {
            IExpr linear = numerator(replace(equation, value, unknown));
            IExpr slope = Evaluator.value(F.D(linear, unknown));
            if (slope.isFree(unknown) && !mayVanish(slope)) {
                IExpr solution = F.Divide(F.Negate(F.subst(linear, F.Rule(unknown, F.C0))), slope);
                return Evaluator.value(replace(e, value, Evaluator.value(solution)));
            }
        }
        return e;
    }

    /** For an algebraic p: numerator and denominator modulo the one factor of its equation that can vanish. */
    private IExpr remainder(IExpr e, IExpr equation) {
        List<IExpr> vanishing = Translation.operands(Evaluator.value(F.Factor(numerator(equation))), S.Times).stream()
                .filter(this::mayVanish)
                .toList();
        IExpr modulus = F.Expand(F.ast(vanishing.toArray(IExpr[]::new), S.Times));
        IExpr fraction = Evaluator.value(F.Together(e));
        IExpr above = F.PolynomialRemainder(F.Expand(F.Numerator(fraction)), modulus, point);
        IExpr below = F.PolynomialRemainder(F.Expand(F.Denominator(fraction)), modulus, point);
        IExpr reduced = Evaluator.value(F.Divide(above, below));
        return reduced.isFree(S.PolynomialRemainder, true) ? reduced : e;
    }

    /** The outermost parts that depend on p and are not rational in it. */
    private void collectFunctionValues(IExpr e, List<IExpr> values) {
        if (e.isPlus() || e.isTimes() || (e.isPower() && e.exponent().isInteger())) {
            ((IAST) e).forEach(part -> collectFunctionValues(part, values));
        } else if (e.isAST() && !e.isFree(point)) {
            values.add(e);
        }
    }

    /** Replaces a function value b^u from the inside out, and with it each b^(ku + c) for a whole k, and its logarithm. */
    private IExpr replace(IExpr whole, IExpr value, IExpr by) {
        IExpr e = whole instanceof IAST tree ? Evaluator.value(tree.map(part -> replace(part, value, by))) : whole;
        if (e.equals(value)) {
            return by;
        } else if (e.isLog() && value.isExp() && e.first().equals(by)) {
            return value.exponent();
        } else if (e.isPower() && value.isPower() && e.base().equals(value.base())) {
            IExpr ratio = value.exponent().isFree(point)
                    ? F.Divide(e.exponent(), value.exponent())
                    : F.Divide(F.D(e.exponent(), point), F.D(value.exponent(), point));
            if (!e.exponent().isInteger()
                    && Evaluator.value(F.Together(ratio)) instanceof IRational k
                    && k.isInteger()) {
                IExpr rest = F.Together(F.Expand(F.Subtract(e.exponent(), F.Times(k, value.exponent()))));
                return F.Times(F.Power(by, k), F.Power(e.base(), rest));
            }
        }
        return e;
    }

    private boolean mayVanish(IExpr e) {
        return RealBalls.value(translation.from(e), BITS).containsZero();
    }

    private static IExpr numerator(IExpr e) {
        return Evaluator.value(F.Numerator(F.Together(e)));
    }
}
