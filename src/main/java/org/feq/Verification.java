package org.feq;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The certified results beside two other computations.
 *
 * @param exactTerms enclosures from the expansion, each of which must meet the term as the power series gives it
 * @param paperProcedure the spectrum, the A_r and a far term beside the estimates of {@link ApfloatBackend}; and if the
 *     terms are not rational, the first of them beside sums along orbits in apfloat
 * @param skipped why the paper's procedure, or a part of it, was not run
 * @param termsAreExact whether the power series gave rational numbers; else some are balls, which rest on the certified
 *     engine's own values of f
 */
public record Verification(
        List<Check> exactTerms, List<Check> paperProcedure, Optional<String> skipped, boolean termsAreExact) {
    /** Copies the lists. */
    public Verification {
        exactTerms = List.copyOf(exactTerms);
        paperProcedure = List.copyOf(paperProcedure);
    }

    /** A verification against rational terms. */
    public Verification(List<Check> exactTerms, List<Check> paperProcedure, Optional<String> skipped) {
        this(exactTerms, paperProcedure, skipped, true);
    }

    /** {@return whether everything that was compared agrees} */
    public boolean passed() {
        return Stream.concat(exactTerms.stream(), paperProcedure.stream()).allMatch(Check::passed);
    }
}
