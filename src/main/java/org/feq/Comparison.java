package org.feq;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * An exact term beside the first terms of the expansion.
 *
 * @param n the index
 * @param value the term of the sequence
 * @param scaled f_n·radius^n
 * @param approximations by 1, 2, … terms; only one if poles dominate
 */
public record Comparison(int n, Enclosure value, Enclosure scaled, List<Approximation> approximations) {
    /** Copies the list. */
    public Comparison {
        approximations = List.copyOf(approximations);
    }

    /**
     * A partial sum of the expansion.
     *
     * @param terms the number of its terms
     * @param value what it gives for the term of the sequence
     * @param scaled what it gives for f_n·radius^n
     * @param error the exact f_n·radius^n less that
     * @param bound the proved bound for the size of this error, found without the exact term; empty if there is none
     */
    public record Approximation(
            int terms, Enclosure value, Enclosure scaled, Enclosure error, Optional<BigDecimal> bound) {}
}
