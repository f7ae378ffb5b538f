package org.feq.ball.batch;

import org.feq.limbs.LaneNumbers;

/**
 * How a run of numbers is cut into batches. It does not depend on the machine, and so neither do the results.
 *
 * @param count the numbers in all
 * @param width the lanes of a batch; the last may fill only some
 */
public record Lanes(int count, int width) {
    /** Long enough to hide the ends of a vector loop, and short enough for the caches. */
    private static final int WIDEST = 128;

    /** Below so many numbers times bits, compiling the kernels takes longer than they save. */
    private static final long LEAST_WORK = 100_000;

    /** An even number of batches of about equal width. */
    static Lanes of(int count) {
        int batches = 2 * ((count + 2 * WIDEST - 1) / (2 * WIDEST));
        return new Lanes(count, Math.max(2, (count + batches - 1) / batches));
    }

    /** Whether batches beat plain balls on so many numbers of this precision. */
    public static boolean payOff(int count, int precision) {
        return count >= WIDEST / 2 && (long) count * precision >= LEAST_WORK && LaneNumbers.areFast();
    }

    int batches() {
        return (count + width - 1) / width;
    }

    /** The index of the first number of a batch. */
    int first(int batch) {
        return batch * width;
    }

    /** The numbers in a batch. */
    int size(int batch) {
        return Math.min(width, count - first(batch));
    }
}
