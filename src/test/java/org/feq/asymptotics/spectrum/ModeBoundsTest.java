package org.feq.asymptotics.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.feq.Examples;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.Expansion;
import org.feq.asymptotics.Wave;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Gamma;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.run.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds on aliasing and on omitted modes: against the worst Λ that the sector allows, and against the real one. */
class ModeBoundsTest {
    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void aliasingHoldsForTheWorstModes(String text) {
        LocalAnalysis base = Examples.circle(text).circle().points().get(0).base();
        ModeBounds bounds = new ModeBounds(base.point().rough(), base.sector());
        int samples = 8;
        for (int mode = 0; mode < 6; mode++) {
            double sum = 0;
            for (int turn = -30; turn <= 30; turn++) {
                double y = base.point()
                        .rough()
                        .sigma(mode + (long) turn * samples)
                        .im()
                        .doubleValue();
                sum += turn == 0 ? 0 : Math.exp(Math.PI * y / 2 - base.sector().halfAngle() * Math.abs(y));
            }
            assertThat(bounds.aliasing(mode, samples).toDouble())
                    .isGreaterThan(sum * base.sector().bound().toDouble());
        }
    }

    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void omissionHoldsForTheWorstModes(String text) {
        LocalAnalysis base = Examples.circle(text).circle().points().get(0).base();
        Constants constants = base.point().rough();
        ModeBounds bounds = new ModeBounds(constants, base.sector());
        int kept = 3;
        for (int j : new int[] {0, 3}) {
            Ball sum = Ball.zero(128);
            for (int k = -40; k < 40; k++) {
                ComplexBall sigma = constants.sigma(k);
                Ball lambda = sigma.im()
                        .abs()
                        .multiply(Ball.of(-base.sector().halfAngle(), 128))
                        .exp();
                boolean omitted = k >= kept || k < -kept;
                sum = omitted
                        ? sum.add(lambda.multiply(
                                Gamma.reciprocal(sigma.add(j).negate()).abs()))
                        : sum;
            }
            double scale = constants.radius().pow(constants.exponent()).doubleValue();
            assertThat(bounds.omitted(kept, j, 0).toDouble())
                    .isGreaterThan(
                            sum.doubleValue() * scale * base.sector().bound().toDouble());
        }
    }

    /** With so few samples and modes, aliasing and omission exceed all rounding. */
    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void aCoarseExpansionHoldsAFineOne(String text) {
        Asymptotics whole = Examples.asymptotics(text);
        CircleAsymptotics asymptotics = whole.circle().orElseThrow();
        Expansion coarse = whole.withBits(1, 3, Progress.NONE);
        Expansion fine = whole.withBits(90, 3, Progress.NONE);
        for (int r = 1; r <= 3; r++) {
            Wave rough = asymptotics
                    .waves(coarse, r, 1 % asymptotics.circle().circle().period())
                    .get(0);
            List<Wave.Harmonic> all = asymptotics
                    .waves(fine, r, 1 % asymptotics.circle().circle().period())
                    .get(0)
                    .harmonics();
            double omitted = 0;
            for (Wave.Harmonic harmonic : all) {
                List<Wave.Harmonic> same = rough.harmonics().stream()
                        .filter(other -> other.frequency().overlaps(harmonic.frequency()))
                        .toList();
                if (same.isEmpty()) {
                    omitted += 2 * Math.max(0, harmonic.coefficient().abs().lowerDouble());
                } else {
                    ComplexBall kept = same.get(0).coefficient();

                    assertThat(kept.overlaps(harmonic.coefficient())).isTrue();
                }
            }
            assertThat(rough.tail().toDouble()).isGreaterThanOrEqualTo(omitted);
        }
        BigInteger n = BigInteger.valueOf(1_000_003);
        assertThat(coarse.sum(n, 3).overlaps(fine.sum(n, 3))).isTrue();
    }
}
