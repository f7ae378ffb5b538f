package org.feq.symja;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.run.Interruption;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Exact facts about real constants: expressions free of z and of parameters. Balls prove that a constant is not 0, and
 * only Symja's identities that it is. Symja consults doubles for signs, so each of its answers must also agree with a
 * ball. That has {@value #LAST_BITS} bits more than it takes to see the smallest parts of the constant, which Symja may
 * take for 0.
 */
public final class ExactConstants {
    private static final int FIRST_BITS = 128;
    private static final int LAST_BITS = 2048;

    /** The most nodes of a constant that Symja is asked about. */
    private static final int SIZE = 400;

    /** The highest product of nested exponents that Symja may multiply out or factor. To it, exp(k) is a power of e. */
    private static final int DEGREE = 200;

    /** The highest {@link #spread} of such a constant. */
    private static final int SPREAD = 1 << 14;

    private static final Set<Elementary> LOGARITHMS =
            EnumSet.of(Elementary.LOG, Elementary.ASIN, Elementary.ATAN, Elementary.ASINH, Elementary.ATANH);

    private static final long STEPS = 60_000;

    private ExactConstants() {}

    /** The sign; nothing if it cannot be decided, or if the constant is not real. Only a 0 needs Symja. */
    public static OptionalInt sign(Expr constant) {
        return withKnownSign(constant)
                .map(value -> value.isZero() ? 0 : value.isPositive() ? 1 : -1)
                .or(() -> rational(constant).map(Rational::signum))
                .map(OptionalInt::of)
                .orElseGet(OptionalInt::empty);
    }

    /** The first ball, by rising precision, that is exactly 0 or does not hold 0. */
    private static Optional<Ball> withKnownSign(Expr constant) {
        for (int bits = FIRST_BITS; bits <= LAST_BITS; bits *= 4) {
            Interruption.check();
            Ball value = RealBalls.value(constant, bits);
            if (value.isFinite() && (value.isZero() || !value.containsZero())) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    /** The value, if it can be shown to be rational. */
    public static Optional<Rational> rational(Expr constant) {
        return simplify(constant) instanceof Expr.Constant number ? Optional.of(number.value()) : Optional.empty();
    }

    /** The same number, as the shortest expression found; a rational one as an {@link Expr.Constant}. */
    public static Expr simplify(Expr constant) {
        if (constant.parts().isEmpty() || Translation.size(constant, SIZE) > SIZE) {
            return constant;
        }
        double spread = spread(constant);
        if (spread > SPREAD) {
            return constant;
        }
        Symja.await();
        int bits = LAST_BITS + 2 * (int) spread;
        Ball value = RealBalls.value(constant, bits);
        Expr best = constant;
        for (UnaryOperator<IExpr> way : isSmall(constant) ? Ways.ALL : Ways.ALL.subList(0, 1)) {
            if (best instanceof Expr.Constant || !value.isFinite()) {
                break;
            }
            Expr found = rewritten(constant, way).orElse(best);
            if (found instanceof Expr.Constant || Translation.size(found, SIZE) < Translation.size(best, SIZE)) {
                Ball check = RealBalls.value(found, bits);
                best = check.isFinite() && check.overlaps(value) ? found : best;
            }
        }
        return best;
    }

    /** Whether Symja may be asked to multiply this out. */
    static boolean isSmall(Expr e) {
        return Translation.size(e, SIZE) <= SIZE && degree(e) <= DEGREE;
    }

    private static Optional<Expr> rewritten(Expr constant, UnaryOperator<IExpr> way) {
        return Evaluator.attempt("simplifying", STEPS, () -> {
            Translation translation = new Translation();
            IExpr reduced = FixedPointRules.apply(translation, Evaluator.value(translation.to(constant)));
            return translation.from(Evaluator.value(way.apply(reduced)));
        });
    }

    /** The sum of |log₂ |x|| over all parts x that show a digit. A product of them is at least 2^−spread. */
    private static double spread(Expr e) {
        if (e instanceof Expr.Constant number) {
            return number.value().bitLength();
        }
        return e.parts().stream().mapToDouble(ExactConstants::spread).sum()
                + withKnownSign(e)
                        .filter(value -> !value.isZero())
                        .map(value -> Math.abs(value.magnitude().log2()))
                        .orElse(0.0);
    }

    private static double degree(Expr e) {
        double inner =
                e.parts().stream().mapToDouble(ExactConstants::degree).max().orElse(1);
        if (e instanceof Expr.Call call
                && !LOGARITHMS.contains(call.function())
                && !call.argument().contains(Expr.Variable.class)) {
            return RationalForm.of(call.argument())
                    .map(k -> height(
                            k.numerator().coefficient(0).divide(k.denominator().coefficient(0))))
                    .orElse(inner);
        }
        return e instanceof Expr.Power power ? inner * height(power.exponent()) : inner;
    }

    private static double height(Rational exponent) {
        return exponent.numerator().abs().max(exponent.denominator()).doubleValue();
    }

    /** Each reduces some constants that the others do not. The cheap ones come first. */
    private static final class Ways {
        static final List<UnaryOperator<IExpr>> ALL = List.of(
                e -> e,
                e -> F.Expand(e),
                e -> F.Together(F.ExpandAll(e)),
                e -> F.Simplify(e),
                e -> F.Together(F.ExpandAll(F.FunctionExpand(e))),
                e -> F.Together(F.ExpandAll(F.TrigToExp(e))));
    }
}
