package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.Samples.midpoint;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Near the exponents ±2^60, where end points and differences underflow. Scaling back by 2^shift is exact. */
class RangeEndsTest {
    private static final long END = Magnitude.MAX_EXPONENT;
    private static final MathContext CONTEXT = new MathContext(400);

    private final Samples samples = new Samples(60);

    @Test
    void anEndPointThatUnderflowsDoesNotChangeTheSign() {
        // Its lower end is 2^(−2^60 − 10).
        Ball positive = Ball.dyadic(BigInteger.valueOf((1 << 20) + 1), -END - 10, Magnitude.pow2(10 - END), 64);
        assertThat(positive.isPositive()).isTrue();
        assertThat(List.of(
                        positive.inverse(),
                        positive.pow(-1),
                        positive.pow(-3),
                        positive.negate().inverse()))
                .noneMatch(Ball::isFinite);
        Ball left = Ball.of(-1, 64).scale2(11 - END);
        assertThat(new ComplexBall(left, positive).arg().upperDouble()).isGreaterThan(3.1415);
        assertThat(new ComplexBall(left, positive.negate()).arg().lowerDouble()).isLessThan(-3.1415);
    }

    @Test
    void realOperationsHoldEveryPoint() {
        for (int i = 0; i < 1500; i++) {
            long shift = i % 4 == 0 ? END - samples.below(12) : samples.below(24) - END;
            Ball a = near(shift);
            Ball b = i % 3 == 0 ? a.midpoint().add(near(shift).scale2(-samples.below(9))) : near(shift);
            if (i % 5 == 0 && a.mantissa().signum() != 0) {
                b = Ball.dyadic(a.mantissa().add(BigInteger.ONE), a.exponent(), a.radius(), a.precision());
            }
            if (!a.isFinite() || !b.isFinite()) {
                continue;
            }
            BigDecimal x = samples.pointOf(back(a, shift));
            BigDecimal y = samples.pointOf(back(b, shift));
            holds(a.add(b), shift, x.add(y));
            holds(a.subtract(b), shift, x.subtract(y));
            holds(a.abs(), shift, x.abs());
            holds(a.max(b), shift, x.max(y));
            holds(a.min(b), shift, x.min(y));
            holds(a.union(b), shift, x);
            holds(a.union(b), shift, y);
            holds(a.lower().union(a.upper()), shift, x);
            assertThat(!a.isLessThan(b) || x.compareTo(y) < 0).isTrue();
            assertThat(a.overlaps(b) || x.compareTo(y) != 0).isTrue();
            assertThat(!a.contains(b) || back(a, shift).contains(back(b, shift)))
                    .isTrue();
            if (y.signum() != 0) {
                holds(a.divide(b), 0, x.divide(y, CONTEXT));
                holds(b.inverse(), -shift, BigDecimal.ONE.divide(y, CONTEXT));
                holds(b.pow(-1), -shift, BigDecimal.ONE.divide(y, CONTEXT));
            }
            if (x.signum() > 0 && shift % 2 == 0) {
                holds(a.sqrt(), shift / 2, x.sqrt(CONTEXT));
            }
        }
    }

    @Test
    void productsAndPowersHoldEveryPoint() {
        for (int i = 0; i < 600; i++) {
            long shift = (i % 2 == 0 ? END : -END) / 2 + samples.below(13) - 6;
            Ball a = near(shift);
            Ball b = near(shift);
            BigDecimal x = samples.pointOf(back(a, shift));
            BigDecimal y = samples.pointOf(back(b, shift));
            holds(a.multiply(b), 2 * shift, x.multiply(y));
            holds(a.square(), 2 * shift, x.pow(2));
            ComplexBall z = new ComplexBall(a, b);
            holds(z.multiply(z).re(), 2 * shift, x.pow(2).subtract(y.pow(2)));
            BigDecimal norm = x.pow(2).add(y.pow(2));
            holds(z.abs(), shift, norm.sqrt(CONTEXT));
            if (x.signum() != 0) {
                holds(a.pow(-2), -2 * shift, x.pow(-2, CONTEXT));
                holds(z.inverse().re(), -shift, x.divide(norm, CONTEXT));
            }
        }
    }

    @Test
    void argumentsHoldEveryPoint() {
        for (int i = 0; i < 1500; i++) {
            long shift = samples.below(16) - END;
            ComplexBall z = new ComplexBall(near(shift), near(shift));
            double x = samples.pointOf(back(z.re(), shift)).doubleValue();
            double y = samples.pointOf(back(z.im(), shift)).doubleValue();
            assertThat(Math.atan2(y, x))
                    .isBetween(z.arg().lowerDouble() - 1e-12, z.arg().upperDouble() + 1e-12);
        }
    }

    /** About 2^shift; one in four has an end point close to 0. */
    private Ball near(long shift) {
        Ball x = samples.ball(8 + samples.below(60), 2);
        if (samples.below(4) == 0) {
            x = x.midpoint().widen(x.midpointSize().multiply(1 - Math.scalb(1.0, -1 - samples.below(30))));
        }
        return x.scale2(shift);
    }

    private static Ball back(Ball x, long shift) {
        return x.scale2(-shift);
    }

    private static void holds(Ball result, long shift, BigDecimal value) {
        if (result.isFinite()) {
            Ball x = back(result, shift);
            assertThat(midpoint(x).subtract(value).abs()).isLessThanOrEqualTo(Samples.radius(x));
        }
    }
}
