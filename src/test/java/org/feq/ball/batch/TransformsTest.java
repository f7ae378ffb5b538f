package org.feq.ball.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.batch.Discs.LANES;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Dft;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.run.Progress;

class TransformsTest {
    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void theFourierTransformHoldsThePlainOne(@ForAll long seed) {
        Random random = new Random(seed);
        int length = random.nextBoolean() ? 1 + random.nextInt(40) : BatchDft.goodLength(1 + random.nextInt(200));
        int bits = 40 + random.nextInt(300);
        Magnitude radius = random.nextBoolean() ? Magnitude.ZERO : Magnitude.pow2(20L - bits);
        List<ComplexBall> balls = new ArrayList<>();
        ComplexBall[] corners = new ComplexBall[length];
        for (int j = 0; j < length; j++) {
            ComplexBall centre = new ComplexBall(Discs.part(random, bits, 0), Discs.part(random, bits, 0));
            balls.add(centre.widen(radius));
            corners[j] = centre.withPrecision(bits + 200).add(Ball.of(radius, bits));
        }
        List<ComplexBall> transform = BatchDft.transform(balls, Progress.NONE);
        ComplexBall[] expected = Dft.transform(corners);
        for (int k = 0; k < length; k++) {
            assertThat(transform.get(k).overlaps(expected[k])).isTrue();
            assertThat(transform.get(k).radius())
                    .isLessThan(Magnitude.pow2(28L - bits).multiply(length));
        }
    }

    @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
    void theChirpHoldsHornersValues(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 100 + random.nextInt(400);
        int stride = 1 << random.nextInt(5);
        int terms = 1 + random.nextInt(40);
        Ball ratio = Discs.part(random, bits, -8).add(1).midpoint();
        Discs u = Discs.random(random, LANES, bits, -random.nextInt(20));
        Magnitude tolerance = Magnitude.pow2(-bits);
        List<ComplexBall> coefficients = new ArrayList<>();
        List<Batch> powers = new ArrayList<>(List.of(Batch.ONE));
        for (int k = 0; k < terms; k++) {
            coefficients.add(new ComplexBall(Discs.part(random, bits, 0), Discs.part(random, bits, 0)));
            powers.add(powers.get(k).multiply(u.batch(), tolerance));
        }
        List<Batch> values = new Chirp(ratio, stride, terms).values(coefficients, powers, tolerance, () -> {});
        BallSeries polynomial = BallSeries.of(terms, k -> coefficients.get(k).withPrecision(3 * bits));
        for (int j = 0; j < stride; j++) {
            Ball power = ratio.withPrecision(3 * bits).pow(j);
            Discs.assertHolds(
                    values.get(j), LANES, i -> polynomial.at(u.point(i).multiply(power)));
            assertThat(values.get(j).radius()).isLessThan(Magnitude.pow2(40L - bits));
        }
    }
}
