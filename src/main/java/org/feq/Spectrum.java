package org.feq;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The leading behaviour of the coefficients. Either periodic points of Q dominate, and on each residue class of n
 *
 * <pre>f_n ≃ radius^−n Σ_r n^(−s−r) K_r(x_n),   x_n = (ln radius − ln n) / ln multiplier;</pre>
 *
 * or poles do, and f_n ≃ Σ_p P_p(n) p^−n. In every other case {@link #points} lists the dominant points one by one;
 * then the classes or the poles are given too only if they are proved to be nearer to 0 than all the other points.
 *
 * @param digits the digits asked for
 * @param radius the radius of convergence
 * @param multiplier μ = |Q'| at the dominant points; empty without classes
 * @param exponent the least s; empty without classes
 * @param classes one for each residue of n modulo their number; none for poles
 * @param poles nearest first; none for periodic points
 * @param warnings why fewer digits were proved than asked for, or which exponents could not be ordered, if so
 * @param points nearest first, as far as that is known; none if the classes or the poles say all
 */
public record Spectrum(
        int digits,
        Enclosure radius,
        Optional<Enclosure> multiplier,
        Optional<Enclosure> exponent,
        List<ResidueClass> classes,
        List<Pole> poles,
        List<String> warnings,
        List<Singularity> points) {
    /** Copies the lists. */
    public Spectrum {
        classes = List.copyOf(classes);
        poles = List.copyOf(poles);
        warnings = List.copyOf(warnings);
        points = List.copyOf(points);
    }

    /** A spectrum that its classes or its poles describe. */
    public Spectrum(
            int digits,
            Enclosure radius,
            Optional<Enclosure> multiplier,
            Optional<Enclosure> exponent,
            List<ResidueClass> classes,
            List<Pole> poles,
            List<String> warnings) {
        this(digits, radius, multiplier, exponent, classes, poles, warnings, List.of());
    }

    /**
     * {@return the modes κ_ν for ν ≥ 0, when one positive fixed point dominates}
     *
     * @throws IllegalStateException otherwise; then use {@link #classes()}, {@link #poles()} or {@link #points()}
     */
    public List<Mode> modes() {
        if (classes.size() != 1) {
            throw new IllegalStateException("the spectrum has "
                    + (!classes.isEmpty() ? "several classes" : points.isEmpty() ? "poles" : "a list of points"));
        }
        return classes.get(0).oscillations().get(0).modes();
    }

    /**
     * The n with one residue.
     *
     * @param residue that residue
     * @param vanishesFrom the index from which f_n = 0 is proved on this class, if it is
     * @param oscillations one for each set of points that is proved to share its exponent s, the least first unless a
     *     warning says otherwise; none if the class vanishes
     */
    public record ResidueClass(int residue, OptionalInt vanishesFrom, List<Oscillation> oscillations) {
        /** Copies the list. */
        public ResidueClass {
            oscillations = List.copyOf(oscillations);
        }
    }

    /**
     * A function K_1(x) = κ_0 + 2 Re Σ κ_ν e^(2πiνx), summed over the listed ν other than the exact 0. A
     * frequency that is not exact is in that sum, even if its ball holds 0.
     *
     * @param exponent s
     * @param modes by rising |ν|
     * @param tail a bound for Σ |κ_ν| over all omitted ν, of both signs
     */
    public record Oscillation(Enclosure exponent, List<Mode> modes, BigDecimal tail) {
        /** Copies the list. */
        public Oscillation {
            modes = List.copyOf(modes);
        }
    }

    /**
     * One Fourier mode.
     *
     * @param frequency ν, such as {@code 0}, {@code 3/2}, or a decimal if it is not known to be rational
     * @param frequencyValue ν as a number
     * @param kappa κ_ν
     * @param lambda λ_ν, the coefficient in Λ, if there is only one dominant point
     * @param exact whether ν is proved to be the rational number that {@code frequency} spells
     */
    public record Mode(
            String frequency,
            Enclosure frequencyValue,
            ComplexEnclosure kappa,
            Optional<ComplexEnclosure> lambda,
            boolean exact) {
        /** A mode whose frequency is exact unless it is a decimal. */
        public Mode(
                String frequency, Enclosure frequencyValue, ComplexEnclosure kappa, Optional<ComplexEnclosure> lambda) {
            this(frequency, frequencyValue, kappa, lambda, !frequency.contains("."));
        }

        /** {@return ν as an integer or a fraction, if it is proved to be one} */
        public Optional<String> exactFrequency() {
            return exact ? Optional.of(frequency) : Optional.empty();
        }
    }

    /**
     * A pole, which adds P(n) p^−n to f_n; one off the real axis adds the conjugate, too.
     *
     * @param location p
     * @param polynomial the coefficients of P, from n^0 on
     */
    public record Pole(ComplexEnclosure location, List<ComplexEnclosure> polynomial) {
        /** Copies the list. */
        public Pole {
            polynomial = List.copyOf(polynomial);
        }
    }
}
