package org.feq.dynamics.basin;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.run.Lazy;

/** One of a, m and Q, or a part of one, in the form that is evaluated. See docs/basin.md#branches. */
public final class KnownFunction {
    private final Expr written;
    private final Expr expr;
    private final Optional<RationalFunction> rational;
    private final ScaledForm scaled;
    private final boolean branches;
    private final Supplier<List<RemovablePoint>> removable;

    private KnownFunction(Expr written, Expr form, Optional<RationalFunction> rational) {
        this.written = written;
        this.rational = rational;
        expr = Trees.folded(form);
        removable = new Lazy<>(() -> rational.isPresent() ? List.of() : RemovablePoint.of(form));
        scaled = ScaledForm.of(expr);
        branches = Obstacle.of(expr).stream().anyMatch(Obstacle::branches);
    }

    /** Keeps the form, which is usually the better conditioned, unless it is rational with a removable singularity. */
    public static KnownFunction of(Expr expr) {
        Optional<RationalFunction> rational = RationalForm.of(expr);
        boolean reduce = rational.filter(reduced -> reduced.degree() <= 0
                        || Obstacle.of(expr).stream().anyMatch(obstacle -> !obstacle.showsIn(reduced)))
                .isPresent();
        Expr form = reduce ? RationalForm.toExpr(rational.orElseThrow()) : expr;
        return new KnownFunction(form, form, rational);
    }

    /** The function that a formula of the equation gives near the centre, in its {@link ContinuedForm}. */
    static KnownFunction continued(Expr written, Centre centre) {
        Expr form = new ContinuedForm(centre).of(written);
        if (!RationalForm.isRational(form)) {
            return new KnownFunction(written, form, Optional.empty());
        }
        if (!centre.isOrigin() && !RationalForm.isRational(written)) {
            // The form takes every radicand for positive at p, and now hides them. The exact series refuses any other.
            centre.series(written);
        }
        return of(form);
    }

    /** The form that is evaluated, on principal branches. */
    public Expr expr() {
        return expr;
    }

    /** A formula with exact constants, which agrees with {@link #expr} near the attracting point. */
    public Expr written() {
        return written;
    }

    /** The reduced quotient of polynomials with rational coefficients, if it is one. */
    public Optional<RationalFunction> rational() {
        return rational;
    }

    /** The value, if the function is a rational constant. */
    public Optional<Rational> constant() {
        return expr instanceof Expr.Constant constant ? Optional.of(constant.value()) : Optional.empty();
    }

    /** Whether z does not occur. */
    public boolean isConstant() {
        return Trees.isConstant(expr);
    }

    /** Whether the function is the constant 1. */
    public boolean isOne() {
        return constant().filter(Rational.ONE::equals).isPresent();
    }

    /** Whether the function is the constant 0. */
    public boolean isZero() {
        return expr.equals(Trees.ZERO);
    }

    /** The power of 2 that the constants give to the function, if discs cannot hold it; else 0. */
    int exponent() {
        return scaled.exponent();
    }

    /** The function without that power. */
    KnownFunction normalised() {
        return new KnownFunction(scaled.rest(), scaled.rest(), Optional.empty());
    }

    /** Whether the form has a cut. */
    public boolean branches() {
        return branches;
    }

    /** A disc that holds the image; finite only if the form is analytic on z, but for removable points. */
    public Disc image(Disc z) {
        Disc image = expr instanceof Expr.Variable ? z : SlopeAlgebra.image(expr, z);
        return image.isFinite() || !z.isFinite()
                ? image
                : removable.get().stream()
                        .map(point -> point.image(z))
                        .filter(Disc::isFinite)
                        .findFirst()
                        .orElse(image);
    }

    /** A bound for the modulus on the disc, also where a constant factor is beyond the range of discs. */
    public Magnitude size(Disc z) {
        return scaled.exponent() == 0
                ? Magnitude.of(image(z).upper())
                : Magnitude.of(SlopeAlgebra.image(scaled.rest(), z).upper()).scale2(scaled.exponent());
    }
}
