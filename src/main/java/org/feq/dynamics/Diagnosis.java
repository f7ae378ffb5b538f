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
import org.feq.dynamics.local.InvariantCircle;
import org.feq.error.OutsideMethodException;

/** Says why there is no expansion. The lower bound for the radius is proved; the kind of singularity is observed. */
final class Diagnosis {
    private static final int STEPS_FOLLOWED = 12;

    /** The search stops short of a singularity by up to about this part of its distance from 0. */
    private static final double VICINITY = 1e-3;

    private Diagnosis() {}

    static OutsideMethodException of(
            Basin basin, ObstacleSearch search, Map<InvariantCircle, OutsideMethodException> failures) {
        double clear = search.poles().stream()
                .mapToDouble(pole -> Disc.of(pole.root().at(64)).lower())
                .reduce(search.clearRadius(), Math::min);
        String proved = "the radius of convergence is proved to be at least " + Refusal.atLeast(clear);
        for (var failure : failures.entrySet()) {
            if (Math.abs(failure.getKey().roughRadius() / clear - 1) < 0.002) {
                return Refusal.withNote(failure.getValue(), proved);
            }
        }
        return Refusal.withNote(Refusal.because(kind(basin, search)), proved);
    }

    private static String kind(Basin basin, ObstacleSearch search) {
        Optional<Disc> obstacle = search.obstacle();
        Support support = Support.of(basin.iteration().inner());
        if (obstacle.isEmpty()) {
            return "no singularity was located up to |z| = " + Refusal.roughly(search.clearRadius())
                    + (search.isComplete() ? "; f may be entire" : ", where the cover grew too fine to be continued");
        }
        Disc z = obstacle.get().widen(VICINITY * obstacle.get().upper());
        String nearest = "the nearest singularity, near z = " + Refusal.roughly(z) + ", ";
        Optional<String> local = poleOrBranch(basin.iteration(), z);
        if (local.isEmpty() && creeps(basin, z.centre())) {
            return "from |z| = " + Refusal.roughly(z.centre().upper()) + " on, orbits of Q take more than "
                    + Basin.LONGEST_ORBIT + " steps to come near 0, which is the limit; |Q'(0)| is too near 1";
        }
        if (support.stride() == 0 && support.offset() > 1 && isOnEdgeOfBasin(basin, obstacle.get())) {
            return "Q is a monomial, so its Julia set is a whole circle, in general a natural boundary of f, and no"
                    + " pole of a or m lies clear inside it";
        }
        if (local.isPresent()) {
            return nearest + local.get()
                    + "; the method covers periodic points of Q and poles of a or m inside the basin";
        }
        if (support.stride() > InvariantCircle.MOST_POINTS) {
            return nearest + "is one of " + support.stride() + " that the symmetry of Q puts on one circle; at most "
                    + InvariantCircle.MOST_POINTS + " are handled";
        }
        Disc image = basin.iteration().inner().image(z);
        boolean swapped = Math.abs(z.im()) > z.radius()
                && image.subtract(z.centre().conjugate()).lower() == 0;
        return nearest + "lies on the edge of the basin of Q (its Julia set)"
                + (swapped ? ", and seems to be a point that Q swaps with its conjugate" : "")
                + "; the method covers periodic points only where z^d is real, for Q = z^e R(z^d)";
    }

    /** Whether the orbit only ever shrinks, but for longer than it is followed. */
    private static boolean creeps(Basin basin, Disc start) {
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

    /** Follows the disc, while it is small, to where a, m or Q is singular. */
    private static Optional<String> poleOrBranch(Iteration iteration, Disc start) {
        Disc z = start;
        for (int step = 0; step < STEPS_FOLLOWED && z.radius() < 0.02 * z.upper(); step++) {
            for (var function : List.of(
                    Map.entry("Q", iteration.inner()),
                    Map.entry("m", iteration.factor()),
                    Map.entry("a", iteration.forcing()))) {
                if (!function.getValue().image(z).isFinite()) {
                    String what = singularity(function.getValue(), z) + " of " + function.getKey();
                    return Optional.of(
                            step == 0 ? "is " + what : "is led by Q to " + what + " near " + Refusal.roughly(z));
                }
            }
            z = iteration.inner().image(z);
        }
        return Optional.empty();
    }

    private static String singularity(KnownFunction function, Disc z) {
        for (Obstacle obstacle : Obstacle.of(function.expr())) {
            Disc value = SlopeAlgebra.image(obstacle.expr(), z);
            if (obstacle.branches() ? !value.log().isFinite() : value.lower() == 0) {
                return obstacle.branches() ? "a branch point" : "a pole";
            }
        }
        return "a place where the covers fail to bound the values";
    }
}
