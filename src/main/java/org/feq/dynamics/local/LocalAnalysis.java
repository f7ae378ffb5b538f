package org.feq.dynamics.local;

import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.local.PeriodicPoint.Constants;

/** All that is proved around one periodic point. */
public record LocalAnalysis(PeriodicPoint point, LocalBounds bounds, LocalDiscs discs, Sector sector) {
    private static final int LARGEST_EXPONENT = 100;
    private static final double COARSE = 1.0 / 16;
    private static final double FINE = 1.0 / 128;

    /** Proves it, or refuses with the reason. */
    public static LocalAnalysis of(Basin basin, InvariantCircle circle, int index) {
        PeriodicPoint point = new PeriodicPoint(basin, circle, index);
        Constants constants = point.rough();
        String where = "the " + (point.period() == 1 ? "fixed" : "periodic") + " point "
                + Refusal.roughly(Disc.of(constants.point())) + " of Q";
        if (!constants.multiplier().isFinite() || !constants.factor().isFinite()) {
            throw Refusal.because("a or m has a pole or a branch point at " + where);
        }
        if (constants.factor().containsZero()) {
            throw Refusal.because("m vanishes at " + where + ", so f has no singularity of power type there");
        }
        if (!constants.beta().isPositive()) {
            throw Refusal.because(where + " does not repel with a multiplier above 1");
        }
        double exponent = constants.exponent().doubleValue();
        if (!(Math.abs(exponent) <= LARGEST_EXPONENT)) {
            throw Refusal.because("at " + where + " the exponent s is beyond ±" + LARGEST_EXPONENT
                    + ", where the bounds drown the modes");
        }
        LocalBounds bounds = LocalBounds.of(point)
                .orElseThrow(() ->
                        Refusal.because("a, m or Q has a pole or a branch point at " + where + ", or too near to it"));
        LocalDiscs discs = new LocalDiscs(point, bounds);
        Sector sector = Sector.cover(point, bounds, discs, COARSE)
                .orElseThrow(() -> Refusal.because("at " + where
                        + ", no sector wider than a half plane was found free of singularities; Q may be too near a monomial, or the"
                        + " circle of convergence a natural boundary"));
        return new LocalAnalysis(point, bounds, discs, sector);
    }

    /** A sector that is closer to the widest possible: at high precision, the modes that it saves repay its cost. */
    public Sector widerSector() {
        return Sector.cover(point, bounds, discs, FINE).orElse(sector);
    }
}
