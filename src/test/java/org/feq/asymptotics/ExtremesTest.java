package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.junit.jupiter.api.Test;

class ExtremesTest {
    /** 2 Σ_{k≥1} r^k cos(2πkx) for r = 3/4, which runs from −2r/(1 + r) to 2r/(1 − r). */
    private static final Wave POISSON_KERNEL = new Wave(
            Ball.zero(200),
            IntStream.range(0, 330)
                    .mapToObj(k -> new Wave.Harmonic(
                            Ball.of(k, 200),
                            Optional.of(Rational.of(k)),
                            ComplexBall.of(
                                    k == 0 ? Ball.zero(200) : Ball.of(0.75, 200).pow(k)),
                            Optional.empty()))
                    .toList(),
            Magnitude.pow2(-130));

    @Test
    void theExtremesOfAPeakAreFoundToTheDigitsAskedFor() {
        Extremes extremes = Extremes.of(POISSON_KERNEL, 25).orElseThrow();
        assertThat(extremes.maximum().overlaps(Ball.of(6, 200))).isTrue();
        assertThat(extremes.minimum().overlaps(Ball.of(-6, 200).divide(7))).isTrue();
        assertThat(extremes.maximum().radius().max(extremes.minimum().radius()).toDouble())
                .isLessThan(1e-24);
    }

    @Test
    void aRoughValueHoldsTheHarmonicsThatItSkips() {
        Ball value = new WaveApproximation(POISSON_KERNEL, 1, 100).roughlyAt(Ball.zero(200), Magnitude.of(0.01));
        assertThat(value.overlaps(Ball.of(6, 200))).isTrue();
        assertThat(6 - value.doubleValue()).isBetween(0.005, 0.01);
    }
}
