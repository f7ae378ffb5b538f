package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.DominantPoles;
import org.feq.dynamics.Singularities;
import org.feq.dynamics.basin.Basin;
import org.feq.run.Progress;

/** The proved growth of an equation's coefficients. Safe to share between threads. */
public sealed interface Asymptotics permits CircleAsymptotics, PoleAsymptotics {
    /** Finds the nearest singularities and proves that they are singular, or refuses with the reason. */
    static Asymptotics of(Basin basin) {
        Singularities singularities = Singularities.of(basin);
        return singularities instanceof DominantCircle circle
                ? new CircleAsymptotics(circle)
                : new PoleAsymptotics((DominantPoles) singularities);
    }

    /** ρ, the radius of convergence. */
    Ball radius(int precision);

    /** Enclosures of ρ^n f_n for n ≥ 1, as near to the digits as the remainder allows. */
    List<Ball> scaledTerms(List<BigInteger> indices, int digits, Progress progress);
}
