package org.feq.dynamics.local;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration;

/**
 * Π, h and g on discs: by their series near 0, and farther out by their functional equations.
 * See docs/method.md#what-is-proved-step-by-step.
 */
public final class LocalDiscs {
    /** The terms of each series. */
    public static final int TERMS = 24;

    private final PeriodicPoint point;
    private final LocalSeries series;
    private final double reach;
    private final SeriesOnDisc poincare;
    private final SeriesOnDisc homogeneous;
    private final SeriesOnDisc particular;
    private final Disc shrink;
    private final LocalValues.Outward<Disc> outward;

    LocalDiscs(PeriodicPoint point, LocalBounds bounds) {
        this.point = point;
        series = LocalSeries.of(point, new BallSeriesAlgebra(TERMS, SimpleZero.LOW_PRECISION));
        reach = bounds.radius() / 3;
        poincare =
                new SeriesOnDisc(series.poincare(), bounds.poincare().from(series.terms(), Magnitude.of(reach)), reach);
        homogeneous = new SeriesOnDisc(
                series.homogeneous(), bounds.homogeneous().from(series.terms(), Magnitude.of(reach)), reach);
        int unit = point.basin().iteration().unit();
        Iteration inUnits = point.basin().iteration().inUnits();
        particular = new SeriesOnDisc(
                BallSeries.of(
                        series.particular().size(),
                        k -> series.particular().get(k).scale2(-unit)),
                bounds.particular().from(series.terms(), Magnitude.of(reach)).scale2(-unit),
                reach);
        shrink = Disc.of(series.constants().multiplier().inverse());
        outward = new LocalValues.Outward<>(
                DISCS,
                z -> inUnits.steps(z, point.period()),
                Disc.of(series.constants().multiplier()),
                Disc.of(series.constants().factor()),
                Disc.of(series.resonance().coefficient().scale2(-unit)),
                series.resonance().index());
    }

    /** The series that the discs rest on. */
    public LocalSeries series() {
        return series;
    }

    /** The radius up to which the series are used. */
    public double reach() {
        return reach;
    }

    /** Π(w); finite only if Π is analytic on the disc. */
    public Disc poincare(Disc w) {
        int levels = levels(w);
        Disc z = poincare.at(w.multiply(DISCS.power(shrink, levels)));
        return point.basin().iteration().orbit(z, levels * point.period());
    }

    /** Π, h and g/2^unit on the disc, with the {@link Iteration#unit}. */
    public LocalValues<Disc> at(Disc w) {
        int levels = levels(w);
        Disc small = w.multiply(DISCS.power(shrink, levels));
        return outward.apply(
                new LocalValues<>(
                        small,
                        poincare.at(small),
                        homogeneous.at(small),
                        series.poleOrder() == 0
                                ? particular.at(small)
                                : particular.at(small).divide(DISCS.power(small, series.poleOrder()))),
                levels);
    }

    private int levels(Disc w) {
        double excess = Math.log(w.upper() / reach * 1.001) / -Math.log(shrink.re());
        return excess > 0 ? (int) Math.min(Basin.LONGEST_ORBIT, Math.ceil(excess)) : 0;
    }
}
