package org.feq.equation.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.LongConsumer;
import org.feq.run.Interruption;
import org.feq.run.Parallel;

/**
 * Σ c_k Q^k by Horner's rule, in place in one table. A task takes a tile of rows through several filters while the tile
 * is in the cache; the next task follows behind it on another core.
 */
final class Composition {
    private static final int FILTERS_PER_TASK = 6;
    private static final int TILE = 96;
    private static final int FAILED = -1;

    private final HornerStep step;
    private final Decimal[] coefficients;
    private final Decimal[] table;
    private final int length;
    private final int filters;

    /** For each task, the rows that it has finished. */
    private final AtomicIntegerArray finished;

    private Composition(HornerStep step, Decimal[] coefficients, Decimal[] table, int length) {
        this.step = step;
        this.coefficients = coefficients;
        this.table = table;
        this.length = length;
        this.filters = (coefficients.length + step.steps() - 1) / step.steps();
        this.finished = new AtomicIntegerArray((filters + FILTERS_PER_TASK - 1) / FILTERS_PER_TASK);
    }

    /**
     * Fills the first {@code length} rows of a table of zeros; the coefficients are those that reach them, and are used
     * up. {@code done} is told each number of coefficients that has been dealt with.
     */
    static void compose(HornerStep step, Decimal[] coefficients, Decimal[] table, int length, LongConsumer done) {
        if (step.monomialSign() != 0) {
            Combination signed = new Combination(step.radix());
            for (int k = 0; k < coefficients.length; k++) {
                signed.add(k % 2 == 0 ? 1 : step.monomialSign(), coefficients[k]);
                signed.drainTo(table[step.valuation() * k]);
            }
            done.accept(coefficients.length);
            return;
        }
        Composition composition = new Composition(step, coefficients, table, length);
        // Tasks start in order, so the one that is waited for is always running.
        Parallel.forEach(composition.finished.length(), task -> composition.run(task, done));
    }

    private void run(int task, LongConsumer done) {
        int outcome = FAILED;
        try {
            int top = filters - task * FILTERS_PER_TASK;
            int bottom = Math.max(0, top - FILTERS_PER_TASK);
            List<Filter> chain = new ArrayList<>();
            for (int i = top - 1; i >= bottom; i--) {
                chain.add(step.filter(coefficients, i * step.steps()));
            }
            for (int from = step.valuation() * step.steps() * bottom; from < length; from += TILE) {
                int to = Math.min(length, from + TILE);
                if (!awaitRows(task - 1, to)) {
                    return;
                }
                for (Filter filter : chain) {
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
            Thread.yield();
        }
    }
}
