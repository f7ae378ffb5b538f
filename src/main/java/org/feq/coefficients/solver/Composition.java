package org.feq.coefficients.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.feq.run.Interruption;
import org.feq.run.Parallel;

/**
 * Σ c_k Q^k by Horner's rule, in place in one table. A task takes a tile of rows through several filters while the tile
 * is in the cache; the next task follows behind it on another core.
 */
final class Composition {
    private static final int FILTERS_PER_TASK = 12;
    private static final int TILE = 48;
    private static final int FAILED = -1;
    private static final long PAUSE_NANOS = 20_000;
    private static final int MOST_GROWTH = 3;
    private static final int SPARE_LIMBS = 4;

    private final HornerStep step;
    private final LimbInteger[] coefficients;
    private final LimbInteger[] table;
    private final int length;
    private final int filters;
    private final int expectedLimbs;

    /** For each task, the rows that it has finished. */
    private final AtomicIntegerArray finished;

    private Composition(HornerStep step, LimbInteger[] coefficients, int length, int size) {
        this.step = step;
        this.coefficients = coefficients;
        this.table = new LimbInteger[size];
        this.length = length;
        this.filters = (coefficients.length + step.steps() - 1) / step.steps();
        this.finished = new AtomicIntegerArray((filters + FILTERS_PER_TASK - 1) / FILTERS_PER_TASK);
        // Where sizes grow in proportion to the index, row t ends up d times as long as coefficient t/d.
        int d = step.valuation();
        int longest = 0;
        for (int t = 0; t < size; t++) {
            longest = Math.max(longest, t / d < coefficients.length ? coefficients[t / d].length : 0);
            table[t] =
                    new LimbInteger((step.monomialSign() == 0 ? Math.min(d, MOST_GROWTH) : 1) * longest + SPARE_LIMBS);
        }
        this.expectedLimbs = Math.min(d, MOST_GROWTH) * longest + SPARE_LIMBS;
    }

    /**
     * A table of the given size with the first {@code length} coefficients of the composition, then zeros. The
     * coefficients c_k are those that reach that far, and are used up. {@code done} is told each number of them that has
     * been dealt with.
     */
    static LimbInteger[] compose(HornerStep step, LimbInteger[] coefficients, int length, int size, LongConsumer done) {
        Composition composition = new Composition(step, coefficients, length, size);
        if (step.monomialSign() == 0) {
            // Tasks start in order, so the one that is waited for is always running.
            Parallel.forEach(composition.finished.length(), task -> composition.run(task, done));
        } else {
            composition.spread();
            done.accept(coefficients.length);
        }
        return composition.table;
    }

    /** The composition with ±z^d. */
    private void spread() {
        for (int k = 0; k < coefficients.length; k++) {
            if (step.monomialSign() < 0 && k % 2 != 0) {
                coefficients[k].negate();
            }
            table[step.valuation() * k] = coefficients[k];
        }
    }

    private void run(int task, LongConsumer done) {
        int outcome = FAILED;
        try {
            int top = filters - task * FILTERS_PER_TASK;
            int bottom = Math.max(0, top - FILTERS_PER_TASK);
            List<LimbFilter> chain = new ArrayList<>();
            for (int i = top - 1; i >= bottom; i--) {
                chain.add(step.filter(coefficients, i * step.steps(), expectedLimbs));
            }
            for (int from = step.valuation() * step.steps() * bottom; from < length; from += TILE) {
                int to = Math.min(length, from + TILE);
                if (!awaitRows(task - 1, to)) {
                    return;
                }
                for (LimbFilter filter : chain) {
                    filter.advance(table, from, to);
                }
                if (to == length) {
                    // Before the next task can finish, so that the reports come in order and never at once.
                    done.accept(coefficients.length - (long) bottom * step.steps());
                }
                finished.set(task, to);
            }
            outcome = length;
        } finally {
            finished.set(task, outcome);
        }
    }

    /** Whether the task has finished these rows, and not failed. */
    private boolean awaitRows(int task, int rows) {
        while (true) {
            Interruption.check();
            int reached = task < 0 ? rows : finished.get(task);
            if (reached >= rows || reached == FAILED) {
                return reached != FAILED;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
