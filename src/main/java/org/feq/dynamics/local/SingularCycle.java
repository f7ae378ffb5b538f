package org.feq.dynamics.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Obstacle;
import org.feq.dynamics.basin.Refusal;

/**
 * Names what is wrong if a, m or Q is singular on a cycle, or m vanishes there. The kind is observed, not proved.
 * See docs/points.md#refusals.
 */
final class SingularCycle {
    private SingularCycle() {}

    /** Returns only if m and Q are finite on the cycle, m is not 0, and a has no branch point there. */
    static void refuse(Iteration iteration, Cycle cycle, String where) {
        Disc z = Disc.of(cycle.point(SimpleZero.LOW_PRECISION));
        for (int step = 0; step < cycle.period(); step++, z = iteration.inner().image(z)) {
            for (var part : List.of(
                    Map.entry("Q", iteration.inner()),
                    Map.entry("m", iteration.factor()),
                    Map.entry("a", iteration.forcing()))) {
                Optional<Obstacle> obstacle = Obstacle.at(part.getValue(), z);
                if (obstacle.isPresent()
                        && (obstacle.get().branches() || !part.getKey().equals("a"))) {
                    throw Refusal.because(
                            part.getKey() + reason(part.getKey(), obstacle.get().branches(), where));
                }
            }
        }
        int precision = SimpleZero.LOW_PRECISION;
        ComplexBall factor = iteration
                .steps(new ComplexBallAlgebra(precision), cycle.point(precision), cycle.period())
                .weight();
        if (factor.containsZero()) {
            throw Refusal.because("m vanishes at " + where + ", as far as 35 digits tell; that brings a factor"
                    + " exp(c ln² n), and no singularity of power type");
        }
    }

    private static String reason(String name, boolean branches, String where) {
        if (branches) {
            return " has a branch point at " + where
                    + (name.equals("Q")
                            ? ", so the expansion would be in powers of ln n"
                            : ", where it must be analytic");
        }
        return " has a pole at " + where
                + (name.equals("m") ? "; that brings a factor exp(c ln² n), and no singularity of power type" : "");
    }
}
