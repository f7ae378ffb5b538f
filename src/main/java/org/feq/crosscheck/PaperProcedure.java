package org.feq.crosscheck;

import java.util.function.Supplier;
import org.apfloat.ApfloatRuntimeException;
import org.feq.crosscheck.FixedPointData.Formulas;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.error.OutsideMethodException;
import org.feq.run.ApfloatScope;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * The spectrum at one dominant fixed point, by the route of Kutsenko's paper, widened to any m. It proves nothing. See
 * docs/paper.md.
 */
public final class PaperProcedure {
    /** The most digits that may be asked for. */
    public static final int DIGITS = 200;

    /** The order of the derivatives, and so the number of polynomials A_r, that is quick. */
    public static final int USUAL_ORDER = 8;

    /** The highest order that is taken. */
    public static final int HIGHEST_ORDER = 13;

    /** The most steps of an orbit. */
    public static final int ORBIT_STEPS = 50_000;

    static final int LARGEST_EXPONENT = 300;

    private static final int GUARD_DIGITS = 6;
    private static final int FEWEST_SAMPLES = 32;
    private static final int MOST_SAMPLES = 2048;
    private static final int ATTEMPTS = 3;

    /** If the whole spectrum has fewer digits than this, only its first modes are found. */
    private static final int USEFUL_DIGITS = 3;

    private static final int FIRST_MODES = 100;
    private static final int LOWER_SAMPLES = 512;

    private final Formulas formulas;
    private final int digits;
    private final Progress progress;

    private PaperProcedure(Formulas formulas, int digits, Progress progress) {
        this.formulas = formulas;
        this.digits = digits;
        this.progress = progress;
    }

    /**
     * The fixed point that seems to dominate, or a refusal. This does not start Symja.
     *
     * @param steps the longest orbit that is followed
     */
    public static RoughPoint dominantPoint(Equation equation, int steps, Progress progress) {
        if (!(equation.lift() instanceof Lift.Identity)) {
            throw refusal("the equation is linear only in the logarithm of f, or in a power of f");
        }
        return guarded(() -> Dominance.dominantPoint(equation, steps, progress));
    }

    /**
     * The modes that matter at so many digits of the largest; in a thin sector, the first of them.
     *
     * @param order that of the derivatives
     */
    public static PaperSpectrum run(Equation equation, RoughPoint point, int digits, int order, Progress progress) {
        return guarded(() -> new PaperProcedure(Formulas.of(equation, point, order), digits, progress).spectrum());
    }

    /** A refusal, for a reason given as a clause. */
    public static OutsideMethodException refusal(String reason) {
        return new OutsideMethodException("the paper's procedure gives no estimate: " + reason);
    }

    static <T> T guarded(Supplier<T> work) {
        try {
            return ApfloatScope.call(work);
        } catch (ArithmeticException | ApfloatRuntimeException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    /** The samples double until the digits are there. If their own errors stand in the way, they are taken again. */
    private PaperSpectrum spectrum() {
        FixedPointData rough = new FixedPointData(formulas, new FloatAlgebra(30));
        double exponent = Math.max(0, rough.exponent.real().doubleValue());
        if (exponent > LARGEST_EXPONENT) {
            throw new ArithmeticException("the exponent s is beyond " + LARGEST_EXPONENT);
        }
        // w^s Λ is that much smaller than g.
        double hidden = exponent * (PeriodicFunction.DEPTH + 1 + FloatAlgebra.log10(rough.multiplier));
        int working = digits + GUARD_DIGITS + (int) hidden;
        int count = FEWEST_SAMPLES;
        for (int attempt = 1; ; attempt++) {
            LineModes modes =
                    LineModes.of(new PeriodicFunction(formulas, working, progress), Math.PI / 2, count, progress);
            while (!(modes.digits() >= digits + 1) && !modes.isResolved() && modes.samples() < MOST_SAMPLES) {
                modes = modes.doubled(progress);
            }
            count = modes.samples();
            Trace.note("apfloat: %d samples of %d digits give %.1f digits", count, working, modes.digits());
            if (modes.digits() >= digits + 1 || !modes.isResolved() || attempt == ATTEMPTS) {
                if (modes.digits() >= Math.min(digits, USEFUL_DIGITS)) {
                    return modes.spectrum(digits, progress);
                }
                if (modes.isResolved()) {
                    throw new ArithmeticException("every mode vanishes, so f seems to be regular at the fixed point");
                }
                return firstModes(working, rough.beta.real().doubleValue());
            }
            working += modes.digits() > 1 ? digits + GUARD_DIGITS - (int) modes.digits() : working;
        }
    }

    /**
     * On the ray arg w = ε − π/2, mode ν is e^(−2πνε/β) of what it is on the paper's. So the aliasing vanishes however
     * thin the sector is, and the first modes lose only a part of the digits.
     */
    private PaperSpectrum firstModes(int working, double beta) {
        int more = working + working / 2;
        double slant = Math.min(0.5, more * Math.log(10) * beta / (2 * Math.PI * 0.8 * LOWER_SAMPLES));
        LineModes modes = LineModes.of(
                new PeriodicFunction(formulas, more, progress), Math.PI / 2 - slant, LOWER_SAMPLES, progress);
        if (!(modes.digits(FIRST_MODES) >= Math.min(digits, USEFUL_DIGITS))) {
            throw new ArithmeticException(
                    "the samples of Λ are not those of an analytic function; an orbit of Q may cross"
                            + " the cut of a principal branch");
        }
        return modes.beginning(FIRST_MODES, digits, progress);
    }
}
