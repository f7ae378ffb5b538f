package org.feq.limbs;

import java.util.Arrays;
import org.feq.run.Interruption;

/**
 * A polynomial in t = 2^16 with integer coefficients, one in each lane, given in doubles by its values at the M roots of
 * t^M = i. Its degree is below 2M, so the real and imaginary parts of its remainder by t^M − i are its two halves. The
 * errors are bounded in docs/kernels.md#long-products.
 */
final class LaneSpectrum {
    /** The coefficients that a limb is split into. */
    static final int PIECES = 3;

    /** The largest M. Up to it, any one product is exact. */
    static final int MOST_POINTS = 1 << 12;

    /** Block j holds a remainder by t^n − w_j², and its halves 2j and 2j + 1 those by t^(n/2) ∓ w_j. Here is w_j. */
    private static final double[] COS = new double[MOST_POINTS];

    private static final double[] SIN = new double[MOST_POINTS];

    static {
        double[] halfTurns = new double[MOST_POINTS];
        halfTurns[1] = 0.25;
        COS[1] = Math.sqrt(0.5);
        SIN[1] = COS[1];
        for (int j = 2; j < MOST_POINTS; j += 2) {
            halfTurns[j] = halfTurns[j / 2] / 2;
            halfTurns[j + 1] = halfTurns[j] + 0.5;
            COS[j] = StrictMath.cos(Math.PI * halfTurns[j]);
            SIN[j] = StrictMath.sin(Math.PI * halfTurns[j]);
            COS[j + 1] = -SIN[j];
            SIN[j + 1] = COS[j];
        }
    }

    private final int lanes;
    private final double[][] re;
    private final double[][] im;

    /** In every lane, at least the 2-norm of the coefficients of a factor; of a sum of products, Σ ‖x‖·‖y‖. */
    private double norm;

    private int products;

    /** An empty sum of products, on M points; M is a power of 2. */
    LaneSpectrum(int lanes, int points) {
        this.lanes = lanes;
        SpareLimbs spare = SpareLimbs.of(lanes);
        re = spare.take(points);
        im = spare.take(points);
    }

    /** Gives up the memory. Nothing may use this spectrum afterwards. */
    void release() {
        if (lanes > 1) {
            SpareLimbs spare = SpareLimbs.of(lanes);
            spare.keep(im);
            spare.keep(re);
        }
    }

    /** A factor has no imaginary parts. The first level clears each just before its first use, which finds it in the cache. */
    private void clearIfWhole(int from, int step, int size) {
        for (int k = from; size == re.length && k < size; k += step) {
            Arrays.fill(im[k], 0);
        }
    }

    /** The limbs that a factor may have. */
    static int width(int points) {
        return points / PIECES;
    }

    /** Of the {@link #width} limbs of x from a place on, without its sign. */
    static LaneSpectrum of(LaneNumbers x, int place, int points) {
        Interruption.check();
        LaneSpectrum spectrum = new LaneSpectrum(x.lanes, points);
        double[][] pieces = spectrum.re;
        double[] squares = LaneLoops.newLimb(x.lanes);
        for (int at = 0; at < points; at++) {
            int limb = place + at / PIECES - x.low;
            if (at / PIECES >= width(points) || limb < 0 || limb >= x.length()) {
                Arrays.fill(pieces[at], 0);
            } else if (at % PIECES == 0) {
                FourierLoops.split(x.lanes, x.limbs[limb], pieces[at], pieces[at + 1], pieces[at + 2], squares);
            }
        }
        double most = 0;
        for (double sum : squares) {
            most = sum > most ? sum : most;
        }
        spectrum.norm = Math.nextUp(Math.sqrt(most));
        spectrum.forward(1, 0, points);
        return spectrum;
    }

    /** Depth first, so that the small blocks stay in the cache. An odd level is the first. */
    private void forward(int block, int from, int size) {
        if (Integer.numberOfTrailingZeros(size) % 2 == 1) {
            int half = size / 2;
            for (int k = from; k < from + half; k++) {
                clearIfWhole(k, half, size);
                FourierLoops.forward2(lanes, re[k], im[k], re[k + half], im[k + half], COS[block], SIN[block]);
            }
            forward(2 * block, from, half);
            forward(2 * block + 1, from + half, half);
            return;
        }
        int step = size / 4;
        for (int k = from; k < from + step; k++) {
            clearIfWhole(k, step, size);
            FourierLoops.forward4(lanes, re, im, k, step, COS[block], SIN[block], COS[2 * block], SIN[2 * block]);
        }
        for (int j = 0; j < 4 && step > 1; j++) {
            forward(4 * block + j, from + j * step, step);
        }
    }

    private void inverse(int block, int from, int size) {
        if (Integer.numberOfTrailingZeros(size) % 2 == 1) {
            int half = size / 2;
            inverse(2 * block, from, half);
            inverse(2 * block + 1, from + half, half);
            for (int k = from; k < from + half; k++) {
                FourierLoops.inverse2(lanes, re[k], im[k], re[k + half], im[k + half], COS[block], SIN[block]);
            }
            return;
        }
        int step = size / 4;
        for (int j = 0; j < 4 && step > 1; j++) {
            inverse(4 * block + j, from + j * step, step);
        }
        for (int k = from; k < from + step; k++) {
            FourierLoops.inverse4(lanes, re, im, k, step, COS[block], SIN[block], COS[2 * block], SIN[2 * block]);
        }
    }

    /** Whether every coefficient would still err by less than ½ after {@link #addProduct}. */
    boolean takes(LaneSpectrum x, LaneSpectrum y, int factor) {
        int roundings = 27 * Integer.numberOfTrailingZeros(re.length) + 2 * (products + 1);
        return roundings * 0x1p-53 * (norm + Math.abs(factor) * x.norm * y.norm) < 0.49;
    }

    /** Adds factor·x·y, for a factor of ±1 or ±2. Of the two, y may have a single lane. */
    void addProduct(LaneSpectrum x, LaneSpectrum y, int factor) {
        norm += Math.abs(factor) * x.norm * y.norm;
        products++;
        for (int k = 0; k < re.length; k++) {
            if (products == 1) {
                Arrays.fill(re[k], 0);
                Arrays.fill(im[k], 0);
            }
            if (y.lanes == 1) {
                FourierLoops.scaleAdd(lanes, re[k], im[k], x.re[k], x.im[k], factor * y.re[k][0], factor * y.im[k][0]);
            } else {
                FourierLoops.multiplyAdd(lanes, re[k], im[k], x.re[k], x.im[k], y.re[k], y.im[k], factor);
            }
        }
    }

    /** Turns a sum of products into M times its coefficients, for {@link #addLimb}. */
    void invert() {
        inverse(1, 0, re.length);
    }

    /** Adds the coefficients of one limb to c0, at most 5B/4, and what is too much for it to c1: less than 2^30. */
    void addLimb(int index, double[] c0, double[] c1) {
        int at = PIECES * index;
        FourierLoops.join(lanes, piece(at), piece(at + 1), piece(at + 2), 1.0 / re.length, c0, c1);
    }

    private double[] piece(int index) {
        return index < re.length ? re[index] : im[index - re.length];
    }
}
