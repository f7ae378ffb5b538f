package org.feq.batch;

/**
 * The loops over lanes. An array holds one limb of every lane, as an integer in a double, and nothing here is rounded.
 * Each loop has one index and a short body, since only then does HotSpot vectorise it.
 */
final class LaneLoops {
    /** The bits of a limb. A carried limb is at most half the base in size. */
    static final int BITS = 48;

    static final double BASE = 0x1p48;
    static final double INVERSE_BASE = 0x1p-48;

    /** The doubles near this are the multiples of the base. */
    private static final double HIGH = 0x1.8p100;

    private static final int PRIMING_CALLS = 1200;

    private LaneLoops() {}

    /** Runs each loop just often enough for HotSpot to start compiling it. */
    static void prime(int lanes) {
        double[] zero = newLimb(lanes);
        for (int call = 0; call < PRIMING_CALLS; call++) {
            multiplyAdd(lanes, zero, zero, zero, 0, 0, zero, zero, zero);
            multiplyAdd(lanes, zero, zero, zero, zero, zero, zero, zero, zero);
            carry(lanes, zero, zero);
            add(lanes, zero, 0, zero);
        }
    }

    /** Whether the processor has a fused multiply-add: Java's slow stand-in drops the payload of a NaN. */
    static boolean hasFusedMultiplyAdd() {
        long marked = 0x7ff8000000000123L;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 0)) == marked;
    }

    /** A limb of zeros. With its header it fills whole cache lines, so that neighbours share their alignment. */
    static double[] newLimb(int lanes) {
        return new double[lanes + ((6 - lanes) & 7)];
    }

    /**
     * Adds a0·b1 + a1·b0 at the place of c0, and a0·b2 + a1·b1 at that of c1. One fused multiply-add rounds a product to
     * a multiple of the base, and a second gives the exact rest (after Emmart, Zheng and Weems).
     */
    static void multiplyAdd(
            int lanes,
            double[] c0,
            double[] c1,
            double[] c2,
            double[] a0,
            double[] a1,
            double[] b0,
            double[] b1,
            double[] b2) {
        for (int i = 0; i < lanes; i++) {
            double p = a0[i];
            double q = a1[i];
            double x = b0[i];
            double y = b1[i];
            double z = b2[i];
            double first = Math.fma(p, y, HIGH);
            double second = Math.fma(q, x, first);
            double third = Math.fma(p, z, HIGH);
            double fourth = Math.fma(q, y, third);
            double low = c0[i] + Math.fma(p, y, HIGH - first) + Math.fma(q, x, first - second);
            double middle = c1[i] + Math.fma(p, z, HIGH - third) + Math.fma(q, y, third - fourth);
            double high = Math.fma(fourth - HIGH, INVERSE_BASE, c2[i]);
            c0[i] = low;
            c1[i] = Math.fma(second - HIGH, INVERSE_BASE, middle);
            c2[i] = high;
        }
    }

    /** The same with the limbs p and q in every lane. */
    static void multiplyAdd(
            int lanes,
            double[] c0,
            double[] c1,
            double[] c2,
            double p,
            double q,
            double[] b0,
            double[] b1,
            double[] b2) {
        for (int i = 0; i < lanes; i++) {
            double x = b0[i];
            double y = b1[i];
            double z = b2[i];
            double first = Math.fma(p, y, HIGH);
            double second = Math.fma(q, x, first);
            double third = Math.fma(p, z, HIGH);
            double fourth = Math.fma(q, y, third);
            double low = c0[i] + Math.fma(p, y, HIGH - first) + Math.fma(q, x, first - second);
            double middle = c1[i] + Math.fma(p, z, HIGH - third) + Math.fma(q, y, third - fourth);
            double high = Math.fma(fourth - HIGH, INVERSE_BASE, c2[i]);
            c0[i] = low;
            c1[i] = Math.fma(second - HIGH, INVERSE_BASE, middle);
            c2[i] = high;
        }
    }

    static void add(int lanes, double[] sum, double factor, double[] limb) {
        for (int i = 0; i < lanes; i++) {
            sum[i] += factor * limb[i];
        }
    }

    static void add(int lanes, double[] sum, double limb) {
        for (int i = 0; i < lanes; i++) {
            sum[i] += limb;
        }
    }

    /** Moves the nearest multiple of the base from a limb to the next. */
    static void carry(int lanes, double[] limb, double[] next) {
        for (int i = 0; i < lanes; i++) {
            double value = limb[i];
            double multiple = (value + HIGH) - HIGH;
            double raised = next[i] + multiple * INVERSE_BASE;
            limb[i] = value - multiple;
            next[i] = raised;
        }
    }
}
