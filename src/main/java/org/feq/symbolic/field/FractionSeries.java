package org.feq.symbolic.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    /** exp(this), whose constant term is given. */
    public FractionSeries exp(Fraction constant) {
        List<Fraction> y = new ArrayList<>(List.of(constant));
        for (int n = 1; n < length(); n++) {
            y.add(chain(y, n));
        }
        return new FractionSeries(y);
    }

    /** ln(this), whose constant term is given: n x_0 y_n = n x_n − Σ_{0<k<n} k y_k x_{n−k}. */
    public FractionSeries log(Fraction constant) {
        Fraction reciprocal = get(0).inverse();
        List<Fraction> y = new ArrayList<>(List.of(constant));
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
