package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.feq.asymptotics.Wave.Harmonic;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/**
 * A wave on the real line without its mean and its negligible harmonics, for many cheap evaluations.
 * See docs/method.md#what-is-proved-step-by-step.
 */
final class WaveApproximation {
    private static final double TWO_PI_ABOVE = 6.2832;

    private final int precision;
    private final Magnitude tolerance;
    private final Magnitude omitted;
    private final Wave wave;
    private final Map<Integer, Magnitude> derivatives = new HashMap<>();

    private final int period;

    /** 2 Re c_ν and 2 Im c_ν at the index ν·period, over 2^scale so that they fit doubles. */
    private final double[] roughRe;

    private final double[] roughIm;

    /** At k, a bound for the sum of the moduli of those from k on. */
    private final double[] roughTail;

    private final long scale;
    private final Magnitude roughError;

    /** Keeps what matters at so many bits of the largest coefficient. */
    WaveApproximation(Wave full, int period, int bits) {
        this.period = period;
        precision = bits + 48;
        tolerance = full.harmonics().stream()
                .map(harmonic -> harmonic.coefficient().magnitude())
                .reduce(Magnitude.ZERO, Magnitude::max)
                .scale2(-bits);
        List<Harmonic> kept = new ArrayList<>();
        Magnitude dropped = full.tail();
        for (Harmonic harmonic : full.harmonics()) {
            ComplexBall c = harmonic.coefficient().withPrecision(precision);
            if (harmonic.isConstant()) {
                continue;
            }
            if (c.containsZero() || c.magnitude().compareTo(tolerance.scale2(-7)) < 0) {
                dropped = dropped.add(c.magnitude().scale2(1));
            } else {
                Ball frequency = harmonic.frequency().withPrecision(precision);
                kept.add(new Harmonic(frequency, harmonic.exactFrequency(), c, Optional.empty()));
            }
        }
        omitted = dropped;
        wave = new Wave(full.exponent(), kept, Magnitude.ZERO);
        scale = kept.isEmpty() ? 0 : (long) derivative(0).log2();
        Magnitude visible = derivative(0).scale2(-52);
        int degree = kept.stream()
                .filter(harmonic -> harmonic.coefficient().magnitude().compareTo(visible) > 0)
                .mapToInt(this::multiple)
                .max()
                .orElse(0);
        roughRe = new double[degree + 1];
        roughIm = new double[degree + 1];
        Magnitude error = Magnitude.ZERO;
        for (Harmonic harmonic : kept) {
            int k = multiple(harmonic);
            if (k > degree) {
                error = error.add(harmonic.coefficient().magnitude().scale2(1));
                continue;
            }
            ComplexBall c = harmonic.coefficient().scale2(1 - scale);
            roughRe[k] += c.re().doubleValue();
            roughIm[k] += c.im().doubleValue();
            error = error.add(harmonic.coefficient().radius().scale2(1));
        }
        roughTail = new double[degree + 2];
        for (int k = degree; k >= 0; k--) {
            roughTail[k] = Math.nextUp(roughTail[k + 1] + Math.nextUp(Math.abs(roughRe[k]) + Math.abs(roughIm[k])));
        }
        // With u = 2^−53, the point of the unit circle errs by 3u, and each step of Horner's rule adds (√5 + 1)u.
        // So the term of degree k errs by less than (8k + 8)u of itself, and Σ k·|2c| = period·derivative(1)/2π.
        roughError = error.add(derivative(0).scale2(-50))
                .add(derivative(1).multiply(period).scale2(-52));
    }

    private int multiple(Harmonic harmonic) {
        return (int) Math.round(harmonic.frequency().doubleValue() * period);
    }

    int precision() {
        return precision;
    }

    Magnitude tolerance() {
        return tolerance;
    }

    /** A bound for the part of the wave that is neither its mean nor kept here. */
    Magnitude omitted() {
        return omitted;
    }

    /** A bound for the derivative of this order. */
    Magnitude derivative(int order) {
        return derivatives.computeIfAbsent(
                order,
                key -> wave.harmonics().stream()
                        .map(harmonic -> harmonic.frequency()
                                .magnitude()
                                .multiply(TWO_PI_ABOVE)
                                .pow(order)
                                .multiply(harmonic.coefficient().magnitude().scale2(1)))
                        .reduce(Magnitude.ZERO, Magnitude::add));
    }

    /**
     * The value at an exact x, in doubles, without the last harmonics if they add less than the slack. The roundings of x
     * and of the angle act as a shift of x by 2^−50 of it.
     */
    Ball roughlyAt(Ball x, Magnitude slack) {
        int kept = harmonicsAbove(slack.scale2(-scale).toDouble());
        double angle = 2 * Math.PI * x.doubleValue() / period;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double re = 0;
        double im = 0;
        for (int k = kept - 1; k >= 0; k--) {
            double next = re * cos - im * sin + roughRe[k];
            im = re * sin + im * cos + roughIm[k];
            re = next;
        }
        return Ball.of(re, precision)
                .widen(Magnitude.of(roughTail[kept]))
                .scale2(scale)
                .widen(roughError.add(derivative(1).multiply(x.magnitude()).scale2(-50)));
    }

    private int harmonicsAbove(double slack) {
        int low = 0;
        int high = roughRe.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (roughTail[middle] <= slack) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The harmonics that matter. */
    int size() {
        return wave.harmonics().size();
    }

    /** The ripple as one Taylor polynomial for each cell of this width, found when it is first needed. */
    UnaryOperator<Ball> inCells(Ball width) {
        int terms = 1;
        while (terms < precision && remainder(terms, width.magnitude()).compareTo(tolerance.scale2(-2)) > 0) {
            terms++;
        }
        int count = terms;
        Map<BigInteger, List<Ball>> cells = new HashMap<>();
        return x -> {
            BigInteger cell = x.divide(width).floorOfMidpoint();
            Ball start = width.multiply(Ball.of(cell, precision));
            List<Ball> polynomial = cells.computeIfAbsent(cell, key -> taylor(start, count));
            Ball offset = x.subtract(start);
            Ball sum = Ball.zero(precision);
            for (int k = count - 1; k >= 0; k--) {
                sum = sum.multiply(offset).divide(k + 1L).add(polynomial.get(k));
            }
            return sum.widen(remainder(count, offset.magnitude()));
        };
    }

    private Magnitude remainder(int terms, Magnitude distance) {
        Magnitude bound = derivative(terms).multiply(distance.pow(terms));
        for (int k = 2; k <= terms; k++) {
            bound = bound.multiply(Math.nextUp(1.0 / k));
        }
        return bound;
    }

    /** The first derivatives at a point. */
    private List<Ball> taylor(Ball x, int count) {
        List<Ball> sums = new ArrayList<>(Collections.nCopies(count, Ball.zero(precision)));
        List<ComplexBall> turns = wave.harmonics().isEmpty() ? List.of() : wave.turns(ComplexBall.of(x));
        Ball fullTurn = Ball.pi(precision).scale2(1);
        for (int i = 0; i < turns.size(); i++) {
            Harmonic harmonic = wave.harmonics().get(i);
            Ball speed = fullTurn.multiply(harmonic.frequency());
            ComplexBall term = harmonic.coefficient().multiply(turns.get(i)).scale2(1);
            for (int k = 0; k < count; k++, term = term.multiply(speed).timesI()) {
                sums.set(k, sums.get(k).add(term.re()));
            }
        }
        return sums;
    }
}
