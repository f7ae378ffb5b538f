package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.Samples.assertAccurate;
import static org.feq.ball.Samples.assertHolds;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FunctionsTest {
    private final Samples samples = new Samples(2);

    static Stream<Arguments> functions() {
        return Stream.of(
                function("exp", ComplexBall::exp, ApcomplexMath::exp),
                function("log", ComplexBall::log, ApcomplexMath::log),
                function("sqrt", ComplexBall::sqrt, ApcomplexMath::sqrt),
                function("sin", ComplexBall::sin, ApcomplexMath::sin),
                function("cos", ComplexBall::cos, ApcomplexMath::cos),
                function("atan", ComplexBall::atan, ApcomplexMath::atan),
                function("inverse", ComplexBall::inverse, Apcomplex.ONE::divide),
                function("square", ComplexBall::square, z -> z.multiply(z)),
                function("seventh", z -> z.pow(7), z -> ApcomplexMath.pow(z, 7)),
                function("inverse cube", z -> z.pow(-3), z -> ApcomplexMath.pow(z, -3)),
                function("abs", z -> ComplexBall.of(z.abs()), ApcomplexMath::abs),
                function("arg", z -> ComplexBall.of(z.arg()), ApcomplexMath::arg));
    }

    private static Arguments function(String name, UnaryOperator<ComplexBall> ours, UnaryOperator<Apcomplex> oracle) {
        return Arguments.of(Named.of(name, ours), oracle);
    }

    @ParameterizedTest
    @MethodSource("functions")
    void holdsApfloatsValueAtPointsOfTheBall(UnaryOperator<ComplexBall> ours, UnaryOperator<Apcomplex> oracle) {
        int finite = 0;
        for (int i = 0; i < 40; i++) {
            int precision = 2 + samples.below(130);
            ComplexBall z = i % 4 == 0 ? ComplexBall.of(samples.ball(precision, 4)) : samples.complex(precision, 4);
            ComplexBall value = ours.apply(z);
            if (value.isFinite()) {
                finite++;
                assertHolds(value, oracle.apply(samples.pointOf(z, precision)));
            }
        }
        assertThat(finite).isGreaterThan(20);
    }

    @ParameterizedTest
    @MethodSource("functions")
    void holdsAMorePreciseRunAndLosesFewBits(UnaryOperator<ComplexBall> ours) {
        for (int i = 0; i < 150; i++) {
            int precision = samples.precision();
            ComplexBall z = samples.complex(precision, i % 5 == 0 ? 30 : 3);
            ComplexBall corner =
                    new ComplexBall(z.re().withPrecision(precision + 99).lower(), z.im().midpoint());
            assertThat(ours.apply(z).overlaps(ours.apply(corner)))
                    .as("at %s", z)
                    .isTrue();
            ComplexBall value = ours.apply(z.midpoint());
            if (precision > 30 && !z.isReal() && !z.re().isZero()) {
                assertAccurate(value, precision - 12);
            }
        }
    }

    @Test
    void identitiesHold() {
        for (int i = 0; i < 150; i++) {
            int precision = i % 15 == 0 ? 2000 + samples.below(4000) : samples.precision();
            ComplexBall z = new ComplexBall(samples.exact(precision, 3), samples.exact(precision, 3));
            ComplexBall w = samples.complex(precision, 3);
            assertThat(z.log().exp().contains(z)).isTrue();
            assertThat(z.sqrt().square().contains(z)).isTrue();
            assertThat(z.multiply(w).divide(z).contains(w.midpoint())).isTrue();
            assertThat(z.sin().square().add(z.cos().square()).subtract(1).containsZero())
                    .isTrue();
            assertThat(z.atan().sin().overlaps(z.atan().cos().multiply(z))).isTrue();
            assertThat(z.pow(w.add(1)).overlaps(z.pow(w).multiply(z))).isTrue();
        }
    }

    @Test
    void constantsAndHugeAnglesMatchApfloat() {
        assertHolds(ComplexBall.of(Ball.pi(3000)), ApfloatMath.pi(1100));
        assertHolds(
                ComplexBall.of(Ball.ln2(1000)), ApfloatMath.log(Samples.oracle(Samples.midpoint(Ball.of(2, 9)), 1000)));
        Ball angle = Ball.of(BigInteger.TEN.pow(100), 64);
        assertHolds(ComplexBall.of(angle.sin()), ApfloatMath.sin(Samples.oracle(Samples.midpoint(angle), 500)));
        assertThat(angle.sin().accuracyBits()).isGreaterThan(58);
    }

    @Test
    void cutsAreRefusedAndRealInputStaysReal() {
        ComplexBall minusTwo = ComplexBall.of(Ball.of(-2, 64));
        assertThat(List.of(minusTwo.log(), minusTwo.sqrt(), minusTwo.timesI().atan()))
                .noneMatch(ComplexBall::isFinite);
        ComplexBall x = ComplexBall.of(Ball.pi(64));
        assertThat(List.of(x.log(), x.sqrt(), x.sin(), x.cos(), x.atan(), x.exp(), x.pow(x), Gamma.reciprocal(x)))
                .allMatch(ComplexBall::isReal);
        assertThat(ComplexBall.turn(-9, 12, 64)).isEqualTo(ComplexBall.one(64).timesI());
    }
}
