package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class DecimalBallTest {
    private final Samples samples = new Samples(5);

    @Test
    void thePrintedBallHoldsTheBinaryOne() {
        for (int i = 0; i < 1000; i++) {
            Ball x = samples.ball(samples.precision(), i % 2 == 0 ? 9 : 2000);
            int digits = 1 + samples.below(70);
            DecimalBall printed = DecimalBall.of(x, digits);
            assertThat(printed.midDigits().abs().toString().length()).isLessThanOrEqualTo(digits);
            assertEncloses(printed, x);
            assertEncloses(printed.rounded(1 + samples.below(digits)), x);
            assertEncloses(DecimalBall.toPlace(x, samples.below(40) - 30L), x);
        }
    }

    private static void assertEncloses(DecimalBall printed, Ball x) {
        BigDecimal mid = new BigDecimal(printed.mid());
        BigDecimal rad = new BigDecimal(printed.rad());
        assertThat(mid.subtract(Samples.midpoint(x)).abs().add(Samples.radius(x)))
                .isLessThanOrEqualTo(rad);
        assertThat(new BigDecimal(printed.plainMid())).isEqualByComparingTo(mid);
        assertThat(printed.radDigits().intValueExact()).isLessThan(100);
        int proved = printed.provedDigits();
        if (proved < Integer.MAX_VALUE) {
            assertThat(rad.scaleByPowerOfTen(proved + 1)).isGreaterThan(mid.abs());
            assertThat(proved == 0 || rad.scaleByPowerOfTen(proved).compareTo(mid.abs()) <= 0)
                    .isTrue();
            assertThat(printed.midDigits().abs().toString().length()).isLessThanOrEqualTo(proved + 4);
        }
    }

    @Test
    void printsFamiliarForms() {
        assertThat(DecimalBall.of(Ball.pi(64), 6)).hasToString("[3.14159 +/- 2.7e-6]");
        assertThat(DecimalBall.toPlace(Ball.of(-0.71209, 64), -3).mid()).isEqualTo("-7.12e-1");
        assertThat(DecimalBall.of(Ball.of(0.375, 64), 20)).hasToString("0.375");
        assertThat(DecimalBall.of(Ball.of(12000, 64), 2)).hasToString("12000");
        assertThat(DecimalBall.of(Ball.of(9.9999, 64), 3).plainMid()).isEqualTo("10.0");
        assertThat(DecimalBall.upperBound(Magnitude.of(1.21e-52))).isEqualTo("1.3e-52");
    }

    @Test
    void exponentsHaveAnyLength() {
        // 10^15·log10(2) = 301029995663981.19521373889…, and 10^0.19521373889 = 1.567522…
        assertThat(DecimalBall.of(Ball.one(64).scale2(1_000_000_000_000_000L), 6)
                        .mid())
                .isEqualTo("1.56752e301029995663981");
        assertThat(DecimalBall.upperBound(Magnitude.pow2(-1_000_000_000_000_000L)))
                .isEqualTo("6.4e-301029995663982");
        BigInteger power = BigInteger.TEN.pow(30).negate();
        assertThat(DecimalBall.of(Ball.of(1.25, 64), power, 9).rounded(1))
                .hasToString("[1e" + power + " +/- 2.5e" + power.subtract(BigInteger.ONE) + "]");
    }
}
