package org.feq.symbolic.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.feq.algebra.Rational;
import org.feq.error.LimitExceededException;
import org.feq.run.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Rational functions in numbered variables, of which one may be an algebraic number. A field belongs to one computation:
 * it remembers the factors of the denominators that it has met, and counts the work.
 */
public final class FractionField {
    private final MultiPolynomial one;
    private final @Nullable MultiPolynomial minimalPolynomial;
    private final SortedSet<MultiPolynomial> knownFactors = new TreeSet<>();
    private long workLeft;

    /** A field without relations that gives up after about this many products of terms. */
    public FractionField(int variables, long work) {
        this(MultiPolynomial.one(variables), null, work);
    }

    private FractionField(MultiPolynomial one, @Nullable MultiPolynomial minimalPolynomial, long work) {
        this.one = one;
        this.minimalPolynomial = minimalPolynomial;
        this.workLeft = work;
    }

    /** The field in which this irreducible polynomial in one variable vanishes. */
    public FractionField modulo(MultiPolynomial polynomial) {
        return new FractionField(one, polynomial, workLeft);
    }

    /** The products of terms that are still allowed. */
    public long workLeft() {
        return workLeft;
    }

    public Fraction zero() {
        return of(0);
    }

    public Fraction one() {
        return of(1);
    }

    public Fraction of(long value) {
        return of(Rational.of(value));
    }

    public Fraction of(Rational value) {
        return new Fraction(this, one.constant(value.numerator()), value.denominator(), new TreeMap<>());
    }

    public Fraction of(MultiPolynomial polynomial) {
        return reduced(polynomial, BigInteger.ONE, new TreeMap<>());
    }

    public Fraction variable(int variable) {
        return of(one.monomial(variable, 1));
    }

    /** Σ coefficients[k] · variable^k. */
    public Fraction polynomial(List<Rational> coefficients, int variable) {
        FractionSum sum = new FractionSum(this);
        for (int k = 0; k < coefficients.size(); k++) {
            sum.add(of(one.monomial(variable, k)), coefficients.get(k));
        }
        return sum.value();
    }

    /** The coefficients of a polynomial in one variable, divided by the scale. */
    public static List<Rational> coefficients(MultiPolynomial polynomial, int variable, BigInteger scale) {
        List<Rational> coefficients = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(variable); k++) {
            coefficients.add(Rational.of(polynomial.coefficient(variable, k).leadingCoefficient(), scale));
        }
        return coefficients;
    }

    /** The product, counted against the limit on the work: 1 for a pair of terms, more for long coefficients. */
    MultiPolynomial multiply(MultiPolynomial x, MultiPolynomial y) {
        Interruption.check();
        long length = (long) x.leadingCoefficient().bitLength()
                * y.leadingCoefficient().bitLength();
        workLeft -= (long) x.size() * y.size() * (1 + (length >> 18));
        if (workLeft < 0) {
            throw new LimitExceededException(
                    "the closed forms of this equation are too long at this order; ask for a lower order");
        }
        return x.multiply(y);
    }

    /** numerator / (scale · Π factor^exponent) in lowest terms. */
    Fraction reduced(MultiPolynomial numerator, BigInteger scale, SortedMap<MultiPolynomial, Integer> denominator) {
        MultiPolynomial top = numerator;
        BigInteger bottom = scale;
        if (minimalPolynomial != null) {
            MultiPolynomial.Remainder remainder = top.remainder(minimalPolynomial);
            top = remainder.value();
            bottom = bottom.multiply(remainder.multiplier());
        }
        if (top.isZero()) {
            return zero();
        }
        SortedMap<MultiPolynomial, Integer> factors = new TreeMap<>();
        for (Map.Entry<MultiPolynomial, Integer> factor : denominator.entrySet()) {
            int exponent = factor.getValue();
            for (MultiPolynomial next; exponent > 0 && (next = top.quotient(factor.getKey())) != null; exponent--) {
                top = next;
            }
            if (exponent > 0) {
                factors.put(factor.getKey(), exponent);
            }
        }
        BigInteger gcd = top.gcd(bottom);
        return new Fraction(this, top.divide(gcd), bottom.divide(gcd), factors);
    }

    /** 1/polynomial. The algebraic number stays out of the denominator wherever it is alone in a factor. */
    Fraction reciprocal(MultiPolynomial polynomial) {
        if (polynomial.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (minimalPolynomial != null && polynomial.support().equals(minimalPolynomial.support())) {
            return algebraicReciprocal(polynomial, minimalPolynomial);
        }
        Fraction result = of(Rational.of(BigInteger.ONE, polynomial.content()));
        SortedMap<MultiPolynomial, Integer> denominator = new TreeMap<>();
        for (Map.Entry<MultiPolynomial, Integer> factor : factor(polynomial).entrySet()) {
            if (minimalPolynomial != null && factor.getKey().support().equals(minimalPolynomial.support())) {
                result = result.multiply(
                        algebraicReciprocal(factor.getKey(), minimalPolynomial).pow(factor.getValue()));
            } else {
                denominator.put(factor.getKey(), factor.getValue());
            }
        }
        return new Fraction(this, result.numerator(), result.scale(), denominator);
    }

    /** The factors of a nonzero polynomial apart from its content. Known ones go first: μ^k − 1 has only one new one. */
    public SortedMap<MultiPolynomial, Integer> factor(MultiPolynomial polynomial) {
        MultiPolynomial rest = polynomial.divide(polynomial.content());
        for (int variable : rest.support()) {
            knownFactors.add(one.monomial(variable, 1));
        }
        SortedMap<MultiPolynomial, Integer> factors = new TreeMap<>();
        for (MultiPolynomial known : knownFactors) {
            int exponent = 0;
            for (MultiPolynomial next; (next = rest.quotient(known)) != null; exponent++) {
                rest = next;
            }
            if (exponent > 0) {
                factors.put(known, exponent);
            }
        }
        if (!rest.isConstant()) {
            factors.putAll(PolyAlgorithms.factor(rest));
            knownFactors.addAll(factors.keySet());
        }
        return factors;
    }

    private Fraction algebraicReciprocal(MultiPolynomial x, MultiPolynomial modulus) {
        int variable = modulus.support().get(0);
        return polynomial(
                PolyAlgorithms.inverse(
                        coefficients(x, variable, BigInteger.ONE), coefficients(modulus, variable, BigInteger.ONE)),
                variable);
    }
}
