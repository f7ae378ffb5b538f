package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.error.OutsideMethodException;

/** Sums, products and reciprocals of {@link LinearRatio}s, as far as the equation can still be linear. */
final class RatioArithmetic {
    private static final Expr MINUS_ONE = new Expr.Constant(Rational.ONE.negate());

    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final String function;

    RatioArithmetic(Budget budget, AnalyticAtZero germs, String function) {
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = germs;
        this.function = function;
    }

    OutsideMethodException nonLinear(String how) {
        return budget.place()
                .outside(
                        "the equation is non-linear: " + function + " " + how,
                        "feq solves equations that are linear in the unknown: f(z) = a(z) + m(z) f(Q(z))");
    }

    LinearRatio negate(LinearRatio x) {
        return new LinearRatio(x.numerator().scale(MINUS_ONE, tidy), x.denominator());
    }

    LinearRatio sum(List<LinearRatio> summands) {
        LinearInUnknown denominator = LinearInUnknown.ONE;
        for (LinearRatio summand : summands) {
            denominator = denominator.isKnown() ? summand.denominator() : denominator;
        }
        List<LinearInUnknown> numerators = new ArrayList<>();
        for (LinearRatio summand : summands) {
            if (summand.denominator().isLike(denominator)) {
                numerators.add(summand.numerator());
            } else if (summand.isKnown()) {
                numerators.add(denominator.scale(summand.known(), tidy));
            } else {
                throw nonLinear("stands in a denominator");
            }
        }
        return new LinearRatio(LinearInUnknown.sum(numerators, budget), denominator);
    }

    LinearRatio product(List<LinearRatio> factors) {
        List<LinearInUnknown> numerators = new ArrayList<>();
        List<LinearInUnknown> denominators = new ArrayList<>();
        for (LinearRatio factor : factors) {
            numerators.add(factor.numerator());
            denominators.add(factor.denominator());
        }
        return new LinearRatio(
                multiply(numerators, "is multiplied by itself"), multiply(denominators, "is multiplied by itself"));
    }

    LinearRatio reciprocal(LinearRatio x) {
        if (!x.numerator().isKnown()) {
            return new LinearRatio(x.denominator(), x.numerator());
        }
        return LinearRatio.of(x.denominator().scale(germs.reciprocal(x.known()), tidy));
    }

    /** What is zero if left = right, with the denominators cleared. */
    LinearInUnknown difference(LinearRatio left, LinearRatio right) {
        boolean common = left.denominator().isLike(right.denominator());
        String how = "stands in a denominator";
        LinearInUnknown x = common ? left.numerator() : multiply(List.of(left.numerator(), right.denominator()), how);
        LinearInUnknown y = common ? right.numerator() : multiply(List.of(right.numerator(), left.denominator()), how);
        return LinearInUnknown.sum(List.of(x, y.scale(MINUS_ONE, tidy)), budget);
    }

    private LinearInUnknown multiply(List<LinearInUnknown> factors, String how) {
        List<Expr> known = new ArrayList<>();
        LinearInUnknown unknown = LinearInUnknown.ONE;
        for (LinearInUnknown factor : factors) {
            if (factor.isKnown()) {
                known.add(factor.known());
            } else if (unknown.isKnown()) {
                unknown = factor;
            } else {
                throw nonLinear(how);
            }
        }
        return unknown.scale(tidy.product(known), tidy);
    }
}
