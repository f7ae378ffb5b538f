package org.feq.dynamics.local;

import java.util.OptionalInt;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.local.PeriodicPoint.Constants;

/**
 * Decides in exact arithmetic that the exponent s is an integer k, that is, |m(q)| Q'(q)^k = 1.
 * See docs/method.md#the-expansion.
 */
final class IntegerExponent {
    private static final int LARGEST_DEGREE = 2000;

    private IntegerExponent() {}

    /** The integer s, if that can be proved: for m = ±1, and for rational m and Q at a real fixed point. */
    static OptionalInt prove(Iteration iteration, Constants constants, boolean realFixedPoint) {
        if (iteration
                .factor()
                .constant()
                .filter(m -> m.abs().equals(Rational.ONE))
                .isPresent()) {
            return OptionalInt.of(0);
        }
        Ball s = constants.exponent();
        int k = (int) Math.round(s.doubleValue());
        if (!realFixedPoint
                || !s.isFinite()
                || !s.subtract(k).containsZero()
                || iteration.factor().rational().isEmpty()
                || iteration.inner().rational().isEmpty()) {
            return OptionalInt.empty();
        }
        RationalFunction m = iteration.factor().rational().get();
        RationalFunction inner = iteration.inner().rational().get();
        RationalFunction slope = inner.derivative();
        if (Math.abs((long) k)
                        * (slope.numerator().degree() + slope.denominator().degree())
                > LARGEST_DEGREE) {
            return OptionalInt.empty();
        }
        Polynomial above = (k >= 0 ? slope.numerator() : slope.denominator()).pow(Math.abs(k));
        Polynomial below = (k >= 0 ? slope.denominator() : slope.numerator()).pow(Math.abs(k));
        Rational sign = Rational.of(constants.factor().re().isNegative() ? -1 : 1);
        Polynomial condition = m.numerator()
                .multiply(above)
                .subtract(m.denominator().multiply(below).scale(sign));
        Polynomial fixed = inner.numerator().subtract(inner.denominator().shift(1));
        // q is a zero of fixed = gcd · rest. If it is none of the rest, it is one of the gcd, and so of the condition.
        Polynomial rest = condition.isZero() ? Polynomial.ONE : fixed.quotient(fixed.gcd(condition));
        boolean proved = !rest.evaluate(new ComplexBallAlgebra(SimpleZero.LOW_PRECISION), constants.point())
                .containsZero();
        return proved ? OptionalInt.of(k) : OptionalInt.empty();
    }
}
