package org.feq.asymptotics.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.Batch;
import org.feq.dynamics.basin.BatchSolution;
import org.feq.dynamics.local.LocalBatches;
import org.feq.dynamics.local.LocalBounds;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.ResonantTerm;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * The samples on a {@link Ray}, in batches. Sample (group·lanes + lane)·stride + j is in batch j of its group.
 * See docs/kernels.md#batches.
 */
final class BatchSampler {
    private static final int MOST_LANES = 160;
    private static final int LONGEST_STRIDE = 32;

    private final int count;
    private final int stride;
    private final int groups;
    private final int lanes;
    private final int precision;
    private final LocalBatches functions;
    private final Geometric points;
    private final Geometric factors;
    private final List<ComplexBall> resonant;
    private long done;

    /** A progression: its terms at the multiples of the stride, and the ratios to these. */
    private record Geometric(List<ComplexBall> coarse, List<ComplexBall> fine, int lanes) {
        Batch first(int group) {
            return Batch.of(coarse.subList(group * lanes, (group + 1) * lanes));
        }

        Batch later(Batch first, int j) {
            return Batch.of(fine.get(j)).multiply(first, Magnitude.ZERO);
        }
    }

    BatchSampler(LocalBounds bounds, LocalSeries series, BatchSolution solution, Ray ray, int count) {
        this.count = count;
        stride = Math.min(LONGEST_STRIDE, 2 * Integer.highestOneBit(Math.max(1, (count - 1) / MOST_LANES)));
        groups = (count - 1) / (stride * MOST_LANES) + 1;
        lanes = (count - 1) / (stride * groups) + 1;
        precision = ray.step().precision();
        functions = new LocalBatches(bounds, series, solution, ray.pointRatio().re(), stride);
        points = geometric(ray.firstPoint(), ray.pointRatio());
        factors = geometric(ray.firstFactor(), ray.factorRatio());
        resonant = resonantParts(series.resonance(), ray, count);
    }

    private Geometric geometric(ComplexBall first, ComplexBall ratio) {
        List<ComplexBall> fine = Progression.from(ComplexBall.one(precision), ratio, stride + 1);
        return new Geometric(Progression.from(first, fine.get(stride), groups * lanes), fine, lanes);
    }

    /** b_k E(w_j) times the factor is a constant plus a multiple of w_j^−ε, so its differences are a progression. */
    private static List<ComplexBall> resonantParts(ResonantTerm resonance, Ray ray, int count) {
        ComplexBall first = resonance.at(ray.logPoint(0)).multiply(ray.factor(0));
        ComplexBall second = resonance.at(ray.logPoint(1)).multiply(ray.factor(1));
        ComplexBall ratio = resonance.miss().multiply(ray.step()).negate().exp();
        List<ComplexBall> parts = new ArrayList<>(List.of(first));
        for (ComplexBall difference : Progression.from(second.subtract(first), ratio, count - 1)) {
            parts.add(parts.get(parts.size() - 1).add(difference));
        }
        return parts;
    }

    /** All samples, each passed through the check with its index. They are not finite where batches fail. */
    List<ComplexBall> sample(BiFunction<Integer, ComplexBall, ComplexBall> check, Progress progress) {
        ComplexBall[] samples = new ComplexBall[count];
        for (int group = 0; group < groups; group++) {
            int start = group * lanes * stride;
            Batch w = points.first(group);
            Batch factor = factors.first(group);
            List<List<Batch>> parts = functions.parts(w, () -> report(stride, progress));
            Parallel.forEach(stride, j -> {
                Batch values = functions
                        .singularPart(parts, j, points.later(w, j))
                        .multiply(factors.later(factor, j), Magnitude.ZERO);
                for (int lane = 0, index = start + j; lane < lanes && index < count; lane++, index += stride) {
                    samples[index] =
                            check.apply(index, values.get(lane, precision).subtract(resonant.get(index)));
                }
                report(2 * functions.ticks(), progress);
            });
        }
        return List.of(samples);
    }

    /** The orbits take about twice as long as the series. */
    private synchronized void report(long work, Progress progress) {
        done += work;
        progress.update("sampling", done, 3 * functions.ticks() * stride * groups);
    }
}
