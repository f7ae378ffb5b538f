package org.feq.dynamics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Basin;

/**
 * The proof that f has only some poles in a disc. Their principal parts then give f_n to within bound / radius^n.
 *
 * @param poles those on and above the real axis, nearest first
 * @param radius that of the disc
 * @param bound at least |f| on its edge
 */
public record DominantPoles(List<Pole> poles, double radius, double bound) implements Singularities {
    /** The proof, if the search passed a pole before it was stopped. */
    static Optional<DominantPoles> of(Basin basin, ObstacleSearch search) {
        List<Pole> poles = search.poles().stream()
                .sorted(Comparator.comparingDouble(
                        pole -> pole.region().centre().upper()))
                .toList();
        if (poles.isEmpty()) {
            return Optional.empty();
        }
        double nearest = poles.get(0).region().centre().upper();
        for (double share = 0.94; share > 0.3 && nearest < search.clearRadius(); share -= 0.07) {
            double radius = nearest * Math.pow(search.clearRadius() / nearest, share);
            double bound = Cover.supOnCircle(Disc.ZERO, radius, basin::bound);
            List<Pole> inside = poles.stream()
                    .filter(pole -> pole.region().centre().upper() < radius)
                    .toList();
            boolean clear = poles.stream()
                    .allMatch(pole -> Math.abs(pole.region().centre().upper() / radius - 1) > 1e-9);
            if (Double.isFinite(bound) && clear && !inside.isEmpty()) {
                return Optional.of(new DominantPoles(inside, radius, bound));
            }
        }
        return Optional.empty();
    }
}
