package org.feq.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Obstacle;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.basin.Support;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.equation.Expr;
import org.feq.error.OutsideMethodException;

/**
 * Says why there is no expansion. The lower bound for the radius is proved; the kind of singularity is observed. See
 * docs/points.md#refusals.
 */
final class Diagnosis {
    private static final int STEPS_FOLLOWED = 12;

    /** The search stops short of a singularity by up to about so many radii of its last disc. */
    private static final double VICINITY = 512;

    private Diagnosis() {}

    static OutsideMethodException of(ObstacleSearch search) {
        double clear = Disc.down(Math.exp(Math.min(search.clearLevel(), search.nearestLevel() - 1e-12)));
        Optional<Disc> obstacle =
                search.obstacle().map(z -> z.widen(Math.min(1e-3 * z.upper(), VICINITY * z.radius())));
        OutsideMethodException reason = search.finder().failures().stream()
                .filter(failure -> obstacle.isPresent()
                        ? failure.location().subtract(obstacle.get()).lower() <= 1e-3 * clear
                        : Math.abs(failure.location().upper() / clear - 1) < 0.01)
                .map(PointFinder.Failure::reason)
                .findFirst()
                .orElseGet(() -> Refusal.because(
                        obstacle.map(z -> kind(search.solution(), z)).orElseGet(() -> unlocated(search))));
        return Refusal.withNote(reason, "the radius of convergence is proved to be at least " + Refusal.atLeast(clear));
    }

    private static String unlocated(ObstacleSearch search) {
        if (Double.isFinite(search.nearestLevel())) {
            return "other singularities lie too near the circle |z| = "
                    + Refusal.roughly(Math.exp(search.nearestLevel())) + " to bound the remainder";
        }
        return "no singularity was located up to |z| = " + Refusal.roughly(Math.exp(search.clearLevel()))
                + (search.isComplete() ? "; f may be entire" : ", where the cover grew too fine to be continued");
    }

    private static String kind(LiftedSolution f, Disc z) {
        Basin basin = f.basin();
        Support support = Support.of(basin.iteration().inner());
        String nearest = "the cover stops near z = " + Refusal.roughly(z) + ", which ";
        Optional<String> local = poleOrBranch(basin.iteration(), z);
        if (local.isEmpty() && creeps(basin, z.centre())) {
            return "from |z| = " + Refusal.roughly(z.centre().upper()) + " on, orbits of Q take more than "
                    + Basin.LONGEST_ORBIT + " steps to come near 0, which is the limit; |Q'(0)| is too near 1";
        }
        if (support.stride() == 0 && support.offset() > 1 && isOnEdgeOfBasin(basin, z.centre())) {
            return "Q is a monomial, so its Julia set is a whole circle, in general a natural boundary of f, and no"
                    + " pole or branch point lies clear inside it";
        }
        if (local.isPresent()) {
            return nearest + local.get();
        }
        if (basin.size(z).isFinite()) {
            return nearest + "is a zero of the power of f that solves the linear equation, and was not proved simple";
        }
        if (support.stride() > InvariantCircle.MOST_POINTS) {
            return nearest + "is one of " + support.stride()
                    + " points that the symmetry of Q puts on one circle; at most " + InvariantCircle.MOST_POINTS
                    + " are handled";
        }
        return nearest + "lies on the edge of the basin of Q (its Julia set), but on no short orbit: it was not seen to"
                + " reach a cycle with a positive multiplier within " + FoundCycle.LONGEST + " steps";
    }

    /** Whether the orbit only ever shrinks, but for longer than it is followed. */
    static boolean creeps(Basin basin, Disc start) {
        Disc z = start;
        for (int step = 0; step < Basin.LONGEST_ORBIT * 9 / 10; step++) {
            Disc image = basin.iteration().inner().image(z);
            if (!(image.upper() < z.upper()) || image.upper() <= basin.trap().radius()) {
                return false;
            }
            z = image.centre();
        }
        return true;
    }

    private static boolean isOnEdgeOfBasin(Basin basin, Disc z) {
        return basin.iteration().inner().image(z.multiply(1.01)).upper() > z.upper();
    }

    private static String singularity(String name, KnownFunction function, Disc z) {
        Optional<Obstacle> obstacle = Obstacle.at(function, z);
        if (obstacle.isEmpty()) {
            return function.image(z.centre().multiply(0.99)).upper() > 1e100
                    ? "a place where " + name + " grows past 1e150, which is all that the covers hold"
                    : "a place where the covers fail to bound " + name + ", such as a branch cut";
        }
        if (!obstacle.get().branches() && isEssential(function.expr(), z)) {
            return "an essential singularity of " + name + ", where f has no expansion in powers and logarithms";
        }
        Disc image = function.image(z.centre().multiply(1 - 1e-12));
        boolean fixed = name.equals("Q")
                && obstacle.get().branches()
                && function.image(image.centre()).subtract(image).upper() < 0.01 * image.upper()
                && Obstacle.at(function, image.widen(1e-4 * image.upper())).isPresent();
        if (fixed) {
            return "a branch point of Q. Its image " + Refusal.roughly(image)
                    + " is a branch point at a fixed point of Q, so the expansion would be in powers of ln n";
        }
        return (obstacle.get().branches() ? "a branch point of " : "a zero of a denominator in ") + name
                + "; f was not proved to have an expansion there in powers and logarithms, as it need not if the point's image under Q is singular too";
    }

    /** Whether a named function has an argument with a pole on the disc. */
    private static boolean isEssential(Expr expr, Disc z) {
        return expr instanceof Expr.Call call
                ? !SlopeAlgebra.image(call.argument(), z).isFinite()
                        && Obstacle.of(call).stream().noneMatch(Obstacle::branches)
                : expr.parts().stream().anyMatch(part -> isEssential(part, z));
    }

    /** Follows the disc, while it is small, to where a, m or Q is singular. */
    private static Optional<String> poleOrBranch(Iteration iteration, Disc start) {
        Disc z = start;
        for (int step = 0; step < STEPS_FOLLOWED && z.radius() < 0.02 * z.upper(); step++) {
            for (var function : List.of(
                    Map.entry("Q", iteration.inner()),
                    Map.entry("m", iteration.factor()),
                    Map.entry("a", iteration.forcing()))) {
                if (!function.getValue().image(z).isFinite()) {
                    String what = singularity(function.getKey(), function.getValue(), z);
                    return Optional.of(step == 0 ? "is " + what : "is led by Q to " + Refusal.roughly(z) + ", " + what);
                }
            }
            z = iteration.inner().image(z);
        }
        return Optional.empty();
    }
}
