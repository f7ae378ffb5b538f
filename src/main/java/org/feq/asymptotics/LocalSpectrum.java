package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Dft;
import org.feq.ball.Gamma;
import org.feq.ball.Mag;
import org.feq.batch.BatchDft;
import org.feq.batch.BatchGamma;
import org.feq.batch.Lanes;
import org.feq.dynamics.LocalAnalysis;
import org.feq.dynamics.LocalSeries;
import org.feq.dynamics.PeriodicPoint.Constants;
import org.feq.dynamics.Sector;
import org.feq.error.LimitExceededException;
import org.feq.run.Limits;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * The certified modes of one periodic point.
 *
 * @param constants at the working precision
 * @param count the number of modes kept on each side of frequency 0, at least
 * @param modes by rising index, without gaps
 * @param samples N
 */
record LocalSpectrum(Constants constants, Sector sector, ModeBounds bounds, int count, List<Mode> modes, int samples) {
    private static final int TRIES = 6;

    /** Aims at radii, and a sum of omitted modes, below the tolerance. */
    static LocalSpectrum of(LocalAnalysis analysis, Sector sector, Mag tolerance, Progress progress) {
        ModeBounds bounds = new ModeBounds(analysis.point().rough(), sector);
        int count = bounds.modes(tolerance, Limits.MODES);
        Mag perSample = tolerance.scale2(
                -3 - (long) Math.ceil(bounds.amplification(count).log2()));
        int bits = (int) Math.max(32, sector.bound().log2() - perSample.log2());
        if (count > Limits.MODES || (long) count * bits > Limits.SPECTRUM_BITS) {
            throw new LimitExceededException(
                    "this accuracy needs " + (count > Limits.MODES ? "over " + Limits.MODES : count)
                            + " modes of " + bits + " bits, past the limits of " + Limits.MODES + " modes and "
                            + Limits.SPECTRUM_BITS + " bits in all\nhelp: ask for fewer digits");
        }
        int samples = Dft.goodLength(bounds.samples(count, perSample));
        RaySampler sampler = calibrate(analysis, bits, perSample, samples);
        List<Mode> modes = new ArrayList<>(side(sampler, bounds, 1, count, samples, progress));
        if (analysis.point().isReal()) {
            int shift = analysis.point().rough().offset().isZero() ? 0 : 1;
            for (Mode mode : List.copyOf(modes.subList(1 - shift, count))) {
                modes.add(new Mode(
                        -mode.index() - shift,
                        mode.lambda().conjugate(),
                        mode.kappa().conjugate()));
            }
        } else {
            modes.addAll(side(sampler, bounds, -1, count, samples, progress));
        }
        modes.sort(Comparator.comparingInt(Mode::index));
        return new LocalSpectrum(sampler.series().constants(), sector, bounds, count, List.copyOf(modes), samples);
    }

    /** Raises the precision until a few trial samples are accurate enough. */
    private static RaySampler calibrate(LocalAnalysis analysis, int bits, Mag tolerance, int samples) {
        double s = Math.max(0, analysis.point().rough().exponent().doubleValue());
        int precision = bits + 64 + (int) ((3 + s) * Math.sqrt(bits));
        for (int attempt = 1; ; attempt++) {
            RaySampler sampler = new RaySampler(analysis, precision, Lanes.payOff(samples, precision));
            double excess = sampler.probe(samples).stream()
                    .mapToDouble(sample -> sample.radius().log2() - tolerance.log2() + 12)
                    .max()
                    .orElseThrow();
            if (excess <= 0 || attempt == TRIES) {
                return sampler;
            }
            precision += (int) Math.min(precision, 32 + 1.5 * excess);
        }
    }

    /** The modes k = 0, 1, … for side 1, or k = −1, −2, … for side −1. */
    private static List<Mode> side(
            RaySampler sampler, ModeBounds bounds, int side, int count, int samples, Progress progress) {
        LocalSeries series = sampler.series();
        Constants constants = series.constants();
        int first = side > 0 ? 0 : -1;
        int precision = constants.beta().precision();
        boolean inBatches = Lanes.payOff(samples, precision);
        List<ComplexBall> values = sampler.sample(side, samples, progress);
        List<ComplexBall> transform = inBatches
                ? BatchDft.transform(values, progress)
                : List.of(Dft.transform(values.toArray(ComplexBall[]::new)));
        List<ComplexBall> lifted = Parallel.map(
                count,
                i -> transform
                        .get(Math.floorMod(first + side * i, samples))
                        .divide(samples)
                        .widen(bounds.aliasing(i, samples)));
        int[] precisions = lifted.stream()
                .mapToInt(c -> (int) Math.max(
                        64,
                        Math.min(precision, c.magnitude().log2() - c.radius().log2() + 32)))
                .toArray();
        ComplexBall sigma = constants.sigma(first);
        Ball step = constants.spacing().multiply(side);
        Ball quarter = Ball.pi(precision).scale2(-1).multiply(-side);
        List<ComplexBall> lowering = Progression.of(
                ComplexBall.of(quarter.multiply(sigma.im())), ComplexBall.of(quarter.multiply(step)), count);
        boolean damped = inBatches && BatchGamma.serves(sigma.negate(), step.negate());
        List<ComplexBall> gamma = damped
                ? BatchGamma.onLine(sigma.negate(), step.negate(), precisions, progress)
                : Gamma.reciprocalOnLine(sigma.negate(), step.negate(), precisions, progress);
        Ball scale = constants.radius().pow(constants.exponent());
        return Parallel.map(
                count,
                i -> {
                    int k = first + side * i;
                    ComplexBall value = lifted.get(i).withPrecision(precisions[i]);
                    ComplexBall lambda = value.multiply(lowering.get(i).withPrecision(precisions[i]));
                    ComplexBall ratio = (damped ? value : lambda).multiply(gamma.get(i));
                    if (k == 0) {
                        ratio = ratio.add(series.resonance().hankelCoefficient());
                        lambda = lambda.add(series.resonance().shiftOfLambda());
                    }
                    return new Mode(k, lambda, ratio.multiply(scale.withPrecision(ratio.precision())));
                },
                "modes",
                progress);
    }

    /** A lower bound for the largest |κ|, as a base-2 logarithm; −∞ if no mode is known not to be 0. */
    double log2Largest() {
        return modes.stream()
                .map(Mode::kappa)
                .filter(kappa -> kappa.magnitude().log2() > kappa.radius().log2() + 3)
                .mapToDouble(kappa -> kappa.magnitude().log2() - 1.5)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
