package org.feq.equation.exact;

import java.util.Arrays;

/** A mutable integer Σ limbs[i] · base^i with signed limbs; see {@link Radix}. Limbs from the length on are 0. */
final class Decimal {
    private static final long[] EMPTY = {};

    long[] limbs = EMPTY;
    int length;

    /** The limbs, with room for at least this many. */
    long[] reserve(int capacity) {
        if (limbs.length < capacity) {
            limbs = Arrays.copyOf(limbs, capacity + capacity / 4);
        }
        return limbs;
    }

    void clear() {
        Arrays.fill(limbs, 0, length, 0);
        length = 0;
    }

    void set(Decimal other) {
        Arrays.fill(limbs, Math.min(length, other.length), length, 0);
        System.arraycopy(other.limbs, 0, reserve(other.length), 0, other.length);
        length = other.length;
    }

    /** Sets the length, given that no limb from the bound on is in use. */
    void trim(int bound) {
        length = bound;
        while (length > 0 && limbs[length - 1] == 0) {
            length--;
        }
    }
}
