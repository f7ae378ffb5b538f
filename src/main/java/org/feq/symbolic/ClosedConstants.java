package org.feq.symbolic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.formula.ClosedForm;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.ClosedOrbit;
import org.feq.symbolic.point.FractionToFormula;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.feq.symbolic.point.PointForm;
import org.feq.symbolic.point.PointNumerics;
import org.feq.symbolic.point.SymbolTable;
import org.feq.symja.ExactConstants;

/**
 * The constants of an expansion in closed form. Each is absent where it is not quick to find or not short enough to
 * read. Where q has no closed form they are written in q, and {@code point} is absent.
 *
 * @param point q
 * @param equation "… = 0": q's minimal polynomial, or else the equation that defines it
 * @param reciprocal 1/q
 * @param multiplier μ = Q'(q)
 * @param secondDerivative Q''(q)
 * @param beta β = ln μ
 * @param factor m(q)
 * @param exponent s = −ln|m(q)|/β; a fraction only where that is proved
 * @param alpha α = −β/a(q), for m = 1 and a(q) ≠ 0
 */
public record ClosedConstants(
        Optional<ClosedForm> point,
        Optional<ClosedForm> equation,
        Optional<ClosedForm> reciprocal,
        Optional<ClosedForm> multiplier,
        Optional<ClosedForm> secondDerivative,
        Optional<ClosedForm> beta,
        Optional<ClosedForm> factor,
        Optional<ClosedForm> exponent,
        Optional<ClosedForm> alpha) {
    /** No closed form at all. */
    public static final ClosedConstants NONE = new ClosedConstants(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    private static final int LONGEST = 100;

    /** The characters that a constant may gain by naming q. */
    private static final int NAME_ALLOWANCE = 24;

    /** A rational s is looked for among the fractions with numerator and denominator up to this. */
    private static final int EXPONENT_HEIGHT = 32;

    /** The constants at a fixed point of an equation without parameters. */
    public static ClosedConstants of(Family equation, ClosedOrbit point) {
        PointNumerics balls = PointNumerics.at(point, equation, SymbolNames.Q);
        boolean unit = equation.factor() instanceof Expr.Constant constant
                && constant.value().equals(Rational.ONE);
        Function<LocalData.Forcing, Optional<ClosedConstants>> with = forcing ->
                LocalData.attempt(() -> of(LocalData.of(equation, balls, 2, LocalData.Effort.BRIEF, forcing), balls));
        return (unit ? with.apply(LocalData.Forcing.WHOLE) : Optional.<ClosedConstants>empty())
                .or(() -> with.apply(LocalData.Forcing.NONE))
                .orElse(NONE);
    }

    /** The same for a point whose s may not be that of the expansion. */
    public ClosedConstants withoutExponent() {
        return new ClosedConstants(
                point, equation, reciprocal, multiplier, secondDerivative, beta, factor, Optional.empty(), alpha);
    }

    private static ClosedConstants of(LocalData data, PointNumerics balls) {
        FractionToFormula speller = data.field().speller();
        Germ germ = data.germ();
        PointForm form = data.field().form(SymbolNames.Q);
        MathNode beta = new MathNode.Call(Elementary.LOG, speller.spell(germ.multiplier()));
        Fraction factor = germ.factor().get(0);
        int sign = balls.sign(speller.spell(factor));
        Fraction size = sign < 0 ? factor.negate() : factor;
        MathNode exponent =
                MathNode.negate(new MathNode.Ratio(new MathNode.Call(Elementary.LOG, speller.spell(size)), beta));
        Optional<Rational> rational = sign == 0 ? Optional.empty() : exactly(balls.approximate(exponent), size, data);
        Function<MathNode, Optional<ClosedForm>> shown = node -> readable(tidy(node, form, balls.table()));
        return new ClosedConstants(
                form.closedForm().flatMap(ClosedConstants::readable),
                readable(new MathNode.Equality(form.equation(), Whole.ZERO)),
                shown.apply(speller.spell(germ.point().inverse())),
                shown.apply(speller.spell(germ.multiplier())),
                shown.apply(speller.spell(germ.inner().get(2).multiply(Rational.of(2)))),
                shown.apply(beta),
                shown.apply(speller.spell(factor)),
                sign == 0
                        ? Optional.empty()
                        : shown.apply(rational.map(MathNode::of).orElse(exponent)),
                alpha(data.cycle().sum().get(0), beta, speller, balls).flatMap(shown));
    }

    /**
     * The constant with q's name in place of q, unless that is much longer; and simplified by Symja where the field
     * knows too few identities, as ln e = 1.
     */
    private static MathNode tidy(MathNode node, PointForm form, SymbolTable table) {
        Expr plain = table.expression(node);
        Expr named = form.name() == null ? plain : plain.substitute(table.expression(form.name()));
        if (named.contains(Expr.Variable.class)
                || !(isTranscendental(named) || form.name() != null)
                || length(node) > LONGEST) {
            return node;
        }
        MathNode simplified = table.formula(ExactConstants.simplify(named));
        return length(simplified) < length(node) + (named.equals(plain) ? 0 : NAME_ALLOWANCE) ? simplified : node;
    }

    /** Whether it holds a real constant, or a function other than the logarithm. */
    private static boolean isTranscendental(Expr e) {
        return e instanceof Expr.Real
                || (e instanceof Expr.Call call && call.function() != Elementary.LOG)
                || e.parts().stream().anyMatch(ClosedConstants::isTranscendental);
    }

    private static int length(MathNode node) {
        return new ClosedForm(node).text().length();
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

    private static Optional<MathNode> alpha(
            Fraction forcing, MathNode beta, FractionToFormula speller, PointNumerics balls) {
        if (forcing.isZero() || balls.sign(speller.spell(forcing)) == 0) {
            return Optional.empty();
        }
        return Optional.of(
                MathNode.product(List.of(speller.spell(forcing.inverse().negate()), beta)));
    }

    private static Optional<ClosedForm> readable(MathNode node) {
        return length(node) <= LONGEST ? Optional.of(new ClosedForm(node)) : Optional.empty();
    }
}
