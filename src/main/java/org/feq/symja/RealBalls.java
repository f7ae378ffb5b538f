package org.feq.symja;

import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Ball;
import org.feq.equation.Expr;

/** Real balls of one precision, by which Symja's answers are checked. What is not real becomes indeterminate. */
public record RealBalls(int bits) implements Algebra<Ball> {
    /** A ball that holds an expression free of z and of parameters. */
    public static Ball value(Expr constant, int bits) {
        return constant.evaluate(new RealBalls(bits), Ball.indeterminate(bits));
    }

    @Override
    public Ball constant(Rational value) {
        return Ball.ratio(value.numerator(), value.denominator(), bits);
    }

    @Override
    public Ball real(RealConstant value) {
        Ball near = constant(value.within(bits));
        return near.widen(near.scale2(-bits).magnitude());
    }

    @Override
    public Ball fractionalPower(Ball x, Rational r) {
        return r.equals(Rational.HALF) ? x.sqrt() : Algebra.super.fractionalPower(x, r);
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
