package org.feq.asymptotics.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.feq.ball.Dft;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.BatchDft;
import org.feq.ball.batch.Lanes;
import org.feq.dynamics.basin.BatchSolution;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.PeriodicPoint;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.Sector;
import org.feq.error.LimitExceededException;
import org.feq.run.Limits;
import org.feq.run.Progress;

/**
 * The certified modes of one periodic point.
 *
 * @param constants at the working precision
 * @param count the number of modes kept on each side of frequency 0, at least
 * @param modes by rising index, without gaps
 */
public record LocalSpectrum(Constants constants, ModeBounds bounds, int count, List<LocalMode> modes) {
    private static final int TRIES = 6;

    /** Aims at radii, and a sum of omitted modes, below the tolerance. */
    public static LocalSpectrum of(LocalAnalysis analysis, Sector sector, Magnitude tolerance, Progress progress) {
        ModeBounds bounds = new ModeBounds(analysis.point().rough(), sector);
        int count = bounds.modes(tolerance, Limits.MODES);
        Magnitude perSample = tolerance.scale2(
                -3 - (long) Math.ceil(bounds.amplification(count).log2()));
        int bits = (int) Math.max(32, sector.bound().log2() - perSample.log2());
        if (count > Limits.MODES || (long) count * bits > Limits.SPECTRUM_BITS) {
            throw new LimitExceededException(
                    "this accuracy needs " + (count > Limits.MODES ? "over " + Limits.MODES : count)
                            + " modes of " + bits + " bits, past the limits of " + Limits.MODES + " modes and "
                            + Limits.SPECTRUM_BITS + " bits in all\nhelp: ask for fewer digits");
        }
        int least = bounds.samples(count, perSample);
        boolean inBatches = Lanes.payOff(least, bits);
        int samples = inBatches ? BatchDft.goodLength(least) : Dft.goodLength(least);
        int precision = bits + guardBits(analysis.point(), bits, inBatches);
        for (int attempt = 1; ; attempt++) {
            RaySampler sampler = new RaySampler(analysis, precision, inBatches, progress);
            Magnitude widest = attempt < TRIES ? perSample : Magnitude.INFINITY;
            IntFunction<List<LocalMode>> side =
                    sign -> new RayModes(sampler.series(), bounds, sign, inBatches, progress)
                            .of(sampler.sample(sign, samples, widest, progress), count);
            try {
                List<LocalMode> modes = bothSides(analysis.point(), side);
                return new LocalSpectrum(sampler.series().constants(), bounds, count, modes);
            } catch (RaySampler.TooWide wide) {
                precision += (int) Math.min(precision, 48 + 1.5 * wide.excess);
            }
        }
    }

    /** About what a sample loses: max(1, s) times the bits of 1/|w|, and more where rectangles swell at every step. */
    private static int guardBits(PeriodicPoint point, int bits, boolean inBatches) {
        double s = Math.max(0, point.rough().exponent().doubleValue());
        if (inBatches && BatchSolution.serves(point.basin())) {
            double beta = point.rough().beta().doubleValue();
            return 56 + (int) (Math.max(1, s) * (0.5 * Math.sqrt(bits * beta / point.period()) + 3 * beta));
        }
        return 64 + (int) ((3 + s) * Math.sqrt(bits));
    }

    /** The modes of a real point's lower side are the conjugates of the others. */
    private static List<LocalMode> bothSides(PeriodicPoint point, IntFunction<List<LocalMode>> side) {
        List<LocalMode> upper = side.apply(1);
        List<LocalMode> modes = new ArrayList<>(upper);
        if (point.isReal()) {
            int shift = point.rough().offset().isZero() ? 0 : 1;
            for (LocalMode mode : upper.subList(1 - shift, upper.size())) {
                modes.add(new LocalMode(
                        -mode.index() - shift,
                        mode.lambda().conjugate(),
                        mode.kappa().conjugate()));
            }
        } else {
            modes.addAll(side.apply(-1));
        }
        modes.sort(Comparator.comparingInt(LocalMode::index));
        return List.copyOf(modes);
    }

    /** A lower bound for the largest |κ|, as a base-2 logarithm; −∞ if no mode is known not to be 0. */
    public double log2Largest() {
        return modes.stream()
                .map(LocalMode::kappa)
                .filter(kappa -> kappa.magnitude().log2() > kappa.radius().log2() + 3)
                .mapToDouble(kappa -> kappa.magnitude().log2() - 1.5)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
