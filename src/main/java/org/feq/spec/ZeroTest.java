package org.feq.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/**
 * Proves that an expression is zero by multiplying it out. The variable, each parameter, and each distinct root or
 * function value count as unrelated symbols, so that sin² + cos² − 1 is not found to be zero.
 */
final class ZeroTest {
    private static final Polynomial ONE = new Polynomial(Map.of(Map.of(), Rational.ONE));

    private final Budget budget;
    private final ExprArithmetic tidy;
    private final List<Expr> symbols = new ArrayList<>();

    /** The coefficient of each monomial, which gives the exponent of each symbol. */
    private record Polynomial(Map<Map<Integer, Integer>, Rational> terms) {}

    private record Fraction(Polynomial above, Polynomial below) {}

    private ZeroTest(Budget budget) {
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
    }

    static boolean givesZero(Expr e, Budget budget) {
        return new ZeroTest(budget).isZero(e);
    }

    private boolean isZero(Expr e) {
        if (e instanceof Expr.Product product) {
            return product.factors().stream().anyMatch(this::isZero);
        } else if (e instanceof Expr.Quotient
                || (e instanceof Expr.Power power && power.exponent().signum() > 0)) {
            return isZero(e.parts().get(0));
        }
        return expand(e).above.terms.isEmpty();
    }

    private Fraction expand(Expr e) {
        if (e instanceof Expr.Constant constant) {
            return new Fraction(
                    new Polynomial(ExprArithmetic.isZero(e) ? Map.of() : Map.of(Map.of(), constant.value())), ONE);
        } else if (e instanceof Expr.Sum || e instanceof Expr.Product) {
            List<Expr> parts = e.parts();
            Fraction total = expand(parts.get(0));
            for (Expr part : parts.subList(1, parts.size())) {
                total = e instanceof Expr.Sum ? add(total, expand(part)) : multiply(total, expand(part));
            }
            return total;
        } else if (e instanceof Expr.Quotient quotient) {
            Fraction x = expand(quotient.numerator());
            Fraction y = expand(quotient.denominator());
            return new Fraction(multiply(x.above, y.below), multiply(x.below, y.above));
        } else if (e instanceof Expr.Power power && power.exponent().isInteger()) {
            Fraction base = expand(power.base());
            BigInteger n = power.exponent().numerator().abs();
            Fraction result = new Fraction(ONE, ONE);
            for (int i = n.bitLength() - 1; i >= 0; i--) {
                result = multiply(result, result);
                result = n.testBit(i) ? multiply(result, base) : result;
            }
            return power.exponent().signum() < 0
                    ? new Fraction(/* above= */ result.below, /* below= */ result.above)
                    : result;
        }
        return new Fraction(new Polynomial(Map.of(Map.of(symbol(e), 1), Rational.ONE)), ONE);
    }

    private int symbol(Expr e) {
        for (int i = 0; i < symbols.size(); i++) {
            budget.spend(1);
            Expr known = symbols.get(i);
            if (known.equals(e) || difference(known, e).filter(this::isZero).isPresent()) {
                return i;
            }
        }
        symbols.add(e);
        return symbols.size() - 1;
    }

    /** The difference of the arguments, if both expressions apply the same function. */
    private Optional<Expr> difference(Expr x, Expr y) {
        boolean same = (x instanceof Expr.Call f && y instanceof Expr.Call g && f.function() == g.function())
                || (x instanceof Expr.Unknown u
                        && y instanceof Expr.Unknown v
                        && u.name().equals(v.name()))
                || (x instanceof Expr.Implicit c
                        && y instanceof Expr.Implicit d
                        && c.polynomial().equals(d.polynomial())
                        && c.start().equals(d.start()))
                || (x instanceof Expr.Power p
                        && y instanceof Expr.Power q
                        && p.exponent().equals(q.exponent()));
        return same ? Optional.of(tidy.subtract(x.parts().get(0), y.parts().get(0))) : Optional.empty();
    }

    private Fraction add(Fraction x, Fraction y) {
        if (x.below.equals(y.below)) {
            return new Fraction(add(x.above, y.above), x.below);
        }
        return new Fraction(add(multiply(x.above, y.below), multiply(y.above, x.below)), multiply(x.below, y.below));
    }

    private Fraction multiply(Fraction x, Fraction y) {
        return new Fraction(multiply(x.above, y.above), multiply(x.below, y.below));
    }

    private Polynomial add(Polynomial x, Polynomial y) {
        budget.spend(x.terms.size());
        Map<Map<Integer, Integer>, Rational> sum = new HashMap<>(x.terms);
        y.terms.forEach((monomial, coefficient) -> accumulate(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    private Polynomial multiply(Polynomial x, Polynomial y) {
        Map<Map<Integer, Integer>, Rational> product = new HashMap<>();
        x.terms.forEach((left, a) -> y.terms.forEach((right, b) -> {
            Map<Integer, Integer> monomial = new HashMap<>(left);
            right.forEach((symbol, exponent) -> monomial.merge(symbol, exponent, Integer::sum));
            accumulate(product, monomial, a.multiply(b));
        }));
        return new Polynomial(product);
    }

    private void accumulate(Map<Map<Integer, Integer>, Rational> terms, Map<Integer, Integer> monomial, Rational c) {
        budget.spend(50L * (1 + monomial.size()));
        Rational total =
                budget.admit(terms.getOrDefault(monomial, Rational.ZERO).add(c));
        if (total.isZero()) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, total);
        }
    }
}
