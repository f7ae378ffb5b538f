package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.feq.algebra.Laurent;
import org.feq.algebra.LaurentAlgebra;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.equation.RationalForm;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;
import org.feq.symja.RealBalls;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;

/**
 * Builds quotients, powers and function values that have a real Laurent series at 0, and refuses the others at the
 * budget's place. What holds a parameter is judged only once that has a value.
 */
final class AnalyticAtZero {
    private static final String SERIES = "feq needs a power series with real coefficients";
    private static final String SIMPLIFY = "simplify the formula, and write equal things in the same way";

    private static final int FIRST_TERMS = 4;
    private static final int NUMBER_COST = 1000;
    private static final int SIZE_BITS = 64;

    private final Budget budget;
    private final ExprArithmetic tidy;
    private final String variable;

    /** The first term of a series, coefficient·z^valuation. */
    record Leading(int valuation, RealNumber coefficient) {}

    AnalyticAtZero(Budget budget, String variable) {
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.variable = variable;
    }

    /** Whether the expression is proved to be zero. */
    boolean isZero(Expr e) {
        return ExprArithmetic.isOpen(e)
                ? ZeroTest.givesZero(e, budget)
                : leading(e).isEmpty();
    }

    /** The first term of an expression without parameters; empty if it is zero. */
    Optional<Leading> leading(Expr e) {
        if (ExprArithmetic.isNumber(e)) {
            RealNumber value = number(e);
            return sign(value) == 0 ? Optional.empty() : Optional.of(new Leading(0, value));
        }
        if (!hasRationalSeries(e)) {
            return realLeading(e);
        }
        boolean rational = RationalForm.isRational(e);
        for (int terms = FIRST_TERMS; terms <= LanguageLimits.CANCELLING_TERMS; terms *= 4) {
            Optional<Leading> leading = firstTerm(e, terms);
            if (leading.isPresent()) {
                return leading;
            }
            if (rational && terms > FIRST_TERMS) {
                return firstTerm(decide(() -> LaurentExpansion.leading(e)));
            }
            if (!rational && terms == 4 * FIRST_TERMS && ZeroTest.givesZero(e, budget)) {
                return Optional.empty();
            }
        }
        throw budget.place()
                .outside(
                        "the first " + LanguageLimits.CANCELLING_TERMS
                                + " terms of a series cancel here, but feq cannot prove that all do",
                        SIMPLIFY);
    }

    private Optional<Leading> realLeading(Expr e) {
        budget.spendOnExpansion(e, FIRST_TERMS);
        RealSeries series = decide(() -> RealSeries.of(e, RealNumber.ZERO));
        OptionalInt order = decide(() -> series.valuationWithin(FIRST_TERMS));
        if (order.isEmpty()
                && !ZeroTest.givesZero(e, budget)
                && !ExprArithmetic.isZero(ConstantCancellation.apply(e, this, budget))) {
            order = decide(series::valuation);
        }
        return order.isEmpty()
                ? Optional.empty()
                : Optional.of(new Leading(order.getAsInt(), series.coefficient(order.getAsInt())));
    }

    /** Whether an expression without parameters has rational coefficients as it is written. */
    boolean hasRationalSeries(Expr e) {
        return decide(() -> LaurentExpansion.exists(e));
    }

    /** The value of an expression that {@link ExprArithmetic#isNumber is a number}. */
    RealNumber number(Expr e) {
        return budget.placed(() -> RealNumber.of(e), SERIES);
    }

    int sign(RealNumber value) {
        return decide(value::signum);
    }

    /** The value at 0 of an expression without parameters; empty at a pole. */
    Optional<RealNumber> valueAtZero(Expr e) {
        Leading leading = leading(e).orElse(new Leading(1, RealNumber.ZERO));
        return leading.valuation < 0
                ? Optional.empty()
                : Optional.of(leading.valuation == 0 ? leading.coefficient : RealNumber.ZERO);
    }

    /** A number that is proved rational as such, and any other expression as it is. */
    Expr fold(Expr e) {
        if (e instanceof Expr.Constant || !ExprArithmetic.isNumber(e)) {
            return e;
        }
        budget.spend(NUMBER_COST);
        RealNumber value = number(e);
        Optional<Rational> rational = decide(value::rational);
        if (rational.isPresent()) {
            return new Expr.Constant(budget.admit(rational.get()));
        }
        Ball size = RealBalls.value(e, SIZE_BITS);
        if (!size.isFinite() || !size.containsZero()) {
            budget.requireDigits(Math.abs((size.isFinite() ? size : decide(() -> value.ball(SIZE_BITS)))
                            .magnitude()
                            .log2())
                    * Math.log10(2));
        }
        return e;
    }

    /** Adds the place to what series arithmetic cannot do or decide. */
    <T> T decide(Supplier<T> work) {
        return budget.placed(work, SIMPLIFY);
    }

    private Optional<Leading> firstTerm(Expr e, int terms) {
        budget.spendOnExpansion(e, terms);
        try {
            return firstTerm(decide(() -> e.evaluate(new LaurentAlgebra(terms), Laurent.of(Polynomial.X))));
        } catch (LaurentAlgebra.PrecisionLost lost) {
            return Optional.empty();
        }
    }

    private static Optional<Leading> firstTerm(Laurent series) {
        return series.isZero()
                ? Optional.empty()
                : Optional.of(new Leading(series.valuation(), RealNumber.of(series.coefficient(series.valuation()))));
    }

    /** e(q), built anew so that it is tidy and all its parts are judged. */
    Expr substitute(Expr e, Expr q) {
        if (e instanceof Expr.Variable) {
            return q;
        }
        Expr node = e.map(part -> substitute(part, q));
        List<Expr> parts = node.parts();
        if (node instanceof Expr.Sum) {
            return fold(tidy.sum(parts));
        } else if (node instanceof Expr.Product) {
            return fold(tidy.product(parts));
        } else if (node instanceof Expr.Quotient) {
            return fold(tidy.multiply(parts.get(0), reciprocal(parts.get(1))));
        } else if (node instanceof Expr.Power power) {
            return fold(power(power.base(), new Expr.Constant(power.exponent())));
        } else if (node instanceof Expr.Implicit implicit && !ExprArithmetic.isOpen(node)) {
            if (isZero(implicit.argument())) {
                return new Expr.Constant(implicit.start());
            } else if (!valueAtZero(implicit.argument()).equals(Optional.of(RealNumber.ZERO))) {
                throw budget.place()
                        .outside(
                                "the argument of " + implicit.name() + " is not 0 at " + variable + " = 0",
                                implicit.name() + " has no closed form, so only its series at 0 is known");
            }
        }
        return node instanceof Expr.Call call ? fold(call(call.function(), call.argument())) : node;
    }

    Expr reciprocal(Expr e) {
        if (isZero(e)) {
            throw budget.place().invalid("division by zero", "this divisor is 0 for every " + variable);
        }
        return tidy.divide(ExprArithmetic.ONE, e);
    }

    Expr call(Elementary function, Expr argument) {
        Expr call = new Expr.Call(function, argument);
        if (ExprArithmetic.isOpen(argument)) {
            return call;
        }
        Span place = budget.place();
        boolean log = function == Elementary.LOG;
        Optional<Leading> leading = leading(log ? tidy.subtract(argument, ExprArithmetic.ONE) : argument);
        if (leading.isEmpty()) {
            return switch (function) {
                case EXP, COS, SEC, COSH, SECH -> ExprArithmetic.ONE;
                case COT, CSC, COTH, CSCH -> throw place.invalid("division by zero", "this function has a pole at 0");
                default -> ExprArithmetic.ZERO;
            };
        }
        if (leading.get().valuation > 0 || ExprArithmetic.isNumber(argument)) {
            return fold(call);
        }
        RealNumber value = valueAtZero(argument)
                .orElseThrow(() -> place.outside(
                        place.quoted() + " has no Laurent series at " + variable + " = 0",
                        "the argument of a function, or a variable exponent, must not have a pole there"));
        int inside =
                switch (function) {
                    case LOG -> sign(value);
                    case ASIN, ATANH -> sign(RealNumber.ONE.subtract(value.multiply(value)));
                    default -> 1;
                };
        if (inside <= 0) {
            throw place.outside(
                    place.quoted() + (inside == 0 ? " has a branch point" : " is not real") + " at " + variable
                            + " = 0",
                    log
                            ? "the argument of log, or the base of a power that is not rational, must be positive there"
                            : "the argument must lie between -1 and 1 there");
        }
        return call;
    }

    Expr power(Expr base, Expr exponent) {
        if (base.equals(ConstantEvaluator.E)) {
            return call(Elementary.EXP, exponent);
        }
        if (!(exponent instanceof Expr.Constant constant)) {
            return call(Elementary.EXP, tidy.multiply(exponent, call(Elementary.LOG, base)));
        }
        Rational r = constant.value();
        if (r.isInteger()) {
            return tidy.power(r.signum() < 0 ? reciprocal(base) : base, r.abs());
        }
        budget.requireExponent(r);
        if (ExprArithmetic.isOpen(base)) {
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
                    "its series would start with the power " + order + "; " + SERIES);
        }
        if (sign(leading.coefficient) < 0) {
            throw place.outside("the first coefficient of " + place.quoted() + " is not real", SERIES);
        }
        return tidy.multiply(tidy.power(Expr.Z, order), fold(tidy.power(unit(base, leading.valuation), r)));
    }

    /** e/z^valuation, term by term. */
    Expr unit(Expr e, int valuation) {
        List<Expr> terms = new ArrayList<>();
        for (Expr term : ExprArithmetic.terms(e)) {
            terms.add(tidy.multiply(term, tidy.power(Expr.Z, Rational.of(-valuation))));
        }
        return tidy.sum(terms);
    }
}
