package org.feq.dynamics;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.basin.TailBound;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.SeriesOnDisc;

/**
 * The approach of any preperiodic point, by the branch of the inverse of Q^j that takes p to ζ. See
 * docs/points.md#periodic-and-preperiodic-points.
 */
public final class InverseBranch implements Approach {
    private static final int ARCS = 128;

    /** The part of the proved disc on which the series of Z is used. */
    private static final double USED = 0.75;

    private final LocalAnalysis base;
    private final FoundCycle cycle;
    private final SeriesOnDisc onDisc;

    /** Proves that Z is analytic near 0, or refuses. */
    InverseBranch(LocalAnalysis base, FoundCycle cycle) {
        this.base = base;
        this.cycle = cycle;
        TailBound bound = bound();
        LocalSeries local = base.discs().series();
        double reach = USED * bound.radius();
        BallSeries z = series(local, new BallSeriesAlgebra(local.terms(), SimpleZero.LOW_PRECISION));
        onDisc = new SeriesOnDisc(z, bound.from(local.terms(), Magnitude.of(reach)), reach);
    }

    /** |Z − ζ| ≤ δ on the disc of w that Π(κw) maps to points with one preimage within δ of ζ. */
    private TailBound bound() {
        double delta = 0;
        double gap = 0;
        for (double trial = Disc.of(location(64)).upper(); trial > Math.max(delta / 2, 0x1p-60); trial *= 0.8) {
            double found = injectiveWithin(trial);
            if (found > gap) {
                delta = trial;
                gap = found;
            }
        }
        Disc stretch = Disc.of(logStretch(base.point().rough()).exp());
        Disc p = Disc.of(cycle.point(64));
        double limit = gap;
        for (double radius = gap / stretch.upper(); radius > gap / stretch.upper() / 1e6; radius *= 0.8) {
            double outside = Cover.supOnDisc(
                    radius,
                    w -> base.discs().poincare(w.multiply(stretch)).subtract(p).upper() < limit ? 0 : Double.NaN);
            if (outside == 0) {
                return new TailBound(Magnitude.of(delta), radius);
            }
        }
        throw Refusal.because("Q could not be inverted near " + Refusal.roughly(Disc.of(location(64))));
    }

    /**
     * The least |Q^j(z) − p| on the circle |z − ζ| = δ, if Q^j is analytic inside and the circle's image winds once
     * around p; else 0. By Rouché's theorem each point nearer to p than that has one preimage inside.
     */
    private double injectiveWithin(double delta) {
        Iteration iteration = base.point().basin().iteration();
        Disc centre = Disc.of(location(64));
        Disc p = Disc.of(cycle.point(64));
        Disc slope = Disc.of(cycle.slope(64));
        if (!iteration.orbit(centre.widen(delta), steps()).isFinite()) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int arc = 0; arc < ARCS; arc++) {
            Disc offset = Disc.around(0, 2 * Math.PI * arc / ARCS, 1.001 * Math.PI / ARCS)
                    .exp()
                    .multiply(delta);
            Disc image = iteration.orbit(centre.add(offset), steps()).subtract(p);
            if (!image.divide(offset.multiply(slope)).hasPositiveRealPart()) {
                return 0;
            }
            least = Math.min(least, image.lower());
        }
        return least;
    }

    @Override
    public LocalAnalysis base() {
        return base;
    }

    @Override
    public int steps() {
        return cycle.steps();
    }

    @Override
    public ComplexBall location(int precision) {
        return cycle.start().at(precision);
    }

    @Override
    public boolean isReal() {
        return cycle.isReal();
    }

    @Override
    public Ball logStretch(Constants constants) {
        return cycle.slope(constants.beta().precision()).abs().log();
    }

    /** Newton's method on series: if Z is known modulo w^n, then Z + (Y − Q^j(Z)) Z'/Y' is so modulo w^{2n−1}. */
    @Override
    public BallSeries series(LocalSeries local, BallSeriesAlgebra algebra) {
        ComplexBall point = location(algebra.precision());
        BallSeries target =
                local.poincare().dilate(logStretch(local.constants()).exp());
        BallSeries z = BallSeries.of(point, point.divide(point.abs()).negate());
        while (z.size() < local.terms()) {
            BallSeries known = z;
            int n = known.size();
            BallSeriesAlgebra whole = algebra.withLength(Math.min(local.terms(), 2 * n - 1));
            BallSeriesAlgebra high = algebra.withLength(whole.length() - n);
            BallSeries defect = whole.subtract(
                            target, base.point().basin().iteration().orbit(whole, known, steps()))
                    .dropLow(n);
            BallSeries correction = high.divide(high.multiply(defect, known.derivative()), target.derivative());
            z = BallSeries.of(whole.length(), k -> k < n ? known.get(k) : correction.get(k - n));
        }
        return z;
    }

    @Override
    public Disc at(Disc w) {
        return onDisc.at(w);
    }
}
