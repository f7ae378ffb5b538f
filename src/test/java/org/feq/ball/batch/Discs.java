package org.feq.ball.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/** A seeded random batch, with an exact point on the rim of each disc. */
record Discs(Batch batch, List<ComplexBall> points) {
    static final int LANES = 3;

    /** Parts of about 2^scale, some of them 0; the radius is 0 or near the last of so many bits. */
    static Discs random(Random random, int lanes, int bits, int scale) {
        int zeros = random.nextInt(6);
        Magnitude radius =
                random.nextBoolean() ? Magnitude.ZERO : Magnitude.pow2((long) scale - bits + random.nextInt(12));
        List<ComplexBall> centres = new ArrayList<>();
        List<ComplexBall> points = new ArrayList<>();
        for (int lane = 0; lane < lanes; lane++) {
            ComplexBall centre = new ComplexBall(
                    zeros == 0 ? Ball.zero(bits) : part(random, bits, scale),
                    zeros == 1 ? Ball.zero(bits) : part(random, bits, scale));
            centres.add(centre);
            ComplexBall rim = ComplexBall.turn(random.nextInt(4), 4, bits).multiply(Ball.of(radius, bits));
            points.add(centre.withPrecision(2 * bits + 600).add(rim));
        }
        return new Discs(Batch.of(centres).widen(radius), points);
    }

    static Ball part(Random random, int bits, int scale) {
        BigInteger size = new BigInteger(bits, random).setBit(bits - 2);
        return Ball.dyadic(random.nextBoolean() ? size : size.negate(), (long) scale - bits, Magnitude.ZERO, bits);
    }

    /** Often long enough for the methods with fewer products. */
    static int bits(Random random) {
        return 40 + random.nextInt(random.nextBoolean() ? 300 : 2200);
    }

    ComplexBall point(int lane) {
        return points.get(lane % points.size());
    }

    /** The disc of each lane, not just the square around it, meets the far narrower ball. */
    static void assertHolds(Batch batch, int lanes, IntFunction<ComplexBall> value) {
        assertThat(batch.isFinite()).isTrue();
        for (int lane = 0; lane < lanes; lane++) {
            ComplexBall expected = value.apply(lane);
            Ball distance = batch.midpoint().get(lane, 64).subtract(expected).abs();
            assertThat(Ball.of(batch.radius(), 64).isLessThan(distance)).isFalse();
        }
    }
}
