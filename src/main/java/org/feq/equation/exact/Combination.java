package org.feq.equation.exact;

import java.util.Arrays;

/**
 * Evaluates sums of small multiples of {@link Decimal} numbers, with one round of carries at the end. Each loop uses one
 * index for all its arrays and has at most four products: only then does HotSpot vectorise it.
 */
final class Combination {
    /** The terms that one pass over the limbs adds. */
    static final int TERMS_PER_PASS = 4;

    private final Radix radix;
    private long[] factors = new long[TERMS_PER_PASS];
    private Decimal[] values = new Decimal[TERMS_PER_PASS];
    private int count;
    private int length;
    private final Decimal carries = new Decimal();

    Combination(Radix radix) {
        this.radix = radix;
    }

    /** Adds a term. The sizes of the factors in one sum must stay within {@link Radix#headroom()}. */
    void add(long factor, Decimal value) {
        if (value.length == 0) {
            return;
        }
        if (count == factors.length) {
            factors = Arrays.copyOf(factors, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        factors[count] = factor;
        values[count++] = value;
        length = Math.max(length, value.length);
    }

    /** Stores the sum in a number that is none of its terms, and starts a new sum. */
    void drainTo(Decimal sum) {
        sum.clear();
        if (count == 0) {
            return;
        }
        int n = length;
        long[] y = sum.reserve(n + 1);
        int k = 0;
        for (; count - k > 2; k += TERMS_PER_PASS) {
            int last = Math.min(k + 3, count - 1);
            long lastFactor = last == k + 3 ? factors[last] : 0;
            addFour(y, n, factors[k], limbs(k), factors[k + 1], limbs(k + 1), factors[k + 2], limbs(k + 2), lastFactor, limbs(last));
        }
        if (k < count) {
            addTwo(y, n, factors[k], limbs(k), k + 1 < count ? factors[k + 1] : 0, limbs(count - 1));
        }
        long[] moved = carries.reserve(n + 1);
        radix.extractCarries(y, moved, n);
        System.arraycopy(moved, 0, moved, 1, n);
        moved[0] = 0;
        addOne(y, n + 1, moved);
        sum.trim(n + 1);
        count = 0;
        length = 0;
    }

    private long[] limbs(int k) {
        return values[k].reserve(length);
    }

    private static void addFour(long[] y, int n, long p, long[] a, long q, long[] b, long r, long[] c, long s, long[] d) {
        for (int i = 0; i < n; i++) {
            y[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
        }
    }

    private static void addTwo(long[] y, int n, long p, long[] a, long q, long[] b) {
        for (int i = 0; i < n; i++) {
            y[i] += p * a[i] + q * b[i];
        }
    }

    private static void addOne(long[] y, int n, long[] a) {
        for (int i = 0; i < n; i++) {
            y[i] += a[i];
        }
    }
}
