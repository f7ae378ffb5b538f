package org.feq.dynamics.local;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Obstacle;
import org.feq.dynamics.basin.Refusal;
import org.feq.equation.RationalForm;
import org.jspecify.annotations.Nullable;

/**
 * Some steps z_0, z_1, … along an orbit that closes, with f = A + M f(Q^steps). Where a has poles among the z_i, they
 * are zeros of one polynomial D, a = ã/D^k, and (z − z_0)^k A is analytic. See docs/points.md#a-pole-on-the-orbit.
 */
public final class OrbitSteps {
    private static final int LARGEST_DEGREE = 600;

    /** ã, D, D' and Q', and the steps at which D vanishes. */
    private record Poles(
            int order,
            KnownFunction cleared,
            Polynomial divisor,
            KnownFunction divisorSlope,
            KnownFunction innerSlope,
            List<Integer> steps) {}

    private final Iteration inUnits;
    private final int unit;
    private final Disc start;
    private final int steps;
    private final @Nullable Poles poles;

    /** For a start with Q^{before + period}(start) = Q^before(start). Refuses a singularity of a that is no such pole. */
    public OrbitSteps(Iteration iteration, ComplexBall start, int steps, int before, int period, String where) {
        inUnits = iteration.inUnits();
        unit = iteration.unit();
        this.start = Disc.of(start);
        this.steps = steps;
        ComplexBallAlgebra balls = new ComplexBallAlgebra(SimpleZero.LOW_PRECISION);
        List<ComplexBall> orbit = Stream.iterate(start, z -> iteration.orbit(balls, z, 1))
                .limit(steps)
                .toList();
        List<Integer> singular = IntStream.range(0, steps)
                .filter(i -> !SlopeAlgebra.image(inUnits.forcing().expr(), Disc.of(orbit.get(i)))
                        .isFinite())
                .boxed()
                .toList();
        poles = singular.isEmpty()
                ? null
                : poles(singular, singular.stream().map(orbit::get).toList(), before, period, where);
    }

    private Poles poles(List<Integer> singular, List<ComplexBall> points, int before, int period, String where) {
        RationalFunction inner = inUnits.inner()
                .rational()
                .filter(q -> Math.pow(q.degree(), before + period) <= LARGEST_DEGREE)
                .orElseThrow(() -> Refusal.because("a is singular at " + where
                        + " or on its orbit; a pole there is handled only if Q is a quotient of polynomials with rational coefficients, and its iterate that closes the orbit has a degree of at most "
                        + LARGEST_DEGREE));
        Polynomial closing = iterate(inner, before + period)
                .subtract(iterate(inner, before))
                .numerator()
                .squareFreePart();
        Polynomial divisor = Obstacle.of(inUnits.forcing().expr()).stream()
                .flatMap(obstacle -> RationalForm.of(obstacle.expr()).stream())
                .map(RationalFunction::numerator)
                .reduce(Polynomial.ONE, Polynomial::multiply)
                .gcd(closing);
        // Each point is a zero of closing = D · rest, so it is one of D if it is none of the rest.
        if (!ClearedForm.mayVanish(closing.quotient(divisor), points)) {
            ClearedForm form = ClearedForm.of(inUnits.forcing().expr(), divisor, points);
            if (points.stream()
                    .allMatch(z -> SlopeAlgebra.image(form.expr(), Disc.of(z)).isFinite())) {
                return new Poles(
                        form.order(),
                        KnownFunction.of(form.expr()),
                        divisor,
                        KnownFunction.of(RationalForm.toExpr(divisor.derivative())),
                        KnownFunction.of(RationalForm.toExpr(inner.derivative())),
                        singular);
            }
        }
        throw Refusal.because(
                "a is singular at " + where
                        + " or on its orbit, or within 10^-15 of it, and that was not proved to be a pole from a polynomial divisor");
    }

    private static RationalFunction iterate(RationalFunction inner, int count) {
        RationalFunction z = RationalFunction.X;
        for (int i = 0; i < count; i++) {
            z = compose(inner.numerator(), z).divide(compose(inner.denominator(), z));
        }
        return z;
    }

    private static RationalFunction compose(Polynomial outer, RationalFunction z) {
        RationalFunction sum = RationalFunction.ZERO;
        for (int k = outer.degree(); k >= 0; k--) {
            sum = sum.multiply(z).add(RationalFunction.of(Polynomial.of(outer.coefficient(k))));
        }
        return sum;
    }

    /** k, which is 0 if a has no pole on the way. */
    public int order() {
        return poles == null ? 0 : poles.order;
    }

    /** (z − z_0)^k A/2^unit, M and the last point where |z − z_0| ≤ radius; finite only if they are analytic there. */
    public State<Disc> within(double radius) {
        Disc z = start.widen(radius);
        if (poles == null) {
            return inUnits.steps(z, steps);
        }
        Disc offset = DISCS.power(Disc.ZERO.widen(radius), poles.order);
        Disc sum = Disc.ZERO;
        Disc weight = Disc.ONE;
        // A difference quotient is a mean of the derivative along a segment, and discs are convex.
        Disc quotient = Disc.ONE;
        for (int i = 0; i < steps; i++) {
            Disc term = poles.steps.contains(i)
                    ? poles.cleared
                            .image(z)
                            .divide(DISCS.power(quotient.multiply(poles.divisorSlope.image(z)), poles.order))
                    : inUnits.forcing().image(z).multiply(offset);
            sum = sum.add(weight.multiply(term));
            weight = weight.multiply(inUnits.factor().image(z));
            quotient = quotient.multiply(poles.innerSlope.image(z));
            z = inUnits.inner().image(z);
        }
        return new State<>(sum, weight, z);
    }

    /** w^k A and M at a series z_0 + cw + …. If k > 0, the last coefficient of the first is not known. */
    public State<BallSeries> along(BallSeriesAlgebra algebra, BallSeries first) {
        BallSeries z = first;
        BallSeries sum = algebra.constant(Rational.ZERO);
        BallSeries weight = algebra.one();
        for (int i = 0; i < steps; i++) {
            z = inUnits.orbit(algebra, z, Math.min(i, 1));
            BallSeries term = poles != null && poles.steps.contains(i)
                    ? algebra.divide(
                            poles.cleared.expr().evaluate(algebra, z),
                            algebra.power(poles.divisor.evaluate(algebra, z).dropLow(1), poles.order))
                    : timesPower(algebra, inUnits.forcing().expr().evaluate(algebra, z), order());
            sum = algebra.add(sum, algebra.multiply(weight, term));
            weight = algebra.multiply(weight, inUnits.factor().expr().evaluate(algebra, z));
        }
        BallSeries inUnit = sum;
        return new State<>(BallSeries.of(sum.size(), k -> inUnit.get(k).scale2(unit)), weight, z);
    }

    /** w^power times the series. */
    public static BallSeries timesPower(BallSeriesAlgebra algebra, BallSeries series, int power) {
        return power == 0
                ? series
                : BallSeries.of(
                        Math.min(algebra.length(), series.size() + power),
                        k -> k < power ? ComplexBall.zero(algebra.precision()) : series.get(k - power));
    }
}
