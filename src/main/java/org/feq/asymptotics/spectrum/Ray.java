package org.feq.asymptotics.spectrum;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.dynamics.local.PeriodicPoint.Constants;

/**
 * The points w_j = ∓i μ^{j/N − levels}, and the factors |w_j|^−σ_0 e^{−is arg w} that turn w^s Λ into a sample.
 * See docs/method.md#what-is-proved-step-by-step.
 *
 * @param start ln w_0
 * @param step β/N
 */
record Ray(
        ComplexBall start,
        Ball step,
        ComplexBall firstPoint,
        ComplexBall pointRatio,
        ComplexBall firstFactor,
        ComplexBall factorRatio) {

    /** Side is 1 for the upper sign and −1 for the lower. */
    static Ray of(Constants constants, int levels, int side, int count) {
        Ball beta = constants.beta();
        Ball first = beta.multiply(-levels);
        Ball step = beta.divide(count);
        Ball angle = Ball.pi(beta.precision()).scale2(-1).multiply(-side);
        ComplexBall sigma = constants.sigma(0);
        return new Ray(
                new ComplexBall(first, angle),
                step,
                ComplexBall.of(first.exp().multiply(-side)).timesI(),
                ComplexBall.of(step.exp()),
                sigma.multiply(first)
                        .add(ComplexBall.of(sigma.re().multiply(angle)).timesI())
                        .negate()
                        .exp(),
                sigma.multiply(step).negate().exp());
    }

    /** ln w_j. */
    ComplexBall logPoint(int j) {
        return start.add(step.multiply(j));
    }

    ComplexBall point(int j) {
        return firstPoint.multiply(pointRatio.pow(j));
    }

    ComplexBall factor(int j) {
        return firstFactor.multiply(factorRatio.pow(j));
    }
}
