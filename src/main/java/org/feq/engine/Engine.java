package org.feq.engine;

import java.util.Optional;
import java.util.function.Supplier;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.ball.disc.Disc;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.ObstacleSearch;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.VanishingClasses;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.series.RealSolution;
import org.feq.error.OutsideMethodException;
import org.feq.run.Lazy;
import org.feq.run.Trace;
import org.feq.spec.Spec;

/** What is known of one equation at every precision. Each stage is worked out once, when it is first needed. */
public final class Engine {
    private final Spec spec;
    private final Supplier<FormalSolution> solution;
    private final Supplier<RealSolution> realSolution;
    private final Supplier<Basin> basin;
    private final Supplier<LiftedSolution> lifted;
    private final Supplier<ObstacleSearch> search;
    private final Supplier<Asymptotics> asymptotics;
    private final Supplier<VanishingClasses> zeros;

    public Engine(Spec spec) {
        this.spec = spec;
        solution = new Lazy<>(() -> FormalSolution.of(spec.equation(), spec.function(), spec.variable()));
        realSolution = new Lazy<>(() -> new RealSolution(spec.equation(), spec.linearFunction(), spec.variable()));
        basin = new Lazy<>(() ->
                spec.equation().real().isPresent() ? realSolution().basin() : Basin.of(spec.equation(), solution()));
        lifted = new Lazy<>(() -> new LiftedSolution(basin(), spec.equation().lift()));
        search = new Lazy<>(() -> Trace.stage(
                "the search for the nearest singularities", () -> new ObstacleSearch(lifted(), ObstacleSearch.TIE)));
        asymptotics = new Lazy<>(() -> new Asymptotics(search.get().prove()));
        zeros = new Lazy<>(() -> new VanishingClasses(basin(), spec.equation().lift()));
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
    public SequenceTerms sequence() {
        return new SequenceTerms(this);
    }

    public Basin basin() {
        return basin.get();
    }

    /** The user's f, as it is made from the basin's solution. */
    public LiftedSolution lifted() {
        return lifted.get();
    }

    /** The small disc that stopped the search for singularities, if that is why there is no expansion. */
    public Optional<Disc> obstacle() {
        try {
            return search.get().hasPassedPoints()
                    ? Optional.empty()
                    : search.get().obstacle();
        } catch (OutsideMethodException noBasin) {
            return Optional.empty();
        }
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

    /** The same, for something that exists only when the points of an invariant circle dominate. */
    public CircleAsymptotics circle(String wanted) {
        return asymptotics()
                .circle()
                .orElseThrow(() -> new OutsideMethodException((asymptotics().hasOnlyPoles()
                                ? "a pole is the nearest singularity"
                                : "no real fixed point of Q, nor a symmetric set of periodic points, is nearer than all other singularities")
                        + ", so this equation has no " + wanted + "\nhelp: `feq analyze` gives its growth"));
    }

    public VanishingClasses zeros() {
        return zeros.get();
    }
}
