package org.feq.asymptotics.spectrum;

import java.util.List;
import java.util.Optional;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.BatchSolution;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalBounds;
import org.feq.dynamics.local.LocalFunctions;
import org.feq.dynamics.local.LocalSeries;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * Samples Λ at w_j = ∓i μ^{j/N − levels}, over one period of a ray. Sample j is Σ_k λ_k e^{±πy_k/2} e^{2πijk/N}, where
 * σ_k = s + iy_k; so the upper sign lifts the modes of positive frequency by just what 1/Γ(−σ_k) will add.
 * See docs/method.md#what-is-proved-step-by-step.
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

    private final LocalBounds bounds;
    private final LocalFunctions functions;
    private final SolutionValues solution;
    private final Optional<BatchSolution> batches;
    private final int levels;

    /** Uses batches if that is wanted and the equation allows it. */
    RaySampler(LocalAnalysis analysis, int precision, boolean inBatches, Progress progress) {
        Basin basin = analysis.point().basin();
        bounds = analysis.bounds();
        batches = inBatches ? BatchSolution.of(basin, precision) : Optional.empty();
        functions = new LocalFunctions(
                analysis, precision, batches.map(BatchSolution::stepCost).orElse(LocalFunctions.STEP_COST), progress);
        solution = new SolutionValues(basin, precision);
        levels = functions.levels(0) + 1;
    }

    LocalSeries series() {
        return functions.series();
    }

    /** The N samples, or {@link TooWide} if a radius is above the tolerance; side is 1 or −1 for the upper or lower sign. */
    List<ComplexBall> sample(int side, int count, Magnitude tolerance, Progress progress) {
        Ray ray = Ray.of(series().constants(), levels, side, count);
        if (batches.isEmpty()) {
            return Parallel.map(count, j -> checked(plainSample(ray, j), tolerance), "sampling", progress);
        }
        // A batch fails where its lanes part too far, as near a pole; plain balls then take over.
        return new BatchSampler(bounds, series(), batches.get(), ray, count)
                .sample((j, sample) -> checked(sample.isFinite() ? sample : plainSample(ray, j), tolerance), progress);
    }

    private static ComplexBall checked(ComplexBall sample, Magnitude tolerance) {
        if (sample.radius().compareTo(tolerance) > 0) {
            throw new TooWide(sample.radius().log2() - tolerance.log2());
        }
        return sample;
    }

    private ComplexBall plainSample(Ray ray, int j) {
        return functions.singularPart(solution, ray.point(j), ray.logPoint(j)).multiply(ray.factor(j));
    }
}
