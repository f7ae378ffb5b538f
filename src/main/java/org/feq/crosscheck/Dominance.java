package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.largest;
import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apfloat.Apcomplex;
import org.feq.algebra.Rational;
import org.feq.crosscheck.IteratedSum.Accuracy;
import org.feq.equation.Equation;
import org.feq.run.Progress;

/**
 * Looks for singularities other than q on and inside its circle. It can miss one within about 1% of the circle. See
 * docs/paper.md, "Dominance".
 */
final class Dominance {
    private static final int DIGITS = 14;
    private static final int SAMPLES = 512;
    private static final int WINDOW = SAMPLES / 16;
    private static final int HIGHEST_SYMMETRY = 60;

    /** On a circle so much smaller, the aliased coefficients are ten times smaller. */
    private static final double INNER = 0.995;

    private final Equation equation;
    private final FloatAlgebra floats = new FloatAlgebra(3 * DIGITS);
    private final Apcomplex point;
    private final IteratedSum f;
    private final String circle;

    private Dominance(Equation equation, RoughPoint rough, int steps) {
        this.equation = equation;
        point = floats.real(rough.value());
        f = CentreTerms.solution(equation, floats, new Accuracy(DIGITS, rough.reach(equation), steps));
        circle = String.format(Locale.ROOT, "the circle through the fixed point %.4g", rough.value());
    }

    /**
     * The nearest real repelling fixed point, or an ArithmeticException that says why it does not seem to dominate.
     *
     * @param steps the longest orbit that is followed
     */
    static RoughPoint dominantPoint(Equation equation, int steps, Progress progress) {
        RoughPoint rough = RoughPoint.nearest(equation)
                .orElseThrow(() -> new ArithmeticException("no real repelling fixed point of Q was found"));
        new Dominance(equation, rough, steps).run(progress);
        return rough;
    }

    private void run(Progress progress) {
        Apcomplex nudge = floats.multiply(point, floats.real(1e-12));
        Apcomplex rise = floats.subtract(inner(floats.add(point, nudge)), inner(point));
        double factor = log10(equation.factor().evaluate(floats, point));
        double exponent = -factor / log10(floats.divide(rise, nudge));
        if (!(Math.abs(exponent) < PaperProcedure.LARGEST_EXPONENT) || Math.abs(factor - factorBeside(nudge)) > 0.1) {
            throw new ArithmeticException("m has a zero or a pole on " + circle + ", or the exponent s is beyond ±"
                    + PaperProcedure.LARGEST_EXPONENT);
        }
        int smoothing = (int) Math.max(0, Math.ceil(2 - exponent));
        List<Apcomplex> samples = samples(1, smoothing, progress);
        for (int order = 2; order <= HIGHEST_SYMMETRY; order++) {
            Apcomplex root = floats.turn(Rational.of(1, order));
            if (Math.abs(log10(floats.divide(inner(floats.multiply(point, root)), point))) < 1e-11
                    || log10(smoothed(root, smoothing)) > largest(samples) + DIGITS / 2.0) {
                throw new ArithmeticException(circle + " seems to carry other singularities");
            }
        }
        List<Apcomplex> coefficients = FloatTransform.coefficients(floats, samples);
        double floor = largest(samples) - DIGITS + 2;
        double negative = negativePart(coefficients);
        if (negative > Math.max(floor, largest(coefficients.subList(SAMPLES / 2 - WINDOW, SAMPLES / 2 + WINDOW)))
                && negativePart(FloatTransform.coefficients(floats, samples(INNER, smoothing, progress)))
                        > negative - 0.6) {
            throw new ArithmeticException(
                    "a singularity, or a cut of a principal branch, seems to lie inside " + circle);
        }
        if (exponent < 2 && largest(coefficients.subList(SAMPLES / 16, SAMPLES / 2)) < floor) {
            throw new ArithmeticException("f seems to have no singularity on " + circle);
        }
    }

    private double factorBeside(Apcomplex nudge) {
        return log10(equation.factor().evaluate(floats, floats.add(point, nudge)));
    }

    /**
     * The Fourier coefficients of a small negative index. Unless there is a singularity inside, they are only aliased
     * from the highest ones: then they are below those of the index N/2, or at least fall on a smaller circle.
     */
    private static double negativePart(List<Apcomplex> coefficients) {
        return largest(coefficients.subList(SAMPLES - WINDOW, SAMPLES));
    }

    /** Values on the circle |z/q| = ratio, midway between the roots of unity. */
    private List<Apcomplex> samples(double ratio, int smoothing, Progress progress) {
        List<Apcomplex> roots = FloatTransform.roots(floats, 2 * SAMPLES, SAMPLES);
        List<Apcomplex> samples = new ArrayList<>(FloatAlgebra.inParallel(
                SAMPLES / 2,
                j -> smoothed(floats.multiply(roots.get(2 * j + 1), floats.real(ratio)), smoothing),
                "looking for other singularities",
                progress));
        for (int j = SAMPLES / 2 - 1; j >= 0; j--) {
            samples.add(samples.get(j).conj());
        }
        return samples;
    }

    /** u^j (1 − u)^k f(qu), which has no pole at 0, and whose coefficients fall like n^(−s−k−1). */
    private Apcomplex smoothed(Apcomplex u, int k) {
        Apcomplex window = floats.multiply(
                floats.power(u, f.poleOrderAtZero()), floats.power(floats.subtract(floats.one(), u), k));
        try {
            return floats.multiply(window, f.at(floats.multiply(point, u)));
        } catch (ArithmeticException e) {
            throw new ArithmeticException("on " + circle + ", " + e.getMessage());
        }
    }

    private Apcomplex inner(Apcomplex z) {
        return equation.inner().evaluate(floats, z);
    }
}
