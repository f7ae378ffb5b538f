package org.feq.dynamics.basin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * Takes a product of powers that is positive at the attracting point p apart, as exp(E) ∏ U_i^(e_i) with each U_i
 * positive at p. Near p the signs of the parts do not matter, and their powers of z − p cancel. See
 * docs/basin.md#branches.
 */
final class PositiveProduct {
    private final ContinuedForm forms;
    private final Centre centre;

    /** The terms of E. */
    private final List<Expr> exponents = new ArrayList<>();

    /** The U_i that are no polynomials, with their e_i. */
    private final Map<Expr, Rational> units = new LinkedHashMap<>();

    /** Square-free and coprime polynomials, with their exponents. */
    private final Map<Polynomial, Rational> polynomials = new LinkedHashMap<>();

    private boolean failed;

    PositiveProduct(ContinuedForm forms) {
        this.forms = forms;
        centre = forms.centre();
    }

    /** Multiplies by |e|^exponent. */
    void multiply(Expr e, Rational exponent) {
        if (e instanceof Expr.Product product) {
            product.factors().forEach(factor -> multiply(factor, exponent));
        } else if (e instanceof Expr.Quotient quotient) {
            multiply(quotient.numerator(), exponent);
            multiply(quotient.denominator(), exponent.negate());
        } else if (e instanceof Expr.Power power) {
            multiply(power.base(), exponent.multiply(power.exponent()));
        } else if (e instanceof Expr.Call call && call.function() == Elementary.EXP) {
            exponents.add(Trees.times(exponent, forms.of(call.argument())));
        } else if (e instanceof Expr.Call call && Obstacle.asQuotient(call) instanceof Expr.Quotient quotient) {
            multiply(quotient, exponent);
        } else {
            Expr form = forms.of(e);
            Optional<RationalFunction> rational = RationalForm.of(form);
            if (rational.isPresent()) {
                multiply(rational.get().numerator(), exponent);
                multiply(rational.get().denominator(), exponent.negate());
            } else {
                multiplyByUnit(form, centre.leadingTerm(e), exponent);
            }
        }
    }

    private void multiplyByUnit(Expr form, Centre.LeadingTerm lead, Rational exponent) {
        Expr unit = Trees.quotient(form, Trees.power(centre.subtractedFrom(Expr.Z), lead.exponent()));
        units.merge(Trees.times(Rational.of(lead.signum()), unit), exponent, Rational::add);
        failed |= lead.exponent() != 0 && centre.rational().isEmpty();
    }

    /** Leaves out the powers of z − p, and takes the multiplicities apart by repeated square-free parts. */
    private void multiply(Polynomial polynomial, Rational exponent) {
        Polynomial rest = polynomial;
        for (Rational p : centre.rational().stream().toList()) {
            while (rest.evaluate(p).isZero()) {
                rest = rest.quotient(Polynomial.of(p.negate(), Rational.ONE));
            }
        }
        Rational lowest = rest.coefficient(rest.valuation());
        if (!lowest.abs().equals(Rational.ONE)) {
            units.merge(new Expr.Constant(lowest.abs()), exponent, Rational::add);
        }
        if (rest.valuation() > 0) {
            include(Polynomial.X, exponent.multiply(Rational.of(rest.valuation())));
        }
        for (rest = rest.shift(-rest.valuation()); rest.degree() > 0; ) {
            Polynomial simple = rest.squareFreePart();
            include(simple, exponent);
            rest = rest.quotient(simple);
        }
    }

    private void include(Polynomial squareFree, Rational exponent) {
        Polynomial rest = squareFree;
        for (Polynomial known : List.copyOf(polynomials.keySet())) {
            Polynomial common = known.gcd(rest);
            if (common.degree() > 0) {
                Rational before = polynomials.getOrDefault(known, Rational.ZERO);
                polynomials.remove(known);
                put(known.quotient(common), before);
                put(common, before.add(exponent));
                rest = rest.quotient(common);
            }
        }
        put(rest, exponent);
    }

    /** Each is kept with the lowest coefficient 1. */
    private void put(Polynomial polynomial, Rational exponent) {
        if (polynomial.degree() > 0 && !exponent.isZero()) {
            polynomials.put(
                    polynomial.scale(
                            polynomial.coefficient(polynomial.valuation()).inverse()),
                    exponent);
        }
    }

    /** E + Σ e_i log U_i; empty if a part vanishes at an irrational p. */
    Optional<Expr> logarithm() {
        List<Expr> terms = new ArrayList<>(exponents);
        allUnits(true).forEach((unit, e) -> terms.add(Trees.times(e, new Expr.Call(Elementary.LOG, unit))));
        return failed ? Optional.empty() : Optional.of(Trees.sum(terms));
    }

    /** The product itself; empty in the same case. */
    Optional<Expr> product() {
        List<Expr> factors = new ArrayList<>();
        allUnits(false).forEach((unit, e) -> factors.add(power(unit, e)));
        if (!exponents.isEmpty()) {
            factors.add(new Expr.Call(Elementary.EXP, Trees.sum(exponents)));
        }
        return failed ? Optional.empty() : Optional.of(Trees.product(factors));
    }

    private static Expr power(Expr unit, Rational exponent) {
        if (unit instanceof Expr.Constant constant) {
            Optional<Rational> root =
                    constant.value().root(exponent.denominator().intValueExact());
            if (root.isPresent()) {
                return Trees.power(new Expr.Constant(root.get()), Rational.of(exponent.numerator()));
            }
        }
        return Trees.power(unit, exponent);
    }

    /** A polynomial is split only if it has a cut. */
    private Map<Expr, Rational> allUnits(boolean logarithm) {
        Map<Expr, Rational> all = new LinkedHashMap<>(units);
        polynomials.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue,
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .forEach((exponent, group) -> symmetric(group).stream()
                        .flatMap(polynomial -> (logarithm || !exponent.isInteger()) && polynomial.valuation() == 0
                                ? RealFactors.of(polynomial).stream()
                                : List.of(RationalForm.toExpr(polynomial)).stream())
                        .forEach(factor -> all.merge(positive(factor), exponent, Rational::add)));
        all.values().removeIf(Rational::isZero);
        return all;
    }

    /** Their product, if it is a polynomial in a higher power of z than they all are; else themselves. */
    private static List<Polynomial> symmetric(List<Polynomial> group) {
        Polynomial product = group.stream().reduce(Polynomial.ONE, Polynomial::multiply);
        long common = group.stream().mapToLong(RealFactors::stride).reduce(0, Support::gcd);
        return product.valuation() == 0 && RealFactors.stride(product) > common ? List.of(product) : group;
    }

    private Expr positive(Expr factor) {
        int sign = centre.signOf(factor);
        failed |= sign == 0;
        return sign < 0 ? Trees.times(Rational.ONE.negate(), factor) : factor;
    }
}
