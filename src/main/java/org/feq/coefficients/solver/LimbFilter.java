package org.feq.coefficients.solver;

import java.util.Arrays;

/**
 * Replaces a series x by y = (A + P·x)/(1 − F) in place, one coefficient after another, with one round of carries for
 * each. The sizes of all multipliers in one coefficient must sum to at most {@link Radix#headroom()}.
 */
final class LimbFilter {
    /** The polynomial A. */
    @FunctionalInterface
    interface Addend {
        /** Hands the terms of the coefficient of z^j to {@link LimbFilter#add}. */
        void addTo(LimbFilter filter, int j);
    }

    /** The doubles in a cache line. */
    private static final int LINE = 8;

    private final Addend addend;
    private final double base;
    private final int start;
    private final int inputSpan;
    private final int outputSpan;
    private final int inputTaps;
    private final int taps;
    private final int[] delays;
    private final double[] factors;

    /** For each tap, its row of the history in this step. Spare ones, with the factor 0, fill up the last pass. */
    private final int[] sources;

    /** A ring of the last inputs, then one of the last outputs. */
    private final double[][] history;

    private final int[] lengths;
    private double[] total = {};
    private double[] lower = {};
    private int length;

    /** The coefficient of z^j stands at start + j in the table; F(0) = 0. */
    LimbFilter(Taps forward, Taps feedback, Addend addend, Radix radix, int start, int expectedLimbs) {
        this.addend = addend;
        this.base = radix.base();
        this.start = start;
        inputSpan = Math.max(1, forward.span());
        outputSpan = feedback.span();
        inputTaps = forward.powers.length;
        taps = inputTaps + feedback.powers.length;
        delays = Arrays.copyOf(forward.powers, taps);
        System.arraycopy(feedback.powers, 0, delays, inputTaps, taps - inputTaps);
        factors = Arrays.copyOf(forward.factors, taps + LimbKernels.WIDTH);
        System.arraycopy(feedback.factors, 0, factors, inputTaps, taps - inputTaps);
        sources = new int[factors.length];
        history = new double[inputSpan + outputSpan][];
        Arrays.fill(history, total);
        lengths = new int[history.length];
        allocate(expectedLimbs);
    }

    /**
     * Arrays that are allocated in a row and fill whole cache lines, with their header of two doubles, share their
     * alignment. Vector loads then never straddle two lines.
     */
    private void allocate(int limbs) {
        int capacity = (limbs | (LINE - 1)) + LINE - 1;
        total = Arrays.copyOf(total, capacity);
        lower = new double[capacity];
        for (int row = 0; row < history.length; row++) {
            history[row] = Arrays.copyOf(history[row], capacity);
        }
    }

    /** Processes table[from … to − 1]; each call goes on where the last one ended. */
    void advance(LimbInteger[] table, int from, int to) {
        for (int t = Math.max(from, start); t < to; t++) {
            step(table[t], t - start);
        }
    }

    private void step(LimbInteger value, int j) {
        int inputSlot = j % inputSpan;
        int outputSlot = outputSpan == 0 ? 0 : j % outputSpan;
        keep(value, inputSlot);
        length = Math.max(
                locate(0, inputTaps, inputSlot, 0, inputSpan),
                locate(inputTaps, taps, outputSlot, inputSpan, outputSpan));
        if (length > 0) {
            combine(total, length, factors, history, sources);
        }
        addend.addTo(this, j);
        if (length == 0) {
            value.overwrite(0);
        } else {
            total[length] = 0;
            System.arraycopy(total, 0, lower, 1, length);
            LimbKernels.carry(value.overwrite(length + 1), length + 1, total, lower, base);
            value.trim();
        }
        if (outputSpan > 0) {
            keep(value, inputSpan + outputSlot);
        }
    }

    /** Points these taps at their rows of a ring, and returns the greatest length among those. */
    private int locate(int from, int to, int slot, int ring, int span) {
        int longest = 0;
        for (int k = from; k < to; k++) {
            int index = slot - delays[k];
            int row = ring + index + (index >> 31 & span);
            sources[k] = row;
            longest = Math.max(longest, lengths[row]);
        }
        return longest;
    }

    private void combine(double[] y, int n, double[] c, double[][] x, int[] at) {
        LimbKernels.setFour(y, n, c[0], x[at[0]], c[1], x[at[1]], c[2], x[at[2]], c[3], x[at[3]]);
        int k = LimbKernels.WIDTH;
        for (; taps - k > 2; k += LimbKernels.WIDTH) {
            LimbKernels.addFour(
                    y, n, c[k], x[at[k]], c[k + 1], x[at[k + 1]], c[k + 2], x[at[k + 2]], c[k + 3], x[at[k + 3]]);
        }
        if (k < taps) {
            LimbKernels.addTwo(y, n, c[k], x[at[k]], c[k + 1], x[at[k + 1]]);
        }
    }

    /** Adds a multiple of a number to the coefficient that is being formed. */
    void add(double factor, LimbInteger value) {
        reserve(value.length);
        for (; length < value.length; length++) {
            total[length] = 0;
        }
        LimbKernels.addTwo(total, value.length, factor, value.limbs, 0, value.limbs);
    }

    private void keep(LimbInteger value, int row) {
        reserve(value.length);
        System.arraycopy(value.limbs, 0, history[row], 0, value.length);
        for (int i = value.length; i < lengths[row]; i++) {
            history[row][i] = 0;
        }
        lengths[row] = value.length;
    }

    private void reserve(int limbs) {
        if (limbs >= total.length) {
            allocate(limbs + limbs / 2);
        }
    }
}
