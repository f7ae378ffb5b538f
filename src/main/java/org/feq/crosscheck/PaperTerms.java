package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.log10;
import static org.feq.crosscheck.FloatAlgebra.logSum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.feq.algebra.Rational;
import org.feq.run.ApfloatScope;
import org.feq.run.Progress;

/** Terms by (34): q^n f_n ≃ Σ_r n^(−s−r) K_r(x_n), with K_r from (37). Sizes and errors are held as their log_10. */
public final class PaperTerms {
    private final PaperSpectrum spectrum;
    private final FixedPointData data;
    private final FloatAlgebra floats;

    /** For each mode, the κ_ν A_r(σ_ν); doubled where ν is not 0. */
    private final List<List<Apcomplex>> harmonics = new ArrayList<>();

    /** For each r, the sum of the moduli of those, and their error with that of the omitted modes. */
    private final double[] sizes;

    private final double[] errors;

    /** Arithmetic that has the digits of n as well, and in it ln q and ln 10. */
    private final FloatAlgebra wide;

    private final Apcomplex logRadius;
    private final Apcomplex logTen;

    /**
     * One term.
     *
     * @param value f_n, or n! f_n for an exponential generating function
     * @param scaled |q|^n f_n
     */
    public record Result(Approximation value, Approximation scaled) {}

    /** The terms at indices from 1 on, from a spectrum with a finite tail. */
    public static List<Result> of(PaperSpectrum spectrum, List<BigInteger> indices, Progress progress) {
        int bits = indices.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        PaperTerms terms = ApfloatScope.call(() -> new PaperTerms(spectrum, bits));
        return FloatAlgebra.inParallel(indices.size(), i -> terms.at(indices.get(i)), "summing in apfloat", progress);
    }

    private PaperTerms(PaperSpectrum spectrum, int indexBits) {
        this.spectrum = spectrum;
        data = spectrum.data;
        floats = data.floats;
        wide = new FloatAlgebra(floats.digits() + indexBits / 3);
        logRadius = wide.log(data.formulas.point(wide)).real();
        logTen = wide.log(wide.real(10)).real();
        PaperPolynomials polynomials = new PaperPolynomials(data);
        sizes = new double[polynomials.order()];
        Arrays.fill(sizes, Double.NEGATIVE_INFINITY);
        errors = sizes.clone();
        for (PaperSpectrum.Mode mode : spectrum.modes()) {
            Apcomplex weight = floats.real(mode.frequency().isZero() ? 1 : 2);
            List<Apcomplex> row = new ArrayList<>();
            for (Apcomplex polynomial : polynomials.at(mode.sigma())) {
                int r = row.size();
                row.add(floats.multiply(floats.multiply(weight, mode.kappa()), polynomial));
                sizes[r] = logSum(sizes[r], log10(row.get(r)));
                errors[r] = logSum(errors[r], mode.kappaError() + log10(polynomial));
            }
            harmonics.add(row);
        }
        Apcomplex beyond =
                floats.divide(floats.multiply(floats.pi(), floats.real(2.5 * harmonics.size() + 2)), data.beta);
        List<Apcomplex> omitted = polynomials.at(floats.add(data.exponent, FloatAlgebra.timesI(beyond)));
        for (int r = 0; r < errors.length; r++) {
            errors[r] = logSum(errors[r], spectrum.tail() + log10(omitted.get(r)));
        }
    }

    private Result at(BigInteger index) {
        Apcomplex n = new Apfloat(index, wide.digits());
        Apcomplex logN = floats.log(n);
        double decades = log10(n);
        // The series diverges. It is cut where twice the next two terms, with the errors so far, are least.
        int terms = 0;
        double error = Double.POSITIVE_INFINITY;
        double inherited = Double.NEGATIVE_INFINITY;
        for (int r = 1; r + 2 <= sizes.length; r++) {
            inherited = logSum(inherited, errors[r - 1] - (r - 1) * decades);
            double omitted = logSum(sizes[r] - r * decades, sizes[r + 1] - (r + 1) * decades);
            double total = logSum(inherited, Math.log10(2) + omitted);
            if (total < error) {
                terms = r;
                error = total;
            }
        }
        Apcomplex inverse = floats.divide(floats.one(), n);
        List<Apcomplex> sums = new ArrayList<>();
        for (List<Apcomplex> row : harmonics) {
            sums.add(floats.polynomial(row.subList(0, terms), inverse));
        }
        Apcomplex x = floats.divide(floats.subtract(logRadius, logN), data.beta);
        Apcomplex halfTurn = floats.exp(FloatAlgebra.timesI(floats.multiply(floats.pi(), x)));
        Apcomplex sum = floats.polynomial(sums, floats.multiply(halfTurn, halfTurn));
        sum = spectrum.modes().get(0).frequency().equals(Rational.HALF) ? floats.multiply(sum, halfTurn) : sum;
        sum = spectrum.alternates() && index.testBit(0) ? sum.negate() : sum;
        Apcomplex power = floats.exp(
                floats.multiply(floats.add(data.exponent, floats.one()), logN).negate());
        Approximation scaled = new Approximation(floats.multiply(sum, power).real(), error + log10(power));
        return new Result(unscaled(scaled, n), scaled);
    }

    /** Multiplies by q^−n, and by n! where it belongs. The power of 10 may be beyond apfloat's exponents. */
    private Approximation unscaled(Approximation scaled, Apcomplex n) {
        Apcomplex logarithm = wide.multiply(logRadius, n).negate();
        if (data.formulas.equation().exponential()) {
            logarithm = wide.add(
                    logarithm, ApfloatMath.logGamma(wide.add(n, wide.one()).real()));
        }
        BigInteger shift = wide.divide(logarithm, logTen).real().floor().toBigInteger();
        Apcomplex rest = wide.subtract(logarithm, wide.multiply(logTen, new Apfloat(shift, wide.digits())));
        Apcomplex mantissa = floats.exp(rest);
        return new Approximation(
                floats.multiply(scaled.value(), mantissa).real(), scaled.error() + log10(mantissa), shift);
    }
}
