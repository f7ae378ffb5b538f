package org.feq.symja;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/** Arranges the sums and products that come back from Symja as a reader would write them. */
final class Arrangement {
    private Arrangement() {}

    /** exp(z) − 1 in place of Symja's −1 + exp(z). A polynomial in z keeps its ascending order. */
    static Expr sum(List<Expr> terms) {
        Expr sum = new Expr.Sum(terms);
        if (!isNegative(terms.get(0)) || (sum.contains(Expr.Variable.class) && !sum.contains(Expr.Call.class))) {
            return sum;
        }
        List<Expr> turned = new ArrayList<>(terms.subList(1, terms.size()));
        turned.add(terms.get(0));
        return new Expr.Sum(turned);
    }

    /** The product with like factors merged, and 1 − z in place of Symja's −1 + z. */
    static Expr product(List<Expr> factors) {
        Rational number = Rational.ONE;
        Map<Expr, Rational> exponents = new LinkedHashMap<>();
        for (Expr factor :
                factors.stream().flatMap(part -> factors(part).stream()).toList()) {
            Expr base = factor instanceof Expr.Power power ? power.base() : factor;
            Rational exponent = factor instanceof Expr.Power power ? power.exponent() : Rational.ONE;
            if (factor instanceof Expr.Constant constant) {
                number = number.multiply(constant.value());
                continue;
            }
            if (exponent.isInteger()
                    && base instanceof Expr.Sum sum
                    && isNegative(sum.terms().get(0))
                    && sum.contains(Expr.Variable.class)) {
                base = new Expr.Sum(
                        sum.terms().stream().map(Arrangement::negate).toList());
                number = exponent.numerator().testBit(0) ? number.negate() : number;
            }
            exponents.merge(base, exponent, Rational::add);
        }
        List<Expr> merged = new ArrayList<>();
        exponents.values().removeIf(Rational::isZero);
        if (!number.equals(Rational.ONE) || exponents.isEmpty()) {
            merged.add(new Expr.Constant(number));
        }
        exponents.forEach(
                (base, exponent) -> merged.add(exponent.equals(Rational.ONE) ? base : new Expr.Power(base, exponent)));
        merged.sort(Comparator.comparingInt(Arrangement::rank));
        return merged.size() == 1 ? merged.get(0) : new Expr.Product(merged);
    }

    /** Constants come first, then the power of z. */
    private static int rank(Expr factor) {
        Expr base = factor instanceof Expr.Power power ? power.base() : factor;
        return !base.contains(Expr.Variable.class) ? 0 : base instanceof Expr.Variable ? 1 : 2;
    }

    private static boolean isNegative(Expr term) {
        return term instanceof Expr.Constant constant && constant.value().signum() < 0;
    }

    private static Expr negate(Expr term) {
        List<Expr> factors = new ArrayList<>(factors(term));
        factors.add(new Expr.Constant(Rational.of(-1)));
        return product(factors);
    }

    private static List<Expr> factors(Expr e) {
        return e instanceof Expr.Product product ? product.factors() : List.of(e);
    }
}
