package org.feq.symja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.equation.Expr;
import org.junit.jupiter.api.Test;

class RootNamesTest {
    private static final int BITS = 256;

    /** 2 sin(z) = 1 has the roots π/6 and 5π/6, which both solve it exactly. */
    @Test
    void aNameMustBeTheEnclosedRoot() {
        Expr function = new Expr.Sum(List.of(Formulas.function("2 sin(z)"), number(-1, 1)));
        Ball first = Ball.pi(BITS).divide(6);
        assertThat(RootNames.find(function, first).map(Formulas::text)).contains("pi/6");
        assertThat(RootNames.find(function, first.multiply(5)).map(Formulas::text))
                .isEmpty();
        Expr second = new Expr.Product(List.of(number(5, 6), new Expr.Real(Pi.VALUE)));
        assertThat(RootNames.isRoot(second, function, first)).isFalse();
    }

    @Test
    void aNumberInTheBallIsNotYetTheRoot() {
        Expr function = new Expr.Sum(List.of(Formulas.function("2 sin(z)"), number(-1, 1)));
        Ball wide = Ball.pi(BITS).divide(6).widen(Magnitude.pow2(-20));
        assertThat(RootNames.isRoot(number(355, 678), function, wide)).isFalse();
    }

    @Test
    void lambertsFunctionIsEnclosedOnBothSidesOfZero() {
        for (Expr argument : List.of(number(1, 1), number(1000, 1), number(-1, 3))) {
            Ball w = RealBalls.value(new Expr.Real(new LambertW(argument)), BITS);
            assertThat(w.accuracyBits()).isGreaterThan(BITS - 8);
            assertThat(w.add(1).isPositive()).isTrue();
            assertThat(w.multiply(w.exp()).overlaps(RealBalls.value(argument, 2 * BITS)))
                    .isTrue();
        }
        assertThatIllegalArgumentException().isThrownBy(() -> new LambertW(number(-1, 2)));
    }

    private static Expr number(long numerator, long denominator) {
        return new Expr.Constant(Rational.of(numerator, denominator));
    }
}
