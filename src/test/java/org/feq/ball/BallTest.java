package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.Samples.assertHolds;
import static org.feq.ball.Samples.midpoint;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class BallTest {
    private final Samples samples = new Samples(1);

    @Test
    void arithmeticHoldsEveryPoint() {
        for (int i = 0; i < 1000; i++) {
            Ball a = samples.ball(samples.precision(), i % 2 == 0 ? 2 : 300);
            Ball b = samples.ball(i % 3 == 0 ? samples.precision() : a.precision(), 2);
            BigDecimal x = samples.pointOf(a);
            BigDecimal y = samples.pointOf(b);
            assertHolds(a.add(b), x.add(y));
            assertHolds(a.subtract(b), x.subtract(y));
            assertHolds(a.multiply(b), x.multiply(y));
            assertHolds(a.square(), x.pow(2));
            assertHolds(b.pow(3), y.pow(3));
            assertHolds(a.abs(), x.abs());
            assertHolds(a.max(b), x.max(y));
            assertHolds(a.min(b), x.min(y));
            assertHolds(a.union(b), i % 2 == 0 ? x : y);
            assertHolds(
                    Ball.dot(new Ball[] {a, b}, 0, 1, new Ball[] {b, a}, 1, -1, 2, 50),
                    x.pow(2).add(y.pow(2)));
            assertThat(a.divide(b).isFinite()).isEqualTo(!b.containsZero());
            if (!b.containsZero()) {
                assertHolds(a.divide(b), x.divide(y, new MathContext(a.precision() + b.precision() + 500)));
            }
        }
    }

    @Test
    void boundsAndPredicatesAreCertain() {
        for (int i = 0; i < 1000; i++) {
            Ball a = samples.ball(2 + samples.below(120), i % 9 == 0 ? 1000 : 1);
            Ball b = samples.ball(2 + samples.below(120), 1);
            BigDecimal low = midpoint(a).subtract(Samples.radius(a));
            BigDecimal high = midpoint(a).add(Samples.radius(a));
            assertThat(midpoint(a.lower())).isLessThanOrEqualTo(low);
            assertThat(midpoint(a.upper())).isGreaterThanOrEqualTo(high);
            assertThat(new BigDecimal(a.lowerDouble())).isLessThanOrEqualTo(low);
            assertThat(new BigDecimal(a.upperDouble())).isGreaterThanOrEqualTo(high);
            assertThat(a.isPositive()).isEqualTo(low.signum() > 0);
            assertThat(a.isNegative()).isEqualTo(high.signum() < 0);
            BigDecimal gap = midpoint(a).subtract(midpoint(b)).abs();
            assertThat(a.overlaps(b)).isEqualTo(gap.compareTo(Samples.radius(a).add(Samples.radius(b))) <= 0);
            assertThat(a.contains(b)).isEqualTo(gap.add(Samples.radius(b)).compareTo(Samples.radius(a)) <= 0);
            assertThat(a.isLessThan(b)).isEqualTo(high.compareTo(midpoint(b).subtract(Samples.radius(b))) < 0);
        }
    }

    @Test
    void truncatedProductsErrByLessThanTwo() {
        for (int i = 0; i < 400; i++) {
            BigInteger x = samples.integer(1 + samples.below(12_000));
            BigInteger y = samples.integer(1 + samples.below(12_000));
            int drop = samples.below(x.bitLength() + y.bitLength() + 9);
            BigInteger error =
                    TruncatedProducts.highProduct(x, y, drop).shiftLeft(drop).subtract(x.multiply(y));
            assertThat(error.abs().bitLength()).isLessThanOrEqualTo(drop + 1);
        }
    }

    @Test
    void resultsThatFitStayExact() {
        for (int i = 0; i < 200; i++) {
            int bits = samples.precision();
            Ball a = Ball.of(samples.integer(bits), 2 * bits).scale2(-7);
            Ball b = Ball.of(samples.integer(bits), 2 * bits).scale2(-7);
            assertThat(a.multiply(b).divide(b)).isEqualTo(a);
            assertThat(a.add(b).subtract(b)).isEqualTo(a);
            assertThat(a.square().sqrt()).isEqualTo(a.abs());
        }
        assertThat(Ball.zero(30).multiply(Ball.pi(30)).isZero()).isTrue();
        assertThat(Ball.zero(30).exp()).isEqualTo(Ball.one(30));
        assertThat(Ball.zero(30).cos()).isEqualTo(Ball.one(30));
        assertThat(Ball.one(30).log().isZero()).isTrue();
    }

    @Test
    void whatHasNoBoundIsNonFiniteAndStaysSo() {
        Ball aroundZero = Ball.one(64).widen(Magnitude.of(2));
        Ball huge = Ball.one(64).scale2(1L << 59);
        for (Ball x : List.of(aroundZero.inverse(), aroundZero.log(), aroundZero.sqrt(), huge.exp(), huge.pow(5))) {
            List<Ball> results = List.of(
                    x, x.multiply(0), x.add(1), x.exp(), x.sin(), x.atan(), x.abs(), x.pow(0), x.min(huge), x.upper());
            assertThat(results).noneMatch(Ball::isFinite);
            assertThat(x.lowerDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
        }
    }

    @Test
    void extremeExponentsAreCheap() {
        Ball tiny = Ball.one(64).scale2(-1_000_000_000_000L);
        assertThat(Ball.one(64).subtract(tiny).accuracyBits()).isBetween(60L, 70L);
        assertThat(tiny.sin().accuracyBits()).isGreaterThan(60);
        assertThat(tiny.log().exp().overlaps(tiny)).isTrue();
        Ball vanishing = Ball.of(BigInteger.TEN.pow(1000).negate(), 64).exp();
        assertThat(vanishing.containsZero() && !vanishing.isExact()).isTrue();
        assertThat(vanishing.magnitude().log2()).isLessThan(-1e18);
        assertThat(tiny.pow(1L << 40).isExact()).isFalse();
    }

    @Test
    void wideBallsKeepTheirSign() {
        Ball wide = Ball.one(64).widen(Magnitude.of(0.9));
        assertThat(List.of(
                        wide.square(),
                        wide.inverse(),
                        wide.sqrt(),
                        wide.multiply(9).exp(),
                        wide.pow(-3)))
                .allMatch(Ball::isPositive);
        assertThat(wide.subtract(1).square().sqrt().upperDouble()).isBetween(0.9, 0.91);
        assertThat(wide.multiply(3).sin().upperDouble()).isBetween(1.0, 1.001);
    }

    @Test
    void magnitudesRoundUp() {
        for (int i = 0; i < 500; i++) {
            Magnitude a = samples.exact(53, 70).magnitude();
            Magnitude b = samples.exact(53, 70).magnitude();
            BigDecimal x = new BigDecimal(a.toDouble());
            BigDecimal y = new BigDecimal(b.toDouble());
            assertThat(new BigDecimal(a.add(b).toDouble())).isGreaterThanOrEqualTo(x.add(y));
            assertThat(new BigDecimal(a.multiply(b).toDouble())).isGreaterThanOrEqualTo(x.multiply(y));
            assertThat(new BigDecimal(a.divide(b).toDouble()).multiply(y)).isGreaterThanOrEqualTo(x);
            assertThat(new BigDecimal(a.pow(7).toDouble())).isGreaterThanOrEqualTo(x.pow(7));
            assertThat(new BigDecimal(a.hypot(b).toDouble()).pow(2))
                    .isGreaterThanOrEqualTo(x.pow(2).add(y.pow(2)));
            assertThat(new BigDecimal(a.hypotDown(b).toDouble()).pow(2))
                    .isLessThanOrEqualTo(x.pow(2).add(y.pow(2)));
            double power = samples.exact(53, 40).doubleValue();
            assertThat(Ball.of(power, 128).exp().isLessThan(Ball.of(Magnitude.exp(power), 128)))
                    .isTrue();
        }
        assertThat(Magnitude.pow2(Long.MIN_VALUE).toDouble()).isPositive();
        assertThat(Magnitude.pow2(Long.MAX_VALUE).isFinite()).isFalse();
    }
}
