package org.feq.ball.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.batch.Discs.LANES;
import static org.feq.ball.batch.Discs.assertHolds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.limbs.LaneNumbers;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void arithmeticHoldsEveryPoint(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = Discs.bits(random);
        Discs x = Discs.random(random, LANES, bits, random.nextInt(100) - 50);
        Discs y = Discs.random(random, random.nextBoolean() ? 1 : LANES, bits, random.nextInt(100) - 50);
        Magnitude tolerance = random.nextInt(4) == 0 ? Magnitude.ZERO : Magnitude.pow2(-random.nextInt(2 * bits));
        BatchAlgebra algebra = new BatchAlgebra(c -> Batch.of(ComplexBallAlgebra.ball(c, bits)), tolerance);
        Polynomial cubic = Polynomial.tabulate(4, k -> Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(3)));
        ComplexBallAlgebra plain = new ComplexBallAlgebra(3 * bits + 600);
        assertHolds(algebra.cubic(cubic, x.batch()), LANES, i -> cubic.evaluate(plain, x.point(i)));
        assertHolds(x.batch().subtract(y.batch()), LANES, i -> x.point(i).subtract(y.point(i)));
        assertHolds(
                algebra.multiply(x.batch(), y.batch()), LANES, i -> x.point(i).multiply(y.point(i)));
        assertHolds(algebra.power(x.batch(), 2), LANES, i -> x.point(i).pow(2));
        assertHolds(algebra.power(x.batch(), 3), LANES, i -> x.point(i).pow(3));
        for (int lane = 0; lane < LANES; lane++) {
            Ball size = x.point(lane).abs();
            assertThat(Ball.of(x.batch().magnitude(), 64).isLessThan(size)).isFalse();
            assertThat(size.isLessThan(Ball.of(x.batch().leastSize(), 64))).isFalse();
        }
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void aBatchHoldsItsBalls(@ForAll long seed) {
        Random random = new Random(seed);
        Ball centre = Discs.part(random, 400, 0);
        Magnitude radius = Magnitude.pow2(-random.nextInt(400));
        Batch batch = Batch.of(centre.widen(radius));
        assertHolds(batch, 1, i -> ComplexBall.of(centre.withPrecision(900).add(Ball.of(radius, 900))));
    }

    @Property(tries = 120, seed = "3", shrinking = ShrinkingMode.OFF)
    void functionsHoldEveryPointAndLoseFewBits(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = Discs.bits(random);
        int wanted = random.nextBoolean() ? bits : 20 + random.nextInt(bits);
        Discs x = Discs.random(random, LANES, bits, random.nextInt(8) - 4);
        Batch inverse = BatchFunctions.inverse(x.batch(), wanted);
        Batch exp = BatchFunctions.exp(x.batch(), wanted);
        Batch log = BatchFunctions.log(x.batch(), wanted);
        assertHolds(inverse, LANES, i -> x.point(i).inverse());
        assertHolds(exp, LANES, i -> x.point(i).exp());
        assertThat(inverse.radius().max(exp.radius().divide(exp.magnitude()))).isLessThan(Magnitude.pow2(48L - wanted));
        if (x.points().stream().noneMatch(z -> z.midpoint().im().magnitude().log2() < -20)) {
            assertHolds(log, LANES, i -> x.point(i).log());
            assertThat(log.radius()).isLessThan(Magnitude.pow2(48L - wanted));
        }
    }

    /** Here the products go through transforms, and the first powers of a logarithm's guess are exact. */
    @Test
    void functionsOfLongNumbersLoseFewBits() {
        int bits = 20_000;
        Ball pi = Ball.pi(bits + 100);
        for (Ball im : List.of(Ball.zero(bits), pi.inverse())) {
            List<ComplexBall> points = List.of(new ComplexBall(pi, im), new ComplexBall(pi.sqrt(), im));
            Batch x = Batch.of(points);
            Batch log = BatchFunctions.log(x, bits);
            BatchAlgebra algebra = new BatchAlgebra(c -> Batch.ONE, Magnitude.pow2(-bits));
            Batch cubic = algebra.cubic(Polynomial.tabulate(4, k -> Rational.ONE), x);
            assertHolds(log, 2, i -> points.get(i).log());
            assertHolds(
                    cubic,
                    2,
                    i -> points.get(i).square().add(1).multiply(points.get(i).add(1)));
            assertThat(log.radius().max(cubic.radius())).isLessThan(Magnitude.pow2(48L - bits));
        }
    }

    @Property(tries = 60, seed = "5", shrinking = ShrinkingMode.OFF)
    void anInverseStraightFromItsGuessHoldsTheValue(@ForAll long seed) {
        Random random = new Random(seed);
        Discs x = Discs.random(random, LANES, 400, random.nextInt(48));
        assertHolds(
                BatchFunctions.inverse(x.batch(), 88), LANES, i -> x.point(i).inverse());
    }

    /** The limbs of a + b and c are near B/2 and those of b near −B/2, so the cuts of the three products add up. */
    @Test
    void theWorstComplexProductStaysWithinItsRadius() {
        int bits = 200 * LaneNumbers.BITS;
        BigInteger ones = BigInteger.ZERO;
        for (int place = 0; place < bits; place += LaneNumbers.BITS) {
            ones = ones.setBit(place);
        }
        Ball small = Ball.dyadic(ones, -bits, Magnitude.ZERO, 3 * bits);
        Ball large = small.multiply((1L << (LaneNumbers.BITS - 1)) - 5);
        ComplexBall x = new ComplexBall(large.scale2(1), large.negate());
        ComplexBall y = new ComplexBall(large, small);
        assertHolds(Batch.of(x).multiply(Batch.of(y), Magnitude.pow2(-bits)), 1, i -> x.multiply(y));
    }

    @Test
    void aPoleOrACutInOneLaneSpoilsTheBatch() {
        ComplexBall one = ComplexBall.one(100);
        Batch withZero = Batch.of(List.of(one, ComplexBall.zero(100)));
        Batch onCut = Batch.of(List.of(one, one.negate())).widen(Magnitude.pow2(-80));
        assertThat(BatchFunctions.inverse(withZero, 100).isFinite()).isFalse();
        assertThat(BatchFunctions.log(onCut, 100).isFinite()).isFalse();
        assertThat(Batch.INDETERMINATE.multiply(Batch.ZERO, Magnitude.ONE).isFinite())
                .isFalse();
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void polynomialsHoldEveryPoint(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = Discs.bits(random);
        List<Rational> coefficients = new ArrayList<>();
        for (int k = random.nextInt(40); k >= 0; k--) {
            coefficients.add(Rational.of(random.nextInt(2001) - 1000, 1 + random.nextInt(9)));
        }
        Discs x = Discs.random(random, LANES, bits, -random.nextInt(60));
        Batch value = BatchPolynomial.ofRationals(coefficients, bits).at(x.batch(), Magnitude.pow2(-bits));
        ComplexBallAlgebra algebra = new ComplexBallAlgebra(3 * bits + 600);
        assertHolds(value, LANES, i -> Polynomial.of(coefficients).evaluate(algebra, x.point(i)));
    }
}
