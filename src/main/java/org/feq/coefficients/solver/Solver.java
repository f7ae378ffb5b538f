package org.feq.coefficients.solver;

import java.util.Optional;
import org.feq.run.Progress;

/** Computes one solution of a system by the fastest route that applies, and estimates what that costs. */
public final class Solver {
    private final LinearSystem system;
    private final Optional<Doubling> doubling;

    public Solver(LinearSystem system) {
        this.system = system;
        this.doubling = Doubling.of(system);
    }

    /** The coefficients up to this index. */
    public Coefficients solve(int to, Progress progress) {
        if (doubling.isPresent() && to >= 0) {
            return doubling.get().solve(to, progress);
        }
        return system.solve(to, progress)::coefficient;
    }

    /** Measures the first coefficients. */
    public CostModel costModel() {
        return new CostModel(system, doubling, solve(pilotIndex(), Progress.NONE));
    }

    /** Up to this index the terms cost no more than {@link #costModel()}. */
    public int pilotIndex() {
        return CostModel.pilotIndex(system, doubling.isPresent());
    }
}
