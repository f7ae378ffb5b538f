package org.feq.symbolic.field;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.feq.algebra.Rational;

/**
 * An element numerator / (scale · Π factor^exponent) of a {@link FractionField}. With the denominator kept in factors, lowest
 * terms need only trial divisions, never a polynomial gcd.
 *
 * @param scale positive
 * @param denominator exponents by factor; each factor is primitive and has a positive leading coefficient
 */
public record Fraction(
        FractionField field,
        MultiPolynomial numerator,
        BigInteger scale,
        SortedMap<MultiPolynomial, Integer> denominator) {
    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isRational() {
        return numerator.isConstant() && denominator.isEmpty();
    }

    public Fraction add(Fraction other) {
        return new FractionSum(field).add(this).add(other).value();
    }

    public Fraction subtract(Fraction other) {
        return add(other.negate());
    }

    public Fraction negate() {
        return new Fraction(field, numerator.negate(), scale, denominator);
    }

    public Fraction multiply(Rational factor) {
        if (factor.isZero()) {
            return field.zero();
        }
        MultiPolynomial top = numerator.multiply(factor.numerator());
        BigInteger bottom = scale.multiply(factor.denominator());
        BigInteger gcd = top.gcd(bottom);
        return new Fraction(field, top.divide(gcd), bottom.divide(gcd), denominator);
    }

    public Fraction multiply(Fraction other) {
        Fraction product = unreducedProduct(other);
        return field.reduced(product.numerator, product.scale, product.denominator);
    }

    /** The product with nothing cancelled, for a {@link FractionSum}. */
    public Fraction unreducedProduct(Fraction other) {
        SortedMap<MultiPolynomial, Integer> factors = new TreeMap<>(denominator);
        for (Map.Entry<MultiPolynomial, Integer> factor : other.denominator.entrySet()) {
            factors.put(factor.getKey(), factors.getOrDefault(factor.getKey(), 0) + factor.getValue());
        }
        return new Fraction(field, field.multiply(numerator, other.numerator), scale.multiply(other.scale), factors);
    }

    public Fraction divide(Fraction other) {
        return multiply(other.inverse());
    }

    public Fraction inverse() {
        Fraction result = field.reciprocal(numerator).multiply(Rational.of(scale));
        for (Map.Entry<MultiPolynomial, Integer> factor : denominator.entrySet()) {
            result = result.multiply(field.of(factor.getKey()).pow(factor.getValue()));
        }
        return result;
    }

    public Fraction pow(int exponent) {
        if (exponent < 0) {
            return inverse().pow(-exponent);
        }
        if (exponent <= 1) {
            return exponent == 0 ? field.one() : this;
        }
        Fraction half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** An equal value whose numerator is reduced by a polynomial that is known to vanish. */
    public Fraction modulo(MultiPolynomial relation) {
        MultiPolynomial.Remainder remainder = numerator.remainder(relation);
        return field.reduced(remainder.value(), scale, denominator)
                .multiply(Rational.of(BigInteger.ONE, remainder.multiplier()));
    }
}
