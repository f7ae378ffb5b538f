package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Support;
import org.feq.dynamics.local.Cycle;

/**
 * A cycle anywhere in the plane, seen from a point ζ that reaches it. See docs/points.md#periodic-and-preperiodic-points.
 *
 * @param start ζ
 * @param steps j, with Q^j(ζ) = p
 * @param periodic p
 * @param period L
 * @param mirror the a for which the cycle holds ω conj(p), where ω = e^{2πia/d} and Q = z^e R(z^d)
 */
record FoundCycle(Iteration iteration, SimpleZero start, int steps, SimpleZero periodic, int period, long mirror)
        implements Cycle {
    /** The steps and the period together. */
    static final int LONGEST = 32;

    /** How many radii of a resisting disc the point may be from it. */
    private static final double VICINITY = 256;

    /** Beyond this size of its image, the vicinity is full of points whose orbits close. */
    private static final double CROWDED = 1.0 / 8;

    /** The points near the disc whose orbits close soonest, on or above the real axis, with a real multiplier. */
    static List<FoundCycle> near(Iteration iteration, Disc z) {
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(2, SimpleZero.LOW_PRECISION);
        List<BallSeries> orbit =
                new ArrayList<>(List.of(BallSeries.variableAt(z.centre().toBall(SimpleZero.LOW_PRECISION))));
        double reach = VICINITY * z.radius();
        List<FoundCycle> found = new ArrayList<>();
        while (orbit.size() <= LONGEST && found.isEmpty()) {
            BallSeries last = iteration.orbit(algebra, orbit.get(orbit.size() - 1), 1);
            if (!(last.get(1).magnitude().toDouble() * reach < CROWDED * z.upper())) {
                break;
            }
            for (int j = 0; j < orbit.size(); j++) {
                BallSeries gap = algebra.subtract(last, orbit.get(j));
                ComplexBall shift = gap.get(0).divide(gap.get(1)).negate();
                if (shift.magnitude().toDouble() <= reach) {
                    prove(iteration, orbit.get(0).at(shift), j, orbit.get(j).at(shift), orbit.size() - j)
                            .ifPresent(found::add);
                }
            }
            orbit.add(last);
        }
        return found;
    }

    private static Optional<FoundCycle> prove(
            Iteration iteration, ComplexBall nearStart, int steps, ComplexBall nearPeriodic, int period) {
        SimpleZero.Analytic excess = (algebra, x) -> algebra.subtract(iteration.orbit(algebra, x, period), x);
        return SimpleZero.ofReal(excess, nearPeriodic)
                .flatMap(p -> mirror(iteration, excess, p, period).flatMap(a -> {
                    SimpleZero.Analytic arrival = (algebra, x) -> algebra.subtract(
                            iteration.orbit(algebra, x, steps), BallSeries.of(p.at(algebra.precision())));
                    Optional<SimpleZero> start = steps == 0
                            ? Optional.of(p)
                            : p.isReal() ? SimpleZero.ofReal(arrival, nearStart) : SimpleZero.near(arrival, nearStart);
                    return start.filter(
                                    zero -> zero.isReal() || zero.at(64).im().isPositive())
                            .map(zero -> new FoundCycle(iteration, zero, steps, p, period, a));
                }));
    }

    /**
     * An a for which some Q^k(p) is ω conj(p); then the multiplier is its own conjugate. Both points are zeros of Q^L −
     * id if ω^{e^L} = ω, and they are equal if its derivative is not 0 on a box around both.
     */
    private static Optional<Long> mirror(
            Iteration iteration, SimpleZero.Analytic excess, SimpleZero periodic, int period) {
        Support support = Support.of(iteration.inner());
        long d = support.stride();
        int precision = SimpleZero.LOW_PRECISION;
        ComplexBall p = periodic.at(precision);
        ComplexBall image = p;
        for (int k = 0;
                k < period && d > 0;
                k++, image = iteration.orbit(new ComplexBallAlgebra(precision), image, 1)) {
            Disc ratio = Disc.of(image.divide(p.conjugate()));
            long a = Math.floorMod(Math.round(Math.atan2(ratio.im(), ratio.re()) / (2 * Math.PI) * d), d);
            ComplexBall twin = p.conjugate().multiply(ComplexBall.turn(a, d, precision));
            ComplexBall box = twin.union(image);
            if (turns(support, a, period + 1).get(period) == a
                    && twin.overlaps(image)
                    && !excess.at(box).get(1).containsZero()) {
                return Optional.of(a);
            }
        }
        return Optional.empty();
    }

    /** a, ae, ae², … modulo d: Q^i(ωz) = ω^{e^i} Q^i(z). */
    private static List<Long> turns(Support inner, long a, int count) {
        return Stream.iterate(a, turn -> Math.floorMod(turn * inner.offset(), inner.stride()))
                .limit(count)
                .toList();
    }

    /** (Q^j)'(ζ). */
    ComplexBall slope(int precision) {
        return iteration
                .orbit(new BallSeriesAlgebra(2, precision), BallSeries.variableAt(start.at(precision)), steps)
                .get(1);
    }

    @Override
    public ComplexBall point(int precision) {
        return periodic.at(precision);
    }

    @Override
    public ComplexBall direction(int precision) {
        ComplexBall along = start.at(precision).multiply(slope(precision));
        return along.divide(along.abs());
    }

    @Override
    public Ball radius(int precision) {
        return start.at(precision).abs();
    }

    @Override
    public boolean isReal() {
        return start.isReal() && periodic.isReal();
    }

    /**
     * For m = z^j M(z^g) with ω^g = 1, the values of M on the cycle are closed under conjugation, and the product P of
     * its points has P = conj(P) ∏ ω^{e^i}.
     */
    @Override
    public Optional<Rational> phase(Support factor) {
        Support inner = Support.of(iteration.inner());
        long d = inner.stride();
        long sum = turns(inner, mirror, period).stream().mapToLong(turn -> turn).sum();
        return mirror * factor.stride() % d == 0
                ? Optional.of(Rational.of(Math.floorMod(factor.offset() * sum, d), 2 * d))
                : Optional.empty();
    }
}
