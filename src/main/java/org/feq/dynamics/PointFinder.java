package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.germ.GermSource;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.germ.LocalGerm;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.error.OutsideMethodException;
import org.feq.run.Trace;

/**
 * Explains a disc that resists the cover by a dominant point of some kind, and proves that point's neighbourhood.
 * See docs/points.md#one-contour.
 */
final class PointFinder {
    /** A point that was found but not proved. */
    record Failure(Disc location, OutsideMethodException reason) {}

    /** The most steps of Q from a point to the pole or branch point that makes it singular. */
    static final int GERM_STEPS = 8;

    private final LiftedSolution f;
    private final List<InvariantCircle> untried;
    private final List<DominantCircle> circles = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private final List<Disc> seen = new ArrayList<>();

    /** Singular points of a, m or Q that have no germ; they may still lie on an orbit. */
    private final List<Disc> unexpanded = new ArrayList<>();

    PointFinder(LiftedSolution f) {
        this.f = f;
        untried = new ArrayList<>(InvariantCircle.candidates(f.basin()));
        untried.forEach(circle -> Trace.note(
                "candidate: %d points on |z| = %.8g that Q maps among themselves",
                circle.count(), circle.roughRadius()));
    }

    List<DominantCircle> circles() {
        return circles;
    }

    List<Disc> unexpanded() {
        return unexpanded;
    }

    List<Failure> failures() {
        return failures;
    }

    /** The points of an invariant circle, if the disc holds one of them and ln |ζ| is at most the level. */
    List<DominantPoint> onCircle(Disc z, double level) {
        for (InvariantCircle circle : List.copyOf(untried)) {
            double radius = circle.roughRadius();
            long index = Math.round((Math.atan2(z.im(), z.re()) / Math.PI * circle.count() - circle.parity()) / 2) * 2
                    + circle.parity();
            Disc point = new Disc(0, Math.PI * index / circle.count(), 0).exp().multiply(radius);
            if (Math.log(radius) <= level && point.subtract(z).lower() == 0) {
                untried.remove(circle);
                List<Disc> all = circle.indices().stream()
                        .map(i -> Disc.of(circle.direction(i, 64)).multiply(radius))
                        .toList();
                seen.addAll(all);
                try {
                    circles.add(Trace.stage("the circle's neighbourhood", () -> DominantCircle.of(f, circle)));
                    return List.copyOf(circles.get(circles.size() - 1).points());
                } catch (OutsideMethodException reason) {
                    all.forEach(location -> fail(location, reason));
                    return List.of();
                }
            }
        }
        return List.of();
    }

    /** A pole or a branch point near the disc, up to the level; beyond it, only a pole of a or m, if that is wanted. */
    Optional<DominantPoint> germ(Disc z, double level, boolean farPoles) {
        boolean far = Math.log(z.lower()) > level;
        for (GermSource source :
                far && !farPoles ? List.<GermSource>of() : GermSource.near(f, z, far ? 0 : GERM_STEPS)) {
            Disc location = Disc.of(source.location().at(64));
            if (isAmong(seen, location) || isAmong(unexpanded, location)) {
                continue;
            }
            Optional<GermPoint> point = LocalGerm.of(f, source).map(GermPoint::new);
            Trace.note(
                    "candidate: %s, %d steps before a singularity of a, m or Q or a zero: %s",
                    Refusal.roughly(location), source.steps(), point.isPresent() ? "expanded" : "not expanded");
            if (point.isEmpty()) {
                unexpanded.add(location);
            } else if (Math.log(location.lower()) <= level
                    || (farPoles && point.get().germ().isMeromorphic())) {
                seen.add(location);
                return Optional.of(point.get());
            }
        }
        return Optional.empty();
    }

    /** A periodic or preperiodic point near the disc. */
    Optional<DominantPoint> orbit(Disc z) {
        for (FoundCycle cycle : FoundCycle.near(f.basin().iteration(), z)) {
            Disc location = Disc.of(cycle.start().at(64));
            if (isAmong(seen, location) || untried.stream().anyMatch(circle -> isOn(circle, location))) {
                continue;
            }
            seen.add(location);
            Trace.note(
                    "candidate: %s reaches a cycle of length %d in %d steps",
                    Refusal.roughly(location), cycle.period(), cycle.steps());
            try {
                LocalAnalysis base = LocalAnalysis.of(f.basin(), cycle, f.isLinear());
                return Optional.of(OrbitPoint.of(
                        f,
                        cycle.steps() == 0
                                ? new Approach.Turned(base, 0, ComplexBall::one, cycle.isReal())
                                : new InverseBranch(base, cycle)));
            } catch (OutsideMethodException reason) {
                fail(location, reason);
            }
        }
        return Optional.empty();
    }

    /** Such a point is left to its circle, which knows its symmetry. */
    private static boolean isOn(InvariantCircle circle, Disc z) {
        double index = Math.atan2(z.im(), z.re()) / Math.PI * circle.count() - circle.parity();
        return Math.abs(z.upper() / circle.roughRadius() - 1) + Math.abs(Math.IEEEremainder(index, 2)) < 1e-12;
    }

    private static boolean isAmong(List<Disc> points, Disc location) {
        return points.stream().anyMatch(other -> other.subtract(location).lower() <= 1e-13 * location.upper());
    }

    private void fail(Disc location, OutsideMethodException reason) {
        Trace.note(
                "not taken: %s",
                String.valueOf(reason.getMessage()).lines().findFirst().orElse(""));
        failures.add(new Failure(location, reason));
    }
}
