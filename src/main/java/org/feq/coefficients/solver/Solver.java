package org.feq.coefficients.solver;

import java.util.Optional;
import org.feq.run.Progress;
import org.jspecify.annotations.Nullable;

/** Computes one solution of a system by the fastest route that applies, and estimates what that costs. */
public final class Solver implements TermSource {
    private final LinearSystem system;
    private final Optional<Doubling> doubling;
    private @Nullable CostModel costModel;

    public Solver(LinearSystem system) {
        this.system = system;
        this.doubling = Doubling.of(system);
    }

    @Override
    public Coefficients solve(int to, Progress progress) {
        if (doubling.isPresent() && to >= 0) {
            return doubling.get().solve(to, progress);
        }
        return system.solve(to, progress)::coefficient;
    }

    @Override
    public double seconds(int to, boolean factorials) {
        return costModel().seconds(to, factorials);
    }

    @Override
    public double bytes(int to, boolean listed, boolean factorials) {
        return costModel().bytes(to, listed, factorials);
    }

    @Override
    public int pilotIndex() {
        return CostModel.pilotIndex(system, doubling.isPresent());
    }

    synchronized CostModel costModel() {
        if (costModel == null) {
            costModel = new CostModel(system, doubling, solve(pilotIndex(), Progress.NONE));
        }
        return costModel;
    }
}
