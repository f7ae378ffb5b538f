package org.feq.ball.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.List;
import java.util.Random;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiscTest {
    private static final int BITS = 200;

    private static boolean holds(Disc disc, ComplexBall value) {
        return !disc.isFinite()
                || !Ball.of(disc.radius(), BITS)
                        .isLessThan(disc.centre().toBall(BITS).subtract(value).abs());
    }

    private static ComplexBall onEdge(Disc disc, int sixteenths) {
        return ComplexBall.turn(sixteenths, 16, BITS)
                .multiply(Ball.of(disc.radius(), BITS))
                .add(disc.centre().toBall(BITS));
    }

    @ParameterizedTest
    @EnumSource
    void anImageHoldsThatOfTheEdge(Elementary function) {
        Expr inner = new Expr.Quotient(
                new Expr.Power(Expr.Z, Rational.of(2)),
                new Expr.Sum(List.of(Expr.Z, new Expr.Constant(Rational.of(3)))));
        Random random = new Random(function.name().hashCode());
        int finite = 0;
        for (int i = 0; i < 20; i++) {
            Expr e = new Expr.Call(function, i % 2 == 0 ? Expr.Z : inner);
            Disc z = new Disc(random.nextGaussian(), random.nextGaussian(), random.nextDouble() / (1 + i));
            Disc plain = e.evaluate(DISCS, z);
            Disc centred = SlopeAlgebra.image(e, z);
            finite += plain.isFinite() && centred.isFinite() ? 1 : 0;
            for (int k = 0; k < 16; k++) {
                ComplexBall value = e.evaluate(new ComplexBallAlgebra(BITS), onEdge(z, k));
                assertThat(holds(plain, value) && holds(centred, value))
                        .as("%s on %s", e, z)
                        .isTrue();
            }
        }
        assertThat(finite).isGreaterThan(8);
    }

    @Test
    void eachRadiusIsReachedOnTheRealAxis() {
        Disc x = new Disc(2, 0, 1);
        assertThat(x.multiply(new Disc(3, 0, 2)).radius()).isBetween(9.0, 9.000001);
        assertThat(x.inverse().radius()).isBetween(0.5, 0.500001);
        assertThat(x.exp().radius()).isBetween(Math.exp(3) - Math.exp(2), 12.7);
        assertThat(x.log().radius()).isBetween(Math.log(2), 1.000001);
        assertThat(x.lower()).isBetween(0.999999, 1.0);
        assertThat(x.upper()).isBetween(3.0, 3.000001);
    }

    @Test
    void aPoleOrACutGivesNoBound() {
        assertThat(new Disc(1, 0, 1).inverse().isFinite()).isFalse();
        assertThat(new Disc(-2, 0.5, 0.5).log().isFinite()).isFalse();
        assertThat(new Disc(-2, 0.5, 0.49).log().isFinite()).isTrue();
        assertThat(DISCS.atan(new Disc(0.1, 2, 0.2)).isFinite()).isFalse();
        assertThat(Disc.PLANE.multiply(Disc.ZERO).isFinite()).isFalse();
        assertThat(Disc.PLANE.negate().exp().isFinite()).isFalse();
        assertThat(new Disc(1, 0, 1).hasPositiveRealPart()).isFalse();
    }

    @Test
    void underflowAndOverflowStayInsideTheDisc() {
        Disc tiny = new Disc(1e-200, 0, 0);
        assertThat(holds(tiny.multiply(tiny), tiny.toBall(BITS).square())).isTrue();
        assertThat(tiny.upper()).isGreaterThanOrEqualTo(1e-200);
        assertThat(holds(
                        new Disc(-800, 0, 0).exp(),
                        ComplexBall.of(Ball.of(-800, BITS).exp())))
                .isTrue();
        assertThat(new Disc(1e200, 0, 0).inverse().isFinite()).isFalse();
        assertThat(Disc.of(Ball.one(BITS).scale2(5000)).isFinite()).isFalse();
    }

    @Test
    void containmentIsNeverClaimedByRounding() {
        assertThat(new Disc(0, 0, 1).contains(new Disc(0.5, 0, 0.49))).isTrue();
        assertThat(new Disc(0, 0, 1).contains(new Disc(1, 0, 1e-17))).isFalse();
    }
}
