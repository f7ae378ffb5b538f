package org.feq.symbolic.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.feq.algebra.Rational;

/** Collects a sum of products, and brings it to lowest terms once, at the end. */
public final class FractionSum {
    private final FractionField field;
    private final List<Fraction> summands = new ArrayList<>();

    public FractionSum(FractionField field) {
        this.field = field;
    }

    public FractionSum add(Fraction x) {
        if (!x.isZero()) {
            summands.add(x);
        }
        return this;
    }

    /** Adds weight · x. */
    public void add(Fraction x, Rational weight) {
        add(x.unreducedProduct(field.of(weight)));
    }

    /** Adds x · y. */
    public void add(Fraction x, Fraction y) {
        add(x.unreducedProduct(y));
    }

    /** Adds weight · x · y. */
    public void add(Fraction x, Fraction y, Rational weight) {
        add(x.unreducedProduct(field.of(weight)), y);
    }

    public Fraction value() {
        BigInteger scale = BigInteger.ONE;
        SortedMap<MultiPolynomial, Integer> denominator = new TreeMap<>();
        for (Fraction summand : summands) {
            scale = scale.multiply(summand.scale().divide(scale.gcd(summand.scale())));
            for (Map.Entry<MultiPolynomial, Integer> factor :
                    summand.denominator().entrySet()) {
                denominator.put(
                        factor.getKey(), Math.max(denominator.getOrDefault(factor.getKey(), 0), factor.getValue()));
            }
        }
        List<MultiPolynomial> numerators = new ArrayList<>();
        for (Fraction summand : summands) {
            MultiPolynomial cofactor = summand.numerator().constant(scale.divide(summand.scale()));
            for (Map.Entry<MultiPolynomial, Integer> factor : denominator.entrySet()) {
                for (int k = summand.denominator().getOrDefault(factor.getKey(), 0); k < factor.getValue(); k++) {
                    cofactor = field.multiply(cofactor, factor.getKey());
                }
            }
            numerators.add(field.multiply(summand.numerator(), cofactor));
        }
        return field.reduced(field.zero().numerator().sum(numerators), scale, denominator);
    }
}
