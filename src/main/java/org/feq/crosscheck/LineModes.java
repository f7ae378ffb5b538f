package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.largest;
import static org.feq.crosscheck.FloatAlgebra.log10;
import static org.feq.crosscheck.FloatAlgebra.logSum;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.feq.algebra.Rational;
import org.feq.crosscheck.PeriodicFunction.Sample;
import org.feq.run.Progress;

/**
 * The Fourier coefficients of Λ on a line Im x = −φ/β, which is the ray arg w = −φ, and from them the κ_ν by (39). Sizes
 * and errors are held as their log_10. See docs/paper.md, "The modes".
 */
final class LineModes {
    /** The errors are estimated at ten times what is seen. */
    private static final double SAFETY = 1;

    /** ln Γ has digits before the point, too. */
    private static final int GAMMA_GUARD = 15;

    private static final double LN_10 = Math.log(10);

    private final PeriodicFunction lambda;
    private final FixedPointData data;
    private final FloatAlgebra floats;
    private final double angle;
    private final List<Sample> samples;

    /** 2ν − 2j for mode number j: 1 if m(q) < 0, and else 0. */
    private final int halves;

    private final List<Apcomplex> coefficients;
    private final double floor;
    private final double noise;

    /** The modes that stand out from the noise. */
    private final int visible;

    /** Takes N samples, of which every other one is known if a coarser list is given. */
    private LineModes(PeriodicFunction lambda, double angle, int count, List<Sample> coarser, Progress progress) {
        this.lambda = lambda;
        this.angle = angle;
        data = lambda.data;
        floats = data.floats;
        halves = data.factor.real().signum() < 0 ? 1 : 0;
        Apcomplex start = start();
        samples = FloatAlgebra.inParallel(
                count,
                j -> j % 2 == 0 && !coarser.isEmpty()
                        ? coarser.get(j / 2)
                        : lambda.at(
                                floats.add(start, floats.multiply(data.beta, floats.constant(Rational.of(j, count))))),
                "sampling in apfloat",
                progress);
        List<Apcomplex> turns = halves == 0 ? List.of() : FloatTransform.roots(floats, -2 * count, count);
        List<Apcomplex> periodic = new ArrayList<>();
        for (Sample sample : samples) {
            periodic.add(halves == 0 ? sample.value() : floats.multiply(sample.value(), turns.get(periodic.size())));
        }
        coefficients = withoutNegativeModes(FloatTransform.coefficients(floats, periodic));
        floor = samples.stream().mapToDouble(Sample::noise).max().orElseThrow();
        noise = Math.max(floor, largest(coefficients.subList(count - count / 8, count))) + SAFETY;
        int last = count - count / 8;
        while (last > 1 && !(log10(coefficients.get(last - 1)) > noise)) {
            last--;
        }
        visible = last;
    }

    static LineModes of(PeriodicFunction lambda, double angle, int count, Progress progress) {
        return new LineModes(lambda, angle, count, List.of(), progress);
    }

    LineModes doubled(Progress progress) {
        return new LineModes(lambda, angle, 2 * samples.size(), samples, progress);
    }

    int samples() {
        return samples.size();
    }

    /** Whether more samples would not help, as the errors of the samples outweigh the aliasing. */
    boolean isResolved() {
        return noise <= floor + SAFETY + 1;
    }

    /** The digits, counted from the largest κ, that all modes and the sum of the omitted ones are estimated to have. */
    double digits() {
        return scale(visible) - Math.max(tail(visible), error(0));
    }

    /** The same for the first modes alone. */
    double digits(int count) {
        return scale(Math.min(count, visible)) - Math.max(error(0), error(count - 1));
    }

    /** The modes that matter at so many digits. */
    PaperSpectrum spectrum(int digits, Progress progress) {
        double goal = scale(visible) - digits - 1;
        int count = visible;
        double tail = tail(visible);
        while (count > 1 && logSum(tail, size(count - 1) + 0.3) < goal) {
            tail = logSum(tail, size(--count) + 0.3);
        }
        return new PaperSpectrum(data, modes(count, digits, progress), tail, digits());
    }

    /** The first modes, with nothing known of the others. */
    PaperSpectrum beginning(int count, int digits, Progress progress) {
        return new PaperSpectrum(data, modes(count, digits, progress), Double.POSITIVE_INFINITY, digits(count));
    }

    /** ln w at the first sample. */
    private Apcomplex start() {
        return new Apcomplex(
                floats.subtract(floats.log(lambda.radius), data.beta).real(), floats.real(-angle));
    }

    /**
     * Λ is real on the real axis, so on the ray mode −ν is e^(−2φ Im σ_ν) times the conjugate of mode ν. Without it, the
     * last coefficients hold only the highest modes and the errors.
     */
    private List<Apcomplex> withoutNegativeModes(List<Apcomplex> aliased) {
        List<Apcomplex> positive = new ArrayList<>(aliased);
        Apcomplex halfStep = floats.exp(floats.multiply(height(Rational.ONE), floats.real(-angle)));
        Apcomplex step = floats.multiply(halfStep, halfStep);
        Apcomplex damping = halves == 0 ? step : halfStep;
        for (int j = aliased.size() - 1; j > aliased.size() / 2; j--) {
            Apcomplex mirror =
                    floats.multiply(aliased.get(aliased.size() - j - halves).conj(), damping);
            positive.set(j, floats.subtract(aliased.get(j), mirror));
            damping = floats.multiply(damping, step);
        }
        return positive;
    }

    private Rational frequency(int j) {
        return Rational.of(2L * j + halves, 2);
    }

    /** Im σ_ν = 2πν/β. */
    private Apfloat height(Rational frequency) {
        return floats.divide(floats.multiply(floats.pi(), floats.constant(frequency.add(frequency))), data.beta)
                .real();
    }

    private List<PaperSpectrum.Mode> modes(int count, int digits, Progress progress) {
        Apcomplex start = start();
        Apcomplex power = floats.exp(floats.multiply(data.exponent, floats.log(data.point)));
        return FloatAlgebra.inParallel(
                count, j -> mode(j, start, power, digits + GAMMA_GUARD), "dividing by Γ", progress);
    }

    private PaperSpectrum.Mode mode(int j, Apcomplex start, Apcomplex power, int digits) {
        Apfloat height = height(frequency(j));
        Apcomplex sigma = new Apcomplex(data.exponent.real(), height);
        Apcomplex shift = FloatAlgebra.timesI(floats.multiply(height, start)).negate();
        Apcomplex unturned = floats.exp(shift);
        Apcomplex coefficient = floats.multiply(coefficients.get(j), unturned);
        boolean mean = j == 0 && halves == 0;
        coefficient = mean ? coefficient.real() : coefficient;
        Apcomplex kappa;
        if (mean && lambda.resonantIndex.isPresent()) {
            // 1/Γ(−s) = −δ·Γ(s + 1) (−1)^k sin(πδ)/(πδ), and b_k E adds −b_k/(1 − e^(−βδ)) to λ_0.
            Apcomplex turn = FloatAlgebra.timesI(floats.multiply(floats.pi(), lambda.detuning));
            Apcomplex sine = floats.divide(floats.relativeExp(floats.add(turn, turn)), floats.exp(turn))
                    .real();
            Apcomplex weight = floats.multiply(sine, floats.exp(logGamma(floats.add(sigma, floats.one()), digits)));
            Apcomplex resonant = floats.divide(lambda.resonantCoefficient, lambda.resonantDivisor());
            kappa = floats.multiply(weight, floats.subtract(resonant, floats.multiply(lambda.detuning, coefficient)));
            kappa = lambda.resonantIndex.getAsInt() % 2 == 0 ? kappa : kappa.negate();
            boolean logarithmic = log10(lambda.detuning) < 10 - floats.digits();
            coefficient =
                    logarithmic ? coefficient : floats.subtract(coefficient, floats.divide(resonant, lambda.detuning));
        } else {
            kappa = floats.divide(coefficient, floats.exp(logGamma(sigma.negate(), digits)));
        }
        kappa = floats.multiply(kappa, power);
        double lambdaError = Math.max(noise + log10(unturned), log10(coefficient) - lambda.digits);
        return new PaperSpectrum.Mode(
                frequency(j), sigma, mean ? kappa.real() : kappa, error(j), coefficient, lambdaError);
    }

    private static Apcomplex logGamma(Apcomplex x, int digits) {
        return ApcomplexMath.logGamma(
                new Apcomplex(x.real().precision(digits), x.imag().precision(digits)));
    }

    /** The largest of the first κ_ν, roughly. */
    private double scale(int count) {
        double scale = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < count; j++) {
            scale = Math.max(scale, size(j));
        }
        return scale;
    }

    /** |κ_ν|, roughly. */
    private double size(int j) {
        Apcomplex coefficient = coefficients.get(j);
        if (j == 0 && lambda.resonantIndex.isPresent()) {
            coefficient = floats.subtract(
                    floats.multiply(lambda.detuning, coefficient),
                    floats.divide(lambda.resonantCoefficient, lambda.resonantDivisor()));
        }
        return log10(coefficient) + gain(j);
    }

    private double error(int j) {
        return noise + gain(j);
    }

    /** The sum of the modes of both signs from this one on, if they go on falling as they did from the largest. */
    private double tail(int first) {
        double fall = Math.max(1e-3, LN_10 * (largest(coefficients) - noise));
        return error(first) + Math.log10(2 + 4 * first / fall);
    }

    /** q^s e^(−φy)/|Γ(−σ)| for σ = s + iy, roughly; at y = 0 without the factor sin πs. */
    private double gain(int j) {
        double s = data.exponent.real().doubleValue();
        double y = Math.PI * (2 * j + halves) / data.beta.real().doubleValue();
        double reciprocal = s > -0.5
                ? logGammaModulus(s + 1, y)
                        + (y == 0 ? 0 : Math.PI * y + Math.log((1 + Math.exp(-2 * Math.PI * y)) / (2 * Math.PI)))
                : -logGammaModulus(-s, y);
        return s * log10(data.point) + (reciprocal - angle * y) / LN_10;
    }

    /** ln |Γ(x + iy)| for x ≥ 1/2, by the leading terms of Stirling's series. */
    private static double logGammaModulus(double x, double y) {
        return (x - 0.5) * Math.log(Math.hypot(x, y)) - y * Math.atan2(y, x) - x + Math.log(2 * Math.PI) / 2;
    }
}
