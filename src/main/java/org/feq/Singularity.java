package org.feq;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A point ζ on or above the real axis, and what it adds to f_n: ζ^−n S(n) if ζ is real, and 2 Re(ζ^−n S(n)) if not,
 * where S(n) is the sum of its terms. Two points whose moduli overlap are not thereby known to be equally far from 0.
 *
 * @param kind why f is singular there
 * @param location ζ; its imaginary part is exactly 0 if it is real
 * @param modulus |ζ|
 * @param angle φ = arg ζ, from 0 to π
 * @param orbit present if the kind is {@link Kind#ORBIT}
 * @param terms the first terms by falling size; for a pole or a polar part, all of them
 */
public record Singularity(
        Kind kind,
        ComplexEnclosure location,
        Enclosure modulus,
        Enclosure angle,
        Optional<Orbit> orbit,
        List<Summand> terms) {
    /** Copies the list. */
    public Singularity {
        terms = List.copyOf(terms);
    }

    /** {@return whether ζ is real, and so stands for itself alone} */
    public boolean isReal() {
        return location.im().isZero();
    }

    /** The kinds of singular point. */
    public enum Kind {
        /** At most a pole. */
        POLE,
        /** What poles of a on an orbit add at a point of it. The next in the list is that point, which is no pole of f. */
        POLAR_PART,
        /** At most an algebraic or logarithmic branch point, inside the basin. */
        BRANCH,
        /** A periodic or preperiodic point of Q. */
        ORBIT
    }

    /**
     * The cycle that ζ reaches, and the oscillations that it causes.
     *
     * @param steps the steps of Q that take ζ to the cycle
     * @param period the cycle's length
     * @param beta β, the logarithm of the cycle's multiplier
     * @param series one for a linear equation; else one for each exponent s, 2s, 3s, … that the terms use
     */
    public record Orbit(int steps, int period, Enclosure beta, List<Series> series) {
        /** Copies the list. */
        public Orbit {
            series = List.copyOf(series);
        }
    }

    /**
     * The modes κ_ν that belong to the exponents σ_ν = s + 2πiν/β.
     *
     * @param exponent s
     * @param modes by rising |ν|, of both signs; none stands for another
     * @param tail a bound for Σ |κ_ν| over all omitted ν
     */
    public record Series(Enclosure exponent, List<Spectrum.Mode> modes, BigDecimal tail) {
        /** Copies the list. */
        public Series {
            modes = List.copyOf(modes);
        }
    }

    /**
     * One term of S(n). At a pole or a branch point it is n^−decay P(ln n). At a point of an orbit it is n^−decay Σ_ν
     * κ_ν P(σ_ν) e^(2πiνx) with x = (ln |ζ| − ln n)/β; then P is the polynomial A_r, and decay = s + r.
     *
     * @param decay the power of 1/n
     * @param exactDecay the same as an integer or a fraction such as {@code 3/2}, at a pole or a branch point
     * @param series which of the orbit's series gives the κ_ν, from 0; else 0
     * @param order r, from 1; at a pole or a branch point, the term's place in the list
     * @param polynomial the coefficients of P, from degree 0 on
     */
    public record Summand(
            Enclosure decay, Optional<String> exactDecay, int series, int order, List<ComplexEnclosure> polynomial) {
        /** Copies the list. */
        public Summand {
            polynomial = List.copyOf(polynomial);
        }
    }
}
