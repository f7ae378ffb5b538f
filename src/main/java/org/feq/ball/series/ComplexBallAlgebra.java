package org.feq.ball.series;

import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;

/** Evaluates expressions on complex balls, at a precision in bits. No value is finite on a branch cut. */
public record ComplexBallAlgebra(int precision) implements Algebra<ComplexBall> {
    /** A ball that holds the rational number. */
    public static Ball ball(Rational value, int precision) {
        return value.isInteger()
                ? Ball.of(value.numerator(), precision)
                : Ball.ratio(value.numerator(), value.denominator(), precision);
    }

    @Override
    public ComplexBall constant(Rational value) {
        return ComplexBall.of(ball(value, precision));
    }

    @Override
    public ComplexBall real(RealConstant value) {
        return ComplexBall.of(BallConstant.of(value).at(precision));
    }

    @Override
    public ComplexBall add(ComplexBall x, ComplexBall y) {
        return x.add(y);
    }

    @Override
    public ComplexBall negate(ComplexBall x) {
        return x.negate();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Only one and the same unknown may be squared.
    public ComplexBall multiply(ComplexBall x, ComplexBall y) {
        return x == y ? x.square() : x.multiply(y);
    }

    @Override
    public ComplexBall divide(ComplexBall x, ComplexBall y) {
        return x.divide(y);
    }

    @Override
    public ComplexBall exp(ComplexBall x) {
        return x.exp();
    }

    @Override
    public ComplexBall log(ComplexBall x) {
        return missesCut(x) ? x.log() : ComplexBall.indeterminate(precision);
    }

    @Override
    public ComplexBall sin(ComplexBall x) {
        return x.sin();
    }

    @Override
    public ComplexBall cos(ComplexBall x) {
        return x.cos();
    }

    @Override
    public ComplexBall atan(ComplexBall x) {
        boolean analytic = !x.re().containsZero() || x.im().abs().isLessThan(Ball.one(precision));
        return analytic ? x.atan() : ComplexBall.indeterminate(precision);
    }

    @Override
    public ComplexBall fractionalPower(ComplexBall x, Rational r) {
        return r.denominator().equals(Rational.HALF.denominator()) && missesCut(x)
                ? power(x.sqrt(), r.numerator().intValueExact())
                : Algebra.super.fractionalPower(x, r);
    }

    private static boolean missesCut(ComplexBall x) {
        return x.re().isPositive() || !x.im().containsZero();
    }
}
