package org.feq.limbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.limbs.LaneNumbers.BITS;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.feq.limbs.LongProducts.Product;
import org.junit.jupiter.api.Test;

class LongProductsTest {
    private static final int LANES = 2;

    /** Pieces of 16 bits that are all near 2^15 have the largest norm, and give the largest coefficients. */
    private static LaneNumbers numbers(Random random, int lanes, int length, boolean extreme) {
        BigInteger[] values = new BigInteger[lanes];
        Arrays.setAll(values, lane -> {
            byte[] bytes = new byte[length * BITS / Byte.SIZE];
            random.nextBytes(bytes);
            for (int i = 0; extreme && i < bytes.length; i += 2) {
                bytes[i] = 0x7f;
            }
            return new BigInteger(bytes).shiftRight(extreme ? 0 : 2);
        });
        return LaneNumbers.of(values, 0);
    }

    private static BigInteger value(LaneNumbers x, int lane) {
        return x.integer(lane).shiftLeft(x.low() * BITS);
    }

    @Test
    void theSizeOfATransformFollowsTheLength() {
        int[][] pointsByLength = {{100, 0}, {340, 1024}, {700, 2048}, {3000, 4096}};
        for (int[] row : pointsByLength) {
            LaneNumbers x = numbers(new Random(1), LANES, row[0], false);
            assertThat(LongProducts.plan(List.of(new Product(x, x.negate(), 1)), row[0], LANES)
                            .points())
                    .isEqualTo(row[1]);
        }
    }

    /** One transform of this sum would round wrongly, so it must be split by its bound. */
    @Test
    void aSumOfTheLargestProductsIsExact() {
        Random random = new Random(2);
        int length = LaneSpectrum.width(LaneSpectrum.MOST_POINTS);
        int count = 300;
        LaneNumbers x = numbers(random, LANES, length, true).reused(count);
        LaneNumbers y = numbers(random, LANES, length, true).reused(count);
        LaneAccumulator sum = new LaneAccumulator(LANES, 0);
        for (int i = 0; i < count; i++) {
            sum.addProduct(x, y);
        }
        LaneNumbers result = sum.finish();
        assertThat(sum.lostUnits()).isZero();
        for (int lane = 0; lane < LANES; lane++) {
            BigInteger expected = value(x, lane).multiply(value(y, lane)).multiply(BigInteger.valueOf(count));
            assertThat(value(result, lane).equals(expected)).isTrue();
        }
    }

    @Property(tries = 80, seed = "3", shrinking = ShrinkingMode.OFF)
    void sumsOfLongProductsStayWithinTheLostUnits(@ForAll long seed) {
        Random random = new Random(seed);
        int longest = 200 << random.nextInt(4);
        LaneNumbers[] factors = new LaneNumbers[4];
        for (int i = 0; i < factors.length; i++) {
            int length = longest - random.nextInt(random.nextBoolean() ? 3 : longest);
            factors[i] = numbers(random, i == 0 ? 1 : LANES, length, random.nextBoolean())
                    .reused(random.nextInt(9));
        }
        // The second sum finds the transforms that the first has kept, which need not fit it.
        for (int round = 0; round < 2; round++) {
            int unit = random.nextInt(4) == 0 ? 0 : random.nextInt(3 * longest / 2);
            LaneAccumulator sum = new LaneAccumulator(LANES, unit);
            BigInteger[] expected = {BigInteger.ZERO, BigInteger.ZERO};
            for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
                LaneNumbers x = factors[random.nextInt(factors.length)];
                LaneNumbers y = factors[random.nextInt(factors.length)];
                int sign = random.nextBoolean() ? 1 : -1;
                LaneNumbers signed = sign > 0 ? x : x.negate();
                if (x.equals(y)) {
                    sum.addSquare(x, sign);
                } else {
                    sum.addProduct(signed, y);
                }
                Arrays.setAll(
                        expected, lane -> expected[lane].add(value(signed, lane).multiply(value(y, lane))));
            }
            LaneNumbers result = sum.finish();
            assertThat(unit > 0 || sum.lostUnits() == 0)
                    .as("a sum that is not cut is exact")
                    .isTrue();
            BigInteger bound =
                    BigInteger.valueOf((long) (sum.lostUnits() * 1024)).shiftLeft(unit * BITS - 10);
            for (int lane = 0; lane < LANES; lane++) {
                assertThat(value(result, lane).subtract(expected[lane]).abs().compareTo(bound))
                        .isNotPositive();
            }
        }
    }
}
