package org.feq;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.feq.crosscheck.Approximation;
import org.feq.crosscheck.PaperProcedure;
import org.feq.crosscheck.PaperSpectrum;
import org.feq.crosscheck.PaperTerms;
import org.feq.crosscheck.RoughPoint;
import org.feq.equation.Equation;
import org.feq.error.CancelledException;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.feq.symja.Symja;

/**
 * Estimates by the route of Kutsenko's paper, for a linear equation with one dominant fixed point: Symja's derivatives
 * and Bell polynomials, then the spectrum and the terms in apfloat. It shares no numerics with the certified methods of
 * {@link Feq}, and proves nothing. It is immutable, and fails as they do.
 */
public final class ApfloatBackend {
    /** The longest orbit that {@link #seemsToApply} follows. */
    private static final int QUICK_STEPS = 400;

    private final Equation equation;
    private final Progress progress;

    /**
     * The leading behaviour, in the notation of {@link Spectrum}.
     *
     * @param digits the digits asked for
     * @param radius |q|
     * @param alternates whether the fixed point q is negative; then the modes are those of (−1)^n f_n
     * @param multiplier μ
     * @param exponent s
     * @param modes those with ν ≥ 0
     * @param tail Σ |κ_ν| over all omitted ν; empty if the modes fall too slowly to tell
     * @param warnings why there are fewer digits or modes than were asked for, if so
     */
    public record SpectrumEstimate(
            int digits,
            Estimate radius,
            boolean alternates,
            Estimate multiplier,
            Estimate exponent,
            List<ModeEstimate> modes,
            Optional<Estimate> tail,
            List<String> warnings) {
        /** Copies the lists. */
        public SpectrumEstimate {
            modes = List.copyOf(modes);
            warnings = List.copyOf(warnings);
        }
    }

    /**
     * One Fourier mode.
     *
     * @param frequency ν, such as {@code 0} or {@code 3/2}
     * @param kappa κ_ν
     * @param lambda λ_ν
     */
    public record ModeEstimate(String frequency, ComplexEstimate kappa, ComplexEstimate lambda) {}

    /**
     * A complex number.
     *
     * @param re the real part
     * @param im the imaginary part
     */
    public record ComplexEstimate(Estimate re, Estimate im) {
        static ComplexEstimate of(Apcomplex value, double error, long lastPlace) {
            return new ComplexEstimate(
                    Estimate.toPlace(new Approximation(value.real(), error), lastPlace),
                    Estimate.toPlace(new Approximation(value.imag(), error), lastPlace));
        }
    }

    /**
     * What the fixed point adds to one term. Farther singularities are left out, also from the count of digits; their
     * share falls exponentially with n.
     *
     * @param n the index
     * @param value the term: n!·f_n for an exponential generating function, else f_n
     * @param radius |q|
     * @param scaled f_n·radius^n
     * @param warning why there are fewer digits than were asked for, if so
     */
    public record TermEstimate(
            BigInteger n, Estimate value, Estimate radius, Estimate scaled, Optional<String> warning) {}

    ApfloatBackend(Equation equation, Progress progress) {
        this.equation = equation;
        this.progress = progress;
    }

    /** {@return whether a quick look finds one dominant fixed point; this does not start Symja} */
    public boolean seemsToApply() {
        try {
            PaperProcedure.dominantPoint(equation, QUICK_STEPS, progress);
            return true;
        } catch (CancelledException interrupted) {
            throw interrupted;
        } catch (FeqException refused) {
            return false;
        }
    }

    /**
     * {@return the spectrum}
     *
     * @param digits the digits wanted, counted from the first digit of the largest mode; at most 200
     */
    public SpectrumEstimate spectrum(int digits) {
        requireDigits(digits);
        return rounded(run(digits, PaperProcedure.USUAL_ORDER), digits);
    }

    /**
     * {@return terms from the expansion}
     *
     * @param indices from 1 on
     * @param digits the significant digits wanted; at most 200
     */
    public List<TermEstimate> terms(List<BigInteger> indices, int digits) {
        requireDigits(digits);
        Limits.require("the number of indices", indices.size(), Limits.POINTS);
        int order = PaperProcedure.USUAL_ORDER;
        for (BigInteger n : indices) {
            if (n.signum() <= 0) {
                throw new InvalidInputException("the index is " + n + ", but an expansion needs at least 1");
            }
            double decades = (n.bitLength() - 1) * Math.log10(2);
            Limits.require("the number of digits of n", (long) decades, Limits.INDEX_DIGITS);
            // Each term of the expansion is about 1000/n of the one before, and two more estimate the error.
            order = Math.max(order, (int)
                    Math.min(PaperProcedure.HIGHEST_ORDER, 3 + digits / Math.max(0.1, decades - 3)));
        }
        return terms(run(digits + 2, order), indices, digits, progress);
    }

    static List<TermEstimate> terms(PaperSpectrum spectrum, List<BigInteger> indices, int digits, Progress progress) {
        if (spectrum.tail() == Double.POSITIVE_INFINITY) {
            throw PaperProcedure.refusal(
                    "the sector is so thin that only the first modes can be found, and a term needs all");
        }
        Estimate radius = Estimate.of(spectrum.radius(), digits);
        List<TermEstimate> terms = new ArrayList<>();
        for (PaperTerms.Result result : PaperTerms.of(spectrum, indices, progress)) {
            BigInteger n = indices.get(terms.size());
            Estimate value = Estimate.of(result.value(), digits);
            if (value.significantDigits() == 0) {
                throw PaperProcedure.refusal("at n = " + n + " the error of the expansion is as large as its value");
            }
            Optional<String> warning = value.significantDigits() >= digits
                    ? Optional.empty()
                    : Optional.of("only " + value.significantDigits() + " of " + digits
                            + " digits were estimated at n = " + n);
            terms.add(new TermEstimate(n, value, radius, Estimate.of(result.scaled(), digits), warning));
        }
        return List.copyOf(terms);
    }

    static SpectrumEstimate rounded(PaperSpectrum spectrum, int digits) {
        long lastPlace = spectrum.modes().stream()
                        .filter(mode -> !mode.kappa().isZero())
                        .mapToLong(mode -> mode.kappa().scale())
                        .max()
                        .orElseThrow()
                - digits;
        List<ModeEstimate> modes = spectrum.modes().stream()
                .map(mode -> new ModeEstimate(
                        mode.frequency().toString(),
                        ComplexEstimate.of(mode.kappa(), mode.kappaError(), lastPlace),
                        ComplexEstimate.of(
                                mode.lambda(),
                                mode.lambdaError(),
                                mode.lambda().isZero()
                                        ? lastPlace
                                        : mode.lambda().scale() - digits)))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (spectrum.digits() < digits) {
            warnings.add("only " + spectrum.digits() + " of " + digits
                    + " digits were estimated, because the modes fall too slowly");
        }
        boolean whole = spectrum.tail() < Double.POSITIVE_INFINITY;
        if (!whole) {
            warnings.add("the sector is so thin that only the first " + modes.size()
                    + " modes were found; the others are not small");
        }
        return new SpectrumEstimate(
                digits,
                Estimate.of(spectrum.radius(), digits),
                spectrum.alternates(),
                Estimate.of(spectrum.multiplier(), digits),
                Estimate.of(spectrum.exponent(), digits),
                modes,
                whole ? Optional.of(Estimate.of(Approximation.powerOfTen(spectrum.tail()), 1)) : Optional.empty(),
                warnings);
    }

    private PaperSpectrum run(int digits, int order) {
        return Symja.startingBeside(() -> {
            RoughPoint point = PaperProcedure.dominantPoint(equation, PaperProcedure.ORBIT_STEPS, progress);
            return PaperProcedure.run(equation, point, digits, order, progress);
        });
    }

    private static void requireDigits(int digits) {
        if (digits < 1) {
            throw new InvalidInputException("the number of digits is " + digits + ", but must be at least 1");
        }
        Limits.require("the number of digits of the apfloat backend", digits, PaperProcedure.DIGITS);
    }
}
