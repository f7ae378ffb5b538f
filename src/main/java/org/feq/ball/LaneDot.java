package org.feq.ball;

import java.util.ArrayList;
import java.util.List;
import org.feq.limbs.DotProduct;
import org.feq.limbs.LaneNumbers;

/** The midpoint of a long dot product, in vector lanes. The recurrences of power series spend their time here. */
final class LaneDot {
    private static final int LEAST_TERMS = 16;
    private static final int LEAST_BITS = 1500;

    /** Limbs have places of type int. */
    private static final long LARGEST_EXPONENT = 1L << 30;

    private LaneDot() {}

    /** Whether lanes beat BigInteger on so many terms, of which so many bits count. */
    static boolean paysOff(int count, long bits) {
        return count >= LEAST_TERMS && count <= DotProduct.LONGEST && bits >= LEAST_BITS && LaneNumbers.areFast();
    }

    static boolean fits(Ball x) {
        return Math.abs(x.exponent()) < LARGEST_EXPONENT;
    }

    /** Σ of the products of the midpoints, with an error near 2^unit. */
    static Ball of(Ball[] a, int aStart, int aStep, Ball[] b, int bStart, int bStep, int count, long unit) {
        List<LaneNumbers> x = new ArrayList<>();
        List<LaneNumbers> y = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            LaneNumbers left = a[aStart + i * aStep].limbs();
            LaneNumbers right = b[bStart + i * bStep].limbs();
            if (!left.isZero() && !right.isZero()) {
                x.add(left);
                y.add(right);
            }
        }
        int place = (int) Math.floorDiv(unit, (long) LaneNumbers.BITS);
        DotProduct sum = DotProduct.of(x, y, place);
        long exponent = (long) place * LaneNumbers.BITS;
        return Ball.dyadic(sum.value(), exponent, Magnitude.of(sum.error()).scale2(exponent), 1);
    }
}
