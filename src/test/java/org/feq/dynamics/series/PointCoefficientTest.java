package org.feq.dynamics.series;

import static org.assertj.core.api.Assertions.assertThat;

import org.feq.Examples;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.dynamics.basin.Basin;
import org.feq.equation.Expr;
import org.feq.real.RealNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointCoefficientTest {
    /** f = 1/(1 − z), whose second coefficient at 1/2 is 8.  */
    @ParameterizedTest
    @ValueSource(ints = {20, 40, 100})
    void theCoefficientIsSharp(int precision) {
        Basin basin = Examples.basin("f(z) = (1 + z) f(z^2)");
        Ball value = PointCoefficient.of(basin, RealNumber.of(new Expr.Constant(Rational.HALF)), 2)
                .at(precision);
        assertThat(value.overlaps(Ball.of(8, 200))).isTrue();
        assertThat(value.radius().log2()).isLessThan(8.0 - precision);
    }

    /** If |f| may be 2^60 on the disc, the aliasing allowed for outweighs all rounding. */
    @Test
    void theAliasingFollowsTheBoundOnTheDisc() {
        PointCoefficient loose = new PointCoefficient(
                Examples.basin("f(z) = (1 + z) f(z^2)"),
                RealNumber.of(new Expr.Constant(Rational.HALF)),
                2,
                -2,
                Magnitude.pow2(60));
        assertThat(loose.at(100).radius().log2()).isBetween(-43.0, -38.0);
    }
}
