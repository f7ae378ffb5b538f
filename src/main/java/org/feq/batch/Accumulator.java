package org.feq.batch;

import static org.feq.batch.LaneLoops.BITS;

import java.util.Arrays;
import org.feq.ball.Mag;
import org.feq.run.Interruption;

/** A sum of {@link Numbers} and of their products, cut off below B^unit, with a bound for all that was cut. */
final class Accumulator {
    /** In quarters of B: a limb is exact up to 128, and holds 2 after a carry and may receive less than 1 in the next. */
    private static final int CAPACITY = 125;

    private static final int LOAD_OF_SUMMAND = 2;

    /** A limb of one factor adds to each place the low part of a product, B/2, and the high part of another, B/4. */
    private static final int LOAD_OF_ROW = 3;

    /** The limbs of one factor that stay in the first-level cache while those of the other pass by. */
    private static final int BAND = 8;

    private final int lanes;

    /** The place of limbs[0], one below the unit. */
    private final int base;

    private double[][] limbs = new double[0][];
    private int load;
    private double lostUnits;

    Accumulator(int lanes, int unit) {
        this.lanes = lanes;
        base = unit - 1;
    }

    void add(Numbers x) {
        if (x.isZero()) {
            return;
        }
        reach(x.high() + 1);
        reserve(LOAD_OF_SUMMAND);
        for (int place = Math.max(x.low, base + 1); place < x.high(); place++) {
            x.addLimb(lanes, limbs[place - base], x.sign, place);
        }
        lostUnits += x.low <= base ? 0.51 : 0;
    }

    void addProduct(Numbers x, Numbers y) {
        if (x.isZero() || y.isZero()) {
            return;
        }
        if (x.lanes == y.lanes ? x.limbs.length > y.limbs.length : y.lanes == 1) {
            addProduct(y, x);
            return;
        }
        if (y.lanes < lanes) {
            Accumulator single = new Accumulator(1, base + 1);
            single.addProduct(x, y);
            add(single.finish());
            lostUnits += single.lostUnits;
            return;
        }
        Interruption.check();
        // Limbs i and j meet at limbs[i + j + shift].
        int shift = x.low + y.low - base;
        reach(x.high() + y.high() + 2);
        double[] zero = LaneLoops.newLimb(lanes);
        double[][] padded = new double[y.limbs.length + 4][];
        Arrays.fill(padded, zero);
        System.arraycopy(y.limbs, 0, padded, 2, y.limbs.length);
        int firstRow = Math.max(0, 1 - shift - y.limbs.length);
        for (int from = firstRow; from < x.limbs.length; from += BAND) {
            int to = Math.min(x.limbs.length, from + BAND);
            reserve(LOAD_OF_ROW * (to - from));
            addBand(x, from, to, padded, x.sign * y.sign, shift);
        }
        // Each place below the base loses at most so many products of (B/2)² each.
        lostUnits += shift < 0 ? 0.26 * Math.min(x.limbs.length, y.limbs.length) : 0;
    }

    /** The limbs from … to − 1 of x times y, whose limb j is padded[j + 2], on two rows and two places at a time. */
    private void addBand(Numbers x, int from, int to, double[][] padded, int sign, int shift) {
        double[] zero = padded[0];
        int length = padded.length - 4;
        double[][] rows = new double[BAND][];
        for (int i = from; i < from + BAND; i++) {
            rows[i - from] = i >= to ? zero : sign > 0 ? x.limbs[i] : negated(x.limbs[i], x.lanes);
        }
        for (int k = Math.max(from, -shift); k < to + length - 1; k += 2) {
            double[] c0 = limbs[k + shift];
            double[] c1 = limbs[k + shift + 1];
            double[] c2 = limbs[k + shift + 2];
            for (int i = from; i < to && i <= k + 1; i += 2) {
                int j = k - i;
                if (j > length) {
                    continue;
                }
                double[] a0 = rows[i - from];
                double[] a1 = rows[i - from + 1];
                if (x.lanes == 1) {
                    LaneLoops.multiplyAdd(lanes, c0, c1, c2, a0[0], a1[0], padded[j + 1], padded[j + 2], padded[j + 3]);
                } else {
                    LaneLoops.multiplyAdd(lanes, c0, c1, c2, a0, a1, padded[j + 1], padded[j + 2], padded[j + 3]);
                }
            }
        }
    }

    private static double[] negated(double[] limb, int count) {
        double[] opposite = LaneLoops.newLimb(count);
        LaneLoops.add(count, opposite, -1, limb);
        return opposite;
    }

    /** The sum. The accumulator must not be added to afterwards. */
    Numbers finish() {
        carry();
        lostUnits += limbs.length == 0 || Numbers.isZero(limbs[0]) ? 0 : 0.5;
        return Numbers.of(lanes, base, limbs, 1);
    }

    /** At least the distance of {@link #finish} from the exact sum, once that was called. */
    Mag error() {
        return Mag.of(lostUnits).scale2((base + 1L) * BITS);
    }

    /** Makes room below a place that is so high that the top limb only ever receives small carries. */
    private void reach(int high) {
        int known = limbs.length;
        if (high - base > known) {
            limbs = Arrays.copyOf(limbs, high - base);
            for (int i = known; i < limbs.length; i++) {
                limbs[i] = LaneLoops.newLimb(lanes);
            }
        }
    }

    private void reserve(int quarters) {
        if (load + quarters > CAPACITY) {
            carry();
        }
        load += quarters;
    }

    private void carry() {
        for (int i = 1; i < limbs.length; i++) {
            LaneLoops.carry(lanes, limbs[i - 1], limbs[i]);
        }
        load = 0;
    }
}
