package org.feq.asymptotics.spectrum;

import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Dft;
import org.feq.ball.Gamma;
import org.feq.ball.batch.BatchDft;
import org.feq.ball.batch.BatchGamma;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.ResonantTerm;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * Turns the samples on a ray into modes: k = 0, 1, … for side 1, or k = −1, −2, … for side −1.
 * See docs/method.md#what-is-proved-step-by-step.
 *
 * @param constants those of Λ, or of the power of Λ that was sampled
 * @param turns the integer that was taken off that power's δ, by which its modes are numbered higher
 * @param inBatches whether the transform and the gamma function run on batches
 */
record RayModes(
        Constants constants,
        ResonantTerm resonance,
        int turns,
        ModeBounds bounds,
        int side,
        boolean inBatches,
        Progress progress) {
    private static final int LEAST_PRECISION = 64;
    private static final int GUARD = 32;

    List<LocalMode> of(List<ComplexBall> samples, int count) {
        List<ComplexBall> lifted = lifted(samples, count);
        int[] precisions = lifted.stream().mapToInt(ComplexBall::precision).toArray();

        ComplexBall start = constants.sigma(index(0)).negate();
        Ball step = constants.spacing().multiply(-side);
        // The batches give 1/Γ times e^{−π|y|/2}, which is the factor that lowers a lifted mode to λ.
        boolean damped = inBatches && BatchGamma.serves(start, step);
        List<ComplexBall> gamma = damped
                ? BatchGamma.onLine(start, step, precisions, progress)
                : Gamma.reciprocalOnLine(start, step, precisions, progress);
        Ball quarter = Ball.pi(step.precision()).scale2(-1).multiply(side);
        List<Ball> lowering = Progression.falling(
                quarter.multiply(start.im()).exp(), quarter.multiply(step).exp(), precisions);
        Ball scale = constants.radius().pow(constants.exponent());
        return Parallel.map(
                count,
                i -> {
                    ComplexBall lambda = lifted.get(i).multiply(lowering.get(i).withPrecision(precisions[i]));
                    return mode(index(i), lambda, (damped ? lifted.get(i) : lambda).multiply(gamma.get(i)), scale);
                },
                "modes",
                progress);
    }

    private int index(int i) {
        return side > 0 ? i : -1 - i;
    }

    /** λ e^{π|y|/2} for each mode, with no more bits than are left to it. */
    private List<ComplexBall> lifted(List<ComplexBall> samples, int count) {
        int length = samples.size();
        List<ComplexBall> transform = inBatches
                ? BatchDft.transform(samples, progress)
                : List.of(Dft.transform(samples.toArray(ComplexBall[]::new)));
        return Parallel.map(count, i -> {
            ComplexBall sum = transform
                    .get(Math.floorMod(index(i) - turns, length))
                    .widen(bounds.aliasing(i, length).multiply(length));
            double left = sum.magnitude().log2() - sum.radius().log2() + GUARD;
            return sum.withPrecision((int) Math.max(LEAST_PRECISION, Math.min(sum.precision(), left)))
                    .divide(length);
        });
    }

    /** The mode with this λ and λ/Γ(−σ), to which the resonant term adds its part if k = 0. */
    private LocalMode mode(int k, ComplexBall lambda, ComplexBall ratio, Ball scale) {
        ComplexBall whole = k == 0 ? ratio.add(resonance.hankelCoefficient()) : ratio;
        return new LocalMode(
                k,
                k == 0 ? lambda.add(resonance.shiftOfLambda()) : lambda,
                whole.multiply(scale.withPrecision(whole.precision())));
    }
}
