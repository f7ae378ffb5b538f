package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Obstacle;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.equation.RationalForm;
import org.feq.run.Parallel;

/**
 * A pole p of a or m that Q maps into the basin, so that f has at most a pole there.
 *
 * @param root p
 * @param order an upper bound k for the order
 * @param region a disc around p on which f has no other singularity
 * @param bound M ≥ |f| on the disc's edge
 */
public record Pole(Basin basin, SimpleZero root, int order, Disc region, double bound) {
    private static final int LARGEST_ORDER = 200;

    /** Isolates a pole near the disc. */
    static Optional<Pole> near(Basin basin, Disc z) {
        return Stream.of(basin.iteration().forcing(), basin.iteration().factor())
                .flatMap(function -> Obstacle.of(function.expr()).stream())
                .filter(obstacle -> !obstacle.branches())
                .map(obstacle -> withSimpleZeros(KnownFunction.of(obstacle.expr())))
                .flatMap(denominator -> isolate(basin, denominator, z).stream())
                .findFirst();
    }

    private static KnownFunction withSimpleZeros(KnownFunction function) {
        return function.rational()
                .map(rational -> KnownFunction.of(
                        RationalForm.toExpr(rational.numerator().squareFreePart())))
                .orElse(function);
    }

    private static Optional<Pole> isolate(Basin basin, KnownFunction denominator, Disc z) {
        SimpleZero.Analytic function = (algebra, x) -> denominator.expr().evaluate(algebra, x);
        Optional<SimpleZero> found = SimpleZero.near(function, z.centre().toBall(64));
        if (found.isPresent() && found.get().at(64).im().containsZero()) {
            found = SimpleZero.near(function, ComplexBall.of(found.get().realAt(64)));
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Disc point = Disc.of(found.get().at(64));
        if (point.im() < 0 || point.subtract(z).lower() > z.upper() / 8) {
            return Optional.empty();
        }
        Iteration iteration = basin.iteration();
        for (double radius = point.upper() / 4; radius > z.radius(); radius /= 2) {
            Disc region = new Disc(point.re(), point.im(), radius);
            var local = function.at(region.toBall(64));
            if (!local.get(0).isFinite()
                    || !local.get(1).isFinite()
                    || local.get(1).containsZero()) {
                continue;
            }
            OptionalInt order = new PoleOrder(denominator, region)
                    .of(iteration.forcing().expr(), iteration.factor().expr());
            if (order.orElse(0) == 0 || order.getAsInt() > LARGEST_ORDER) {
                continue;
            }
            double inside =
                    Cover.supOnDisc(radius, u -> basin.bound(iteration.inner().image(u.add(region.centre()))));
            double edge = Double.isFinite(inside) ? Cover.supOnCircle(region.centre(), radius, basin::bound) : inside;
            if (Double.isFinite(edge)) {
                return Optional.of(new Pole(basin, found.get(), order.getAsInt(), region, edge));
            }
        }
        return Optional.empty();
    }

    public boolean isReal() {
        return root.at(64).isReal();
    }

    /**
     * c_1 … c_k in f = Σ c_j (1 − z/p)^−j + analytic. They are Taylor coefficients of F(u) = u^k f(p + u), taken by the
     * trapezoidal rule with N points on |u| = η. By Cauchy's estimate on |u| = R, the rule errs in coefficient j by at
     * most sup|F| R^−j x/(1 − x), where x = (η/R)^N.
     */
    public List<ComplexBall> principalPart(int bits) {
        int count = Math.max(8, 4 * order);
        int precision = bits + bits / 2 + 8 * order + 64;
        ComplexBall point = root.at(precision);
        Ball radius = Ball.of(region.radius() * 0.99, precision);
        long shrink = (bits + (long) Math.max(0, Magnitude.of(bound).log2())) / count + 2;
        Magnitude aliasing = Magnitude.of(bound)
                .multiply(Magnitude.of(region.radius() * 1.01).pow(order))
                .scale2(1 - shrink * count);
        SolutionValues solution = new SolutionValues(basin, precision);
        List<ComplexBall> offsets = Parallel.map(
                count,
                i -> ComplexBall.turn(i, count, precision).multiply(radius).scale2(-shrink));
        List<ComplexBall> values = Parallel.map(count, i -> solution.at(point.add(offsets.get(i))));
        List<ComplexBall> coefficients = new ArrayList<>();
        for (int j = 1; j <= order; j++) {
            ComplexBall sum = ComplexBall.zero(precision);
            for (int i = 0; i < count; i++) {
                sum = sum.add(values.get(i).multiply(offsets.get(i).pow(j)));
            }
            ComplexBall taylor = sum.divide(count)
                    .widen(aliasing.multiply(radius.pow(j - order).magnitude()));
            ComplexBall coefficient = taylor.divide(point.negate().pow(j));
            coefficients.add(isReal() ? ComplexBall.of(coefficient.re()) : coefficient);
        }
        return coefficients;
    }
}
