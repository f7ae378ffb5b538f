package org.feq.coefficients.solver;

import java.math.BigInteger;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;

/** Adds up the columns G Q^i one by one. For a rational Q, each follows from the last by small multiples. */
final class ColumnImage implements ComposedSeries {
    /** The columns G Q^i / z^(di) for i = 0, 1, …. */
    @FunctionalInterface
    interface Columns {
        /** The next column, to a length ≥ 1 that never rises. */
        ClearedSeries next(int length);
    }

    private final Columns columns;
    private final Rational scale;
    private final int d;
    private final int length;
    private final SeriesSum sum;
    private int offset;

    /** For columns that are series in w = z / scale. */
    ColumnImage(Columns columns, Rational scale, int d, int length) {
        this.columns = columns;
        this.scale = scale;
        this.d = d;
        this.length = length;
        this.sum = new SeriesSum(length);
    }

    /** For Q = z^d · unit. */
    static ColumnImage of(ClearedSeries first, ClearedSeries unit, int d, int length) {
        Columns columns = new Geometric(first, unit.truncate(length), ClearedSeries.of(Polynomial.ONE));
        return new ColumnImage(columns, Rational.ONE, d, length);
    }

    static ColumnImage of(Polynomial first, RationalFunction inner, int length) {
        int d = inner.valuation();
        Rational scale = Rational.of(Scaling.clearing(inner.denominator(), BigInteger.ONE));
        Columns columns = new Geometric(
                ClearedSeries.of(Scaling.apply(first, scale)),
                ClearedSeries.of(Scaling.apply(inner.numerator().shift(-d), scale)),
                ClearedSeries.of(Scaling.apply(inner.denominator(), scale)));
        return new ColumnImage(columns, scale, d, length);
    }

    @Override
    public void append(Rational coefficient) {
        if (offset < length) {
            sum.add(coefficient.multiply(scale.pow(offset)), offset, columns.next(length - offset));
            offset += d;
        }
    }

    @Override
    public Rational coefficient(int n) {
        return n < 0 ? Rational.ZERO : sum.coefficient(n).divide(scale.pow(n));
    }

    /** Each column is the last times numerator/denominator. */
    private static final class Geometric implements Columns {
        private final ClearedSeries numerator;
        private final ClearedSeries denominator;
        private ClearedSeries column;
        private boolean started;

        Geometric(ClearedSeries first, ClearedSeries numerator, ClearedSeries denominator) {
            this.column = first;
            this.numerator = numerator;
            this.denominator = denominator;
        }

        @Override
        public ClearedSeries next(int length) {
            column = started ? column.multiply(numerator, length).divide(denominator, length) : column.truncate(length);
            started = true;
            return column;
        }
    }
}
