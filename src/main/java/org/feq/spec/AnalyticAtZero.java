package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.feq.algebra.Laurent;
import org.feq.algebra.LaurentAlgebra;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.equation.RationalForm;
import org.feq.error.LimitExceededException;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;

/**
 * Builds quotients, powers and function values that have a Laurent series at 0 with rational coefficients, as {@link
 * org.feq.equation.Equation} promises, and refuses the others at the budget's place. What holds a parameter is judged
 * only once that has a value.
 */
final class AnalyticAtZero {
    private static final String RATIONAL = "feq needs a power series with rational coefficients";

    private static final int FIRST_TERMS = 4;

    private final Budget budget;
    private final ExprArithmetic tidy;
    private final String variable;

    /** The first term of a series, coefficient·z^valuation. */
    record Leading(int valuation, Rational coefficient) {}

    AnalyticAtZero(Budget budget, String variable) {
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.variable = variable;
    }

    /** Whether the expression is proved to be zero. */
    boolean isZero(Expr e) {
        return ExprArithmetic.contains(e, Expr.Parameter.class)
                ? ZeroTest.givesZero(e, budget)
                : leading(e).isEmpty();
    }

    /** The first term of an expression without parameters; empty if it is zero. */
    Optional<Leading> leading(Expr e) {
        if (e instanceof Expr.Constant constant) {
            return ExprArithmetic.isZero(e) ? Optional.empty() : Optional.of(new Leading(0, constant.value()));
        }
        boolean rational = RationalForm.isRational(e);
        for (int terms = FIRST_TERMS; terms <= LanguageLimits.CANCELLING_TERMS; terms *= 4) {
            Optional<Leading> leading = firstTerm(e, terms);
            if (leading.isPresent()) {
                return leading;
            }
            if (rational && terms > FIRST_TERMS) {
                return firstTerm(placed(() -> LaurentExpansion.leading(e)));
            }
            if (!rational && terms == 4 * FIRST_TERMS && ZeroTest.givesZero(e, budget)) {
                return Optional.empty();
            }
        }

        throw budget.place()
                .outside(
                        "the first " + LanguageLimits.CANCELLING_TERMS
                                + " terms of a series cancel here, but feq cannot" + " prove that all do",
                        "simplify the formula, and write equal things in the same way");
    }

    private Optional<Leading> firstTerm(Expr e, int terms) {
        budget.spendOnExpansion(e, terms);
        try {
            return firstTerm(placed(() -> e.evaluate(new LaurentAlgebra(terms), Laurent.of(Polynomial.X))));
        } catch (LaurentAlgebra.PrecisionLost lost) {
            return Optional.empty();
        }
    }

    private static Optional<Leading> firstTerm(Laurent series) {
        return series.isZero()
                ? Optional.empty()
                : Optional.of(new Leading(series.valuation(), series.coefficient(series.valuation())));
    }

    /** Adds the place to a limit that series arithmetic meets. */
    private Laurent placed(Supplier<Laurent> expansion) {
        try {
            return expansion.get();
        } catch (LimitExceededException tooLarge) {
            throw budget.place().tooLarge(String.valueOf(tooLarge.getMessage()), "simplify the formula");
        }
    }

    Expr reciprocal(Expr e) {
        if (isZero(e)) {
            throw budget.place().invalid("division by zero", "this divisor is 0 for every " + variable);
        }
        return tidy.divide(ExprArithmetic.ONE, e);
    }

    Expr call(Elementary function, Expr argument) {
        if (ExprArithmetic.contains(argument, Expr.Parameter.class)) {
            return new Expr.Call(function, argument);
        }
        Span place = budget.place();
        Expr offset = function == Elementary.LOG ? tidy.subtract(argument, ExprArithmetic.ONE) : argument;
        Optional<Leading> leading = leading(offset);
        if (leading.isEmpty()) {
            return switch (function) {
                case EXP, COS, SEC, COSH, SECH -> ExprArithmetic.ONE;
                case COT, CSC, COTH, CSCH -> throw place.invalid("division by zero", "this function has a pole at 0");
                default -> ExprArithmetic.ZERO;
            };
        }
        if (leading.get().valuation <= 0) {
            throw place.outside(
                    place.quoted() + " has no Laurent series with rational coefficients at " + variable + " = 0",
                    function == Elementary.LOG
                            ? "the argument of log, or the base of a variable power, must be 1 at " + variable + " = 0"
                            : "the argument or exponent must be 0 at " + variable + " = 0");
        }
        return new Expr.Call(function, argument);
    }

    Expr power(Expr base, Expr exponent) {
        if (!(exponent instanceof Expr.Constant constant)) {
            return call(Elementary.EXP, tidy.multiply(exponent, call(Elementary.LOG, base)));
        }
        Rational r = constant.value();
        if (r.isInteger()) {
            return tidy.power(r.signum() < 0 ? reciprocal(base) : base, r.abs());
        }
        budget.requireExponent(r);
        if (ExprArithmetic.contains(base, Expr.Parameter.class)) {
            return r.signum() < 0 && isZero(base) ? reciprocal(base) : tidy.power(base, r);
        }
        Optional<Leading> leading = leading(base);
        if (leading.isEmpty()) {
            return r.signum() < 0 ? reciprocal(base) : ExprArithmetic.ZERO;
        }
        return root(base, leading.get(), r);
    }

    /** (c z^v + …)^r = z^(vr) (c + …)^r, the branch that is positive for small positive z. */
    private Expr root(Expr base, Leading leading, Rational r) {
        Span place = budget.place();
        Rational order = Rational.of(leading.valuation).multiply(r);
        if (!order.isInteger()) {
            throw place.outside(
                    place.quoted() + " has a branch point at " + variable + " = 0",
                    "its series would start with the power " + order + "; " + RATIONAL);
        }
        Optional<Rational> root = leading.coefficient.root(r.denominator().intValueExact());
        if (root.isEmpty()) {
            String kind = leading.coefficient.signum() < 0 ? "is not real" : "is irrational";
            throw place.outside("the first coefficient of " + place.quoted() + " " + kind, RATIONAL);
        }
        List<Expr> terms = new ArrayList<>();
        for (Expr term : ExprArithmetic.terms(base)) {
            terms.add(tidy.multiply(term, tidy.power(Expr.Z, Rational.of(-leading.valuation))));
        }
        Expr unit = tidy.sum(terms);
        Expr power = unit instanceof Expr.Constant
                ? new Expr.Constant(budget.power(root.get(), r.numerator()))
                : tidy.power(unit, r);
        return tidy.multiply(tidy.power(Expr.Z, order), power);
    }
}
