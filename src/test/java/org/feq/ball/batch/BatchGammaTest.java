package org.feq.ball.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Gamma;
import org.feq.ball.Magnitude;
import org.feq.ball.Stirling;
import org.feq.run.Progress;

class BatchGammaTest {
    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void aLineHoldsThePlainValuesAndLosesFewBits(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 64 + random.nextInt(600);
        int full = bits + 600;
        Ball step = Discs.part(random, full, 1 + random.nextInt(6));
        Ball x = random.nextBoolean() ? Ball.of(random.nextInt(5) - 2, full) : Discs.part(random, full, 5);
        ComplexBall start =
                new ComplexBall(x, step.multiply(random.nextInt(4) - 1).scale2(-1));
        int[] precisions = new int[1 + random.nextInt(300)];
        Arrays.setAll(precisions, k -> Math.max(64, bits - k));
        assertThat(BatchGamma.serves(start, step)).isTrue();
        List<ComplexBall> values = BatchGamma.onLine(start, step, precisions, Progress.NONE);
        for (int k = 0; k < precisions.length; k += 1 + random.nextInt(1 + k)) {
            ComplexBall z = start.add(ComplexBall.of(step.multiply(k)).timesI()).withPrecision(full);
            Ball angle = Ball.pi(full).multiply(z.im()).scale2(-1);
            ComplexBall expected = Gamma.reciprocal(z).multiply((step.isNegative() ? angle : angle.negate()).exp());
            assertThat(values.get(k).overlaps(expected)).isTrue();
            if (!expected.containsZero()) {
                assertThat(values.get(k).radius())
                        .isLessThan(expected.magnitude().scale2(16L - precisions[k]));
            }
        }
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void theRisingProductHoldsEveryPoint(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 64 + random.nextInt(300);
        int pairs = 1 + random.nextInt(40);
        Discs z = Discs.random(random, Discs.LANES, bits, random.nextInt(8));
        RisingProduct rising = RisingProduct.of(z.batch().toList(Discs.LANES, bits), pairs, bits);
        Discs.assertHolds(rising.fractions(), Discs.LANES, lane -> {
            ComplexBall product = ComplexBall.one(bits);
            for (int j = 0; j < 2 * pairs; j++) {
                product = product.multiply(z.point(lane).add(j));
            }
            return product.scale2(
                    -Math.round(rising.exponents().get(lane, 64).re().doubleValue()));
        });
    }

    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void aShortStirlingSeriesHoldsTheLogarithm(@ForAll long seed) {
        Random random = new Random(seed);
        ComplexBall z = new ComplexBall(
                        Discs.part(random, 300, 3),
                        Discs.part(random, 300, 3).abs().add(20))
                .midpoint();
        BatchStirling series = new BatchStirling(new Stirling(40, Magnitude.of(20)), 300);
        Batch value = BatchFunctions.exp(series.dampedLogGamma(Batch.of(z), 300).negate(), 300);
        Ball damping = Ball.pi(300).multiply(z.im()).scale2(-1).negate().exp();
        Discs.assertHolds(value, 1, lane -> Gamma.reciprocal(z).multiply(damping));
    }
}
