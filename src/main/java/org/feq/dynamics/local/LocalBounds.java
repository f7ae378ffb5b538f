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
 * Cauchy estimates for the series Π, h and g of a periodic point.
 *
 * @param poincare for Π, from its second coefficient on
 * @param homogeneous for h; its size bounds both |h| and 1/|h| on its disc
 * @param particular for g
 */
public record LocalBounds(TailBound poincare, TailBound homogeneous, TailBound particular) {
    private static final int HALVINGS = 120;

    /** The estimates; empty if a, m or Q was not proved analytic around the cycle. */
    static Optional<LocalBounds> of(PeriodicPoint point) {
        Constants constants = point.rough();
        Disc centre = Disc.of(constants.point());
        Disc factor = Disc.of(constants.factor());
        Iteration iteration = point.basin().iteration().inUnits();
        double mu = constants.multiplier().lowerDouble();
        double poincareRadius = Disc.down((mu - 1) / majorantPole(point, centre, mu));
        if (!(poincareRadius > 0)) {
            return Optional.empty();
        }
        double radius = poincareRadius / 2;
        for (int i = 0; i < HALVINGS; i++, radius /= 2) {
            // |Π(w) − p| ≤ |w| / (1 − |w|/R) on |w| ≤ radius.
            Disc image = centre.widen(Disc.up(radius / Disc.down(1 - radius / poincareRadius)));
            State<Disc> state = iteration.steps(image, point.period());
            double logSize = state.weight().divide(factor).log().upper();
            // h(w) = Π_{j≥1} m_0 / M(Π(w/μ^j)), so by Schwarz's lemma |log h| ≤ logSize·μ/(μ − 1) on |w| ≤ μ·radius.
            double logH = Disc.up(logSize * mu / (mu - 1));
            if (Iteration.isFinite(state) && logH <= 2) {
                double reach = Disc.down(radius * mu);
                Magnitude size = Magnitude.exp(logH);
                // b = A(Π)/h has |b_k| ≤ sup|b| / radius^k, and g_k = b_k / (1 − m_0 μ^k).
                Magnitude ofParticular = size.multiply(state.sum().upper())
                        .scale2(point.basin().iteration().unit())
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

    /** The largest μ^k / |1 − m_0 μ^k| = 1 / |μ^−k − m_0| over all k ≥ 0 but the resonant one. */
    private static Magnitude largestDivisorRatio(PeriodicPoint point) {
        Constants constants = point.rough();
        Ball size = constants.factor().abs();
        int resonant = point.resonance().orElse(-1);
        // |μ^−k − m_0| ≥ |μ^−k − |m_0||, which grows with the distance of k from s on either side.
        long nearest = Math.max(0, Math.round(constants.exponent().doubleValue()));
        Magnitude largest = Magnitude.ZERO;
        for (long k = Math.max(0, nearest - 1); k <= nearest + 1; k++) {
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
