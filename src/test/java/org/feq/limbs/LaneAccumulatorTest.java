package org.feq.limbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.limbs.LaneNumbers.BITS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LaneAccumulatorTest {
    /** Exact values are integers in units of B^−FLOOR. */
    private static final int FLOOR = 700;

    /** Half of the numbers have all limbs near ±B/2, which strains the room for carries and the bound for a cut. */
    private static LaneNumbers numbers(Random random, int lanes, int longest) {
        int length = 1 + random.nextInt(random.nextBoolean() ? longest : 12);
        boolean extreme = random.nextBoolean();
        BigInteger[] values = new BigInteger[lanes];
        Arrays.setAll(values, lane -> {
            BigInteger value = extreme ? BigInteger.ZERO : new BigInteger(length * BITS, random);
            long limb = (1L << (BITS - 1)) - 1 - random.nextInt(1 << 26);
            for (int i = 0; extreme && i < length; i++) {
                value = value.shiftLeft(BITS).add(BigInteger.valueOf(limb));
            }
            return random.nextBoolean() ? value : value.negate();
        });
        LaneNumbers numbers = LaneNumbers.of(values, random.nextInt(5) - length);
        assertThat(exact(numbers, 0).signum()).isEqualTo(values[0].signum());
        return random.nextBoolean() ? numbers : numbers.negate();
    }

    private static BigInteger exact(LaneNumbers x, int lane) {
        return x.integer(lane).shiftLeft((x.low() + FLOOR) * BITS);
    }

    private static BigInteger product(LaneNumbers x, LaneNumbers y, int lane) {
        return x.integer(lane).multiply(y.integer(lane)).shiftLeft((x.low() + y.low() + FLOOR) * BITS);
    }

    private static void assertWithin(BigInteger error, double units, int unit) {
        BigInteger bound = BigInteger.valueOf((long) (units * 1024)).shiftLeft((unit + FLOOR) * BITS - 10);
        assertThat(error.abs().compareTo(bound)).isNotPositive();
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void limbsHoldTheirInteger(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger size =
                BigInteger.ONE.shiftLeft(random.nextInt(200)).subtract(new BigInteger(random.nextInt(100), random));
        LaneNumbers numbers = LaneNumbers.of(new BigInteger[] {size, size.negate()}, -FLOOR);
        assertThat(exact(numbers, 0)).isEqualTo(size);
        assertThat(exact(numbers, 1)).isEqualTo(size.negate());
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void sumsOfProductsStayWithinTheLostUnits(@ForAll long seed) {
        Random random = new Random(seed);
        int lanes = 1 + random.nextInt(4);
        int unit = 4 - random.nextInt(random.nextBoolean() ? 20 : 400);
        LaneAccumulator sum = new LaneAccumulator(lanes, unit);
        BigInteger[] expected = new BigInteger[lanes];
        Arrays.fill(expected, BigInteger.ZERO);
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            LaneNumbers x = numbers(random, random.nextInt(3) == 0 ? 1 : lanes, 300);
            LaneNumbers y = numbers(random, random.nextInt(3) == 0 ? 1 : lanes, 300);
            switch (random.nextInt(4)) {
                case 0 -> {
                    for (int i = 0; i < 70; i++) {
                        sum.add(x);
                        Arrays.setAll(expected, lane -> expected[lane].add(exact(x, lane)));
                    }
                }
                case 1 -> {
                    int sign = random.nextBoolean() ? 1 : -1;
                    sum.addSquare(x, sign);
                    Arrays.setAll(expected, lane -> expected[lane].add(product(x, sign > 0 ? x : x.negate(), lane)));
                }
                default -> {
                    sum.addProduct(x, y);
                    Arrays.setAll(expected, lane -> expected[lane].add(product(x, y, lane)));
                }
            }
        }
        LaneNumbers result = sum.finish();
        for (int lane = 0; lane < lanes; lane++) {
            assertWithin(exact(result, lane).subtract(expected[lane]), sum.lostUnits(), unit);
        }
    }

    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void aDotProductStaysWithinItsError(@ForAll long seed) {
        Random random = new Random(seed);
        List<LaneNumbers> x = new ArrayList<>();
        List<LaneNumbers> y = new ArrayList<>();
        BigInteger expected = BigInteger.ZERO;
        for (int i = 2 + random.nextInt(random.nextBoolean() ? 2 : 30); i > 0; i--) {
            x.add(numbers(random, 1, 60));
            y.add(numbers(random, 1, 60));
            expected = expected.add(product(x.get(x.size() - 1), y.get(y.size() - 1), 0));
        }
        int unit = 9 - random.nextInt(random.nextBoolean() ? 8 : 70);
        DotProduct sum = DotProduct.of(x, y, unit);
        assertWithin(sum.value().shiftLeft((unit + FLOOR) * BITS).subtract(expected), sum.error(), unit);
    }
}
