package org.feq.symbolic.point;

import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.formula.MathNode;

/** Evaluates formulas on real balls, with the precision of the ball that stands for their symbol. */
public record BallEvaluator(Ball symbol) implements Algebra<Ball> {
    public Ball evaluate(MathNode node) {
        if (node instanceof MathNode.Whole whole) {
            return Ball.of(whole.value(), symbol.precision());
        } else if (node instanceof MathNode.Negative negative) {
            return evaluate(negative.operand()).negate();
        } else if (node instanceof MathNode.Sum sum) {
            Ball total = Ball.zero(symbol.precision());
            for (MathNode term : sum.terms()) {
                total = total.add(evaluate(term));
            }
            return total;
        } else if (node instanceof MathNode.Product product) {
            Ball total = one();
            for (MathNode factor : product.factors()) {
                total = total.multiply(evaluate(factor));
            }
            return total;
        } else if (node instanceof MathNode.Ratio ratio) {
            return evaluate(ratio.numerator()).divide(evaluate(ratio.denominator()));
        } else if (node instanceof MathNode.Power power) {
            return evaluate(power.base()).pow(power.exponent());
        } else if (node instanceof MathNode.Root root) {
            Ball radicand = evaluate(root.radicand());
            return root.index() == 2 ? radicand.sqrt() : fractionalPower(radicand, Rational.of(1, root.index()));
        } else if (node instanceof MathNode.Call call) {
            return call.function().apply(this, evaluate(call.argument()));
        } else if (node instanceof MathNode.Symbol) {
            return symbol;
        }
        throw new IllegalArgumentException("only an exact expression has a value");
    }

    @Override
    public Ball constant(Rational value) {
        return Ball.ratio(value.numerator(), value.denominator(), symbol.precision());
    }

    @Override
    public Ball add(Ball x, Ball y) {
        return x.add(y);
    }

    @Override
    public Ball multiply(Ball x, Ball y) {
        return x.multiply(y);
    }

    @Override
    public Ball divide(Ball x, Ball y) {
        return x.divide(y);
    }

    @Override
    public Ball negate(Ball x) {
        return x.negate();
    }

    @Override
    public Ball exp(Ball x) {
        return x.exp();
    }

    @Override
    public Ball log(Ball x) {
        return x.log();
    }

    @Override
    public Ball sin(Ball x) {
        return x.sin();
    }

    @Override
    public Ball cos(Ball x) {
        return x.cos();
    }

    @Override
    public Ball atan(Ball x) {
        return x.atan();
    }
}
