package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.feq.ball.ComplexBall;
import org.feq.ball.Mag;
import org.feq.batch.Lanes;
import org.feq.dynamics.BatchSolution;
import org.feq.dynamics.LocalAnalysis;
import org.feq.dynamics.LocalBatches;
import org.feq.dynamics.LocalFunctions;
import org.feq.dynamics.LocalSeries;
import org.feq.dynamics.SolutionValues;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * Samples Λ at w_j = ∓i μ^{j/N − levels}, over one period of a ray. Sample j is Σ_k λ_k e^{±πy_k/2} e^{2πijk/N}, where
 * σ_k = s + iy_k; so the upper sign lifts the modes of positive frequency by just what 1/Γ(−σ_k) will add.
 */
final class RaySampler {
    /** Ends the sampling as soon as one sample is too wide. */
    static final class TooWide extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** The bits that were missing; infinite if the sample was. */
        final double excess;

        TooWide(double excess) {
            super(null, null, false, false);
            this.excess = excess;
        }
    }

    private final LocalFunctions functions;
    private final SolutionValues solution;
    private final Optional<LocalBatches> batches;
    private final int levels;

    /** Uses plain balls throughout. */
    RaySampler(LocalAnalysis analysis, int precision) {
        this(analysis, precision, false);
    }

    /** Uses batches if that is wanted and the equation allows it. */
    RaySampler(LocalAnalysis analysis, int precision, boolean inBatches) {
        functions = new LocalFunctions(analysis, precision);
        solution = new SolutionValues(analysis.point().basin(), precision);
        batches = inBatches
                ? BatchSolution.of(analysis.point().basin(), precision)
                        .map(values -> new LocalBatches(analysis.bounds(), functions.series(), values))
                : Optional.empty();
        levels = functions.levels(0) + 1;
    }

    LocalSeries series() {
        return functions.series();
    }

    /** The N samples; side is 1 for the upper sign and −1 for the lower. */
    List<ComplexBall> sample(int side, int count, Progress progress) {
        return sample(side, count, Mag.INFINITY, progress);
    }

    /** The same, or {@link TooWide} if a radius is above the tolerance. */
    List<ComplexBall> sample(int side, int count, Mag tolerance, Progress progress) {
        Ray ray = Ray.of(series().constants(), levels, side, count);
        Lanes lanes = batches.isPresent() ? Lanes.of(count) : new Lanes(count, 1);
        IntFunction<List<ComplexBall>> source = batches.isPresent()
                ? new BatchSampler(batches.get(), series().resonance(), ray, lanes)::batch
                : j -> List.of(plainSample(ray, j));
        List<ComplexBall> samples = new ArrayList<>();
        Parallel.map(
                        lanes.batches(),
                        index -> checked(source.apply(index), ray, lanes.first(index), tolerance),
                        "sampling",
                        progress)
                .forEach(samples::addAll);
        return samples;
    }

    /** A batch fails where its lanes part too far, as near a pole; plain balls then take over. */
    private List<ComplexBall> checked(List<ComplexBall> samples, Ray ray, int first, Mag tolerance) {
        List<ComplexBall> result = new ArrayList<>();
        for (ComplexBall given : samples) {
            ComplexBall sample =
                    given.isFinite() || batches.isEmpty() ? given : plainSample(ray, first + result.size());
            if (sample.radius().compareTo(tolerance) > 0) {
                throw new TooWide(sample.radius().log2() - tolerance.log2());
            }
            result.add(sample);
        }
        return result;
    }

    private ComplexBall plainSample(Ray ray, int j) {
        return functions.singularPart(solution, ray.point(j), ray.logPoint(j)).multiply(ray.factor(j));
    }
}
