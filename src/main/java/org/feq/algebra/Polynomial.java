package org.feq.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.feq.run.Interruption;

/** An immutable polynomial with rational coefficients. */
public final class Polynomial {
    public static final Polynomial ZERO = of();
    public static final Polynomial ONE = of(Rational.ONE);
    public static final Polynomial X = of(Rational.ZERO, Rational.ONE);

    private final Rational[] coefficients;

    private Polynomial(Rational[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].isZero()) {
            length--;
        }
        this.coefficients = Arrays.copyOf(coefficients, length);
    }

    /** The polynomial with these coefficients, the constant first. */
    public static Polynomial of(Rational... coefficients) {
        return new Polynomial(coefficients);
    }

    /** The polynomial with these coefficients, the constant first. */
    public static Polynomial of(List<Rational> coefficients) {
        return new Polynomial(coefficients.toArray(new Rational[0]));
    }

    /** Σ coefficient(k) z^k over k &lt; length. */
    public static Polynomial tabulate(int length, IntFunction<Rational> coefficient) {
        Rational[] coefficients = new Rational[Math.max(0, length)];
        for (int k = 0; k < length; k++) {
            Interruption.check();
            coefficients[k] = coefficient.apply(k);
        }
        return new Polynomial(coefficients);
    }

    /** The degree; −1 for 0. */
    public int degree() {
        return coefficients.length - 1;
    }

    /** The lowest power that occurs; 0 for the zero polynomial. */
    public int valuation() {
        int k = 0;
        while (k < coefficients.length && coefficients[k].isZero()) {
            k++;
        }
        return k;
    }

    /** The coefficient of z^k, for any k. */
    public Rational coefficient(int k) {
        return k >= 0 && k < coefficients.length ? coefficients[k] : Rational.ZERO;
    }

    /** The coefficients of z^0 … z^degree. */
    public List<Rational> coefficients() {
        return List.of(coefficients);
    }

    public boolean isZero() {
        return coefficients.length == 0;
    }

    /** The number of nonzero coefficients. */
    public int termCount() {
        int count = 0;
        for (Rational c : coefficients) {
            count += c.isZero() ? 0 : 1;
        }
        return count;
    }

    /** The least common denominator of the coefficients. */
    public BigInteger denominator() {
        BigInteger common = BigInteger.ONE;
        for (Rational c : coefficients) {
            common = Integers.lcm(c.denominator(), common);
        }
        return common;
    }

    /** The coefficients times {@code common}, a multiple of {@link #denominator()}. */
    public BigInteger[] numerators(BigInteger common) {
        BigInteger[] numerators = new BigInteger[coefficients.length];
        for (int k = 0; k < numerators.length; k++) {
            numerators[k] = coefficients[k].numerator().multiply(common.divide(coefficients[k].denominator()));
        }
        return numerators;
    }

    public Polynomial add(Polynomial other) {
        return tabulate(
                Math.max(degree(), other.degree()) + 1, k -> coefficient(k).add(other.coefficient(k)));
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    public Polynomial negate() {
        return tabulate(coefficients.length, k -> coefficients[k].negate());
    }

    public Polynomial scale(Rational factor) {
        return tabulate(coefficients.length, k -> coefficients[k].multiply(factor));
    }

    public Polynomial multiply(Polynomial other) {
        return multiply(other, Integer.MAX_VALUE);
    }

    /** The product modulo z^length. */
    public Polynomial multiply(Polynomial other, int length) {
        Polynomial x = truncate(length);
        Polynomial y = other.truncate(length);
        if (x.degree() <= 0 || y.degree() <= 0) {
            return x.degree() <= y.degree() ? y.scale(x.coefficient(0)) : x.scale(y.coefficient(0));
        }
        BigInteger first = x.denominator();
        BigInteger second = y.denominator();
        BigInteger common = first.multiply(second);
        BigInteger[] product = Convolution.multiply(
                x.numerators(first), y.numerators(second), Math.min(length, x.degree() + y.degree() + 1));
        return tabulate(product.length, k -> Rational.of(product[k], common));
    }

    /** The power, for an exponent ≥ 0. */
    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("negative exponent " + exponent);
        }
        if (exponent <= 1 || isZero()) {
            return exponent == 0 ? ONE : this;
        }
        Polynomial unit = shift(-valuation());
        int length = Math.multiplyExact(unit.degree(), exponent) + 1;
        return SeriesRecurrences.power(
                        unit, Rational.of(exponent), unit.coefficient(0).pow(exponent), length)
                .shift(Math.multiplyExact(valuation(), exponent));
    }

    /** This times z^k; for k &lt; 0 the terms that would get a negative power are dropped. */
    public Polynomial shift(int k) {
        return k == 0 || isZero() ? this : tabulate(coefficients.length + k, i -> coefficient(i - k));
    }

    /** This modulo z^length. */
    public Polynomial truncate(int length) {
        return length >= coefficients.length ? this : tabulate(length, this::coefficient);
    }

    public Polynomial derivative() {
        return tabulate(degree(), k -> coefficients[k + 1].multiply(Rational.of(k + 1L)));
    }

    /** This polynomial of {@code inner}. */
    public Polynomial compose(Polynomial inner) {
        Polynomial value = ZERO;
        for (int k = degree(); k >= 0; k--) {
            value = value.multiply(inner).add(of(coefficients[k]));
        }
        return value;
    }

    public Polynomial quotient(Polynomial divisor) {
        return divide(divisor).shift(-divisor.degree());
    }

    public Polynomial remainder(Polynomial divisor) {
        return divide(divisor).truncate(divisor.degree());
    }

    /** Long division in place: remainder + z^(degree of the divisor) · quotient. */
    private Polynomial divide(Polynomial divisor) {
        int d = divisor.degree();
        Rational inverse = divisor.coefficient(d).inverse();
        Rational[] work = coefficients.clone();
        for (int k = degree(); k >= d; k--) {
            Interruption.check();
            work[k] = work[k].multiply(inverse);
            for (int j = 0; j < d && !work[k].isZero(); j++) {
                if (!divisor.coefficients[j].isZero()) {
                    work[k - d + j] = work[k - d + j].subtract(work[k].multiply(divisor.coefficients[j]));
                }
            }
        }
        return new Polynomial(work);
    }

    /** This divided by its leading coefficient; 0 for 0. */
    public Polynomial monic() {
        return isZero() ? this : scale(coefficients[degree()].inverse());
    }

    /** The monic greatest common divisor; 0 if both are 0. */
    public Polynomial gcd(Polynomial other) {
        if (isZero() || other.isZero()) {
            return add(other).monic();
        }
        return ModularGcd.of(shift(-valuation()), other.shift(-other.valuation()))
                .shift(Math.min(valuation(), other.valuation()));
    }

    /** The monic polynomial with the same roots, each simple. */
    public Polynomial squareFreePart() {
        return isZero() ? this : quotient(gcd(derivative())).monic();
    }

    /** The value at a rational point. */
    public Rational evaluate(Rational z) {
        Rational value = Rational.ZERO;
        for (int k = degree(); k >= 0; k--) {
            value = value.multiply(z).add(coefficients[k]);
        }
        return value;
    }

    /** The value at z by Horner's rule, with one power for each run of zeros. */
    public <T> T evaluate(Algebra<T> algebra, T z) {
        T value = algebra.constant(coefficient(degree()));
        int last = degree();
        for (int k = last - 1; k >= 0; k--) {
            if (!coefficients[k].isZero()) {
                value = algebra.multiply(value, algebra.power(z, last - k));
                value = algebra.add(value, algebra.constant(coefficients[k]));
                last = k;
            }
        }
        return last > 0 ? algebra.multiply(value, algebra.power(z, last)) : value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    /** The coefficients, the constant first. */
    @Override
    public String toString() {
        return Arrays.toString(coefficients);
    }
}
