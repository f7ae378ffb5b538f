package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.Samples.assertAccurate;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;

class GammaTest {
    private final Samples samples = new Samples(3);

    @Test
    void holdsApfloatsValue() {
        for (int i = 0; i < 12; i++) {
            int precision = 20 + samples.below(60);
            ComplexBall z = new ComplexBall(samples.ball(precision, 3), samples.ball(precision, 3));
            Samples.assertHolds(
                    Gamma.reciprocal(z), Apcomplex.ONE.divide(ApcomplexMath.gamma(samples.pointOf(z, precision))));
        }
    }

    @Test
    void obeysTheReflectionAndDuplicationFormulas() {
        for (int i = 0; i < 80; i++) {
            int precision = 30 + samples.precision();
            ComplexBall z = new ComplexBall(samples.exact(precision, 9), samples.exact(precision, 9));
            Ball pi = Ball.pi(precision);
            ComplexBall value = Gamma.reciprocal(z);
            assertAccurate(value, precision - 10);
            ComplexBall reflected = value.multiply(Gamma.reciprocal(z.negate().add(1)));
            assertThat(reflected.multiply(pi).overlaps(z.multiply(pi).sin())).isTrue();
            ComplexBall pair = value.multiply(Gamma.reciprocal(z.add(Ball.of(0.5, precision))));
            ComplexBall power =
                    z.scale2(1).subtract(1).multiply(Ball.ln2(precision)).exp();
            assertThat(pair.multiply(pi.sqrt())
                            .overlaps(Gamma.reciprocal(z.scale2(1)).multiply(power)))
                    .isTrue();
        }
    }

    @Test
    void vanishesAtThePolesAndIsAccurateBesideThem() {
        for (int n : new int[] {0, 1, 5, 40, 41}) {
            ComplexBall pole = ComplexBall.of(Ball.of(-n, 200));
            assertThat(Gamma.reciprocal(pole).isZero()).isTrue();
            Ball slope =
                    Gamma.reciprocal(pole.add(Ball.one(200).scale2(-150))).re().scale2(150);
            assertThat(slope.accuracyBits()).isGreaterThan(190);
            Ball ratio = slope.divide(Ball.of(factorial(n), 200)).subtract(n % 2 == 0 ? 1 : -1);
            assertThat(ratio.magnitude().log2()).isLessThan(-145);
            assertThat(Gamma.reciprocal(pole.widen(Magnitude.pow2(-20))).isFinite())
                    .isTrue();
        }
    }

    @Test
    void logGammaGivesFactorials() {
        for (int n : new int[] {0, 2, 30, 700}) {
            Ball value = Gamma.logGamma(Ball.of(n + 1, 2500)).exp();
            assertThat(value.contains(Ball.of(factorial(n), 64))).isTrue();
            assertThat(value.accuracyBits()).isGreaterThan(2470);
        }
        Ball huge = Ball.of(BigInteger.TEN.pow(1000), 3600);
        Ball step = Gamma.logGamma(huge.add(1)).subtract(Gamma.logGamma(huge));
        assertThat(step.contains(huge.log())).isTrue();
        assertThat(step.accuracyBits()).isGreaterThan(250);
    }

    @Test
    void theRemainderCoversASeriesThatIsCutShort() {
        ComplexBall z = new ComplexBall(Ball.of(-3, 400), Ball.of(12, 400));
        ComplexBall rough = new Stirling(20, Magnitude.of(12)).logGamma(z, z.log(), 400);
        assertThat(rough.negate().exp().contains(Gamma.reciprocal(z))).isTrue();
    }

    @Test
    void aLineAgreesWithSinglePoints() {
        int[] precisions = IntStream.range(0, 70).map(k -> 900 - 12 * k).toArray();
        for (double re : new double[] {0, 0.37, -2, -30.5}) {
            ComplexBall start = new ComplexBall(Ball.of(re, 1000), Ball.of(re == 0.37 ? 200 : 0, 1000));
            Ball step = Ball.pi(1000).multiply(re < 0 ? 4 : -2);
            List<ComplexBall> values = Gamma.reciprocalOnLine(start, step, precisions, Progress.NONE);
            for (int k = 1; k < precisions.length; k += 4) {
                ComplexBall z = start.add(ComplexBall.of(step.multiply(k)).timesI());
                assertThat(values.get(k).overlaps(Gamma.reciprocal(z))).isTrue();
                assertAccurate(values.get(k), precisions[k] - 4);
            }
            assertThat(values.get(0).overlaps(Gamma.reciprocal(start))).isTrue();
        }
    }

    private static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
