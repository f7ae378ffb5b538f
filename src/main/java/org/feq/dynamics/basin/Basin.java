package org.feq.dynamics.basin;

import org.feq.ball.disc.Disc;
import org.feq.coefficients.FormalSolution;
import org.feq.equation.Equation;

/**
 * The open set Ω of points whose orbits reach the trap and miss every pole and branch cut. Iterating the equation
 * continues f to all of it.
 */
public record Basin(Iteration iteration, FormalSolution solution, Trap trap) {
    /** The steps after which an orbit is given up. */
    public static final int LONGEST_ORBIT = 4000;

    /** Finds the trap, or refuses. */
    public static Basin of(Equation equation, FormalSolution solution) {
        Iteration iteration = Iteration.of(equation);
        return new Basin(iteration, solution, Trap.find(iteration, solution));
    }

    /** A disc around 0 on which f is analytic, but for a pole at 0, with a bound on its edge. */
    public Trap core() {
        return trap;
    }

    /** A bound for |f| on the disc. It is finite only if the disc lies in Ω. */
    public double bound(Disc disc) {
        double sum = 0;
        double weight = 1;
        Disc z = disc;
        for (int step = 0; step < LONGEST_ORBIT; step++) {
            double reach = z.upper();
            if (reach <= trap.radius()) {
                return Disc.up(sum + weight * trap.boundAt(z));
            }
            // A disc that has swollen past its distance from 0, and past the trap, will not come back.
            if (!Double.isFinite(reach + sum + weight) || z.radius() > Math.max(0.75 * reach, trap.radius())) {
                break;
            }
            sum = Disc.up(sum + weight * iteration.forcing().image(z).upper());
            weight = Disc.up(weight * iteration.factor().image(z).upper());
            z = iteration.inner().image(z);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A disc that holds the values of f on the disc, and shrinks with it. It is finite only if the disc lies in Ω. */
    public Disc image(Disc disc) {
        Iteration.State<Disc> state = iteration.steps(disc, 0);
        Disc best = Disc.PLANE;
        for (int step = 0; step < LONGEST_ORBIT && Iteration.isFinite(state); step++) {
            Disc z = state.point();
            if (z.upper() < trap.radius()) {
                Disc value = state.sum().add(state.weight().multiply(trap.valueAt(z)));
                best = value.radius() < best.radius() ? value : best;
                if (8 * trap.tailAt(z) * state.weight().upper() <= value.radius() && value.isFinite()) {
                    break;
                }
            } else if (z.radius() > Math.max(0.75 * z.upper(), trap.radius())) {
                break;
            }
            state = iteration.step(state);
        }
        return best;
    }
}
