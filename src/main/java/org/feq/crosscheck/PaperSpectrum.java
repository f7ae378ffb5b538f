package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.List;
import org.apfloat.Apcomplex;
import org.feq.algebra.Rational;
import org.feq.run.ApfloatScope;

/** What the paper's procedure gives. Every error is an estimate and no bound, and is held as its log_10. */
public final class PaperSpectrum {
    final FixedPointData data;
    private final List<Mode> modes;
    private final double tail;
    private final double digits;

    /** One Fourier mode: ν, σ_ν, and κ_ν and λ_ν with their errors. */
    public record Mode(
            Rational frequency,
            Apcomplex sigma,
            Apcomplex kappa,
            double kappaError,
            Apcomplex lambda,
            double lambdaError) {}

    PaperSpectrum(FixedPointData data, List<Mode> modes, double tail, double digits) {
        this.data = data;
        this.modes = List.copyOf(modes);
        this.tail = tail;
        this.digits = digits;
    }

    /** Those with ν ≥ 0. */
    public List<Mode> modes() {
        return modes;
    }

    /** Σ |κ_ν| over the omitted ν of both signs; infinite if they are not known to fall. */
    public double tail() {
        return tail;
    }

    /** The digits of every κ_ν and of a finite tail, counted from the first digit of the largest mode. */
    public int digits() {
        return (int) Math.floor(digits);
    }

    /** Whether the fixed point is negative; then all else belongs to f(−z). */
    public boolean alternates() {
        return data.formulas.rough().value() < 0;
    }

    /** |q|. */
    public Approximation radius() {
        return constant(data.point, log10(data.point));
    }

    public Approximation multiplier() {
        return constant(data.multiplier, log10(data.multiplier));
    }

    public Approximation beta() {
        return constant(data.beta, Math.max(0, log10(data.beta)));
    }

    public Approximation exponent() {
        return constant(data.exponent, Math.max(0, log10(data.exponent)));
    }

    /** A_1(σ), A_2(σ), …, as far as Symja's derivatives reach. */
    public List<Approximation> polynomials(Rational sigma) {
        return ApfloatScope.call(() -> new PaperPolynomials(data)
                .at(data.floats.constant(sigma)).stream()
                        .map(value -> constant(value, Math.max(0, log10(value))))
                        .toList());
    }

    /** A third of the digits of the arithmetic are guard digits. */
    private Approximation constant(Apcomplex value, double size) {
        return new Approximation(value.real(), size - 2.0 * data.floats.digits() / 3);
    }
}
