package org.feq.equation.exact;

import java.util.Arrays;

/** Replaces a series x by y = (A + P·x)/(1 − F) in place, one coefficient after another. */
final class Filter {
    /** The polynomial A. */
    @FunctionalInterface
    interface Addend {
        /** Adds the terms of the coefficient of z^j. */
        void addTo(Combination sum, int j);
    }

    private final Taps forward;
    private final Taps feedback;
    private final Addend addend;
    private final Decimal[] inputs;
    private final Decimal[] outputs;
    private final Combination sum;
    private final int start;

    /** The coefficient of z^j stands at start + j in the table; F(0) = 0. */
    Filter(Taps forward, Taps feedback, Addend addend, Radix radix, int start) {
        this.forward = forward;
        this.feedback = feedback;
        this.addend = addend;
        this.inputs = zeros(ringSize(forward));
        this.outputs = zeros(ringSize(feedback));
        this.sum = new Combination(radix);
        this.start = start;
    }

    static Decimal[] zeros(int count) {
        Decimal[] zeros = new Decimal[count];
        Arrays.setAll(zeros, i -> new Decimal());
        return zeros;
    }

    private static int ringSize(Taps taps) {
        return taps.span() + 1;
    }

    /** Processes table[from … to − 1]; each call goes on where the last one ended. */
    void advance(Decimal[] table, int from, int to) {
        for (int t = Math.max(from, start); t < to; t++) {
            table[t] = step(table[t], t - start);
        }
    }

    /** Keeps x_j, and reuses the oldest input for y_j. */
    private Decimal step(Decimal x, int j) {
        int slot = j % inputs.length;
        Decimal y = inputs[slot];
        inputs[slot] = x;
        gather(forward, inputs, slot);
        int outputSlot = j % outputs.length;
        gather(feedback, outputs, outputSlot);
        addend.addTo(sum, j);
        sum.drainTo(y);
        if (feedback.span() > 0) {
            outputs[outputSlot].set(y);
        }
        return y;
    }

    private void gather(Taps taps, Decimal[] ring, int slot) {
        for (int i = 0; i < taps.powers.length; i++) {
            int index = slot - taps.powers[i];
            sum.add(taps.factors[i], ring[index < 0 ? index + ring.length : index]);
        }
    }
}
