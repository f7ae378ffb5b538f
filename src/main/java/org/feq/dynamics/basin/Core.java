package org.feq.dynamics.basin;

import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;

/**
 * A disc |z| ≤ radius on which f is analytic, but for a pole at 0. It is the trap if 0 is the attracting point. See
 * docs/basin.md#the-basin.
 *
 * @param radius a power of 2
 * @param size at least |f| on the circle
 * @param lowestIndex the order of f's pole at 0, negated; 0 if there is none
 */
public record Core(double radius, Magnitude size, int lowestIndex) {
    private static final double SMALLEST = 0x1p-60;

    /** Finds the disc, or refuses. */
    static Core of(Basin basin) {
        Centre centre = basin.iteration().centre();
        if (centre.isOrigin()) {
            Trap trap = basin.trap();
            return new Core(trap.radius(), trap.size(), trap.lowestIndex());
        }
        if (basin.size(Disc.ZERO).isFinite() && basin.isJoinedToCentre(Disc.ZERO)) {
            for (double radius = 1; radius > SMALLEST; radius /= 2) {
                double half = radius / 2;
                if (Double.isFinite(Cover.supOnDisc(radius, z -> basin.size(z).isFinite() ? 0 : Double.NaN))) {
                    return new Core(half, Cover.sizeOnCircle(Disc.ZERO, half, basin::size), 0);
                }
            }
        }
        throw centre.refusal("f was not continued from the attracting point " + centre + " to 0: the orbit of 0, or"
                + " the segment between them, meets a singularity of a, m, Q or f");
    }

    /** Cauchy's estimate for the f_n. */
    public TailBound coefficients() {
        return new TailBound(size, radius);
    }
}
