package org.feq.asymptotics;

import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.dynamics.LocalAnalysis;
import org.feq.dynamics.LocalFunctions;
import org.feq.dynamics.LocalSeries;
import org.feq.dynamics.PeriodicPoint.Constants;
import org.feq.dynamics.SolutionValues;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * Samples Λ at w_j = ∓i μ^{j/N − levels}, over one period of a ray. Sample j is Σ_k λ_k e^{±πy_k/2} e^{2πijk/N}, where
 * σ_k = s + iy_k; so the upper sign lifts the modes of positive frequency by just what 1/Γ(−σ_k) will add.
 */
final class RaySampler {
    private final LocalFunctions functions;
    private final SolutionValues solution;
    private final int levels;

    RaySampler(LocalAnalysis analysis, int precision) {
        functions = new LocalFunctions(analysis, precision);
        solution = new SolutionValues(analysis.point().basin(), precision);
        levels = functions.levels(0) + 1;
    }

    LocalSeries series() {
        return functions.series();
    }

    /** The N samples; side is 1 for the upper sign and −1 for the lower. */
    List<ComplexBall> sample(int side, int count, Progress progress) {
        Constants constants = series().constants();
        Ball beta = constants.beta();
        Ball first = beta.multiply(-levels);
        Ball step = beta.divide(count);
        Ball angle = Ball.pi(beta.precision()).scale2(-1).multiply(-side);
        ComplexBall sigma = constants.sigma(0);
        List<ComplexBall> moduli = Progression.of(ComplexBall.of(first), ComplexBall.of(step), count);
        // |w|^−σ_0 e^{−is arg w}.
        List<ComplexBall> factors = Progression.of(
                sigma.multiply(first)
                        .add(ComplexBall.of(sigma.re().multiply(angle)).timesI())
                        .negate(),
                sigma.multiply(step).negate(),
                count);
        return Parallel.map(
                count,
                j -> {
                    ComplexBall w = moduli.get(j).timesI().multiply(-side);
                    ComplexBall logW = new ComplexBall(first.add(step.multiply(j)), angle);
                    return functions.singularPart(solution, w, logW).multiply(factors.get(j));
                },
                "sampling",
                progress);
    }
}
