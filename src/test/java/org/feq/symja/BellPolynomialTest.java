package org.feq.symja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.error.LimitExceededException;
import org.junit.jupiter.api.Test;

class BellPolynomialTest {
    private static final int ROWS = 12;

    /** (Σ x_i t^i/i!)^k/k! = Σ_n B_{n,k} t^n/n!. */
    @Test
    void theyHaveTheirGeneratingFunction() {
        RealBalls balls = new RealBalls(400);
        List<Rational> x =
                new Random(1).longs(ROWS, 2, 1000).mapToObj(Rational::of).toList();
        List<Ball> arguments = x.stream().map(balls::constant).toList();
        Polynomial series = Polynomial.ZERO;
        for (int i = ROWS; i >= 1; i--) {
            series = series.add(Polynomial.of(x.get(i - 1)))
                    .multiply(Polynomial.X)
                    .scale(Rational.of(1, i));
        }
        Polynomial power = Polynomial.ONE;
        for (int k = 1; k <= ROWS; k++) {
            power = power.multiply(series).scale(Rational.of(1, k));
            Rational factorial = Rational.ONE;
            for (int n = 1; n <= ROWS; n++) {
                factorial = factorial.multiply(Rational.of(n));
                if (n >= k) {
                    Ball value = BellPolynomial.row(n).get(k).evaluate(balls, arguments);
                    Ball expected = balls.constant(power.coefficient(n).multiply(factorial));
                    assertThat(value.subtract(expected).isZero())
                            .as("B(%d, %d)", n, k)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aHighOrderIsRefused() {
        assertThatThrownBy(() -> BellPolynomial.row(BellPolynomial.HIGHEST + 1))
                .isInstanceOf(LimitExceededException.class);
    }
}
