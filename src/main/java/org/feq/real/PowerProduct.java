package org.feq.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;

/**
 * A product of rational powers of atoms. An atom is a named constant, a function value, an integer, or a formula that
 * stands under a root or divides. One with a fractional exponent is positive. The exponent of an integer lies between 0
 * and 1, and that of a formula is below 1: whole powers of these are multiplied out.
 */
record PowerProduct(Map<Expr, Rational> exponents) {
    static final PowerProduct ONE = new PowerProduct(Map.of());

    static RealNumber of(Expr atom, Rational exponent) {
        return reduce(Map.of(atom, exponent));
    }

    RealNumber multiply(PowerProduct other) {
        Map<Expr, Rational> sum = new LinkedHashMap<>(exponents);
        other.exponents.forEach((atom, exponent) -> sum.merge(atom, exponent, Rational::add));
        return reduce(sum);
    }

    /** An integer power, or any power if all atoms are positive. */
    RealNumber pow(Rational r) {
        Map<Expr, Rational> scaled = new LinkedHashMap<>();
        exponents.forEach((atom, exponent) -> scaled.put(atom, exponent.multiply(r)));
        return reduce(scaled);
    }

    boolean hasPositiveAtoms() {
        return exponents.keySet().stream().allMatch(atom -> RealNumber.of(atom).signum() > 0);
    }

    /** A formula by which this product divides, as a product of its own. */
    Optional<PowerProduct> divisor() {
        return sorted(exponents.keySet()).stream()
                .filter(atom -> !isSymbol(atom) && exponentOf(atom).signum() < 0)
                .findFirst()
                .map(atom -> new PowerProduct(Map.of(atom, Rational.ONE)));
    }

    private Rational exponentOf(Expr atom) {
        return exponents.getOrDefault(atom, Rational.ZERO);
    }

    private static boolean isSymbol(Expr atom) {
        return atom instanceof Expr.Real || atom instanceof Expr.Call;
    }

    private static RealNumber reduce(Map<Expr, Rational> exponents) {
        Map<Expr, Rational> kept = new LinkedHashMap<>();
        List<RealNumber> wholePowers = new ArrayList<>();
        exponents.forEach((atom, exponent) -> {
            boolean stays = isSymbol(atom) || (exponent.signum() < 0 && !(atom instanceof Expr.Constant));
            Rational rest = stays ? exponent : fractionalPart(exponent);
            if (!rest.isZero()) {
                kept.put(atom, rest);
            }
            if (!rest.equals(exponent)) {
                wholePowers.add(RealNumber.of(atom).pow(exponent.subtract(rest)));
            }
        });
        return wholePowers.stream().reduce(RealNumber.of(Rational.ONE, new PowerProduct(kept)), RealNumber::multiply);
    }

    private static Rational fractionalPart(Rational r) {
        BigInteger denominator = r.denominator();
        return Rational.of(r.numerator().mod(denominator), denominator);
    }

    /** coefficient times this product, with all exponentials gathered into one. */
    Expr toExpr(Rational coefficient) {
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        RealNumber logarithm = RealNumber.ZERO;
        for (Expr atom : sorted(exponents.keySet())) {
            Rational r = exponentOf(atom);
            if (atom instanceof Expr.Call call && call.function() == Elementary.EXP) {
                logarithm = logarithm.add(RealNumber.of(call.argument()).multiply(r));
            } else {
                (r.signum() > 0 ? above : below)
                        .add(r.abs().equals(Rational.ONE) ? atom : new Expr.Power(atom, r.abs()));
            }
        }
        if (!logarithm.equals(RealNumber.ZERO)) {
            above.add(new Expr.Call(Elementary.EXP, logarithm.toExpr()));
        }
        if (above.isEmpty() || !coefficient.equals(Rational.ONE)) {
            above.add(0, new Expr.Constant(coefficient));
        }
        return below.isEmpty() ? join(above) : new Expr.Quotient(join(above), join(below));
    }

    private static Expr join(List<Expr> factors) {
        return factors.size() == 1 ? factors.get(0) : new Expr.Product(factors);
    }

    /** In an order that depends on the contents alone. */
    static <T> List<T> sorted(Collection<T> items) {
        return items.stream().sorted(Comparator.comparing(Object::toString)).toList();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        sorted(exponents.keySet()).forEach(atom -> text.append(atom).append('^').append(exponentOf(atom)));
        return text.toString();
    }
}
