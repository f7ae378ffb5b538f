package org.feq.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.feq.algebra.Rational;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Interruption;
import org.feq.run.Limits;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * The spectrum of f = a + f(Q) as Kutsenko's paper computes it: from the Fourier coefficients of Λ(x − iy). It takes on
 * trust that the fixed point dominates, and proves nothing.
 */
public final class PaperProcedure {
    /** The most digits that may be asked for. */
    public static final int DIGITS = 100;

    /** The most modes that may be asked for. */
    public static final int MODES = 100;

    private static final int GUARD_DIGITS = 6;
    private static final int MOST_SAMPLES = 1024;

    /** The modes −1 … −SPARE_MODES are looked at for the error. */
    private static final int SPARE_MODES = 3;

    private static final int SAFETY_FACTOR = 10;

    private final PeriodicFunction lambda;
    private final FloatAlgebra floats;
    private final int digits;
    private final Apfloat twoPi;

    private PaperProcedure(Equation equation, double start, int digits) {
        this.lambda = new PeriodicFunction(equation, start, digits + GUARD_DIGITS);
        this.floats = lambda.floats();
        this.digits = digits;
        this.twoPi = floats.pi().multiply(floats.real(2));
    }

    /**
     * What to compute.
     *
     * @param start an approximation to the dominant fixed point q > 0
     * @param angle a θ > π/2 such that the sector |arg(q − z)| ≤ θ lies, near q, in the basin of 0
     * @param digits the digits to aim at
     * @param modes the number of modes to return
     */
    public record Request(double start, double angle, int digits, int modes) {
        public Request {
            if (!(start > 0 && Double.isFinite(start) && angle > Math.PI / 2 && angle <= Math.PI)) {
                throw new InvalidInputException("the cross-check needs a start above 0 and an angle in (π/2, π]");
            }
            if (digits < 1 || modes < 1) {
                throw new InvalidInputException("the cross-check needs at least one digit and one mode");
            }
            Limits.require("the number of digits of the cross-check", digits, DIGITS);
            Limits.require("the number of modes of the cross-check", modes, MODES);
        }
    }

    /** Whether m = 1, as the paper supposes. */
    public static boolean applies(Equation equation) {
        return equation.factor() instanceof Expr.Constant constant
                && constant.value().equals(Rational.ONE);
    }

    /** Samples just past y = π/(2β), where the fewest samples are needed. */
    public static PaperSpectrum run(Equation equation, Request request, Progress progress) {
        return run(equation, request, Double.NaN, progress);
    }

    /** Samples on the line x − iy, for π/(2β) ≤ y < θ/β; NaN leaves the choice to the procedure. */
    public static PaperSpectrum run(Equation equation, Request request, double y, Progress progress) {
        if (!applies(equation)) {
            throw new OutsideMethodException("the paper's procedure is for m = 1");
        }
        try {
            PaperProcedure procedure = new PaperProcedure(equation, request.start(), request.digits());
            double lowest = Math.PI / 2 / procedure.lambda.beta().doubleValue();
            double highest = request.angle() / procedure.lambda.beta().doubleValue();
            double line = Double.isNaN(y) ? lowest + (highest - lowest) / 32 : y;
            if (line < lowest || line >= highest) {
                throw new InvalidInputException("y is " + y + ", but must lie between " + lowest + " and " + highest);
            }
            return procedure.refine(line, highest - line, request.modes(), progress);
        } catch (ArithmeticException | ApfloatRuntimeException e) {
            Interruption.check();
            throw new OutsideMethodException("the paper's procedure breaks down: " + e.getMessage());
        }
    }

    /**
     * λ̂_m decays at least like e^(−2πm·margin), which says how many samples will do. The true strip is often wider, so
     * the number starts lower and doubles until the digits are there.
     */
    private PaperSpectrum refine(double y, double margin, int modes, Progress progress) {
        int fewest = modes + 4 * SPARE_MODES;
        double needed = (digits + 3) * Math.log(10) / (2 * Math.PI * margin) + SPARE_MODES;
        int enough = (int) Math.min(MOST_SAMPLES, Math.max(fewest, Math.ceil(needed)));
        int count = enough;
        while (count >= 2 * fewest) {
            count = (count + 1) / 2;
        }
        List<Apcomplex> ratios = Parallel.map(modes, m -> ratioPerCoefficient(m + 1, y));
        List<Apcomplex> samples = sample(count, 0, y, progress);
        PaperSpectrum spectrum = transform(samples, y, ratios);
        while (spectrum.digits() < digits && samples.size() < enough) {
            List<Apcomplex> between = sample(samples.size(), 1, y, progress);
            List<Apcomplex> merged = new ArrayList<>();
            for (int j = 0; j < between.size(); j++) {
                merged.add(samples.get(j));
                merged.add(between.get(j));
            }
            samples = merged;
            spectrum = transform(samples, y, ratios);
        }
        return spectrum;
    }

    /** Λ((j + halves/2)/count − iy) for each j below the count. */
    private List<Apcomplex> sample(int count, int halves, double y, Progress progress) {
        return Parallel.map(
                count,
                j -> lambda.at(new Apcomplex(
                        floats.constant(Rational.of(2L * j + halves, 2L * count))
                                .real(),
                        floats.real(-y))),
                "the paper's procedure",
                progress);
    }

    /** (034), mended: κ_m = λ̂_m exp(−ln Γ(−2πim/β) − 2πmy). */
    private Apcomplex ratioPerCoefficient(int m, double y) {
        Apfloat frequency = twoPi.multiply(floats.real(m));
        Apfloat height = frequency.divide(lambda.beta()).precision(digits + 2L * GUARD_DIGITS);
        Apcomplex gamma = ApcomplexMath.gamma(new Apcomplex(Apfloat.ZERO, height.negate()));
        return floats.divide(floats.exp(frequency.multiply(floats.real(-y))), gamma);
    }

    private PaperSpectrum transform(List<Apcomplex> samples, double y, List<Apcomplex> ratios) {
        Apfloat noise = noise(samples, y).multiply(floats.real(SAFETY_FACTOR));
        List<PaperSpectrum.Mode> modes = new ArrayList<>();
        Apfloat largest = ApfloatMath.abs(lambda.mean());
        Apfloat worst = Apfloat.ZERO;
        for (int m = 1; m <= ratios.size(); m++) {
            Apcomplex coefficient = coefficient(samples, m);
            Apcomplex ratio = floats.multiply(coefficient, ratios.get(m - 1));
            Apfloat error = noise.multiply(size(ratios.get(m - 1))).precision(3);
            modes.add(new PaperSpectrum.Mode(m, rounded(coefficient), rounded(ratio), error));
            largest = ApfloatMath.max(largest, size(ratio));
            worst = ApfloatMath.max(worst, error);
        }
        long right = largest.signum() == 0 || worst.signum() == 0
                ? 0
                : largest.divide(worst).scale() - 1;
        return new PaperSpectrum(
                rounded(lambda.point()).real(),
                rounded(lambda.beta()).real(),
                rounded(lambda.mean()).real(),
                modes,
                (int) Math.max(0, Math.min(digits, right)),
                y,
                samples.size());
    }

    /**
     * Λ is real on the real axis, so λ̂_−k = e^(−4πky) conj λ̂_k. What the computed coefficients miss this by is the
     * aliased λ̂_(N−k), which exceeds any that falls on a positive mode, together with the errors of the samples.
     */
    private Apfloat noise(List<Apcomplex> samples, double y) {
        Apfloat noise = Apfloat.ZERO;
        for (Apcomplex sample : samples) {
            noise = ApfloatMath.max(noise, ApfloatMath.scale(size(sample), 2L - digits - GUARD_DIGITS));
        }
        for (int k = 0; k <= SPARE_MODES; k++) {
            Apcomplex damping = floats.exp(twoPi.multiply(floats.real(y)).multiply(floats.real(-2.0 * k)));
            Apcomplex expected = floats.multiply(coefficient(samples, k).conj(), damping);
            noise = ApfloatMath.max(noise, size(floats.subtract(coefficient(samples, -k), expected)));
        }
        return noise;
    }

    /** (1/N) Σ samples[j] e^(−2πimj/N), by Horner's rule. */
    private Apcomplex coefficient(List<Apcomplex> samples, int m) {
        Interruption.check();
        Apcomplex angle = floats.multiply(twoPi, floats.constant(Rational.of(-m, samples.size())));
        Apcomplex turn = floats.exp(FloatAlgebra.timesI(angle));
        Apcomplex sum = Apcomplex.ZERO;
        for (int j = samples.size() - 1; j >= 0; j--) {
            sum = floats.add(floats.multiply(sum, turn), samples.get(j));
        }
        return floats.divide(sum, floats.real(samples.size()));
    }

    private Apcomplex rounded(Apcomplex x) {
        return new Apcomplex(x.real().precision(digits + GUARD_DIGITS), x.imag().precision(digits + GUARD_DIGITS));
    }

    /** |Re x| + |Im x|, roughly. */
    private static Apfloat size(Apcomplex x) {
        return ApfloatMath.abs(x.real()).add(ApfloatMath.abs(x.imag())).precision(10);
    }
}
