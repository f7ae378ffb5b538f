package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.ball.ComplexBall;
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
    private static final int PROBES = 2;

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
        Ray ray = Ray.of(series().constants(), levels, side, count);
        if (batches.isEmpty()) {
            return Parallel.map(count, j -> sample(ray, j), "sampling", progress);
        }
        Lanes lanes = Lanes.of(count);
        BatchSampler sampler = new BatchSampler(batches.get(), series().resonance(), ray, lanes);
        List<ComplexBall> samples = new ArrayList<>();
        Parallel.map(lanes.batches(), sampler::batch, "sampling", progress).forEach(samples::addAll);
        return samples.stream().allMatch(ComplexBall::isFinite)
                ? samples
                : Parallel.map(
                        count,
                        j -> samples.get(j).isFinite() ? samples.get(j) : sample(ray, j),
                        "resampling",
                        progress);
    }

    List<ComplexBall> probe(int count) {
        Ray ray = Ray.of(series().constants(), levels, 1, PROBES);
        return Parallel.map(PROBES, j -> sample(ray, j));
    }

    private ComplexBall sample(Ray ray, int j) {
        return functions.singularPart(solution, ray.point(j), ray.logPoint(j)).multiply(ray.factor(j));
    }
}
