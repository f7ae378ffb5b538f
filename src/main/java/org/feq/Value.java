package org.feq;

import java.util.Optional;

/**
 * A function's value at a point.
 *
 * @param point the argument
 * @param value empty if the point is outside the function's domain
 * @param problem why there is no value, or why it has fewer digits than were asked for
 */
public record Value(Point point, Optional<ComplexEnclosure> value, Optional<String> problem) {
    /** The functions of one argument. K_r has {@link Feq#periodic}. */
    public enum Function {
        /** The solution f(z), in the basin of 0. */
        F,
        /** The periodic Λ(x). */
        LAMBDA,
        /** Poincaré's Π(w), with Π(μw) = Q(Π(w)) and Π(0) = q. */
        PI,
        /** Schröder's Ψ(z), the inverse of Π, continued along the segment from q. */
        PSI,
        /** The paper's T(z), for m = 1. */
        T
    }
}
