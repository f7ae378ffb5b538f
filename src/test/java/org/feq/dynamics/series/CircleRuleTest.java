package org.feq.dynamics.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircleRuleTest {
    /** z^(n+M) has f_n = 0, and puts the whole of Cauchy's estimate into the aliasing error at n. */
    @ParameterizedTest
    @ValueSource(ints = {-2, 0, 7, 20})
    void theAliasingBoundIsReached(int n) {
        int power = n + new CircleRule(new Ring(0.5, Magnitude.ONE), -2, 20, 60).count();
        Magnitude size = Ball.of(0.5 * power, 64).exp().magnitude();
        Ball term = new CircleRule(new Ring(0.5, size), -2, 20, 60)
                .coefficients(
                        -2, 20, points -> points.stream().map(z -> z.pow(power)).toList(), Progress.NONE)
                .get(n + 2);
        assertThat(term.containsZero()).isTrue();
        assertThat(term.doubleValue() / term.radius().toDouble()).isGreaterThan(0.99);
    }

    @Test
    void ringsComeNearASingularityButNeverPassIt() {
        Disc pole = new Disc(-1.2, 1.6, 0);
        List<Ring> rings =
                Ring.outwards(0.25, z -> Magnitude.of(z.subtract(pole).inverse().upper()), 10_000);
        Ring last = Ring.best(rings, 10_000);
        assertThat(Math.log(2) - last.logRadius()).isBetween(0.0, 30.0 / 10_000);
        assertThat(rings).allMatch(ring -> ring.size().toDouble() >= 1 / (2 - Math.exp(ring.logRadius())));
    }
}
