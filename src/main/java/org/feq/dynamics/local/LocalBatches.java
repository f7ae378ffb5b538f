package org.feq.dynamics.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.Batch;
import org.feq.ball.batch.BatchFunctions;
import org.feq.ball.batch.BatchSum;
import org.feq.ball.batch.Chirp;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.basin.BatchSolution;
import org.feq.dynamics.basin.TailBound;
import org.feq.run.Parallel;

/**
 * The series of a periodic point at w·r^j, for j below a stride and with one small w in each lane. Each series is split
 * into its even and odd part, since w² is real where w is imaginary. See docs/kernels.md#batches.
 */
public final class LocalBatches {
    private final LocalBounds bounds;
    private final BatchSolution solution;
    private final int terms;
    private final int poleOrder;
    private final int precision;
    private final int stride;

    /** The even and odd parts of Π, h and g. */
    private final List<List<ComplexBall>> parts = new ArrayList<>();

    private final Chirp chirp;

    /** For the ratio r; the stride is a power of 2. */
    public LocalBatches(LocalBounds bounds, LocalSeries series, BatchSolution solution, Ball ratio, int stride) {
        this.bounds = bounds;
        this.solution = solution;
        this.stride = stride;
        terms = series.terms();
        poleOrder = series.poleOrder();
        precision = ratio.precision();
        for (BallSeries whole : List.of(series.poincare(), series.homogeneous(), series.particular())) {
            for (int parity = 0; parity < 2; parity++) {
                List<ComplexBall> part = new ArrayList<>();
                for (int k = parity; k < whole.size(); k += 2) {
                    part.add(whole.get(k));
                }
                parts.add(part);
            }
        }
        chirp = new Chirp(ratio.square(), stride, (terms + 1) / 2);
    }

    /** How often {@link #parts} ticks. */
    public long ticks() {
        return chirp.ticks() * parts.stream().filter(part -> part.size() > 1).count();
    }

    /** For each part, its values at (w·r^j)². */
    public List<List<Batch>> parts(Batch w, Runnable tick) {
        // The coefficients are about radius^−k, so w^k needs the tolerance times radius^k.
        Magnitude shrink = Magnitude.of(bounds.radius()).pow(2);
        Magnitude allowed = solution.tolerance();
        Batch square = w.multiply(w, Magnitude.ZERO);
        List<Batch> powers = new ArrayList<>(List.of(Batch.ONE));
        for (int k = 1; 2 * k < terms; k++) {
            allowed = allowed.multiply(shrink);
            powers.add(k == 1 ? square : powers.get(k / 2).multiply(powers.get(k - k / 2), allowed));
        }
        return Parallel.map(parts.size(), index -> {
            List<ComplexBall> part = parts.get(index);
            return part.size() > 1
                    ? chirp.values(part, powers, solution.tolerance(), tick)
                    : Collections.nCopies(stride, part.isEmpty() ? Batch.ZERO : Batch.of(part.get(0)));
        });
    }

    /** f(Π)/h − g, which is b_k E + w^s Λ(ln w / β), at the point w·r^j. */
    public Batch singularPart(List<List<Batch>> values, int j, Batch point) {
        Batch poincare = value(values, 0, j, point, bounds.poincare());
        Batch homogeneous = value(values, 2, j, point, bounds.homogeneous());
        Batch particular = value(values, 4, j, point, bounds.particular());
        for (int k = 0; k < poleOrder; k++) {
            particular = particular.multiply(BatchFunctions.inverse(point, precision), Magnitude.ZERO);
        }
        return new BatchSum()
                .addProduct(solution.at(poincare), BatchFunctions.inverse(homogeneous, precision))
                .add(particular.negate())
                .value(solution.tolerance());
    }

    private Batch value(List<List<Batch>> values, int even, int j, Batch point, TailBound bound) {
        return new BatchSum()
                .add(values.get(even).get(j))
                .addProduct(values.get(even + 1).get(j), point)
                .value(solution.tolerance())
                .widen(bound.from(terms, point.magnitude()));
    }
}
