package org.feq.dynamics.basin;

import java.util.function.UnaryOperator;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Ball;
import org.feq.ball.series.BallConstant;

/**
 * An algebra whose logarithms lie on a {@link RiemannSheet}. Every many-valued function is taken through them.
 * See docs/basin.md#single-values.
 *
 * @param base the algebra of principal branches
 * @param timesI multiplies by the imaginary unit
 * @param turns the half turns of the logarithms, in the order in which they are taken
 */
record TurnedAlgebra<T>(Algebra<T> base, UnaryOperator<T> timesI, Turns<T> turns) implements Algebra<T> {
    private static final RealConstant PI = new BallConstant("pi", Ball::pi);

    interface Turns<T> {
        /** The half turns k of the next logarithm. */
        int next();

        /** Receives its Log((−1)^k x). */
        void taken(T principal);
    }

    @Override
    public T log(T x) {
        int k = turns.next();
        T principal = base.log(k % 2 == 0 ? x : negate(x));
        turns.taken(principal);
        return k == 0 ? principal : add(principal, timesI.apply(multiply(constant(Rational.of(k)), real(PI))));
    }

    /** (i/2)(log(1 − ix) − log(1 + ix)). */
    @Override
    public T atan(T x) {
        T turned = timesI.apply(x);
        T difference = subtract(log(subtract(one(), turned)), log(add(one(), turned)));
        return timesI.apply(multiply(constant(Rational.HALF), difference));
    }

    @Override
    public T constant(Rational value) {
        return base.constant(value);
    }

    @Override
    public T real(RealConstant value) {
        return base.real(value);
    }

    @Override
    public T add(T x, T y) {
        return base.add(x, y);
    }

    @Override
    public T negate(T x) {
        return base.negate(x);
    }

    @Override
    public T multiply(T x, T y) {
        return base.multiply(x, y);
    }

    @Override
    public T divide(T x, T y) {
        return base.divide(x, y);
    }

    @Override
    public T exp(T x) {
        return base.exp(x);
    }

    @Override
    public T sin(T x) {
        return base.sin(x);
    }

    @Override
    public T cos(T x) {
        return base.cos(x);
    }
}
