package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The expansion with all that goes with it.
 *
 * @param spectrum its leading term
 * @param constants those that apply, in the order of {@link Quantity}
 * @param radiusEquation an equation for the fixed point q, where one was found
 * @param ranges the mean and the extremes of K_1 on each class that does not vanish; none if the spectrum lists
 *     points, or if the least exponent could not be told from another
 * @param polynomials the first A_r, where they are quick to find and short
 * @param theorem the bound for the remainder
 * @param proof the constants behind it
 * @param comparisons exact terms beside the expansion
 * @param points every dominant point with the theorem's terms, also where the classes or the poles say the same
 * @param derivatives the right sides of Q'(z) and Q''(z), as far as they are short enough to read
 */
public record Analysis(
        Spectrum spectrum,
        List<Constant> constants,
        Optional<Formula> radiusEquation,
        List<Range> ranges,
        Optional<Polynomials> polynomials,
        Theorem theorem,
        Proof proof,
        List<Comparison> comparisons,
        List<Singularity> points,
        List<Formula> derivatives) {
    /** Copies the lists. */
    public Analysis {
        constants = List.copyOf(constants);
        ranges = List.copyOf(ranges);
        comparisons = List.copyOf(comparisons);
        points = List.copyOf(points);
        derivatives = List.copyOf(derivatives);
    }

    /** An analysis that lists no points and no derivatives. */
    public Analysis(
            Spectrum spectrum,
            List<Constant> constants,
            Optional<Formula> radiusEquation,
            List<Range> ranges,
            Optional<Polynomials> polynomials,
            Theorem theorem,
            Proof proof,
            List<Comparison> comparisons) {
        this(
                spectrum,
                constants,
                radiusEquation,
                ranges,
                polynomials,
                theorem,
                proof,
                comparisons,
                List.of(),
                List.of());
    }

    /**
     * {@return a constant, if it applies to this equation}
     *
     * @param quantity which one
     */
    public Optional<Constant> constant(Quantity quantity) {
        return constants.stream()
                .filter(constant -> constant.quantity == quantity)
                .findFirst();
    }

    /** The constants of an expansion. */
    public enum Quantity {
        /** The radius of convergence. */
        RADIUS,
        /** Its reciprocal. */
        GROWTH,
        /** μ = |Q'| at the dominant points. */
        MULTIPLIER,
        /** Q''(q), for one positive dominant point q. */
        SECOND_DERIVATIVE,
        /** β = ln μ. */
        BETA,
        /** m(q), for one positive dominant point q and an m other than 1. */
        FACTOR,
        /** s. */
        EXPONENT,
        /** The paper's α = −β/a(q), for one positive dominant point q, m = 1 and a(q) ≠ 0. */
        ALPHA
    }

    /**
     * One constant.
     *
     * @param quantity which one
     * @param value its value
     * @param closedForm its exact form, where one was found
     */
    public record Constant(Quantity quantity, Enclosure value, Optional<Formula> closedForm) {}

    /**
     * The values of K_1, for the least exponent s, on a residue class.
     *
     * @param residue that of n
     * @param period a period in x; empty, like the extremes, if the frequencies are not known to be rational
     * @param mean κ_0; if a frequency cannot be told from 0, the ball holds the mean for either case
     * @param minimum the least value, to at most 40 digits
     * @param maximum the greatest value, likewise
     */
    public record Range(
            int residue,
            Optional<Integer> period,
            Enclosure mean,
            Optional<Enclosure> minimum,
            Optional<Enclosure> maximum) {}

    /**
     * For all n ≥ from, |radius^n f_n − (first R terms)| ≤ constant·n^(−s−R−1). If poles dominate, it is |f_n − Σ P_p(n)
     * p^−n| ≤ constant·outerRadius^−n. If the spectrum lists points, the first R terms are those of every point, with all
     * the terms of a pole, and the bound is constant·n^−decay·(ln n)^logPower.
     *
     * @param terms R
     * @param from n_0
     * @param constant C
     * @param outerRadius present if poles dominate
     * @param decay present if the spectrum lists points
     * @param logPower the power of ln n in the bound
     */
    public record Theorem(
            int terms,
            BigInteger from,
            BigDecimal constant,
            Optional<BigDecimal> outerRadius,
            Optional<Enclosure> decay,
            int logPower) {
        /** The theorem for classes of n, or for poles. */
        public Theorem(int terms, BigInteger from, BigDecimal constant, Optional<BigDecimal> outerRadius) {
            this(terms, from, constant, outerRadius, Optional.empty(), 0);
        }
    }
}
