package org.feq.ball.series;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/** A simple zero of an analytic function, enclosed to any precision by interval Newton steps. */
public final class SimpleZero {
    /** The bits at which everything that only steers or bounds is computed. */
    public static final int LOW_PRECISION = 128;

    /** A function, applied to a series. */
    public interface Analytic extends BiFunction<BallSeriesAlgebra, BallSeries, BallSeries> {
        /** The value and the derivative. */
        default BallSeries at(ComplexBall z) {
            return apply(new BallSeriesAlgebra(2, z.precision()), BallSeries.variableAt(z));
        }
    }

    private final Analytic function;
    private final ComplexBall enclosure;
    private final Map<Integer, ComplexBall> refined = new ConcurrentHashMap<>();

    private SimpleZero(Analytic function, ComplexBall enclosure) {
        this.function = function;
        this.enclosure = enclosure;
    }

    /** The zero to which Newton's method leads from the start, if it is proved simple. A real start stays real. */
    public static Optional<SimpleZero> near(Analytic function, ComplexBall start) {
        ComplexBall z = start.midpoint().withPrecision(LOW_PRECISION);
        for (int step = 0; step < 40; step++) {
            BallSeries local = function.at(z);
            ComplexBall correction = local.get(0).divide(local.get(1));
            if (!correction.isFinite()
                    || correction.magnitude().log2() > z.magnitude().log2() + 8) {
                break;
            }
            z = z.subtract(correction).midpoint();
            if (correction.magnitude().log2() < z.magnitude().log2() - 80) {
                return verify(function, z, z.magnitude().scale2(-70));
            }
        }
        return Optional.empty();
    }

    /** The same for a function that is real on the real axis: a zero that may be real is proved so, or left out. */
    public static Optional<SimpleZero> ofReal(Analytic function, ComplexBall start) {
        return near(function, start)
                .flatMap(zero -> zero.enclosure.im().containsZero() && !zero.isReal()
                        ? near(function, ComplexBall.of(zero.enclosure.re()))
                        : Optional.of(zero));
    }

    /** Whether the zero is proved to be real. */
    public boolean isReal() {
        return enclosure.isReal();
    }

    /** If a Newton step maps the box into itself, the box holds exactly one zero (Brouwer). */
    private static Optional<SimpleZero> verify(Analytic function, ComplexBall centre, Magnitude radius) {
        ComplexBall box = centre.isReal() ? ComplexBall.of(centre.re().widen(radius)) : centre.widen(radius);
        ComplexBall image = step(function, box);
        return image.isFinite() && box.contains(image)
                ? Optional.of(new SimpleZero(function, image))
                : Optional.empty();
    }

    /** c − F(c) / F'(box) holds every zero of F in the box. */
    private static ComplexBall step(Analytic function, ComplexBall box) {
        ComplexBall centre = box.midpoint();
        BallSeries value = function.apply(new BallSeriesAlgebra(1, box.precision()), BallSeries.of(centre));
        return centre.subtract(value.get(0).divide(function.at(box).get(1)));
    }

    /** The zero, to about the given number of bits. */
    public ComplexBall at(int precision) {
        return refined.computeIfAbsent((precision + 63) / 64 * 64, this::refine).withPrecision(precision);
    }

    private ComplexBall refine(int precision) {
        ComplexBall box = enclosure;
        int full = precision + 64;
        for (int step = 0; step < 64 && accuracy(box) < precision; step++) {
            box = step(function, box.withPrecision((int)
                    Math.min(full, Math.max(LOW_PRECISION, 2 * accuracy(box) + 64))));
            full += step > 16 ? 64 : 0;
        }
        return box.withPrecision(precision);
    }

    /** The zero of a real function. */
    public Ball realAt(int precision) {
        return at(precision).re();
    }

    private static double accuracy(ComplexBall box) {
        return box.magnitude().log2() - box.radius().log2();
    }
}
