package org.feq;

import java.math.BigInteger;
import java.util.Optional;

/**
 * One term of the sequence.
 *
 * @param n its index
 * @param method how it was found; never {@link Method#AUTO}
 * @param value the term: n!·f_n for an exponential generating function, else f_n
 * @param exact the same as an integer or a fraction such as {@code -3/4}, if it is known
 * @param radius the radius of convergence; empty if there is no expansion
 * @param scaled f_n·radius^n; empty likewise
 * @param warning why fewer digits were proved than asked for, if so
 */
public record Term(
        BigInteger n,
        Method method,
        Enclosure value,
        Optional<String> exact,
        Optional<Enclosure> radius,
        Optional<Enclosure> scaled,
        Optional<String> warning) {
    /** How a term is found. */
    public enum Method {
        /** Without the expansion where that is cheaper, or where the expansion proves too few digits. */
        AUTO,
        /** By exact arithmetic; as {@link #SERIES} if the terms are not rational. */
        EXACT,
        /** From the expansion and its remainder alone, however wide the enclosure. */
        ASYMPTOTIC,
        /** Without the expansion: exactly where that is cheap, and else as a ball by Cauchy's integral. */
        SERIES
    }
}
