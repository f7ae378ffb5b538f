package org.feq.dynamics.basin;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/** Builds and walks the expressions that are evaluated. See docs/basin.md#branches. */
final class Trees {
    static final Expr ZERO = new Expr.Constant(Rational.ZERO);
    static final Expr ONE = new Expr.Constant(Rational.ONE);

    private Trees() {}

    /** Whether z does not occur. */
    static boolean isConstant(Expr e) {
        return !e.contains(Expr.Variable.class);
    }

    /** The value of an expression in which z does not occur. */
    static Ball value(Expr constant, int precision) {
        return constant.evaluate(new ComplexBallAlgebra(precision), ComplexBall.zero(precision))
                .re();
    }

    /** The same function, with each irrational constant as one node that remembers its value. */
    static Expr folded(Expr e) {
        if (e instanceof Expr.Constant || (e instanceof Expr.Real real && real.value() instanceof BallConstant)) {
            return e;
        }
        if (isConstant(e) && !RationalForm.isRational(e)) {
            for (int bits = SimpleZero.LOW_PRECISION; bits <= 16 * SimpleZero.LOW_PRECISION; bits *= 4) {
                if (!value(e, bits).containsZero()) {
                    return new Expr.Real(BallConstant.of(e, precision -> value(e, precision)));
                }
            }
        }
        return e.map(Trees::folded);
    }

    static Expr sum(List<Expr> terms) {
        List<Expr> kept = terms.stream().filter(term -> !term.equals(ZERO)).toList();
        return kept.isEmpty() ? ZERO : kept.size() == 1 ? kept.get(0) : new Expr.Sum(kept);
    }

    static Expr product(List<Expr> factors) {
        List<Expr> kept = factors.stream().filter(factor -> !factor.equals(ONE)).toList();
        return kept.isEmpty() ? ONE : kept.size() == 1 ? kept.get(0) : new Expr.Product(kept);
    }

    static Expr times(Rational factor, Expr e) {
        return e instanceof Expr.Constant constant
                ? new Expr.Constant(factor.multiply(constant.value()))
                : product(List.of(new Expr.Constant(factor), e));
    }

    static Expr difference(Expr x, Expr y) {
        return sum(List.of(x, times(Rational.ONE.negate(), y)));
    }

    static Expr quotient(Expr x, Expr y) {
        return y.equals(ONE) ? x : new Expr.Quotient(x, y);
    }

    static Expr power(Expr base, Rational exponent) {
        return exponent.isZero() ? ONE : exponent.equals(Rational.ONE) ? base : new Expr.Power(base, exponent);
    }

    static Expr power(Expr base, int exponent) {
        return power(base, Rational.of(exponent));
    }
}
