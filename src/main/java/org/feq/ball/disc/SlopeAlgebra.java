package org.feq.ball.disc;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.equation.Expr;

/**
 * The image of a disc in centred form: F(z) ∈ F(c) + S·(z − c), where the disc S holds every difference quotient
 * (slope arithmetic, after Krawczyk and Neumaier). The excess radius is of second order, so that discs survive long
 * orbits.
 */
public final class SlopeAlgebra implements Algebra<SlopeAlgebra.Slope> {
    /** A function's value at the centre, and its difference quotients from there. */
    public record Slope(Disc value, Disc slope) {
        public Slope timesI() {
            return new Slope(value.timesI(), slope.timesI());
        }
    }

    private final Disc domain;

    /** For functions on this disc. */
    public SlopeAlgebra(Disc domain) {
        this.domain = domain;
    }

    /** A disc that holds F(z) for all z in the disc. It is finite only if F is analytic there. */
    public static Disc image(Expr function, Disc z) {
        if (z.radius() == 0) {
            return function.evaluate(DISCS, z);
        }
        SlopeAlgebra algebra = new SlopeAlgebra(z);
        return algebra.range(function.evaluate(algebra, algebra.variable()));
    }

    /** The function z. */
    public Slope variable() {
        return new Slope(domain.centre(), Disc.ONE);
    }

    /** A disc that holds all values. */
    public Disc range(Slope x) {
        return x.value.widen(x.slope.upper() * domain.radius());
    }

    @Override
    public Slope constant(Rational value) {
        return new Slope(DISCS.constant(value), Disc.ZERO);
    }

    @Override
    public Slope real(RealConstant value) {
        return new Slope(DISCS.real(value), Disc.ZERO);
    }

    @Override
    public Slope add(Slope x, Slope y) {
        return new Slope(x.value.add(y.value), x.slope.add(y.slope));
    }

    @Override
    public Slope negate(Slope x) {
        return new Slope(x.value.negate(), x.slope.negate());
    }

    @Override
    public Slope multiply(Slope x, Slope y) {
        return new Slope(x.value.multiply(y.value), x.slope.multiply(range(y)).add(x.value.multiply(y.slope)));
    }

    @Override
    public Slope divide(Slope x, Slope y) {
        Disc quotient = x.value.divide(y.value);
        return new Slope(quotient, x.slope.subtract(quotient.multiply(y.slope)).divide(range(y)));
    }

    @Override
    public Slope exp(Slope x) {
        return chain(x, x.value.exp(), range(x).exp());
    }

    @Override
    public Slope log(Slope x) {
        Disc range = range(x);
        return chain(x, x.value.log(), range.log().isFinite() ? range.inverse() : Disc.PLANE);
    }

    @Override
    public Slope sin(Slope x) {
        return chain(x, DISCS.sin(x.value), DISCS.cos(range(x)));
    }

    @Override
    public Slope cos(Slope x) {
        return chain(x, DISCS.cos(x.value), DISCS.sin(range(x)).negate());
    }

    @Override
    public Slope atan(Slope x) {
        Disc range = range(x);
        Disc derivative = Disc.ONE.add(range.multiply(range)).inverse();
        return chain(x, DISCS.atan(x.value), DISCS.atan(range).isFinite() ? derivative : Disc.PLANE);
    }

    /** A difference quotient is a mean of the derivative along a segment, and discs are convex. */
    private static Slope chain(Slope inner, Disc value, Disc derivative) {
        return new Slope(value, derivative.multiply(inner.slope));
    }
}
