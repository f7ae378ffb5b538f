package org.feq.asymptotics.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.ball.ComplexBall;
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
import org.feq.run.Parallel;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * The certified modes of Λ, or of a power of Λ, at one periodic point. See docs/method.md#what-is-proved-step-by-step.
 *
 * @param constants at the working precision
 * @param count the number of modes kept on each side of frequency 0, at least
 * @param modes by rising index, without gaps
 */
public record LocalSpectrum(Constants constants, ModeBounds bounds, int count, List<LocalMode> modes) {
    private static final int TRIES = 6;

    /** What one power needs: so many modes, from so many samples of Λ with errors below the tolerance. */
    private record Need(ModeBounds bounds, int count, int samples, Magnitude tolerance) {
        /** An error in Λ grows by at most j B^{j−1} in Λ^j. */
        static Need of(PeriodicPoint point, Sector sector, int power, Magnitude relative) {
            ModeBounds bounds = new ModeBounds(point.raised(point.rough(), power), sector.raised(power));
            Magnitude tolerance = relative.multiply(bounds.scale());
            int count = bounds.modes(tolerance, Limits.MODES);
            Magnitude perSample = tolerance.scale2(
                    -3 - (long) Math.ceil(bounds.amplification(count).log2()));
            return new Need(
                    bounds,
                    count,
                    bounds.samples(count, perSample),
                    perSample.divide(sector.bound().pow(power - 1L).multiply(power)));
        }
    }

    /**
     * The spectra of Λ, Λ², …, from one set of samples. It aims at radii, and a sum of omitted modes, below the tolerance for
     * Λ, and at as many digits for its powers.
     */
    public static List<LocalSpectrum> of(
            LocalAnalysis analysis, Sector sector, Magnitude tolerance, int powers, Progress progress) {
        PeriodicPoint point = analysis.point();
        Magnitude relative = tolerance.divide(new ModeBounds(point.rough(), sector).scale());
        List<Need> needs = IntStream.rangeClosed(1, powers)
                .mapToObj(power -> Need.of(point, sector, power, relative))
                .toList();
        Magnitude perSample =
                needs.stream().map(Need::tolerance).reduce(Magnitude::min).orElseThrow();
        int bits = (int) Math.max(32, sector.bound().log2() - perSample.log2());
        long count = needs.stream().mapToLong(Need::count).sum();
        if (count > Limits.MODES || count * bits > Limits.SPECTRUM_BITS) {
            throw new LimitExceededException(
                    "this accuracy needs " + (count > Limits.MODES ? "over " + Limits.MODES : count) + " modes of "
                            + bits + " bits, past the limits of " + Limits.MODES + " modes and " + Limits.SPECTRUM_BITS
                            + " bits in all\nhelp: ask for fewer digits");
        }
        int least = needs.stream().mapToInt(Need::samples).max().orElseThrow();
        boolean inBatches = Lanes.payOff(least, bits);
        int samples = inBatches ? BatchDft.goodLength(least) : Dft.goodLength(least);
        int precision = bits + guardBits(point, bits, inBatches);
        for (int attempt = 1; ; attempt++) {
            Trace.note(
                    "%d modes from %d samples at %d bits%s",
                    count, samples, precision, inBatches ? ", in batches" : "");
            RaySampler sampler = new RaySampler(analysis, precision, inBatches, progress);
            Magnitude widest = attempt < TRIES ? perSample : Magnitude.INFINITY;
            try {
                Map<Integer, List<ComplexBall>> sides = new HashMap<>();
                List<LocalSpectrum> spectra = new ArrayList<>();
                for (Need need : needs) {
                    int power = spectra.size() + 1;
                    Constants constants = point.raised(sampler.series().constants(), power);
                    IntFunction<List<LocalMode>> side = sign -> {
                        List<ComplexBall> values =
                                sides.computeIfAbsent(sign, key -> sampler.sample(key, samples, widest, progress));
                        return new RayModes(
                                        constants,
                                        sampler.series().resonance(),
                                        point.wholeTurns(power),
                                        need.bounds,
                                        sign,
                                        inBatches,
                                        progress)
                                .of(
                                        power == 1
                                                ? values
                                                : Parallel.map(
                                                        samples,
                                                        i -> values.get(i).pow(power)),
                                        need.count);
                    };
                    spectra.add(new LocalSpectrum(
                            constants, need.bounds, need.count, bothSides(point.isReal(), constants, side)));
                }
                return List.copyOf(spectra);
            } catch (RaySampler.TooWide wide) {
                Trace.note("a sample was %.0f bits too wide, so the precision is raised", wide.excess);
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
    private static List<LocalMode> bothSides(boolean real, Constants constants, IntFunction<List<LocalMode>> side) {
        List<LocalMode> upper = side.apply(1);
        List<LocalMode> modes = new ArrayList<>(upper);
        if (real) {
            int shift = constants.offset().isZero() ? 0 : 1;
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
