package org.feq.symbolic.point;

import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.formula.MathNode;
import org.feq.symja.RealBalls;

/** Evaluates formulas on real balls, with the precision of the ball that stands for their symbol. */
public record BallEvaluator(Ball symbol) {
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
            Ball total = Ball.one(symbol.precision());
            for (MathNode factor : product.factors()) {
                total = total.multiply(evaluate(factor));
            }
            return total;
        } else if (node instanceof MathNode.Ratio ratio) {
            return evaluate(ratio.numerator()).divide(evaluate(ratio.denominator()));
        } else if (node instanceof MathNode.Power power) {
            return power.exponent().isInteger()
                    ? evaluate(power.base()).pow(power.exponent().numerator().longValueExact())
                    : new RealBalls(symbol.precision()).fractionalPower(evaluate(power.base()), power.exponent());
        } else if (node instanceof MathNode.Root root) {
            return new RealBalls(symbol.precision())
                    .fractionalPower(evaluate(root.radicand()), Rational.of(1, root.index()));
        } else if (node instanceof MathNode.Call call) {
            return call.function().apply(new RealBalls(symbol.precision()), evaluate(call.argument()));
        } else if (node instanceof MathNode.Symbol) {
            return symbol;
        }
        throw new IllegalArgumentException("only an exact expression has a value");
    }
}
