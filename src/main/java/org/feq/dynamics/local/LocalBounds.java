package org.feq.dynamics.local;

import java.util.Optional;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.basin.TailBound;
import org.feq.dynamics.local.PeriodicPoint.Constants;

/**
 * Cauchy estimates for the series Π, h and g of a periodic point. See docs/method.md#what-is-proved-step-by-step.
 *
 * @param poincare for Π, from its second coefficient on
 * @param homogeneous for h; its size bounds both |h| and 1/|h| on its disc
 * @param particular for w^k g, where k is the order of its pole
 */
public record LocalBounds(TailBound poincare, TailBound homogeneous, TailBound particular) {
    private static final int HALVINGS = 120;

    /** The estimates; empty if a, m or Q was not proved analytic around the cycle. */
    static Optional<LocalBounds> of(PeriodicPoint point) {
        Constants constants = point.rough();
        Disc centre = Disc.of(constants.point());
        Disc factor = Disc.of(constants.factor());

        double mu = constants.multiplier().lowerDouble();
        double poincareRadius = Disc.down((mu - 1) / majorantPole(point, centre, mu));
        if (!(poincareRadius > 0)) {
            return Optional.empty();
        }
        double radius = poincareRadius / 2;
        for (int i = 0; i < HALVINGS; i++, radius /= 2) {
            // |(Π(w) − p)/w| is within x/(1 − x) of 1 on |w| ≤ radius = xR.
            double excess = Disc.up(radius / Disc.down(poincareRadius - radius));
            State<Disc> state = point.steps().within(Disc.up(radius * (1 + excess)));
            double logSize = state.weight().divide(factor).log().upper();
            // h(w) = Π_{j≥1} m_0 / M(Π(w/μ^j)), so by Schwarz's lemma |log h| ≤ logSize·μ/(μ − 1) on |w| ≤ μ·radius.
            double logH = Disc.up(logSize * mu / (mu - 1));
            if (Iteration.isFinite(state) && logH <= 2 && (point.poleOrder() == 0 || excess < 0.5)) {
                double reach = Disc.down(radius * mu);
                Magnitude size = Magnitude.exp(logH);
                // b = A(Π)/h has |b_j| ≤ sup|w^k b| / radius^{j+k}, and g_j = b_j / (1 − m_0 μ^j).
                Ball ofPole = point.poleOrder() == 0
                        ? Ball.one(64)
                        : constants
                                .multiplier()
                                .divide(Ball.of(1 - excess, 64).multiply(Ball.of(0.999, 64)))
                                .pow(point.poleOrder());
                Magnitude ofParticular = size.multiply(state.sum().upper())
                        .scale2(point.basin().iteration().unit())
                        .multiply(ofPole.magnitude())
                        .multiply(largestDivisorRatio(point));
                return Optional.of(new LocalBounds(
                        new TailBound(Magnitude.of(poincareRadius), poincareRadius),
                        new TailBound(size, reach),
                        new TailBound(ofParticular, reach)));
            }
        }
        return Optional.empty();
    }

    /**
     * A c such that μu/(1 − cu) majorises Q^L(p + u) − p; then |Π_k| ≤ (c/(μ − 1))^{k−1}. If the increment is at most
     * S on |u| ≤ u_0, Cauchy's estimate gives c = S/(μ u_0²), since S ≥ μ u_0.
     */
    private static double majorantPole(PeriodicPoint point, Disc centre, double mu) {
        double best = Double.POSITIVE_INFINITY;
        double reach = centre.upper();
        for (int i = 0; i < HALVINGS && 1 / reach < best; i++, reach *= 0.75) {
            Disc image = point.basin().iteration().orbit(centre.widen(reach), point.period());
            double pole = Disc.up(image.subtract(centre).upper() / (mu * reach * reach));
            best = pole < best ? pole : best;
        }
        return best;
    }

    /** The largest μ^k / |1 − m_0 μ^k| = 1 / |μ^−k − m_0| over all k that occur in g but the resonant one. */
    private static Magnitude largestDivisorRatio(PeriodicPoint point) {
        Constants constants = point.rough();
        Ball size = constants.factor().abs();
        int lowest = -point.poleOrder();
        int resonant = point.resonance().orElse(lowest - 1);
        // |μ^−k − m_0| ≥ |μ^−k − |m_0||, which grows with the distance of k from s on either side.
        long nearest = Math.max(lowest, Math.round(constants.exponent().doubleValue()));
        Magnitude largest = Magnitude.ZERO;
        for (long k = Math.max(lowest, nearest - 1); k <= nearest + 1; k++) {
            Ball power = constants.multiplier().pow(-k);
            if (k != nearest) {
                largest = largest.max(power.subtract(size).inverse().magnitude());
            } else if (k != resonant) {
                largest = largest.max(ComplexBall.of(power)
                        .subtract(constants.factor())
                        .abs()
                        .inverse()
                        .magnitude());
            }
        }
        return largest;
    }

    /** The radius inside which all three series converge. */
    public double radius() {
        return Math.min(poincare.radius(), homogeneous.radius());
    }
}
