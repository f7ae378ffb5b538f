package org.feq.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * Arithmetic on expressions that folds constants and merges like terms and like factors, but multiplies nothing out, so
 * that the user recognises the result. Every exponent in a result is positive.
 */
final class ExprArithmetic {
    static final Expr ZERO = new Expr.Constant(Rational.ZERO);
    static final Expr ONE = new Expr.Constant(Rational.ONE);

    private static final Rational MINUS_ONE = Rational.ONE.negate();

    private final Budget budget;

    ExprArithmetic(Budget budget) {
        this.budget = budget;
    }

    static boolean isZero(Expr e) {
        return e instanceof Expr.Constant constant && constant.value().isZero();
    }

    /** Whether the expression holds a parameter or a function that is not known yet, so that it has no series. */
    static boolean isOpen(Expr e) {
        return e.contains(Expr.Parameter.class) || e.contains(Expr.Unknown.class);
    }

    /** Whether the expression is one real number. */
    static boolean isNumber(Expr e) {
        return !e.contains(Expr.Variable.class) && !isOpen(e);
    }

    static List<Expr> terms(Expr e) {
        return e instanceof Expr.Sum sum ? sum.terms() : List.of(e);
    }

    Expr sum(List<Expr> summands) {
        Map<Map<Expr, Rational>, Monomial> merged = new LinkedHashMap<>();
        for (Expr summand : summands) {
            for (Expr term : terms(budget.admit(summand))) {
                Monomial monomial = new Monomial().times(term, Rational.ONE);
                Monomial like = isZero(term) ? null : merged.putIfAbsent(monomial.factors, monomial);
                if (like != null) {
                    like.coefficient = budget.admit(like.coefficient.add(monomial.coefficient));
                }
            }
        }
        List<Expr> terms = new ArrayList<>();
        for (Monomial monomial : merged.values()) {
            if (!monomial.coefficient.isZero()) {
                terms.addAll(terms(monomial.build()));
            }
        }
        return terms.isEmpty() ? ZERO : terms.size() == 1 ? terms.get(0) : budget.admit(new Expr.Sum(terms));
    }

    Expr negate(Expr e) {
        List<Expr> terms = new ArrayList<>();
        for (Expr term : terms(e)) {
            terms.add(multiply(new Expr.Constant(MINUS_ONE), term));
        }
        return terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
    }

    Expr subtract(Expr x, Expr y) {
        return sum(List.of(x, negate(y)));
    }

    Expr product(List<Expr> factors) {
        Monomial monomial = new Monomial();
        for (Expr factor : factors) {
            monomial.times(budget.admit(factor), Rational.ONE);
        }
        return budget.admit(monomial.build());
    }

    Expr multiply(Expr x, Expr y) {
        return product(List.of(x, y));
    }

    Expr scale(Rational factor, Expr e) {
        return multiply(new Expr.Constant(factor), e);
    }

    /** A rational function in lowest terms, and any other expression as it is. */
    Expr reduce(Expr e) {
        return budget.placed(() -> RationalForm.of(e), "simplify the formula")
                .map(RationalForm::toExpr)
                .map(budget::admit)
                .orElse(e);
    }

    /** The quotient by an expression that is not zero. */
    Expr divide(Expr x, Expr y) {
        return multiply(x, power(y, MINUS_ONE));
    }

    /** An integer power, or the principal value of a fractional one. A negative one needs a base that is not zero. */
    Expr power(Expr base, Rational exponent) {
        if (base instanceof Expr.Constant constant && exponent.isInteger()) {
            return new Expr.Constant(budget.power(constant.value(), exponent.numerator()));
        }
        budget.requireExponent(exponent);
        return budget.admit(new Monomial().times(base, exponent).build());
    }

    private static boolean beginsWithMinus(Expr e) {
        if (e instanceof Expr.Sum || e instanceof Expr.Product || e instanceof Expr.Quotient) {
            return beginsWithMinus(e.parts().get(0));
        }
        return e instanceof Expr.Constant constant && constant.value().signum() < 0;
    }

    /** A number times powers of distinct bases. */
    private final class Monomial {
        private Rational coefficient = Rational.ONE;
        private final Map<Expr, Rational> factors = new LinkedHashMap<>();

        /** Multiplies by e^r. Only an integer r may enter a product or a power: sqrt(x y) is not sqrt(x) sqrt(y). */
        Monomial times(Expr e, Rational r) {
            if (!r.isInteger()) {
                merge(e, r);
            } else if (e instanceof Expr.Constant constant) {
                coefficient = budget.admit(coefficient.multiply(budget.power(constant.value(), r.numerator())));
            } else if (e instanceof Expr.Product product) {
                for (Expr factor : product.factors()) {
                    times(factor, r);
                }
            } else if (e instanceof Expr.Quotient quotient) {
                times(quotient.numerator(), r).times(quotient.denominator(), r.negate());
            } else if (e instanceof Expr.Power power) {
                times(power.base(), power.exponent().multiply(r));
            } else if (e instanceof Expr.Sum && beginsWithMinus(e)) {
                times(new Expr.Constant(MINUS_ONE), r).merge(negate(e), r);
            } else {
                merge(e, r);
            }
            return this;
        }

        private void merge(Expr base, Rational r) {
            Rational before = factors.getOrDefault(base, Rational.ZERO);
            Rational total = before.add(r);
            budget.requireExponent(total);
            if (total.isZero()) {
                factors.remove(base);
            } else if (total.isInteger() && !before.isInteger()) {
                factors.remove(base);
                times(base, total);
            } else {
                factors.put(base, total);
            }
        }

        Expr build() {
            if (coefficient.isZero()) {
                return ZERO;
            }
            List<Expr> above = new ArrayList<>();
            List<Expr> below = new ArrayList<>();
            for (Map.Entry<Expr, Rational> factor : factors.entrySet()) {
                Rational r = factor.getValue().abs();
                Expr power = r.equals(Rational.ONE) ? factor.getKey() : new Expr.Power(factor.getKey(), r);
                (factor.getValue().signum() > 0 ? above : below).add(power);
            }
            if (coefficient.equals(MINUS_ONE) && below.isEmpty() && join(above) instanceof Expr.Sum sum) {
                return negate(sum);
            }
            if (!coefficient.equals(Rational.ONE)) {
                above.add(0, new Expr.Constant(coefficient));
            }
            return below.isEmpty() ? join(above) : new Expr.Quotient(join(above), join(below));
        }
    }

    private static Expr join(List<Expr> factors) {
        return factors.isEmpty() ? ONE : factors.size() == 1 ? factors.get(0) : new Expr.Product(factors);
    }
}
