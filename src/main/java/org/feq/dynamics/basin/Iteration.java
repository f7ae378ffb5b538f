package org.feq.dynamics.basin;

import java.util.List;
import java.util.function.BiFunction;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.disc.Disc;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.real.RealNumber;

/**
 * The equation f = a + m f(Q) as a rule that carries f along the orbits of Q. See docs/basin.md#the-basin.
 *
 * @param forcing a
 * @param factor m
 * @param inner Q
 * @param centre the attracting point p
 * @param unit 0, or the power of 2 by which a is too large or small for discs
 */
public record Iteration(KnownFunction forcing, KnownFunction factor, KnownFunction inner, Centre centre, int unit) {
    /** After some steps from z: f(z) = sum + weight · f(point). */
    public record State<T>(T sum, T weight, T point) {}

    public static Iteration of(Equation equation) {
        Centre centre = new Centre(equation);
        KnownFunction forcing = KnownFunction.continued(equation.forcing(), centre);
        return new Iteration(
                forcing,
                KnownFunction.continued(equation.factor(), centre),
                KnownFunction.continued(equation.inner(), centre),
                centre,
                equation.lift() instanceof Lift.Identity ? forcing.exponent() : 0);
    }

    /** a, m and Q. */
    public List<KnownFunction> functions() {
        return List.of(forcing, factor, inner);
    }

    /** Whether one of them has a cut. */
    public boolean branches() {
        return functions().stream().anyMatch(KnownFunction::branches);
    }

    /** The same equation with a = 0. */
    public Iteration homogeneous() {
        return new Iteration(KnownFunction.of(Trees.ZERO), factor, inner, centre, 0);
    }

    /** The equation of f/2^unit. */
    public Iteration inUnits() {
        return unit == 0 ? this : new Iteration(forcing.normalised(), factor, inner, centre, 0);
    }

    /** The leading term of Q − p. */
    public Centre.LeadingTerm innerLead() {
        return centre.leadOfInner(inner.written());
    }

    /** The leading term of m at p. */
    public Centre.LeadingTerm factorLead() {
        return centre.leadingTerm(factor.written());
    }

    /** Q'(p). */
    Ball slope() {
        return innerLead().exponent() == 1 ? innerLead().size() : Ball.zero(2);
    }

    /** Refuses an equation whose iteration cannot converge near p. */
    public void requireAttraction() {
        if (innerLead().exponent() == 1
                && RealNumber.of(innerLead().coefficient())
                                .abs()
                                .subtract(RealNumber.ONE)
                                .signum()
                        >= 0) {
            throw centre.refusal("Q'(" + centre + ") = " + innerLead() + ", so " + centre + " does not attract; the"
                    + " method needs |Q'(" + centre + ")| < 1, and without it the series need not converge at all");
        }
        if (!slope().isZero() && factorLead().exponent() < 0) {
            throw centre.refusal("m has a pole at " + centre + " while Q'(" + centre + ") is not 0, so iterating the"
                    + " equation diverges near " + centre);
        }
    }

    /** Q applied count times. */
    public <T> T orbit(Algebra<T> algebra, T z, int count) {
        T point = z;
        for (int i = 0; i < count; i++) {
            point = inner.expr().evaluate(algebra, point);
        }
        return point;
    }

    /** The same for a disc, with each image in centred form. */
    public Disc orbit(Disc z, int count) {
        Disc point = z;
        for (int i = 0; i < count; i++) {
            point = inner.image(point);
        }
        return point;
    }

    /** The state after count steps from z. */
    public <T> State<T> steps(Algebra<T> algebra, T z, int count) {
        State<T> state = new State<>(algebra.constant(Rational.ZERO), algebra.one(), z);
        for (int i = 0; i < count; i++) {
            state = step(algebra, state);
        }
        return state;
    }

    <T> State<T> step(Algebra<T> algebra, State<T> state) {
        T z = state.point;
        return new State<>(
                algebra.add(
                        state.sum, algebra.multiply(state.weight, forcing.expr().evaluate(algebra, z))),
                algebra.multiply(state.weight, factor.expr().evaluate(algebra, z)),
                orbit(algebra, z, 1));
    }

    /** The same for a disc, with each image in centred form. */
    public State<Disc> steps(Disc z, int count) {
        State<Disc> state = new State<>(Disc.ZERO, Disc.ONE, z);
        for (int i = 0; i < count; i++) {
            state = step(state, KnownFunction::image);
        }
        return state;
    }

    State<Disc> step(State<Disc> state, BiFunction<KnownFunction, Disc, Disc> image) {
        Disc z = state.point;
        return new State<>(
                state.sum.add(state.weight.multiply(image.apply(forcing, z))),
                state.weight.multiply(image.apply(factor, z)),
                image.apply(inner, z));
    }

    /** Whether a, m and Q were analytic on all the discs that led to this state. */
    public static boolean isFinite(State<Disc> state) {
        return state.sum.isFinite() && state.weight.isFinite() && state.point.isFinite();
    }
}
