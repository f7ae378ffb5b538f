package org.feq.dynamics.local;

import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.run.Trace;

/** All that is proved around one periodic point: steps 4 and 5 of docs/method.md#what-is-proved-step-by-step. */
public record LocalAnalysis(PeriodicPoint point, LocalBounds bounds, LocalDiscs discs, Sector sector) {
    private static final int LARGEST_EXPONENT = 100;
    private static final double COARSE = 1.0 / 16;
    private static final double FINE = 1.0 / 128;

    /** Proves it, or refuses with the reason. Linear means that the basin's solution is f itself. */
    public static LocalAnalysis of(Basin basin, Cycle cycle, boolean linear) {
        String where = "the " + (cycle.period() == 1 ? "fixed" : "periodic") + " point "
                + Refusal.roughly(Disc.of(cycle.point(64))) + " of Q";
        SingularCycle.refuse(basin.iteration(), cycle, where);
        PeriodicPoint point = new PeriodicPoint(basin, cycle, linear, where);
        Constants constants = point.rough();
        if (!constants.beta().isPositive()) {
            throw Refusal.because(where + " does not repel with a multiplier above 1");
        }
        double exponent = constants.exponent().doubleValue();
        if (!(Math.abs(exponent) <= LARGEST_EXPONENT)) {
            throw Refusal.because("at " + where + " the exponent s is beyond ±" + LARGEST_EXPONENT
                    + ", where the bounds drown the modes");
        }
        if (!linear && !constants.exponent().isPositive()) {
            throw Refusal.because("the linear equation's solution is not proved bounded at " + where
                    + ", as its exponent s is not above 0; if it is singular there, its exponential has an essential singularity, and"
                    + " a root of it has no expansion in the powers s, 2s, 3s, …");
        }
        if (!linear && constants.sigma(0).subtract(Math.round(exponent)).containsZero()) {
            throw Refusal.because("the exponent s at " + where + " cannot be told from an integer, which would bring"
                    + " all powers of ln n into the expansion");
        }
        if (point.mayBePole() && Math.round(-exponent) <= point.poleOrder()) {
            throw Refusal.because("a has a pole at " + where + ", and the exponent s cannot be told from "
                    + Math.round(exponent) + ", where that pole resonates and brings a factor ln n");
        }
        LocalBounds bounds =
                LocalBounds.of(point).orElseThrow(() -> Refusal.because("a, m or Q is singular too near to " + where));
        LocalDiscs discs = new LocalDiscs(point, bounds);
        Sector sector = Sector.cover(point, bounds, discs, COARSE)
                .orElseThrow(() -> Refusal.because("at " + where
                        + ", no sector wider than a half plane was found free of singularities; Q may be too near a"
                        + " monomial, or the circle of convergence a natural boundary"
                        + (linear && cycle.period() == 1 && cycle.isReal()
                                ? "\nnote: `--backend apfloat` needs no sector, and may give an estimate"
                                : "")));
        Trace.note("%s: s = %.6g, sector |arg w| ≤ π/2 + %.4g", where, exponent, sector.halfAngle() - Math.PI / 2);
        return new LocalAnalysis(point, bounds, discs, linear ? sector : sector.sharpened(point, discs));
    }

    /** A sector that is closer to the widest possible: at high precision, the modes that it saves repay its cost. */
    public Sector widerSector() {
        return Sector.cover(point, bounds, discs, FINE).orElse(sector);
    }
}
