package org.feq.symja;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feq.equation.Expr;
import org.feq.error.LimitExceededException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Derivatives in z, by Symja's D. Parameters and real constants stay symbols. */
public final class Derivatives {
    /** The most nodes that an expression may have when it is differentiated. */
    private static final int SIZE = 20_000;

    private static final long STEPS = 3_000_000;

    /** The most nodes of a derivative that is shown. */
    private static final int READABLE = 80;

    private static final long TIDYING_STEPS = 20_000;

    private final SealedTranslation translation = new SealedTranslation();
    private final IExpr z = translation.symbol(Expr.Z);
    private final Map<IExpr, IExpr> rules = new HashMap<>();

    private Derivatives() {}

    /**
     * e, e', … up to this order. They are made of e's own function values and of what their derivatives need, such as
     * cos beside sin; (u^(1/n))' stays a power of u, so the principal branches give the true derivatives.
     *
     * @throws LimitExceededException if one of them is too long
     */
    public static List<Expr> upTo(Expr e, int order) {
        List<Expr> derivatives = whileShort(e, order, SIZE);
        if (derivatives.size() <= order) {
            throw new LimitExceededException("the derivative of order " + derivatives.size()
                    + " is too long for symbolic differentiation, which takes formulas of up to " + SIZE + " parts");
        }
        return derivatives;
    }

    /** e, e', … up to this order, or up to the first that has more nodes than this. */
    public static List<Expr> whileShort(Expr e, int order, int size) {
        List<Expr> derivatives = new ArrayList<>(List.of(e));
        if (order > 0 && Translation.size(e, size) <= size) {
            Evaluator.attempt("differentiating", STEPS, () -> new Derivatives().after(e, order, size))
                    .ifPresent(derivatives::addAll);
        }
        return derivatives;
    }

    /** e', e'', … up to this order, in factors where that is shorter, and as long as they can be read. */
    public static List<Expr> forReaders(Expr e, int order) {
        return whileShort(e, order, READABLE).stream()
                .skip(1)
                .map(Derivatives::tidy)
                .takeWhile(derivative -> Translation.size(derivative, READABLE) <= READABLE)
                .toList();
    }

    /** Sums of powers of z are left as they are. */
    private static Expr tidy(Expr e) {
        if (isSumOfPowers(e) || !ExactConstants.isSmall(e)) {
            return e;
        }
        return Evaluator.attempt("factoring", TIDYING_STEPS, () -> {
                    SealedTranslation sealed = new SealedTranslation();
                    IExpr fraction = Evaluator.value(F.Together(sealed.to(e)));
                    Expr plain = sealed.from(fraction);
                    Expr factored = sealed.from(Evaluator.value(F.Factor(fraction)));
                    return Translation.size(plain, SIZE) < Translation.size(factored, SIZE) ? plain : factored;
                })
                .filter(factored -> Translation.size(factored, SIZE) < Translation.size(e, SIZE))
                .orElse(e);
    }

    private static boolean isSumOfPowers(Expr e) {
        if (e instanceof Expr.Power power) {
            return power.base() instanceof Expr.Variable || power.base() instanceof Expr.Constant;
        }
        return !(e instanceof Expr.Call) && e.parts().stream().allMatch(Derivatives::isSumOfPowers);
    }

    private List<Expr> after(Expr e, int order, int size) {
        List<Expr> derivatives = new ArrayList<>();
        IExpr last = Evaluator.value(translation.to(e));
        while (derivatives.size() < order && last.leafCount() <= size) {
            last = Evaluator.value(withRules(Evaluator.value(F.D(last, z))));
            derivatives.add(translation.from(last));
        }
        return derivatives;
    }

    /** Replaces each g'(u) that the chain rule has left for a hidden function g. */
    private IExpr withRules(IExpr e) {
        if (e.isAST1() && e.head().isAST1() && e.head().head().isAST(S.Derivative)) {
            return F.subst(rule(e.head().first()), F.Rule(z, e.first()));
        }
        return e.isPlus() || e.isTimes() ? ((IAST) e).map(this::withRules) : e;
    }

    /** The derivative of a hidden function at z. */
    private IExpr rule(IExpr head) {
        IExpr rule = rules.get(head);
        if (rule == null) {
            Expr function = translation.function(head);
            rule = function instanceof Expr.Implicit series ? implicitRule(series) : namedRule(function);
            rules.put(head, rule);
        }
        return rule;
    }

    /** D of the function itself, with the squares of sec and sech written in tan and tanh. */
    private IExpr namedRule(Expr function) {
        Translation open = new Translation();
        IExpr x = open.symbol(Expr.Z);
        IExpr slope = Evaluator.value(F.D(open.to(function), x));
        IAST squares = F.List(
                F.Rule(F.Sqr(F.Sec(x)), F.Plus(F.C1, F.Sqr(F.Tan(x)))),
                F.Rule(F.Sqr(F.Sech(x)), F.Subtract(F.C1, F.Sqr(F.Tanh(x)))));
        return translation.to(open.from(F.subst(slope, squares)));
    }

    /** y' = −P_z/P_y, where P(z, y) = 0 defines the series y. */
    private IExpr implicitRule(Expr.Implicit series) {
        IExpr y = F.Dummy("y");
        IExpr polynomial = F.C0;
        for (int k = series.polynomial().size() - 1; k >= 0; k--) {
            polynomial = F.Plus(
                    F.Times(polynomial, y), translation.to(series.polynomial().get(k)));
        }
        IExpr inZ = withRules(Evaluator.value(F.D(polynomial, z)));
        return F.subst(Evaluator.value(F.Divide(F.Negate(inZ), F.D(polynomial, y))), F.Rule(y, translation.to(series)));
    }
}
