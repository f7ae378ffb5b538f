package org.feq.dynamics.basin;

import java.util.Optional;
import java.util.function.Supplier;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.coefficients.FormalSolution;
import org.feq.equation.Equation;
import org.feq.run.Lazy;

/**
 * The open set Ω of points whose orbits reach the trap and miss every pole and cut of the evaluated forms. Iterating
 * the equation gives an analytic function on Ω, which continues f on every connected part that meets the trap. See
 * docs/basin.md#the-basin.
 */
public final class Basin {
    /** The steps after which an orbit is given up. */
    public static final int LONGEST_ORBIT = 4000;

    private final Iteration iteration;
    private final CentreSeries series;
    private final Trap trap;
    private final Supplier<Core> core = new Lazy<>(() -> Core.of(this));

    /** Finds the trap, or refuses. */
    public Basin(Iteration iteration, CentreSeries series) {
        this.iteration = iteration;
        this.series = series;
        trap = Contraction.first(
                iteration,
                series.lowestIndex() < 0,
                disc -> Optional.of(Trap.on(disc, iteration, series))
                        .filter(found -> found.size().isFinite()));
    }

    /** The basin of a rational equation. */
    public static Basin of(Equation equation, FormalSolution solution) {
        return new Basin(Iteration.of(equation), new CentreSeries.Exact(solution.linear()));
    }

    public Iteration iteration() {
        return iteration;
    }

    /** The exact solution of a rational equation. */
    public FormalSolution solution() {
        return ((CentreSeries.Exact) series).solution();
    }

    /** The index of the first term at 0: 0, or less for a Laurent series. */
    public int lowestIndex() {
        return iteration.centre().isOrigin() ? series.lowestIndex() : 0;
    }

    /** The series at the attracting point. */
    public CentreSeries series() {
        return series;
    }

    /** The disc around the attracting point. */
    public Trap trap() {
        return trap;
    }

    /** A disc around 0 on which f is analytic, but for a pole at 0, with a bound on its edge. */
    public Core core() {
        return core.get();
    }

    /** {@link #size} as a double. */
    public double bound(Disc disc) {
        return size(disc).toDouble();
    }

    /** A bound for |f| on the disc. It is finite only if the disc lies in Ω. */
    public Magnitude size(Disc disc) {
        Magnitude sum = Magnitude.ZERO;
        Magnitude weight = Magnitude.ONE;
        Disc z = disc;
        for (int step = 0; step < LONGEST_ORBIT && sum.isFinite() && weight.isFinite(); step++) {
            Disc offset = iteration.centre().offset(z);
            if (offset.upper() <= trap.radius()) {
                return sum.add(weight.multiply(trap.sizeAt(offset)));
            }
            if (isLost(offset)) {
                break;
            }
            sum = sum.add(weight.multiply(iteration.forcing().size(z)));
            weight = weight.multiply(iteration.factor().size(z));
            z = iteration.inner().image(z);
        }
        return Magnitude.INFINITY;
    }

    /** A disc that holds the values of f on the disc, and shrinks with it. It is finite only if the disc lies in Ω. */
    public Disc image(Disc disc) {
        return image(disc, RiemannSheet.PRINCIPAL.walk());
    }

    /** The same on the sheet of a walk. */
    Disc image(Disc disc, RiemannSheet.Walk walk) {
        Iteration.State<Disc> state = iteration.steps(disc, 0);
        Disc best = Disc.PLANE;
        for (int step = 0; step < LONGEST_ORBIT && Iteration.isFinite(state); step++) {
            Disc offset = iteration.centre().offset(state.point());
            if (offset.upper() < trap.radius() && step >= walk.depth()) {
                Disc value = state.sum().add(state.weight().multiply(trap.valueAt(offset)));
                best = value.radius() < best.radius() ? value : best;
                if (8 * trap.tailAt(offset) * state.weight().upper() <= value.radius() && value.isFinite()) {
                    break;
                }
            } else if (isLost(offset)) {
                break;
            }
            state = iteration.step(state, walk.images(step));
        }
        return best;
    }

    /** Whether the orbit of a disc reaches the trap on the sheet of a walk, and a, m and Q are analytic along it. */
    boolean reachesTrap(Disc disc, RiemannSheet.Walk walk) {
        Disc z = disc;
        for (int step = 0; step < LONGEST_ORBIT; step++) {
            Disc offset = iteration.centre().offset(z);
            if (offset.upper() <= trap.radius() && step >= walk.depth()) {
                return true;
            }
            Iteration.State<Disc> next = iteration.step(iteration.steps(z, 0), walk.images(step));
            if (isLost(offset) || !Iteration.isFinite(next)) {
                break;
            }
            z = next.point();
        }
        return false;
    }

    /** Whether the value that Ω gives at a point is proved to belong to f; without cuts the equation forces it. */
    public boolean isJoinedToCentre(Disc point) {
        return !iteration.branches()
                || Path.exists(iteration.centre().disc(), point, z -> reachesTrap(z, RiemannSheet.PRINCIPAL.walk()));
    }

    /** A disc that has swollen past its distance from p, and past the trap, will not come back. */
    private boolean isLost(Disc offset) {
        return !offset.isFinite() || offset.radius() > Math.max(0.75 * offset.upper(), trap.radius());
    }
}
