package org.feq.symbolic;

import java.util.List;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.formula.ClosedForm;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Whole;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.FixedPoint;
import org.feq.symbolic.point.FractionToFormula;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.PointForm;
import org.feq.symbolic.point.PointNumerics;
import org.jspecify.annotations.Nullable;

/**
 * The constants of an expansion in closed form. Each is absent where it is not quick to find or not short enough to
 * read. Where q has no radicals they are written in q, and {@code point} is absent.
 *
 * @param point q
 * @param equation "… = 0": q's minimal polynomial, or else the equation that defines it
 * @param algebraic whether that is the minimal polynomial
 * @param reciprocal 1/q
 * @param multiplier μ = Q'(q)
 * @param secondDerivative Q''(q)
 * @param beta β = ln μ
 * @param factor m(q)
 * @param exponent s = −ln|m(q)|/β
 * @param rationalExponent s, where it is proved rational
 * @param alpha α = −β/a(q), for m = 1 and a(q) ≠ 0
 */
public record ClosedConstants(
        Optional<ClosedForm> point,
        Optional<ClosedForm> equation,
        boolean algebraic,
        Optional<ClosedForm> reciprocal,
        Optional<ClosedForm> multiplier,
        Optional<ClosedForm> secondDerivative,
        Optional<ClosedForm> beta,
        Optional<ClosedForm> factor,
        Optional<ClosedForm> exponent,
        Optional<Rational> rationalExponent,
        Optional<ClosedForm> alpha) {
    /** No closed form at all. */
    public static final ClosedConstants NONE = new ClosedConstants(
            Optional.empty(),
            Optional.empty(),
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    private static final int LONGEST = 100;

    /** A rational s is looked for among the fractions with numerator and denominator up to this. */
    private static final int EXPONENT_HEIGHT = 32;

    /** The constants at a fixed point of an equation without parameters. */
    public static ClosedConstants of(Family equation, FixedPoint point) {
        PointNumerics balls = PointNumerics.at(point, equation);
        boolean unit = equation.factor() instanceof Expr.Constant constant
                && constant.value().equals(Rational.ONE);
        return LocalData.attempt(() -> of(LocalData.of(equation, balls, 2, LocalData.Effort.BRIEF, unit), balls))
                .orElse(NONE);
    }

    /** The same for a point whose s may not be that of the expansion. */
    public ClosedConstants withoutExponent() {
        return new ClosedConstants(
                point,
                equation,
                algebraic,
                reciprocal,
                multiplier,
                secondDerivative,
                beta,
                factor,
                Optional.empty(),
                Optional.empty(),
                alpha);
    }

    private static ClosedConstants of(LocalData data, PointNumerics balls) {
        FractionToFormula speller = data.field().speller();
        Germ germ = data.germ();
        PointForm form = data.field().form();
        MathNode beta = new MathNode.Call(Elementary.LOG, speller.spell(germ.multiplier()));
        Fraction factor = germ.factor().get(0);
        int sign = balls.sign(speller.spell(factor));
        Fraction size = sign < 0 ? factor.negate() : factor;
        MathNode exponent =
                MathNode.negate(new MathNode.Ratio(new MathNode.Call(Elementary.LOG, speller.spell(size)), beta));
        Optional<Rational> rational = sign == 0 ? Optional.empty() : exactly(balls.approximate(exponent), size, data);
        return new ClosedConstants(
                form.kind() == PointForm.Kind.EXPLICIT ? readable(form.value()) : Optional.empty(),
                readable(new MathNode.Equality(form.equation(), Whole.ZERO)),
                form.kind() != PointForm.Kind.IMPLICIT,
                readable(speller.spell(germ.point().inverse())),
                readable(speller.spell(germ.multiplier())),
                readable(speller.spell(germ.inner().get(2).multiply(Rational.of(2)))),
                readable(beta),
                readable(speller.spell(factor)),
                sign == 0 ? Optional.empty() : readable(rational.isPresent() ? MathNode.of(rational.get()) : exponent),
                rational,
                alpha(data.forcing(), beta, speller, balls));
    }

    /** The fraction a/b near the estimate for which |m(q)|^b μ^a = 1 holds exactly. */
    private static Optional<Rational> exactly(double estimate, Fraction size, LocalData data) {
        for (int b = 1; b <= EXPONENT_HEIGHT; b++) {
            long a = Math.round(estimate * b);
            if (Math.abs(estimate * b - (double) a) < 1e-11 && Math.abs(a) <= EXPONENT_HEIGHT) {
                Fraction power = data.germ().multiplier().pow((int) Math.abs(a));
                Fraction defect = a < 0
                        ? size.pow(b).subtract(power)
                        : size.pow(b).multiply(power).subtract(size.field().one());
                return data.field().simplify(defect).isZero() ? Optional.of(Rational.of(a, b)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Optional<ClosedForm> alpha(
            @Nullable Fraction forcing, MathNode beta, FractionToFormula speller, PointNumerics balls) {
        if (forcing == null || forcing.isZero() || balls.sign(speller.spell(forcing)) == 0) {
            return Optional.empty();
        }
        return readable(MathNode.product(List.of(speller.spell(forcing.inverse().negate()), beta)));
    }

    private static Optional<ClosedForm> readable(MathNode node) {
        ClosedForm formula = new ClosedForm(node);
        return formula.text().length() <= LONGEST ? Optional.of(formula) : Optional.empty();
    }
}
