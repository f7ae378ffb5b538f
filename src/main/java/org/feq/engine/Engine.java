package org.feq.engine;

import java.util.Optional;
import java.util.function.Supplier;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.VanishingClasses;
import org.feq.dynamics.series.RealSolution;
import org.feq.error.OutsideMethodException;
import org.feq.run.Lazy;
import org.feq.spec.Spec;

/** What is known of one equation at every precision. Each stage is worked out once, when it is first needed. */
public final class Engine {
    private final Spec spec;
    private final Supplier<FormalSolution> solution;
    private final Supplier<RealSolution> realSolution;
    private final Supplier<Basin> basin;
    private final Supplier<Asymptotics> asymptotics;
    private final Supplier<VanishingClasses> zeros;

    public Engine(Spec spec) {
        this.spec = spec;
        solution = new Lazy<>(() -> FormalSolution.of(spec.equation(), spec.function(), spec.variable()));
        realSolution = new Lazy<>(() -> new RealSolution(spec.equation(), spec.function(), spec.variable()));
        basin = new Lazy<>(() ->
                spec.equation().real().isPresent() ? realSolution().basin() : Basin.of(spec.equation(), solution()));
        asymptotics = new Lazy<>(() -> Asymptotics.of(basin()));
        zeros = new Lazy<>(() -> new VanishingClasses(basin()));
    }

    public Spec spec() {
        return spec;
    }

    /** The exact solution; a refusal unless the equation is rational. */
    public FormalSolution solution() {
        return solution.get();
    }

    RealSolution realSolution() {
        return realSolution.get();
    }

    /** The terms of any equation. */
    public TermSource sequence() {
        return new TermSource(this);
    }

    public Basin basin() {
        if (!spec.reduction().isEmpty()) {
            throw new OutsideMethodException("the equation is non-linear, and feq has only its exact terms");
        }
        return basin.get();
    }

    public Asymptotics asymptotics() {
        return asymptotics.get();
    }

    /** The same; empty in place of a refusal. */
    public Optional<Asymptotics> provedAsymptotics() {
        try {
            return Optional.of(asymptotics());
        } catch (OutsideMethodException refused) {
            return Optional.empty();
        }
    }

    /** The same, for something that exists only when periodic points dominate. */
    public CircleAsymptotics circle(String wanted) {
        if (asymptotics() instanceof CircleAsymptotics circle) {
            return circle;
        }
        throw new OutsideMethodException("a pole of a or m is the nearest singularity, so this equation has no "
                + wanted + "\nhelp: `feq analyze` gives its growth");
    }

    public VanishingClasses zeros() {
        return zeros.get();
    }
}
