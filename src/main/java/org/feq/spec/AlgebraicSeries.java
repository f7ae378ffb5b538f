package org.feq.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;
import org.feq.error.OutsideMethodException;
import org.feq.real.RealNumber;

/**
 * The power series y that solves a polynomial equation Σ c_k(z) y^k = 0: in closed form up to degree 2, and else as an
 * {@link Expr.Implicit}. See docs/language.md#auxiliary-series.
 */
final class AlgebraicSeries {
    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final String name;

    AlgebraicSeries(Scope scope, Budget budget, String name) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.name = name;
    }

    /** The solution of zero = 0, in which y stands as the unknown of this name at z; y(0) may be given. */
    Expr solve(Expr zero, Optional<Expr> given) {
        List<Expr> c = polynomial(zero);
        if (c.size() == 2 && given.isEmpty()) {
            return tidy.divide(tidy.negate(c.get(0)), c.get(1));
        }
        scope.requireValues(new Expr.Sum(c), budget.place(), "the equation of " + name);
        int common = c.stream()
                .flatMap(part -> germs.leading(part).stream())
                .mapToInt(AnalyticAtZero.Leading::valuation)
                .min()
                .orElseThrow();
        c = c.stream().map(part -> germs.unit(part, common)).toList();
        List<RealNumber> atZero =
                c.stream().map(part -> germs.valueAtZero(part).orElseThrow()).toList();
        given.ifPresent(value -> scope.requireValues(value, budget.place(), "the equation of " + name));
        RealNumber start = given.map(germs::number).orElseGet(() -> start(atZero));
        RealNumber value = RealNumber.ZERO;
        RealNumber slope = RealNumber.ZERO;
        for (int k = c.size() - 1; k >= 0; k--) {
            slope = slope.multiply(start).add(value);
            value = value.multiply(start).add(atZero.get(k));
        }
        if (germs.sign(value) != 0) {
            throw budget.place()
                    .invalid(
                            "the equation of " + name + " does not allow " + name + "(0) = " + start,
                            "correct one of them");
        } else if (germs.sign(slope) == 0) {
            throw budget.place()
                    .outside(
                            "the equation of " + name
                                    + " has a multiple root at 0, so it does not fix one power series",
                            "write " + name + " in closed form");
        } else if (c.size() <= 3) {
            return c.size() == 2 ? tidy.divide(tidy.negate(c.get(0)), c.get(1)) : quadratic(c, germs.sign(slope));
        }
        Optional<Rational> rational = germs.decide(start::rational);
        if (rational.isEmpty() || !germs.hasRationalSeries(new Expr.Sum(c))) {
            throw budget.place()
                    .outside(
                            "the equation of " + name + " has degree " + (c.size() - 1)
                                    + ", and terms that are not rational",
                            "past degree 2 feq has no closed form, and needs rational terms");
        }
        return new Expr.Implicit(name, Expr.Z, c, rational.get());
    }

    /** c_0, c_1, …, of which the first and the last are not 0. */
    private List<Expr> polynomial(Expr zero) {
        requirePolynomial(zero);
        Expr y = new Expr.Unknown(name, Expr.Z);
        List<Collector.Term> terms = new Collector(scope, budget, atom -> 1, true).terms(zero);
        List<Integer> degrees = terms.stream()
                .map(term -> term.exponent(y).numerator().intValueExact())
                .toList();
        if (terms.size() < 2) {
            throw budget.place()
                    .invalid("the equation of " + name + " defines no series other than 0", "check its terms");
        }
        int least = Collections.min(degrees);
        List<Expr> c = new ArrayList<>(Collections.nCopies(Collections.max(degrees) - least + 1, ExprArithmetic.ZERO));
        for (int i = 0; i < terms.size(); i++) {
            c.set(degrees.get(i) - least, terms.get(i).coefficient());
        }
        return c;
    }

    private void requirePolynomial(Expr e) {
        boolean allowed = e instanceof Expr.Unknown unknown
                ? unknown.name().equals(name)
                : !(e instanceof Expr.Call
                                || (e instanceof Expr.Power power
                                        && !power.exponent().isInteger()))
                        || !e.contains(Expr.Unknown.class);
        if (!allowed) {
            throw notPolynomial();
        }
        e.parts().forEach(this::requirePolynomial);
    }

    private OutsideMethodException notPolynomial() {
        return budget.place()
                .outside(
                        "the equation of " + name + " is not a polynomial in " + name + " with known coefficients",
                        "write " + name + " in closed form, or by an equation such as `" + name + "(x) = 1 + x*" + name
                                + "(x)^2`");
    }

    /** 0 if that is a root at z = 0, and else the only root. */
    private RealNumber start(List<RealNumber> atZero) {
        if (germs.sign(atZero.get(0)) == 0) {
            return RealNumber.ZERO;
        }
        int degree = atZero.size() - 1;
        while (germs.sign(atZero.get(degree)) == 0) {
            degree--;
        }
        if (degree == 0) {
            throw budget.place()
                    .invalid("no power series solves the equation of " + name, "compare its constant terms");
        } else if (degree > 1) {
            throw budget.place()
                    .invalid(
                            "the equation of " + name + " does not fix " + name + "(0)",
                            "set it with a line such as `" + name + "(0) = 1`");
        }
        return atZero.get(0).divide(atZero.get(1)).negate();
    }

    /**
     * With R = 2 c_2 y + c_1 = ±√(c_1² − 4 c_0 c_2), y is −2 c_0/(c_1 + R) and also (R − c_1)/(2 c_2). The form is taken
     * whose denominator is not 0 at 0.
     */
    private Expr quadratic(List<Expr> c, int sign) {
        Expr discriminant = tidy.reduce(tidy.subtract(
                tidy.power(c.get(1), Rational.of(2)), tidy.scale(Rational.of(4), tidy.multiply(c.get(0), c.get(2)))));
        Expr root = root(discriminant);
        Expr middle = sign > 0 ? c.get(1) : tidy.negate(c.get(1));
        Expr y = germs.sign(germs.valueAtZero(c.get(2)).orElseThrow()) == 0
                ? tidy.divide(
                        tidy.scale(Rational.of(-2L * sign), c.get(0)), tidy.sum(List.of(tidy.reduce(middle), root)))
                : tidy.divide(
                        tidy.sum(List.of(tidy.negate(middle), root)), tidy.scale(Rational.of(2L * sign), c.get(2)));
        return tidy.reduce(y);
    }

    /** The root that is positive at 0. Square factors leave it, for the principal root would turn at their zeros. */
    private Expr root(Expr discriminant) {
        Expr outside = germs.decide(() -> RationalForm.of(discriminant))
                .map(d -> RationalForm.toExpr(
                        RationalFunction.of(squarePart(d.numerator()), squarePart(d.denominator()))))
                .orElse(ExprArithmetic.ONE);
        Expr inside = tidy.reduce(tidy.divide(discriminant, tidy.power(outside, Rational.of(2))));
        return tidy.multiply(outside, germs.power(inside, new Expr.Constant(Rational.HALF)));
    }

    /** The g of the highest degree with g(0) = 1 whose square divides p, for p(0) ≠ 0. */
    private static Polynomial squarePart(Polynomial p) {
        Polynomial repeated = p.degree() < 2 ? Polynomial.ONE : p.gcd(p.derivative());
        if (repeated.degree() == 0) {
            return Polynomial.ONE;
        }
        Polynomial g = repeated.squareFreePart();
        return g.scale(g.coefficient(0).inverse()).multiply(squarePart(p.quotient(g.multiply(g))));
    }
}
