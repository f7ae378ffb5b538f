package org.feq.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.feq.error.LimitExceededException;
import org.feq.run.Interruption;
import org.feq.series.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Rational functions in numbered variables, of which one may be an algebraic number. A field belongs to one computation:
 * it remembers the factors of the denominators that it has met, and counts the work.
 */
final class Field {
    private final Poly one;
    private final @Nullable Poly minimalPolynomial;
    private final SortedSet<Poly> knownFactors = new TreeSet<>();
    private long workLeft;

    /** A field without relations that gives up after about this many products of terms. */
    Field(int variables, long work) {
        this(Poly.one(variables), null, work);
    }

    private Field(Poly one, @Nullable Poly minimalPolynomial, long work) {
        this.one = one;
        this.minimalPolynomial = minimalPolynomial;
        this.workLeft = work;
    }

    /** The field in which this irreducible polynomial in one variable vanishes. */
    Field modulo(Poly polynomial) {
        return new Field(one, polynomial, workLeft);
    }

    Fraction zero() {
        return of(0);
    }

    Fraction one() {
        return of(1);
    }

    Fraction of(long value) {
        return of(Rational.of(value));
    }

    Fraction of(Rational value) {
        return new Fraction(this, one.constant(value.numerator()), value.denominator(), new TreeMap<>());
    }

    Fraction of(Poly polynomial) {
        return reduced(polynomial, BigInteger.ONE, new TreeMap<>());
    }

    Fraction variable(int variable) {
        return of(one.monomial(variable, 1));
    }

    /** Σ coefficients[k] · variable^k. */
    Fraction polynomial(List<Rational> coefficients, int variable) {
        FractionSum sum = new FractionSum(this);
        for (int k = 0; k < coefficients.size(); k++) {
            sum.add(of(one.monomial(variable, k)), coefficients.get(k));
        }
        return sum.value();
    }

    /** The coefficients of a polynomial in one variable, divided by the scale. */
    static List<Rational> coefficients(Poly polynomial, int variable, BigInteger scale) {
        List<Rational> coefficients = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(variable); k++) {
            coefficients.add(Rational.of(polynomial.coefficient(variable, k).leadingCoefficient(), scale));
        }
        return coefficients;
    }

    /** The product, counted against the limit on the work: 1 for a pair of terms, more for long coefficients. */
    Poly multiply(Poly x, Poly y) {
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
    Fraction reduced(Poly numerator, BigInteger scale, SortedMap<Poly, Integer> denominator) {
        Poly top = numerator;
        BigInteger bottom = scale;
        if (minimalPolynomial != null) {
            Poly.Remainder remainder = top.remainder(minimalPolynomial);
            top = remainder.value();
            bottom = bottom.multiply(remainder.multiplier());
        }
        if (top.isZero()) {
            return zero();
        }
        SortedMap<Poly, Integer> factors = new TreeMap<>();
        for (Map.Entry<Poly, Integer> factor : denominator.entrySet()) {
            int exponent = factor.getValue();
            for (Poly next; exponent > 0 && (next = top.quotient(factor.getKey())) != null; exponent--) {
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
    Fraction reciprocal(Poly polynomial) {
        if (polynomial.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (minimalPolynomial != null && polynomial.support().equals(minimalPolynomial.support())) {
            return algebraicReciprocal(polynomial, minimalPolynomial);
        }
        Fraction result = of(Rational.of(BigInteger.ONE, polynomial.content()));
        SortedMap<Poly, Integer> denominator = new TreeMap<>();
        for (Map.Entry<Poly, Integer> factor : factor(polynomial).entrySet()) {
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
    SortedMap<Poly, Integer> factor(Poly polynomial) {
        Poly rest = polynomial.divide(polynomial.content());
        for (int variable : rest.support()) {
            knownFactors.add(one.monomial(variable, 1));
        }
        SortedMap<Poly, Integer> factors = new TreeMap<>();
        for (Poly known : knownFactors) {
            int exponent = 0;
            for (Poly next; (next = rest.quotient(known)) != null; exponent++) {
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

    private Fraction algebraicReciprocal(Poly x, Poly modulus) {
        int variable = modulus.support().get(0);
        return polynomial(
                PolyAlgorithms.inverse(
                        coefficients(x, variable, BigInteger.ONE), coefficients(modulus, variable, BigInteger.ONE)),
                variable);
    }
}
