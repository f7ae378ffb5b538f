package org.feq.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feq.series.Rational;

/** The first coefficients of a power series over a {@link Field}. A result is as long as the shorter operand. */
record Series(List<Fraction> coefficients) {
    static Series constant(Fraction value, int length) {
        List<Fraction> coefficients =
                new ArrayList<>(Collections.nCopies(length, value.field().zero()));
        coefficients.set(0, value);
        return new Series(coefficients);
    }

    /** value + x. */
    static Series variable(Fraction value, int length) {
        Series series = constant(value, length);
        if (length > 1) {
            series.coefficients.set(1, value.field().one());
        }
        return series;
    }

    Field field() {
        return get(0).field();
    }

    int length() {
        return coefficients.size();
    }

    Fraction get(int n) {
        return coefficients.get(n);
    }

    /** The coefficients from index {@code from} up to, not including, {@code to}. */
    Series slice(int from, int to) {
        return new Series(coefficients.subList(from, to));
    }

    Series add(Series other) {
        List<Fraction> sum = new ArrayList<>();
        for (int n = 0; n < Math.min(length(), other.length()); n++) {
            sum.add(get(n).add(other.get(n)));
        }
        return new Series(sum);
    }

    Series multiply(Fraction factor) {
        List<Fraction> product = new ArrayList<>();
        for (Fraction coefficient : coefficients) {
            product.add(coefficient.multiply(factor));
        }
        return new Series(product);
    }

    Series multiply(Series other) {
        List<Fraction> product = new ArrayList<>();
        for (int n = 0; n < Math.min(length(), other.length()); n++) {
            product.add(convolution(coefficients, other.coefficients, n));
        }
        return new Series(product);
    }

    /** [x^n] of the product of two series, from their first n + 1 coefficients. */
    static Fraction convolution(List<Fraction> x, List<Fraction> y, int n) {
        FractionSum sum = new FractionSum(x.get(0).field());
        for (int k = 0; k <= n; k++) {
            sum.add(x.get(k), y.get(n - k));
        }
        return sum.value();
    }

    /** [x^n] y for y' = slope · this', n ≥ 1, from the first n coefficients of the slope. */
    Fraction chain(List<Fraction> slope, int n) {
        FractionSum sum = new FractionSum(field());
        for (int k = 1; k <= n; k++) {
            sum.add(get(k), slope.get(n - k), Rational.of(k, n));
        }
        return sum.value();
    }

    /** The y with y' = slope · this' and the given constant term. */
    Series integral(Series slope, Fraction constant) {
        List<Fraction> y = new ArrayList<>(List.of(constant));
        for (int n = 1; n < length(); n++) {
            y.add(chain(slope.coefficients, n));
        }
        return new Series(y);
    }

    /** exp(this), whose constant term is given. */
    Series exp(Fraction constant) {
        List<Fraction> y = new ArrayList<>(List.of(constant));
        for (int n = 1; n < length(); n++) {
            y.add(chain(y, n));
        }
        return new Series(y);
    }

    /** ln(this), whose constant term is given: n x_0 y_n = n x_n − Σ_{0<k<n} k y_k x_{n−k}. */
    Series log(Fraction constant) {
        Fraction reciprocal = get(0).inverse();
        List<Fraction> y = new ArrayList<>(List.of(constant));
        for (int n = 1; n < length(); n++) {
            FractionSum sum = new FractionSum(field()).add(get(n));
            for (int k = 1; k < n; k++) {
                sum.add(y.get(k), get(n - k), Rational.of(-k, n));
            }
            y.add(sum.value().multiply(reciprocal));
        }
        return new Series(y);
    }

    /** this^r, whose constant term is given: n x_0 y_n = Σ_{k≥1} ((r + 1) k − n) x_k y_{n−k}. */
    Series pow(Rational r, Fraction constant) {
        Fraction reciprocal = get(0).inverse();
        List<Fraction> y = new ArrayList<>(List.of(constant));
        for (int n = 1; n < length(); n++) {
            FractionSum sum = new FractionSum(field());
            for (int k = 1; k <= n; k++) {
                Rational weight = r.add(Rational.ONE).multiply(Rational.of(k, n));
                sum.add(get(k), y.get(n - k), weight.subtract(Rational.ONE));
            }
            y.add(sum.value().multiply(reciprocal));
        }
        return new Series(y);
    }

    Series pow(int exponent) {
        if (exponent < 0) {
            return pow(Rational.of(exponent), get(0).pow(exponent));
        }
        if (exponent <= 1) {
            return exponent == 0 ? constant(field().one(), length()) : this;
        }
        Series half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }
}
