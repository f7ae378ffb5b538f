package org.feq.dynamics.germ;

import java.util.List;
import org.feq.algebra.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A function Σ_k (ln t)^k X_k(u) of u = t^{1/d}, in which each X_k has at most a pole at u = 0.
 * See docs/points.md#poles-and-branch-points.
 *
 * @param parts X_0, X_1, …
 */
record Puiseux(List<Part> parts) {
    /**
     * One X_k.
     *
     * @param step the step of the {@link Tape} that gives its value
     * @param exponents what is known of the powers of u in it
     * @param exact its value, if it is a rational constant
     */
    record Part(int step, Exponents exponents, @Nullable Rational exact) {
        boolean isZero() {
            return exact != null && exact.isZero();
        }
    }

    Puiseux(Part only) {
        this(List.of(only));
    }
}
