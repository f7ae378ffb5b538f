package org.feq.dynamics.germ;

import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;

/**
 * A part Σ_k (ln t)^k X_k(u) of f(ζ e^−t), where u = t^{1/d} and each X_k has at most a pole at u = 0. See
 * docs/points.md#poles-and-branch-points.
 */
public interface SingularForm {
    /** ζ. */
    ComplexBall location(int precision);

    /** Whether ζ is proved to be real. */
    boolean isReal();

    /** The steps of Q from ζ to the cause of the singularity. */
    int steps();

    /** τ^{1/d}, the radius in u of the disc on which the form is all of f; 0 if it is only a pole's principal part. */
    double rootRadius();

    /** M ≥ Σ_k |X_k| on the edge of that disc; 0 if there is none. */
    double bound();

    /** The powers of u that each X_k may have. */
    List<Exponents> exponents();

    /** For each k, so many coefficients of X_k from the lowest order on, with about so many bits. */
    List<List<ComplexBall>> coefficients(int count, int bits);

    /** d. */
    default int root() {
        return exponents().get(0).root();
    }

    /** A lower bound for τ. */
    default double radius() {
        return Ball.of(rootRadius(), 64).pow(root()).lowerDouble();
    }

    /** The least power of u in any X_k. */
    default int lowestOrder() {
        return exponents().stream().mapToInt(Exponents::order).min().orElseThrow();
    }

    /** Whether it has at most a pole. */
    default boolean isMeromorphic() {
        return exponents().size() == 1 && exponents().get(0).isWhole();
    }
}
