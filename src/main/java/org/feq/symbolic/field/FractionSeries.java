package org.feq.symbolic.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;

/** The first coefficients of a power series over a {@link FractionField}. A result is as long as the shorter operand. */
public record FractionSeries(List<Fraction> coefficients) {
    public static FractionSeries constant(Fraction value, int length) {
        List<Fraction> coefficients =
                new ArrayList<>(Collections.nCopies(length, value.field().zero()));
        coefficients.set(0, value);
        return new FractionSeries(coefficients);
    }

    public FractionField field() {
        return get(0).field();
    }

    public int length() {
        return coefficients.size();
    }

    public Fraction get(int n) {
        return coefficients.get(n);
    }

    /** The coefficients from index {@code from} up to, not including, {@code to}. */
    public FractionSeries slice(int from, int to) {
        return new FractionSeries(coefficients.subList(from, to));
    }

    public boolean isConstant() {
        return coefficients.stream().skip(1).allMatch(Fraction::isZero);
    }

    public FractionSeries add(FractionSeries other) {
        return new FractionSeries(IntStream.range(0, Math.min(length(), other.length()))
                .mapToObj(n -> get(n).add(other.get(n)))
                .toList());
    }

    /** The integral from 0, to the same length. */
    public FractionSeries integral() {
        return new FractionSeries(IntStream.range(0, length())
                .mapToObj(n -> n == 0 ? field().zero() : get(n - 1).multiply(Rational.of(1, n)))
                .toList());
    }

    /** this(inner − inner(0)), by Horner's rule. */
    public FractionSeries compose(FractionSeries inner) {
        int length = Math.min(length(), inner.length());
        FractionSeries increment = inner.add(constant(inner.get(0).negate(), length));
        FractionSeries value = constant(field().zero(), length);
        for (int k = length - 1; k >= 0; k--) {
            value = value.multiply(increment).add(constant(get(k), length));
        }
        return value;
    }

    public FractionSeries multiply(Fraction factor) {
        List<Fraction> product = new ArrayList<>();
        for (Fraction coefficient : coefficients) {
            product.add(coefficient.multiply(factor));
        }
        return new FractionSeries(product);
    }

    public FractionSeries multiply(FractionSeries other) {
        List<Fraction> product = new ArrayList<>();
        for (int n = 0; n < Math.min(length(), other.length()); n++) {
            product.add(convolution(coefficients, other.coefficients, n));
        }
        return new FractionSeries(product);
    }

    /** [x^n] of the product of two series, from their first n + 1 coefficients. */
    private static Fraction convolution(List<Fraction> x, List<Fraction> y, int n) {
        FractionSum sum = new FractionSum(x.get(0).field());
        for (int k = 0; k <= n; k++) {
            sum.add(x.get(k), y.get(n - k));
        }
        return sum.value();
    }

    /** [x^n] y for y' = slope · this', n ≥ 1, from the first n coefficients of the slope. */
    private Fraction chain(List<Fraction> slope, int n) {
        FractionSum sum = new FractionSum(field());
        for (int k = 1; k <= n; k++) {
            sum.add(get(k), slope.get(n - k), Rational.of(k, n));
        }
        return sum.value();
    }

    /** exp(this − this(0)). */
    public FractionSeries exp() {
        List<Fraction> y = new ArrayList<>(List.of(field().one()));
        for (int n = 1; n < length(); n++) {
            y.add(chain(y, n));
        }
        return new FractionSeries(y);
    }

    /** ln(this/this(0)): n x_0 y_n = n x_n − Σ_{0<k<n} k y_k x_{n−k}. */
    public FractionSeries log() {
        Fraction reciprocal = get(0).inverse();
        List<Fraction> y = new ArrayList<>(List.of(field().zero()));
        for (int n = 1; n < length(); n++) {
            FractionSum sum = new FractionSum(field()).add(get(n));
            for (int k = 1; k < n; k++) {
                sum.add(y.get(k), get(n - k), Rational.of(-k, n));
            }
            y.add(sum.value().multiply(reciprocal));
        }
        return new FractionSeries(y);
    }
}
