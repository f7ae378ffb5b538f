package org.feq.equation.exact;

import java.math.BigInteger;
import org.feq.series.Polynomial;
import org.feq.series.Rational;
import org.feq.series.RationalFunction;

/** Forms each column G Q^i from the one before. For a rational Q that takes only small multiples. */
final class ColumnImage implements Image {
    private static final Cleared ONE = Cleared.of(Polynomial.ONE);

    private final Cleared numerator;
    private final Cleared denominator;
    private final Rational scale;
    private final int d;
    private final int length;
    private final Accumulator sum;
    private Cleared column;
    private int offset;

    /** For Q = z^d · numerator / denominator. These two and the first column are series in w = z / scale. */
    private ColumnImage(Cleared first, Cleared numerator, Cleared denominator, Rational scale, int d, int length) {
        this.column = first;
        this.numerator = numerator;
        this.denominator = denominator;
        this.scale = scale;
        this.d = d;
        this.length = length;
        this.sum = new Accumulator(length);
    }

    /** For Q = z^d · unit. */
    static ColumnImage of(Cleared first, Cleared unit, int d, int length) {
        return new ColumnImage(first.truncate(length), unit.truncate(length), ONE, Rational.ONE, d, length);
    }

    static ColumnImage of(Polynomial first, RationalFunction inner, int length) {
        int d = inner.valuation();
        Rational scale = Rational.of(Scaling.clearing(inner.denominator(), BigInteger.ONE));
        return new ColumnImage(
                Cleared.of(Scaling.apply(first, scale)),
                Cleared.of(Scaling.apply(inner.numerator().shift(-d), scale)),
                Cleared.of(Scaling.apply(inner.denominator(), scale)),
                scale,
                d,
                length);
    }

    @Override
    public void append(Rational coefficient) {
        if (offset < length) {
            sum.add(coefficient.multiply(scale.pow(offset)), offset, column);
            offset += d;
            column = column.multiply(numerator, length - offset).divide(denominator, length - offset);
        }
    }

    @Override
    public Rational coefficient(int n) {
        return n < 0 ? Rational.ZERO : sum.coefficient(n).divide(scale.pow(n));
    }
}
