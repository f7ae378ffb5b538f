package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;
import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.List;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.Singularities;

/**
 * Bounds |ρ^n f_n − (first terms)| by Cauchy's integral along the rays at each point and along the arc |z| = ρ e^ε. See
 * docs/remainder.md#the-bound.
 */
public final class Remainder {
    private final List<Share> shares;
    private final List<Ball> logRatios;
    private final Ball margin;
    private final Magnitude onArc;

    Remainder(Asymptotics asymptotics) {
        int precision = SimpleZero.LOW_PRECISION;
        Singularities singularities = asymptotics.singularities();
        shares = asymptotics.shares();
        logRatios = shares.stream()
                .map(share -> asymptotics.logRatio(share, precision))
                .toList();
        margin = Ball.of(singularities.level(), precision)
                .subtract(asymptotics.radius(precision).log());
        Magnitude sum = singularities.bound();
        for (Share share : shares) {
            // The arc is shorter than 2ℓ within a clearing, and so is the segment that closes an orbit's rays.
            long pieces =
                    (share instanceof OrbitShare ? 2L : 1L) * share.point().multiplicity();
            sum = sum.add(ball(share.clearing().radius())
                    .multiply(pieces)
                    .divide(BoundPrecision.pi())
                    .magnitude()
                    .multiply(share.nearPoint()));
        }
        onArc = sum;
    }

    /** ε. */
    public Ball margin() {
        return margin;
    }

    /** The factor of e^{−εn}: B_2, and each point's B_3 for the pieces within its clearing. */
    public Magnitude onArc() {
        return onArc;
    }

    /** The arc's part at n. */
    Magnitude arc(Ball n) {
        return onArc.multiply(n.multiply(margin)
                .withPrecision(PRECISION)
                .negate()
                .upper()
                .exp()
                .magnitude());
    }

    /** A bound for (ρ/|ζ|)^n at a point with rays, none of which is nearer than ρ; an estimate at a pole. */
    Magnitude ratio(int place, Ball n) {
        Ball logRatio = logRatios.get(place);
        return logRatio.isNegative()
                ? logRatio.multiply(n).withPrecision(PRECISION).upper().exp().magnitude()
                : Magnitude.ONE;
    }

    /** The part of one point's rays at n, after 0, 1, …, most of its terms. */
    List<Magnitude> rays(int place, Ball n, int most) {
        Magnitude ratio = ratio(place, n);
        return shares.get(place).remainders(n, most).stream()
                .map(bound -> bound.isFinite() ? bound.multiply(ratio) : bound)
                .toList();
    }

    /** The fewest terms of a point whose rays leave at most 2^log2Goal, or else those that leave the least. */
    int terms(int place, Ball n, double log2Goal) {
        Share share = shares.get(place);
        for (int wanted = 16; ; wanted *= 4) {
            int most = share.terms(wanted);
            List<Magnitude> bounds = rays(place, n, most);
            int best = 0;
            for (int terms = 0; terms <= most; terms++) {
                if (bounds.get(terms).log2() <= log2Goal) {
                    return terms;
                }
                best = bounds.get(terms).log2() < bounds.get(best).log2() - 0.1 ? terms : best;
            }
            if ((best < most - 4 && bounds.get(best).isFinite()) || most == share.terms(4 * wanted)) {
                return bounds.get(best).isFinite() ? best : 0;
            }
        }
    }

    /** About the base-2 logarithm of a point's leading term at n; −∞ if it is not known to have one. */
    double log2Size(int place, Ball n) {
        return shares.get(place)
                .lead()
                .map(lead -> lead.log2Size()
                        - lead.decay() * n.magnitude().log2()
                        + ratio(place, n).log2())
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** n as a ball of the bounds' precision. */
    static Ball index(BigInteger n) {
        return Ball.of(n, PRECISION).withPrecision(PRECISION);
    }
}
