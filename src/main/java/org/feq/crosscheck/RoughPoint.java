package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.List;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.OverflowException;
import org.feq.algebra.Rational;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.run.Interruption;

/**
 * A real repelling fixed point of Q, to about 15 digits. A negative one is treated as the positive one of f(−z).
 *
 * @param value the point, with its sign
 */
public record RoughPoint(double value) {
    /** Enough for the cancellation in a formula such as e^z − 1 − z at the first point of the scan. */
    private static final int SCAN_DIGITS = 200;

    private static final double FIRST_DISTANCE = 1e-55;
    private static final double FARTHEST = 1e60;
    private static final int SCAN_STEPS = 1500;
    private static final double FINE_STEP = 1.02;

    /** The first point on either half of the real axis at which Q(x) − x rises through 0, past the attracting point. */
    static Optional<RoughPoint> nearest(Equation equation) {
        Optional<RoughPoint> positive = scan(equation, 1, FARTHEST);
        return scan(
                        equation,
                        -1,
                        positive.map(point -> point.value * (1 - 1e-9)).orElse(FARTHEST))
                .or(() -> positive);
    }

    /** |q|. */
    double modulus() {
        return Math.abs(value);
    }

    /** e(±z). */
    Expr mirrored(Expr e) {
        return value > 0 ? e : e.substitute(negated(Expr.Z));
    }

    /** ±Q(±z), whose fixed point is |q|. */
    Expr conjugated(Expr inner) {
        return value > 0 ? inner : negated(mirrored(inner));
    }

    /** log_10 of a distance from the attracting point within which f is thought to be analytic. */
    double reach(Equation equation) {
        double centre =
                IteratedSum.centre(equation, new FloatAlgebra(20)).real().doubleValue();
        return Math.log10(centre == 0 ? modulus() : Math.min(modulus(), Math.abs(value - centre)) / 4);
    }

    private static Expr negated(Expr e) {
        return new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), e));
    }

    /** The distance doubles while Q is nearly linear, and then grows slowly. A pole or a cut ends the scan. */
    private static Optional<RoughPoint> scan(Equation equation, int sign, double limit) {
        FloatAlgebra floats = new FloatAlgebra(SCAN_DIGITS);
        Expr inner = new RoughPoint(sign).conjugated(equation.inner());
        double centre = sign * IteratedSum.centre(equation, floats).real().doubleValue();
        double base = Math.max(0, centre);
        double distance = centre == 0 ? FIRST_DISTANCE : 1e-9 * Math.abs(centre);
        try {
            double before = excess(floats, inner, base + distance);
            double growth = 2;
            double linear = before / (centre < 0 ? 1 : distance);
            for (int step = 0; step < SCAN_STEPS && base + distance < limit; step++) {
                double next = distance * growth;
                double after = excess(floats, inner, base + next);
                if (before < 0 && after >= 0) {
                    return bisect(floats, inner, base + distance, base + next)
                            .filter(x -> x < limit)
                            .map(x -> new RoughPoint(sign * x));
                }
                if (growth > FINE_STEP && Math.abs(after / (centre < 0 ? 1 : next) / linear - 1) > 1e-3) {
                    growth = FINE_STEP;
                } else {
                    distance = next;
                    before = after;
                    floats = growth > FINE_STEP || distance < 1e-3 ? floats : coarse(floats);
                }
            }
        } catch (ArithmeticException | OverflowException offTheAxis) {
            return Optional.empty();
        }
        return Optional.empty();
    }

    private static FloatAlgebra coarse(FloatAlgebra floats) {
        return floats.digits() == SCAN_DIGITS ? new FloatAlgebra(40) : floats;
    }

    private static Optional<Double> bisect(FloatAlgebra floats, Expr inner, double from, double to) {
        double low = from;
        double high = to;
        for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
            if (excess(floats, inner, middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(high).filter(x -> excess(floats, inner, x) < 1e-3 * x);
    }

    /** Q(x) − x. */
    private static double excess(FloatAlgebra floats, Expr inner, double x) {
        Interruption.check();
        Apfloat point = floats.real(x);
        Apcomplex excess = floats.subtract(inner.evaluate(floats, point), point);
        if (log10(excess.imag()) > Math.log10(x) - 20) {
            throw new ArithmeticException("Q is not real");
        }
        return excess.real().doubleValue();
    }
}
