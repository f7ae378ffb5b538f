package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.List;
import org.apfloat.Apcomplex;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.run.Interruption;

/**
 * The sum (4) for any m: f(z) = a(z) + m(z) a(Q(z)) + …, until the orbit is so near the attracting point p that a
 * Laurent polynomial in z − p gives the rest.
 */
final class IteratedSum {
    /** An orbit that passes 10 to this power is lost. */
    private static final int ESCAPE_SCALE = 1_000;

    private final Equation equation;
    private final FloatAlgebra floats;
    private final Apcomplex centre;
    private final int lowestIndex;
    private final List<Apcomplex> terms;
    private final Accuracy accuracy;

    /** log_10 of the distance from p within which the polynomial is used. */
    private final double near;

    /**
     * How well f is wanted.
     *
     * @param digits limits and series are cut off at 10^−digits
     * @param reach log_10 of a distance from p within which f is thought to be analytic
     * @param steps an orbit that needs more steps is lost
     */
    record Accuracy(int digits, double reach, int steps) {}

    IteratedSum(Equation equation, FloatAlgebra floats, int lowestIndex, List<Apcomplex> terms, Accuracy accuracy) {
        this.equation = equation;
        this.floats = floats;
        this.centre = centre(equation, floats);
        this.lowestIndex = lowestIndex;
        this.terms = terms;
        this.accuracy = accuracy;
        double[] sizes = terms.stream().mapToDouble(FloatAlgebra::log10).toArray();
        double radius = accuracy.reach() - 0.3 - (double) accuracy.digits() / (lowestIndex + terms.size());
        while (!hasConverged(sizes, radius)) {
            radius -= 0.1;
        }
        this.near = radius;
    }

    /** p. */
    static Apcomplex centre(Equation equation, FloatAlgebra floats) {
        return equation.real().map(Equation.Real::centre).map(floats::value).orElse(Apcomplex.ZERO);
    }

    /** Whether the last two terms are negligible beside the largest of the others at a radius, given as its log_10. */
    private boolean hasConverged(double[] sizes, double radius) {
        double first = Double.NEGATIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < sizes.length; k++) {
            if (k < sizes.length - 2) {
                first = Math.max(first, sizes[k] + k * radius);
            } else {
                last = Math.max(last, sizes[k] + k * radius);
            }
        }
        return Double.isInfinite(first) || last <= first - accuracy.digits();
    }

    /** At least the order of the pole of f at 0. */
    int poleOrderAtZero() {
        return centre.isZero() ? -lowestIndex : 0;
    }

    Apcomplex at(Apcomplex start) {
        Apcomplex sum = Apcomplex.ZERO;
        Apcomplex weight = floats.one();
        Apcomplex z = start;
        for (int step = 0; log10(floats.subtract(z, centre)) > near; step++) {
            Interruption.check();
            if (step > accuracy.steps() || !FloatAlgebra.isBelow(z, ESCAPE_SCALE)) {
                throw new ArithmeticException("an orbit of Q does not come near the attracting point");
            }
            sum = floats.add(sum, floats.multiply(weight, value(equation.forcing(), z)));
            weight = floats.multiply(weight, value(equation.factor(), z));
            z = value(equation.inner(), z);
        }
        Apcomplex offset = floats.subtract(z, centre);
        Apcomplex rest = floats.multiply(floats.polynomial(terms, offset), floats.power(offset, lowestIndex));
        return floats.add(sum, floats.multiply(weight, rest));
    }

    private Apcomplex value(Expr e, Apcomplex z) {
        return e.evaluate(floats, z);
    }
}
