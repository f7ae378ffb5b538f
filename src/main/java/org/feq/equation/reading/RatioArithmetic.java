package org.feq.equation.reading;

import java.util.ArrayList;
import java.util.List;
import org.feq.equation.Expr;
import org.feq.error.OutsideMethodException;
import org.feq.series.Rational;

/** Sums, products and reciprocals of {@link Ratio}s, as far as the equation can still be linear. */
final class RatioArithmetic {
    private static final Expr MINUS_ONE = new Expr.Constant(Rational.ONE.negate());

    private final Budget budget;
    private final Tidy tidy;
    private final Germs germs;
    private final String function;

    RatioArithmetic(Budget budget, Germs germs, String function) {
        this.budget = budget;
        this.tidy = new Tidy(budget);
        this.germs = germs;
        this.function = function;
    }

    OutsideMethodException nonLinear(String how) {
        return budget.place()
                .outside(
                        "the equation is non-linear: " + function + " " + how,
                        "feq solves equations that are linear in the unknown: f(z) = a(z) + m(z) f(Q(z))");
    }

    Ratio negate(Ratio x) {
        return new Ratio(x.numerator().scale(MINUS_ONE, tidy), x.denominator());
    }

    Ratio sum(List<Ratio> summands) {
        Linear denominator = Linear.ONE;
        for (Ratio summand : summands) {
            denominator = denominator.isKnown() ? summand.denominator() : denominator;
        }
        List<Linear> numerators = new ArrayList<>();
        for (Ratio summand : summands) {
            if (summand.denominator().isLike(denominator)) {
                numerators.add(summand.numerator());
            } else if (summand.isKnown()) {
                numerators.add(denominator.scale(summand.known(), tidy));
            } else {
                throw nonLinear("stands in a denominator");
            }
        }
        return new Ratio(Linear.sum(numerators, budget), denominator);
    }

    Ratio product(List<Ratio> factors) {
        List<Linear> numerators = new ArrayList<>();
        List<Linear> denominators = new ArrayList<>();
        for (Ratio factor : factors) {
            numerators.add(factor.numerator());
            denominators.add(factor.denominator());
        }
        return new Ratio(
                multiply(numerators, "is multiplied by itself"), multiply(denominators, "is multiplied by itself"));
    }

    Ratio reciprocal(Ratio x) {
        if (!x.numerator().isKnown()) {
            return new Ratio(x.denominator(), x.numerator());
        }
        return Ratio.of(x.denominator().scale(germs.reciprocal(x.known()), tidy));
    }

    /** What is zero if left = right, with the denominators cleared. */
    Linear difference(Ratio left, Ratio right) {
        boolean common = left.denominator().isLike(right.denominator());
        String how = "stands in a denominator";
        Linear x = common ? left.numerator() : multiply(List.of(left.numerator(), right.denominator()), how);
        Linear y = common ? right.numerator() : multiply(List.of(right.numerator(), left.denominator()), how);
        return Linear.sum(List.of(x, y.scale(MINUS_ONE, tidy)), budget);
    }

    private Linear multiply(List<Linear> factors, String how) {
        List<Expr> known = new ArrayList<>();
        Linear unknown = Linear.ONE;
        for (Linear factor : factors) {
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
