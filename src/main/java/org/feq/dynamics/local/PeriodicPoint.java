package org.feq.dynamics.local;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration.State;

/**
 * A point p of a circle with period L under Q. It is a fixed point of the equation iterated L times,
 * f = A + M f(Q^L), to which the whole local theory is applied.
 */
public final class PeriodicPoint {
    /**
     * The constants of the point.
     *
     * @param radius ρ = |p|
     * @param point p
     * @param multiplier μ, the derivative of Q^L at p, which the symmetry of Q makes real
     * @param beta β = ln μ
     * @param factor m_0 = M(p)
     * @param exponent s = −ln |m_0| / β
     * @param offset δ = −arg(m_0) / 2π: the frequencies are δ + ℤ
     */
    public record Constants(
            Ball radius,
            ComplexBall point,
            Ball multiplier,
            Ball beta,
            ComplexBall factor,
            Ball exponent,
            Ball offset) {
        /** The imaginary distance 2π/β between neighbouring exponents. */
        public Ball spacing() {
            return Ball.pi(beta.precision()).scale2(1).divide(beta);
        }

        /** σ = s + 2πi(k + δ)/β. */
        public ComplexBall sigma(long k) {
            return new ComplexBall(exponent, spacing().multiply(offset.add(k)));
        }
    }

    /** Below this value of β|σ_0 − k| the term w^k is treated as resonant. */
    private static final double NEAR_RESONANCE = 1.0 / 64;

    private final Basin basin;
    private final InvariantCircle circle;
    private final int index;
    private final List<Integer> cycle;
    private final boolean realFactor;
    private final Constants rough;
    private final OptionalInt integerExponent;

    PeriodicPoint(Basin basin, InvariantCircle circle, int index) {
        this.basin = basin;
        this.circle = circle;
        this.index = index;
        cycle = circle.cycle(index);
        realFactor = cycle.contains(circle.conjugate(index))
                || basin.iteration().factor().constant().isPresent();
        Constants first = compute(SimpleZero.LOW_PRECISION, OptionalInt.empty());
        integerExponent = IntegerExponent.prove(basin.iteration(), first, period() == 1 && isReal());
        rough = integerExponent.isPresent() ? compute(SimpleZero.LOW_PRECISION, integerExponent) : first;
    }

    public Basin basin() {
        return basin;
    }

    public InvariantCircle circle() {
        return circle;
    }

    public int index() {
        return index;
    }

    /** L. */
    public int period() {
        return cycle.size();
    }

    /** The least index in the cycle, which names it. */
    public int cycleName() {
        return cycle.stream().min(Integer::compare).orElseThrow();
    }

    /** Whether p is real, so that the modes of opposite frequencies are conjugate. */
    public boolean isReal() {
        return circle.isReal(index);
    }

    /** The constants to about 128 bits. */
    public Constants rough() {
        return rough;
    }

    public Constants constants(int precision) {
        return compute(precision, integerExponent);
    }

    /** δ, if it is known to be exactly 0 or 1/2. */
    public Optional<Rational> exactOffset() {
        return realFactor ? Optional.of(rough.offset.isZero() ? Rational.ZERO : Rational.HALF) : Optional.empty();
    }

    /** The k ≥ 0 for which m_0 μ^k is 1 or nearly so. Any answer gives correct results; this one keeps them tame. */
    public OptionalInt resonance() {
        long k = Math.round(rough.exponent.doubleValue());
        double miss = rough.sigma(0).subtract(k).magnitude().toDouble();
        boolean near = k >= 0 && miss < 0.25 && miss * rough.beta.doubleValue() < NEAR_RESONANCE;
        return near ? OptionalInt.of((int) k) : OptionalInt.empty();
    }

    private Constants compute(int precision, OptionalInt knownExponent) {
        Ball radius = circle.radius().realAt(precision);
        ComplexBall point = circle.direction(index, precision).multiply(radius);
        State<BallSeries> state =
                basin.iteration().steps(new BallSeriesAlgebra(2, precision), BallSeries.variableAt(point), period());
        Ball multiplier = state.point().get(1).re();
        Ball beta = multiplier.log();
        ComplexBall product = state.weight().get(0);
        ComplexBall factor = realFactor ? ComplexBall.of(product.re()) : product;
        boolean negative = factor.re().doubleValue() < 0;
        ComplexBall logarithm = (negative ? factor.negate() : factor).log();
        Ball turns = logarithm.im().isZero()
                ? logarithm.im()
                : logarithm.im().divide(Ball.pi(precision).scale2(1));
        Ball offset = ComplexBallAlgebra.ball(negative ? Rational.HALF : Rational.ZERO, precision)
                .subtract(turns);
        Ball exponent = knownExponent.isPresent()
                ? Ball.of(knownExponent.getAsInt(), precision)
                : logarithm.re().negate().divide(beta);
        return new Constants(radius, point, multiplier, beta, factor, exponent, offset);
    }
}
