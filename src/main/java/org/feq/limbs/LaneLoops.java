package org.feq.limbs;

/**
 * The loops over lanes. An array holds one limb of every lane, as an integer in a double, and nothing here is rounded.
 * Each loop has one index and a short body, since only then does HotSpot vectorise it.
 */
final class LaneLoops {
    static final double BASE = 0x1p48;
    static final double INVERSE_BASE = 0x1p-48;

    /** The doubles near this are the multiples of the base. */
    static final double HIGH = 0x1.8p100;

    /** Whether the processor has a fused multiply-add: Java's slow stand-in drops the payload of a NaN. */
    static final boolean FUSED =
            Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(0x7ff8000000000123L), 1, 0))
                    == 0x7ff8000000000123L;

    static final int PRIMING_LANES = 128;
    static final int PRIMING_CALLS = 1200;

    static {
        if (FUSED) {
            prime(PRIMING_LANES);
        }
    }

    private LaneLoops() {}

    /** Has HotSpot compile the loops early, and for long runs: it shapes a loop after the lengths that it has seen. */
    private static void prime(int lanes) {
        double[] zero = newLimb(lanes);
        double[][] zeros = {zero, zero, zero, zero, zero};
        for (int call = 0; call < PRIMING_CALLS; call++) {
            scaleAdd(lanes, zero, zero, zero, zeros, 0, zeros, 0);
            multiplyAdd(lanes, zero, zero, zero, zeros, 0, zeros, 0);
            carry(lanes, zero, zero);
            add(lanes, zero, 0, zero);
        }
    }

    /** A limb of zeros. With its header it fills whole cache lines, so that neighbours share their alignment. */
    static double[] newLimb(int lanes) {
        return new double[lanes + ((6 - lanes) & 7)];
    }

    static double[][] newLimbs(int count, int lanes) {
        double[][] limbs = new double[count][];
        for (int i = 0; i < count; i++) {
            limbs[i] = newLimb(lanes);
        }
        return limbs;
    }

    /**
     * Adds Σ a[row + r]·b[at + 3 − r] over four r at the place of c0, and the same with the next limbs of b at that of
     * c1. The high parts go one place up.
     */
    static void multiplyAdd(
            int lanes, double[] c0, double[] c1, double[] c2, double[][] a, int row, double[][] b, int at) {
        double[] a0 = a[row];
        double[] a1 = a[row + 1];
        double[] a2 = a[row + 2];
        double[] a3 = a[row + 3];
        double[] b0 = b[at];
        double[] b1 = b[at + 1];
        double[] b2 = b[at + 2];
        double[] b3 = b[at + 3];
        double[] b4 = b[at + 4];
        for (int i = 0; i < lanes; i++) {
            double p = a0[i];
            double q = a1[i];
            double r = a2[i];
            double s = a3[i];
            double v = b0[i];
            double w = b1[i];
            double x = b2[i];
            double y = b3[i];
            double z = b4[i];
            double first = plusLow(c0[i], p, y, q, x, r, w, s, v);
            double second = plusHigh(plusLow(c1[i], p, z, q, y, r, x, s, w), p, y, q, x, r, w, s, v);
            double third = plusHigh(c2[i], p, z, q, y, r, x, s, w);
            c0[i] = first;
            c1[i] = second;
            c2[i] = third;
        }
    }

    /** The same where a has one lane, which stands for all. */
    static void scaleAdd(
            int lanes, double[] c0, double[] c1, double[] c2, double[][] a, int row, double[][] b, int at) {
        double p = a[row][0];
        double q = a[row + 1][0];
        double r = a[row + 2][0];
        double s = a[row + 3][0];
        double[] b0 = b[at];
        double[] b1 = b[at + 1];
        double[] b2 = b[at + 2];
        double[] b3 = b[at + 3];
        double[] b4 = b[at + 4];
        for (int i = 0; i < lanes; i++) {
            double v = b0[i];
            double w = b1[i];
            double x = b2[i];
            double y = b3[i];
            double z = b4[i];
            double first = plusLow(c0[i], p, y, q, x, r, w, s, v);
            double second = plusHigh(plusLow(c1[i], p, z, q, y, r, x, s, w), p, y, q, x, r, w, s, v);
            double third = plusHigh(c2[i], p, z, q, y, r, x, s, w);
            c0[i] = first;
            c1[i] = second;
            c2[i] = third;
        }
    }

    /** Adds H/B, where H is ab + cd + ef + gh, rounded to a multiple of B after each product. */
    private static double plusHigh(
            double sum, double a, double b, double c, double d, double e, double f, double g, double h) {
        double rounded = Math.fma(g, h, Math.fma(e, f, Math.fma(c, d, Math.fma(a, b, HIGH))));
        return Math.fma(rounded - HIGH, INVERSE_BASE, sum);
    }

    /**
     * Adds ab + cd + ef + gh − H: a fused multiply-add gives the rest of each rounding exactly (after Emmart, Zheng and
     * Weems). The compiler shares the rounded sums with {@link #plusHigh}.
     */
    private static double plusLow(
            double sum, double a, double b, double c, double d, double e, double f, double g, double h) {
        double first = Math.fma(a, b, HIGH);
        double second = Math.fma(c, d, first);
        double third = Math.fma(e, f, second);
        double fourth = Math.fma(g, h, third);
        return sum
                + Math.fma(a, b, HIGH - first)
                + Math.fma(c, d, first - second)
                + Math.fma(e, f, second - third)
                + Math.fma(g, h, third - fourth);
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
