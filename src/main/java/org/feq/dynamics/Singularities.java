package org.feq.dynamics;

import java.util.List;
import java.util.Optional;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Cover;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.run.Trace;

/**
 * The proof that f has no singularity in 0 &lt; |z| ≤ ρ_1 outside the clearings of some points and their mirror images.
 * See docs/points.md#one-contour.
 *
 * @param clearings those of the points with |ζ| &lt; ρ_1, on and above the real axis, nearest first
 * @param level ln ρ_1: the arc of the contour is |z| = ρ_1
 * @param bound B_2 ≥ |f| on the arc, outside the clearings
 * @param circles the sets of these points that a symmetry of Q ties together; none with a shielded point
 * @param crowded whether another singularity, which a wider search may pass, keeps the arc from going farther
 */
public record Singularities(
        LiftedSolution f,
        List<Clearing> clearings,
        double level,
        Magnitude bound,
        List<DominantCircle> circles,
        boolean crowded) {
    /** Places the arc nearly as far out as the search went; empty if it passed no point. */
    static Optional<Singularities> of(ObstacleSearch search) {
        double nearest = search.nearestLevel();
        double room = search.clearLevel() - nearest;
        for (double share = search.endedAtRays() ? 1 : 0.94; share > 0.3 && room > 1e-12; share -= 0.07) {
            double level = nearest + share * room;
            if (search.clearings().stream().anyMatch(clearing -> Math.abs(clearing.level() - level) < room / 100)) {
                continue;
            }
            List<Clearing> inside = search.clearings().stream()
                    .filter(clearing -> clearing.level() < level)
                    .toList();
            if (!search.clearings().stream()
                    .allMatch(
                            clearing -> clearing.level() < level ? clearing.admits(level) : clearing.isBeyond(level))) {
                continue;
            }
            Magnitude bound = Cover.size(
                    Cell.upperHalf(level, level),
                    Math.min(0x1p-12, room / 4096),
                    logZ -> inside.stream().anyMatch(clearing -> clearing.holds(logZ))
                            ? Magnitude.ZERO
                            : search.solution().bound(logZ.exp()));
            if (bound.isFinite()) {
                List<DominantPoint> points =
                        inside.stream().map(Clearing::point).toList();
                List<DominantCircle> circles = search.finder().circles().stream()
                        .filter(circle -> points.containsAll(circle.points()))
                        .toList();
                Trace.note(
                        "the arc lies %.4g beyond the nearest point in ln |z|, and |f| ≤ %s on it",
                        level - nearest, bound);
                boolean crowded = !search.endedAtRays() && room < ObstacleSearch.WIDE && !search.isWide();
                return Optional.of(new Singularities(
                        search.solution(),
                        inside.stream().flatMap(Clearing::withPole).toList(),
                        level,
                        bound,
                        circles,
                        crowded));
            }
        }
        return Optional.empty();
    }

    /** The proof that takes in the points just beyond the arc, if it is crowded and they let the arc go farther. */
    public Optional<Singularities> wider() {
        return crowded
                ? of(new ObstacleSearch(f, ObstacleSearch.WIDE)).filter(wide -> wide.level > level)
                : Optional.empty();
    }

    /** ε = ln(ρ_1/|ζ|), which is positive. */
    public Ball margin(DominantPoint point) {
        return Ball.of(level, SimpleZero.LOW_PRECISION)
                .subtract(point.modulus(SimpleZero.LOW_PRECISION).log());
    }
}
