package org.feq.dynamics.basin;

import org.feq.ball.disc.Disc;

/**
 * Follows single points under Q, for pictures. Nothing is proved by it.
 *
 * @param target the radius of the disc around the attracting point at which an orbit counts as arrived
 */
public record Orbits(Iteration iteration, double target) {
    private static final int MOST_STEPS = 150;
    private static final double ESCAPED = 1e30;

    /** The steps that the point takes to arrive, or −1 if it was not seen to. */
    public int steps(double re, double im) {
        Disc z = new Disc(re, im, 0);
        for (int step = 0; step <= MOST_STEPS && z.upper() < ESCAPED; step++) {
            if (iteration.centre().offset(z).upper() <= target) {
                return step;
            }
            Disc image = iteration.inner().image(z);
            z = image.isFinite() ? image.centre() : image;
        }
        return -1;
    }
}
