package org.feq.symja;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.equation.Expr;
import org.feq.run.Trace;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Short names for an enclosed root of a function of z. Symja's Solve proposes them, and each is then proved. */
public final class RootNames {
    /** The most nodes of an equation that Symja is asked to solve. */
    private static final int EQUATION_SIZE = 60;

    /** The most nodes of a name. */
    private static final int NAME_SIZE = 24;

    private static final long STEPS = 40_000;

    private RootNames() {}

    /** A name for the root in this narrow ball. */
    public static Optional<Expr> find(Expr function, Ball root) {
        if (Translation.size(function, EQUATION_SIZE) > EQUATION_SIZE || !ExactConstants.isSmall(function)) {
            return Optional.empty();
        }
        Optional<Expr> name = Evaluator.attempt("solving", STEPS, () -> solutions(function)).orElse(List.of()).stream()
                .filter(solution -> RealBalls.value(solution, root.precision()).overlaps(root))
                .map(ExactConstants::simplify)
                .filter(solution ->
                        Translation.size(solution, NAME_SIZE) <= NAME_SIZE && isRoot(solution, function, root))
                .min(Comparator.comparingInt(solution -> Translation.size(solution, NAME_SIZE)));
        Trace.note("Symja %s for the fixed point", name.isPresent() ? "found a name" : "found no short name");
        return name;
    }

    /**
     * Whether a constant is the root in the ball: it is a root exactly, and the derivative has no zero between the two.
     */
    public static boolean isRoot(Expr constant, Expr function, Ball root) {
        List<Expr> derivatives = Derivatives.whileShort(function, 1, 10 * EQUATION_SIZE);
        Ball both = RealBalls.value(constant, root.precision()).union(root);
        RealBalls balls = new RealBalls(root.precision());
        return derivatives.size() == 2
                && function.evaluate(balls, both).isFinite()
                && !derivatives.get(1).evaluate(balls, both).containsZero()
                && ExactConstants.sign(function.substitute(constant)).equals(OptionalInt.of(0));
    }

    /** Solve knows z exp(z) = a but not z exp(kz) = a, so the exponent is made the unknown where it is linear. */
    private static List<Expr> solutions(Expr function) {
        Translation translation = new Translation();
        IExpr z = translation.symbol(Expr.Z);
        IExpr equation = Evaluator.value(translation.to(function));
        IExpr scale = Evaluator.value(F.Power(rate(equation, z).orElse(F.C1), F.CN1));
        List<IExpr> found = new ArrayList<>();
        collect(Evaluator.value(F.Solve(F.Equal(F.subst(equation, F.Rule(z, F.Times(scale, z))), F.C0), z)), found);
        List<Expr> solutions = new ArrayList<>();
        for (IExpr solution : found) {
            try {
                solutions.add(translation.from(Evaluator.value(F.Times(scale, solution))));
            } catch (IllegalArgumentException notReal) {
                Trace.note("a solution of Symja's is left out, as it is not a real constant of feq's");
            }
        }
        return solutions;
    }

    /** The k of the first exp(kz + c). */
    private static Optional<IExpr> rate(IExpr e, IExpr z) {
        if (e.isExp() && !e.isFree(z)) {
            return Optional.of(Evaluator.value(F.D(e.exponent(), z))).filter(slope -> slope.isFree(z));
        }
        Optional<IExpr> rate = Optional.empty();
        for (int i = 1; e instanceof IAST tree && i < tree.size() && rate.isEmpty(); i++) {
            rate = rate(tree.get(i), z);
        }
        return rate;
    }

    /** The right sides of the rules; of a periodic family, the members next to 0. */
    private static void collect(IExpr e, List<IExpr> solutions) {
        if (e.isList()) {
            ((IAST) e).forEach(part -> collect(part, solutions));
        } else if (e.isRuleAST() && e.second().isAST(S.ConditionalExpression)) {
            for (int turn = -1; turn <= 1; turn++) {
                solutions.add(F.subst(e.second().first(), F.Rule(F.C(1), Translation.number(Rational.of(turn)))));
            }
        } else if (e.isRuleAST()) {
            solutions.add(e.second());
        }
    }
}
