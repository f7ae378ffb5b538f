package org.feq.dynamics.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.basin.CentreSeries;
import org.feq.dynamics.basin.Iteration;
import org.feq.error.LimitExceededException;

/**
 * The series of a solution at p in balls. After a given head, c_n (1 − column_n[n]) = a_n + Σ_{k&lt;n} c_k column_k[n],
 * with the columns of {@link Diagonal}. See docs/basin.md#the-series-at-p.
 */
final class BallRecurrence implements CentreSeries {
    private static final int GUARD = 64;
    private static final int MOST_LOST_BITS = 1 << 16;

    private final Iteration iteration;
    private final Diagonal diagonal;
    private final int lowestIndex;
    private final IntFunction<List<Ball>> head;
    private final Map<List<Integer>, List<Ball>> known = new ConcurrentHashMap<>();

    /** The head gives, at a precision, the c_n from the lowest index to the deciding one. */
    BallRecurrence(Iteration iteration, Diagonal diagonal, int lowestIndex, IntFunction<List<Ball>> head) {
        this.iteration = iteration;
        this.diagonal = diagonal;
        this.lowestIndex = lowestIndex;
        this.head = head;
    }

    @Override
    public int lowestIndex() {
        return lowestIndex;
    }

    @Override
    public Optional<List<Rational>> rationals(int to) {
        return Optional.empty();
    }

    @Override
    public List<Ball> balls(int to, int precision) {
        List<Integer> key = List.of(to, precision);
        List<Ball> balls = known.get(key);
        for (int guard = GUARD; balls == null; guard *= 4) {
            if (guard > MOST_LOST_BITS) {
                throw new LimitExceededException("more than " + MOST_LOST_BITS + " bits cancel in the series at "
                        + iteration.centre() + ": m(p) Q'(p)^k is too near 1 for some k");
            }
            balls = solve(to, precision, guard).orElse(null);
        }
        known.put(key, balls);
        return balls;
    }

    /** Empty if a pivot has lost the guard bits. */
    private Optional<List<Ball>> solve(int to, int precision, int guard) {
        int bits = precision + guard;
        int count = to + 1 - lowestIndex;
        int longest = Math.max(1, to + 1 - diagonal.start(lowestIndex));
        BallExpansion expansion = new BallExpansion(iteration.centre(), bits);
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(longest, bits);
        BallSeries inner = expansion.from(
                iteration.centre().subtractedFrom(iteration.inner().written()), diagonal.innerOrder(), longest);
        BallSeries column = algebra.multiply(
                expansion.from(iteration.factor().written(), diagonal.factorOrder(), longest),
                algebra.power(inner, lowestIndex));
        Ball[] rows = forcing(expansion, count);
        List<Ball> series = new ArrayList<>(head.apply(bits));
        for (int k = lowestIndex; k <= to; k++) {
            int start = diagonal.start(k);
            if (k - lowestIndex == series.size()) {
                Ball pivot = start == k ? column.get(0).re().negate().add(1) : Ball.one(bits);
                if (pivot.containsZero() || pivot.accuracyBits() < precision) {
                    return Optional.empty();
                }
                series.add(rows[k - lowestIndex].divide(pivot));
            }
            for (int n = Math.max(start, k + 1); n <= to; n++) {
                Ball term = series.get(k - lowestIndex)
                        .multiply(column.get(n - start).re());
                rows[n - lowestIndex] = rows[n - lowestIndex].add(term);
            }
            column = algebra.withLength(Math.max(1, to + 1 - diagonal.start(k + 1)))
                    .multiply(column, inner);
        }
        return Optional.of(series.stream()
                .limit(count)
                .map(c -> c.withPrecision(precision))
                .toList());
    }

    /** The a_n from the lowest index on; a may start before it. */
    private Ball[] forcing(BallExpansion expansion, int count) {
        int first = Math.min(lowestIndex, expansion.low(iteration.forcing().written()));
        BallSeries series = expansion.from(iteration.forcing().written(), first, count + lowestIndex - first);
        Ball[] rows = new Ball[count];
        Arrays.setAll(rows, i -> series.get(i + lowestIndex - first).re().withPrecision(expansion.precision()));
        return rows;
    }
}
