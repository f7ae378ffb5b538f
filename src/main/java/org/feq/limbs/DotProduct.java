package org.feq.limbs;

import java.math.BigInteger;
import java.util.List;

/**
 * A sum of products of single numbers, with one product in each lane.
 *
 * @param value the sum in units of B^unit
 * @param error at least its distance from the exact sum, in those units
 */
public record DotProduct(BigInteger value, double error) {
    /** So many limbs can be added in a long. */
    public static final int LONGEST = 1 << 14;

    /** Σ x_i·y_i over at least two and at most {@link #LONGEST} terms. */
    public static DotProduct of(List<LaneNumbers> x, List<LaneNumbers> y, int unit) {
        int lanes = x.size();
        int top = unit;
        for (int lane = 0; lane < lanes; lane++) {
            top = Math.max(top, x.get(lane).high() + y.get(lane).high());
        }
        // Scaled so that both factors are below 0.51, whose limbs beyond the length then count for under 0.53 units.
        int length = top - unit;
        double[][] left = LaneLoops.newLimbs(length, lanes);
        double[][] right = LaneLoops.newLimbs(length, lanes);
        for (int lane = 0; lane < lanes; lane++) {
            int high = x.get(lane).high();
            x.get(lane).copyTo(left, lane, high - length);
            y.get(lane).copyTo(right, lane, top - high - length);
        }
        LaneAccumulator products = new LaneAccumulator(lanes, -length);
        products.addProduct(LaneNumbers.of(lanes, -length, left, 0), LaneNumbers.of(lanes, -length, right, 0));
        LaneNumbers sums = products.finish();
        BigInteger value = sums.total().shiftLeft((sums.low() + length) * LaneNumbers.BITS);
        return new DotProduct(value, lanes * (products.lostUnits() + 0.53));
    }
}
