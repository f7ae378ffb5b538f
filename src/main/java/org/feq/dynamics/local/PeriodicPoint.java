package org.feq.dynamics.local;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.basin.Support;
import org.feq.run.Lazy;

/**
 * A point p with period L under Q. It is a fixed point of the equation iterated L times, f = A + M f(Q^L), to which
 * the whole local theory is applied. See docs/method.md#the-expansion.
 */
public final class PeriodicPoint {
    /**
     * The constants of the point.
     *
     * @param radius ρ, the modulus of the dominant point that leads to p
     * @param point p
     * @param multiplier μ, the derivative of Q^L at p, which is real
     * @param beta β = ln μ
     * @param factor m_0 = M(p)
     * @param exponent s = −ln |m_0| / β
     * @param offset δ = −arg(m_0) / 2π, between −1/4 and 3/4: the frequencies are δ + ℤ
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

    /** The precision at which feq stops trying to tell two numbers apart. It does not depend on the digits. */
    public static final int DECIDING_BITS = 4096;

    private final Basin basin;
    private final Cycle cycle;
    private final boolean linear;
    private final OrbitSteps steps;
    private final boolean negative;
    private final Optional<Rational> exactOffset;
    private final OptionalInt integerExponent;
    private final Constants rough;
    private final Supplier<OptionalInt> missBits = new Lazy<>(this::findMissBits);

    /** Linear means that the solution of the basin's equation is f itself; only then is a resonant term split off. */
    PeriodicPoint(Basin basin, Cycle cycle, boolean linear, String where) {
        steps = new OrbitSteps(
                basin.iteration(), cycle.point(SimpleZero.LOW_PRECISION), cycle.period(), 0, cycle.period(), where);
        this.basin = basin;
        this.cycle = cycle;
        this.linear = linear;
        negative = step(SimpleZero.LOW_PRECISION).weight().get(0).re().doubleValue() < 0;
        Constants first = compute(SimpleZero.LOW_PRECISION, Optional.empty(), OptionalInt.empty());
        exactOffset =
                cycle.phase(Support.of(basin.iteration().factor())).flatMap(phase -> offsetOf(phase, first.offset));
        Constants second = compute(SimpleZero.LOW_PRECISION, exactOffset, OptionalInt.empty());
        integerExponent = IntegerExponent.prove(basin.iteration(), second, period() == 1 && isReal());
        rough = integerExponent.isPresent() ? constants(SimpleZero.LOW_PRECISION) : second;
    }

    /** The one number of the form j/2 − phase in the ball, if the ball is narrow. */
    private static Optional<Rational> offsetOf(Rational phase, Ball offset) {
        Ball halves =
                offset.add(ComplexBallAlgebra.ball(phase, offset.precision())).scale2(1);
        return halves.radius().log2() < -2
                ? Optional.of(
                        Rational.of(halves.nearestInteger(), BigInteger.TWO).subtract(phase))
                : Optional.empty();
    }

    public Basin basin() {
        return basin;
    }

    public Cycle cycle() {
        return cycle;
    }

    /** One period of the equation from p. */
    OrbitSteps steps() {
        return steps;
    }

    /** The order of the pole of g at 0, which a pole of a on the cycle brings; else 0. */
    public int poleOrder() {
        return steps.order();
    }

    /** Whether σ_0 may be a negative integer, so that the mode w^σ_0 is a pole. */
    public boolean mayBePole() {
        long k = Math.round(rough.exponent.doubleValue());
        return k < 0 && rough.sigma(0).subtract(k).containsZero();
    }

    /** L. */
    public int period() {
        return cycle.period();
    }

    /** Whether the modes of opposite frequencies are conjugate. */
    public boolean isReal() {
        return cycle.isReal();
    }

    /** The constants to about 128 bits. */
    public Constants rough() {
        return rough;
    }

    public Constants constants(int precision) {
        return compute(precision, exactOffset, integerExponent);
    }

    /** The constants of (w^s Λ)^power: m_0, s and δ are those of the power, with δ back in its range. */
    public Constants raised(Constants of, int power) {
        return power == 1
                ? of
                : new Constants(
                        of.radius,
                        of.point,
                        of.multiplier,
                        of.beta,
                        of.factor.pow(power),
                        of.exponent.multiply(power),
                        of.offset.multiply(power).subtract(wholeTurns(power)));
    }

    /** The integer that {@link #raised} takes off power·δ. */
    public int wholeTurns(int power) {
        return power == 1 ? 0 : (int) Math.floor(power * rough.offset.doubleValue() + 0.25);
    }

    /** The δ of that power, if it is proved to be rational. */
    public Optional<Rational> exactOffset(int power) {
        return exactOffset.map(offset -> offset.multiply(Rational.of(power)).subtract(Rational.of(wholeTurns(power))));
    }

    /** The k ≥ 0 for which m_0 μ^k is 1 or nearly so. Any answer gives correct results; this one keeps them tame. */
    public OptionalInt resonance() {
        long k = Math.round(rough.exponent.doubleValue());
        double miss = rough.sigma(0).subtract(k).magnitude().toDouble();
        boolean near = linear && k >= 0 && miss < 0.25 && miss * rough.beta.doubleValue() < NEAR_RESONANCE;
        return near ? OptionalInt.of((int) k) : OptionalInt.empty();
    }

    /** The term b_k E for this b_k. If σ_0 − k is proved not to be 0, it has the full relative precision. */
    ResonantTerm resonantTerm(ComplexBall coefficient, Constants constants) {
        int k = resonance().orElseThrow();
        OptionalInt lost = missBits.get();
        Constants fine = lost.orElse(0) > 16 ? constants(constants.beta.precision() + lost.getAsInt()) : constants;
        ComplexBall miss = fine.sigma(0).subtract(k).withPrecision(constants.beta.precision());
        return new ResonantTerm(k, coefficient, miss, constants.beta, lost.isPresent());
    }

    /** The leading zero bits of σ_0 − k, if it is proved not to be 0. */
    private OptionalInt findMissBits() {
        ComplexBall miss = rough.sigma(0).subtract(resonance().orElseThrow());
        for (int bits = 512; miss.containsZero() && !miss.isZero() && bits <= DECIDING_BITS; bits *= 8) {
            miss = constants(bits).sigma(0).subtract(resonance().orElseThrow());
        }
        return miss.containsZero()
                ? OptionalInt.empty()
                : OptionalInt.of((int) -miss.magnitude().log2());
    }

    private State<BallSeries> step(int precision) {
        return basin.iteration()
                .steps(new BallSeriesAlgebra(2, precision), BallSeries.variableAt(cycle.point(precision)), period());
    }

    private Constants compute(int precision, Optional<Rational> knownOffset, OptionalInt knownExponent) {
        State<BallSeries> state = step(precision);
        Ball multiplier = state.point().get(1).re();
        Ball beta = multiplier.log();
        ComplexBall product = state.weight().get(0);
        boolean real =
                knownOffset.filter(offset -> offset.add(offset).isInteger()).isPresent();
        ComplexBall factor = real ? ComplexBall.of(product.re()) : product;
        ComplexBall logarithm = (negative ? factor.negate() : factor).log();
        Ball offset = knownOffset
                .map(known -> ComplexBallAlgebra.ball(known, precision))
                .orElseGet(() -> Ball.of(negative ? 0.5 : 0, precision)
                        .subtract(logarithm.im().divide(Ball.pi(precision).scale2(1))));
        Ball exponent = knownExponent.isPresent()
                ? Ball.of(knownExponent.getAsInt(), precision)
                : logarithm.re().negate().divide(beta);
        return new Constants(
                cycle.radius(precision), cycle.point(precision), multiplier, beta, factor, exponent, offset);
    }
}
