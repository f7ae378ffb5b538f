package org.feq.symja;

import java.math.BigInteger;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;

/**
 * W(a), the w > −1 with w exp(w) = a.
 *
 * @param argument a constant other than 0, well above −1/e and within the range of doubles
 */
public record LambertW(Expr argument) implements FixedConstant {
    private static final int GUARD = 96;

    public LambertW {
        Ball a = RealBalls.value(argument, GUARD);
        double size = Math.abs(a.doubleValue());
        if (a.accuracyBits() < 53 || !(a.lowerDouble() > -0.3678 && size > 1e-100 && size < 1e100)) {
            throw new IllegalArgumentException("no value of W that can be enclosed");
        }
    }

    /** a exp(−z). */
    @Override
    public Expr map() {
        Expr negated = new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), Expr.Z));
        return new Expr.Product(List.of(argument, new Expr.Call(Elementary.EXP, negated)));
    }

    /** Newton's method finds it from above, as w exp(w) rises and is convex; a change of sign proves it. */
    @Override
    public Rational within(int bits) {
        for (int precision = bits + GUARD; ; precision *= 2) {
            Ball a = RealBalls.value(argument, precision);
            Ball w = Ball.of(Math.log1p(a.doubleValue()), precision);
            for (int step = 0; step < 64; step++) {
                Ball change = defect(w, a).divide(w.exp().multiply(w.add(1)));
                w = w.subtract(change).midpoint();
                if (change.containsZero()) {
                    break;
                }
            }
            Ball margin = w.abs().scale2(-bits);
            if (defect(w.subtract(margin), a).isNegative()
                    && defect(w.add(margin), a).isPositive()
                    && w.add(1).isPositive()) {
                return Rational.of(w.mantissa())
                        .multiply(Rational.of(BigInteger.TWO).pow((int) w.exponent()));
            }
        }
    }

    @Override
    public String name() {
        return "W";
    }

    private static Ball defect(Ball w, Ball a) {
        return w.multiply(w.exp()).subtract(a);
    }
}
