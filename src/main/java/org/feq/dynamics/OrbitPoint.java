package org.feq.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.DiscAlgebra;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.OrbitSteps;
import org.feq.equation.Lift;

/**
 * A point ζ that reaches a periodic point in j steps, with L(z) = A_j + M_j L(Q^j(z)) for the solution L of the linear
 * equation. At z = Z(w), with the Z and κ of its {@link Approach},
 *
 * <pre>L = G(w) + H(w) (b_k E(κw) + (κw)^s Λ),   H(w) = M_j h(κw),   G(w) = A_j + H(w) g(κw).</pre>
 *
 * If f is an exponential or a root of L, then f = F Σ_i c_i (R (κw)^s Λ)^i, where F is f with G in place of L, and R is
 * H or H/G. See docs/points.md#powers-and-exponentials.
 *
 * @param way the j steps
 * @param guide near the logarithm of a root's base at ζ, on the branch continued from 0
 */
public record OrbitPoint(LiftedSolution f, Approach approach, OrbitSteps way, Notch notch, ComplexBall guide)
        implements DominantPoint {
    /** Proves the point's notch, or refuses with the reason. */
    static OrbitPoint of(LiftedSolution f, Approach approach) {
        String where = "the point " + Refusal.roughly(Disc.of(approach.location(64)));
        OrbitSteps way = new OrbitSteps(
                f.basin().iteration(),
                approach.location(SimpleZero.LOW_PRECISION),
                approach.steps(),
                approach.steps(),
                approach.base().point().period(),
                where);
        if (!f.isLinear() && way.order() + approach.base().point().poleOrder() > 0) {
            throw Refusal.because("the linear equation's a has a pole on the orbit of " + where
                    + ", so its solution is not bounded there, as the expansion of a root or an exponential needs");
        }
        if (approach.steps() > 0
                && way.order() + approach.base().point().poleOrder() > 0
                && approach.base().point().mayBePole()) {
            throw Refusal.because(
                    "a has a pole on the orbit of " + where
                            + ", and the exponent s cannot be told from a negative integer, so two poles meet there and may cancel");
        }
        Notch notch = Notch.of(f, approach, way)
                .orElseThrow(() -> Refusal.because(where + " lies on an orbit of Q that closes, and "
                        + (f.lift() instanceof Lift.Root ? "the power of f vanishes, or " : "")
                        + "a or m is singular at it, on that orbit or too near to it"));
        return new OrbitPoint(
                f, approach, way, notch, f.isManyValued() ? guide(f, approach, notch, where) : ComplexBall.zero(64));
    }

    /** In the notch, L/G is within 1/2 of 1 and the base within 1/3 of its value at ζ, so the turns are certain. */
    private static ComplexBall guide(LiftedSolution f, Approach approach, Notch notch, String where) {
        Disc location = Disc.of(approach.location(64));
        Disc inside = f.logOfBase(approach.location(64), notch.radius() / 2);
        if (!inside.isFinite()) {
            throw Refusal.because("the root could not be continued from 0 to " + where);
        }
        Disc base = f.base(
                DiscAlgebra.DISCS,
                location,
                Notch.parts(approach).apply(Disc.ZERO).regular());
        double angle = Math.atan2(base.im(), base.re());
        double turns = Math.rint((inside.im() - angle) / (2 * Math.PI));
        return new Disc(Math.log(base.upper()), angle + 2 * Math.PI * turns, 0).toBall(64);
    }

    /** The periodic point. */
    public LocalAnalysis base() {
        return approach.base();
    }

    @Override
    public ComplexBall location(int precision) {
        return approach.location(precision);
    }

    @Override
    public Ball modulus(int precision) {
        return base().point().cycle().radius(precision);
    }

    @Override
    public boolean isReal() {
        return approach.isReal();
    }

    @Override
    public double reach() {
        return Math.min(0.75 * notch.radius(), 3);
    }

    @Override
    public double slope() {
        return notch.slope();
    }

    /** The series c_i F R^i that multiply ((κw)^s Λ)^i, for i = 1 … powers; H alone if f = L. */
    public List<BallSeries> factors(LocalSeries local, BallSeriesAlgebra algebra, int powers) {
        BallSeries z = approach.series(local, algebra.withLength(local.terms()));
        Ball stretch = approach.logStretch(local.constants()).exp();
        State<BallSeries> state = way.along(algebra, z);
        BallSeries singular = approach.steps() == 0
                ? local.homogeneous()
                : algebra.multiply(state.weight(), local.homogeneous().dilate(stretch));
        if (f.isLinear()) {
            return List.of(singular);
        }
        BallSeries regular = algebra.add(
                state.sum(), algebra.multiply(singular, local.particular().dilate(stretch)));
        ComplexBall near = guide.withPrecision(algebra.precision());
        BallSeries product = f.apply(
                algebra,
                z,
                regular,
                x -> algebra.add(
                        BallSeries.of(near), algebra.log(x.scale(near.negate().exp()))));
        BallSeries ratio = f.lift() instanceof Lift.Root ? algebra.divide(singular, regular) : singular;
        List<BallSeries> factors = new ArrayList<>();
        for (int i = 1; i <= powers; i++) {
            product = algebra.multiply(product, ratio);
            factors.add(algebra.multiply(product, algebra.constant(f.taylor(i))));
        }
        return factors;
    }

    /** A bound for that factor on the notch. */
    public Magnitude factorBound(int power) {
        return f.isLinear()
                ? Magnitude.of(notch.singular())
                : Magnitude.of(notch.singular())
                        .pow(power)
                        .multiply(notch.regular())
                        .multiply(ComplexBallAlgebra.ball(f.taylor(power), 64).magnitude());
    }

    /** For a lifted f: all its terms from this power on are at most so many times (B |κw|^s)^power on the notch. */
    public Magnitude tailBound(int power) {
        return Magnitude.of(notch.singular())
                .pow(power)
                .multiply(notch.regular())
                .multiply(f.taylorTail(power, notch.swing()));
    }
}
