package org.feq.dynamics;

import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.basin.TailBound;
import org.feq.dynamics.local.LocalSeries;

/** Bounds the distortion V(w) = ρ t(w)/w of the map from w to t = −log(Z(w)/ζ). See docs/remainder.md#the-chart. */
final class Chart {
    private final Magnitude[] sizes;
    private final TailBound tail;

    /** Finds a large disc on which t is analytic, for Cauchy's estimate. */
    Chart(Approach approach) {
        LocalSeries series = approach.base().discs().series();
        BallSeries chart = approach.chart(series);
        sizes = new Magnitude[series.terms() - 1];
        for (int k = 0; k < sizes.length; k++) {
            sizes[k] = chart.get(k).magnitude();
        }
        Disc point = Disc.of(approach.location(64));
        double radius = 3 * point.upper();
        double sup = Double.POSITIVE_INFINITY;
        while (!Double.isFinite(sup) && radius > 0x1p-300) {
            radius *= 0.75;
            sup = Cover.supOnDisc(
                    radius, w -> approach.at(w).divide(point).log().upper());
        }
        tail = new TailBound(Magnitude.of(Disc.up(sup * point.upper() / radius)), radius);
    }

    /** The radius of that disc. */
    double radius() {
        return tail.radius();
    }

    /** η ≥ |V − 1| on |w| ≤ reach. */
    double distortion(double reach) {
        Magnitude sum = Magnitude.ZERO;
        for (int k = sizes.length - 1; k >= 1; k--) {
            sum = sum.add(sizes[k]).multiply(reach);
        }
        return sum.add(tail.from(sizes.length, Magnitude.of(reach))).toDouble();
    }
}
