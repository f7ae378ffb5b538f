package org.feq.symbolic;

import org.feq.ball.Ball;
import org.feq.series.Algebra;
import org.feq.series.Rational;

/** Evaluates formulas on real balls, with the precision of the ball that stands for their symbol. */
record BallEvaluator(Ball symbol) implements Algebra<Ball> {
    Ball evaluate(Node node) {
        if (node instanceof Node.Whole whole) {
            return Ball.of(whole.value(), symbol.precision());
        } else if (node instanceof Node.Negative negative) {
            return evaluate(negative.operand()).negate();
        } else if (node instanceof Node.Sum sum) {
            Ball total = Ball.zero(symbol.precision());
            for (Node term : sum.terms()) {
                total = total.add(evaluate(term));
            }
            return total;
        } else if (node instanceof Node.Product product) {
            Ball total = one();
            for (Node factor : product.factors()) {
                total = total.multiply(evaluate(factor));
            }
            return total;
        } else if (node instanceof Node.Ratio ratio) {
            return evaluate(ratio.numerator()).divide(evaluate(ratio.denominator()));
        } else if (node instanceof Node.Power power) {
            return evaluate(power.base()).pow(power.exponent());
        } else if (node instanceof Node.Root root) {
            Ball radicand = evaluate(root.radicand());
            return root.index() == 2 ? radicand.sqrt() : fractionalPower(radicand, Rational.of(1, root.index()));
        } else if (node instanceof Node.Call call) {
            return call.function().apply(this, evaluate(call.argument()));
        } else if (node instanceof Node.Symbol) {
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
