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
 * or poles do, and f_n ≃ Σ_p P_p(n) p^−n.
 *
 * @param digits the digits asked for
 * @param radius the radius of convergence
 * @param multiplier μ = |Q'| at the dominant points; empty for poles
 * @param exponent the least s; empty for poles
 * @param classes one for each residue of n modulo their number; none for poles
 * @param poles nearest first; none for periodic points
 * @param warnings why fewer digits were proved than asked for, if so
 */
public record Spectrum(
        int digits,
        Enclosure radius,
        Optional<Enclosure> multiplier,
        Optional<Enclosure> exponent,
        List<ResidueClass> classes,
        List<Pole> poles,
        List<String> warnings) {
    /** Copies the lists. */
    public Spectrum {
        classes = List.copyOf(classes);
        poles = List.copyOf(poles);
        warnings = List.copyOf(warnings);
    }

    /**
     * {@return the modes κ_ν for ν ≥ 0, when one positive fixed point dominates}
     *
     * @throws IllegalStateException otherwise; then use {@link #classes()} or {@link #poles()}
     */
    public List<Mode> modes() {
        if (classes.size() != 1) {
            throw new IllegalStateException("the spectrum has " + (poles.isEmpty() ? "several classes" : "poles"));
        }
        return classes.get(0).oscillations().get(0).modes();
    }

    /**
     * The n with one residue.
     *
     * @param residue that residue
     * @param vanishesFrom the index from which f_n = 0 is proved on this class, if it is
     * @param oscillations one for each exponent s, the least first; none if the class vanishes
     */
    public record ResidueClass(int residue, OptionalInt vanishesFrom, List<Oscillation> oscillations) {
        /** Copies the list. */
        public ResidueClass {
            oscillations = List.copyOf(oscillations);
        }
    }

    /**
     * A function K_1(x) = κ_0 + 2 Re Σ κ_ν e^(2πiνx), summed over the listed ν other than 0.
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
     */
    public record Mode(
            String frequency, Enclosure frequencyValue, ComplexEnclosure kappa, Optional<ComplexEnclosure> lambda) {}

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
