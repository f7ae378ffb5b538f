package org.feq.asymptotics.spectrum;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.feq.ball.Magnitude;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.Sector;
import org.feq.run.Lazy;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * The spectra of one periodic point at any accuracy. Each is computed once, for as long as it is kept.
 * See docs/method.md#what-is-proved-step-by-step.
 */
public final class PointSpectra {
    /** The bits below the bound for Λ to which a mode that is not 0 is looked for. */
    private static final int[] PILOT_BITS = {20, 60, 160, 400};

    /** The bits by which that bound may be too large, for each unit of |s|. */
    private static final int SLACK_BITS = 16;

    private static final int WIDER_SECTOR_FROM_BITS = 1500;

    /** A larger spectrum is kept only while it is in use. */
    private static final int KEPT_BITS = 1024;

    private record Request(int bits, int powers) {}

    private final LocalAnalysis base;
    private final Supplier<Optional<Double>> log2Largest = new Lazy<>(this::pilot);
    private final Map<Request, Reference<List<LocalSpectrum>>> known = new ConcurrentHashMap<>();

    public PointSpectra(LocalAnalysis base) {
        this.base = base;
    }

    /** A lower bound for the largest |κ|, as a base-2 logarithm; empty if every mode vanishes to 120 digits. */
    public Optional<Double> log2Largest() {
        return log2Largest.get();
    }

    private Optional<Double> pilot() {
        int slack = SLACK_BITS * (int) Math.abs(base.point().rough().exponent().doubleValue());
        return Arrays.stream(PILOT_BITS)
                .map(bits -> bits + slack * bits / PILOT_BITS[PILOT_BITS.length - 1])
                .mapToObj(bits -> LocalSpectrum.of(base, base.sector(), bound().scale2(-bits), 1, Progress.NONE)
                        .get(0)
                        .log2Largest())
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Whether a mode other than that of index 0 is proved not to vanish. */
    public boolean oscillates() {
        return Arrays.stream(PILOT_BITS)
                .anyMatch(bits -> of(bits, 1, Progress.NONE).get(0).modes().stream()
                        .anyMatch(mode -> mode.index() != 0 && !mode.kappa().containsZero()));
    }

    private Magnitude tolerance(int bits) {
        return log2Largest()
                .map(size -> Magnitude.pow2((long) Math.floor(size)))
                .orElseGet(this::bound)
                .scale2(-bits);
    }

    /** About how many modes Λ has at this accuracy; the count stops past the limit. */
    public int modes(int bits) {
        return new ModeBounds(base.point().rough(), base.sector()).modes(tolerance(bits), Limits.MODES);
    }

    private Magnitude bound() {
        return new ModeBounds(base.point().rough(), base.sector()).scale();
    }

    /** Those of Λ, Λ², …, Λ^powers, aiming at errors of 2^−bits of the largest |κ|. */
    public List<LocalSpectrum> of(int bits, int powers, Progress progress) {
        Request request = new Request(bits, powers);
        Reference<List<LocalSpectrum>> kept = known.get(request);
        List<LocalSpectrum> spectra = kept == null ? null : kept.get();
        if (spectra == null) {
            Sector sector = bits < WIDER_SECTOR_FROM_BITS ? base.sector() : base.widerSector();
            spectra = Trace.stage(
                    "the spectrum", () -> LocalSpectrum.of(base, sector, tolerance(bits), powers, progress));
            known.put(request, bits <= KEPT_BITS ? new SoftReference<>(spectra) : new WeakReference<>(spectra));
        }
        return spectra;
    }
}
