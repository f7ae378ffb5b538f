package org.feq.dynamics.germ;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Obstacle;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.equation.Lift;
import org.feq.equation.RationalForm;

/**
 * Why f may be singular at a point ζ of the basin's interior. See docs/points.md#poles-and-branch-points.
 *
 * @param location ζ
 * @param steps j: the point Q^j(ζ) is a simple zero of the function that vanishes
 * @param vanishing a denominator, or an argument of a root or a logarithm, in a, m or Q; empty if it is the solution L
 *     itself, of which f is a power
 */
public record GermSource(SimpleZero location, int steps, Optional<KnownFunction> vanishing) {
    /** The sources within |z|/8 of the disc, on or above the real axis, nearest first. */
    public static List<GermSource> near(LiftedSolution f, Disc z, int mostSteps) {
        Iteration iteration = f.basin().iteration();
        ComplexBall start = z.centre().toBall(64);
        List<GermSource> found = new ArrayList<>();
        List<KnownFunction> obstacles = Stream.of(iteration.forcing(), iteration.factor(), iteration.inner())
                .flatMap(function -> Obstacle.of(function.expr()).stream())
                .map(obstacle -> withSimpleZeros(KnownFunction.of(obstacle.expr())))
                .distinct()
                .toList();
        for (int j = 0; j <= mostSteps; j++) {
            int steps = j;
            for (KnownFunction obstacle : obstacles) {
                SimpleZero.Analytic function =
                        (algebra, x) -> obstacle.expr().evaluate(algebra, iteration.orbit(algebra, x, steps));
                // A preimage must be much nearer, as most points have one in their neighbourhood.
                double reach = j == 0 ? z.upper() / 8 : Math.min(z.upper() / 8, 256 * z.radius());
                zeroNear(function, start, reach)
                        .ifPresent(zero -> found.add(new GermSource(zero, steps, Optional.of(obstacle))));
            }
        }
        if (f.lift() instanceof Lift.Root) {
            solutionNear(f.basin(), z)
                    .flatMap(function -> zeroNear(function, start, z.upper() / 8))
                    .ifPresent(zero -> found.add(new GermSource(zero, 0, Optional.empty())));
        }
        found.sort(Comparator.comparingDouble(
                source -> Disc.of(source.location.at(64)).subtract(z).upper()));
        return found;
    }

    private static Optional<SimpleZero> zeroNear(SimpleZero.Analytic function, ComplexBall start, double reach) {
        BallSeries local = function.at(start);
        if (!(local.get(0).divide(local.get(1)).magnitude().toDouble() <= 2 * reach)) {
            return Optional.empty();
        }
        return SimpleZero.ofReal(function, start)
                .filter(zero -> !zero.at(64).im().isNegative()
                        && zero.at(64).subtract(start).magnitude().toDouble() <= reach);
    }

    private static KnownFunction withSimpleZeros(KnownFunction function) {
        return function.rational()
                .map(rational -> KnownFunction.of(
                        RationalForm.toExpr(rational.numerator().squareFreePart())))
                .orElse(function);
    }

    /**
     * L and L' near the disc. If |L| ≤ M within R of its centre, then |L''| ≤ 8M/R² within R/2, which bounds what a
     * difference quotient misses.
     */
    private static Optional<SimpleZero.Analytic> solutionNear(Basin basin, Disc z) {
        double radius = z.upper() / 4;
        while (radius > z.radius() && !Double.isFinite(basin.bound(z.centre().widen(radius)))) {
            radius /= 2;
        }
        double reach = radius;
        double curvature = Disc.up(8 * basin.bound(z.centre().widen(reach)) / reach / reach);
        if (!Double.isFinite(curvature)) {
            return Optional.empty();
        }
        return Optional.of((algebra, x) -> {
            ComplexBall box = x.get(0);
            int precision = algebra.precision();
            if (!(Disc.of(box).subtract(z.centre()).upper() < reach / 3)) {
                return BallSeries.of(ComplexBall.indeterminate(precision), ComplexBall.indeterminate(precision));
            }
            SolutionValues values = new SolutionValues(basin, 2 * precision);
            ComplexBall centre = box.midpoint().withPrecision(2 * precision);
            Ball h = Ball.of(reach, 2 * precision).scale2(-precision);
            ComplexBall value = values.at(centre);
            ComplexBall slope = values.at(centre.add(h))
                    .subtract(value)
                    .divide(h)
                    .widen(box.radius().scale2(1).add(h.magnitude()).multiply(curvature));
            UnaryOperator<ComplexBall> shaped =
                    y -> (box.isReal() ? ComplexBall.of(y.re()) : y).withPrecision(precision);
            return BallSeries.of(
                    shaped.apply(value.add(slope.multiply(box.subtract(centre)))),
                    shaped.apply(slope).multiply(x.get(1)));
        });
    }
}
