package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.Arrays;
import org.feq.algebra.Integers;
import org.feq.algebra.Rational;
import org.feq.run.Parallel;

/** A sum of multiples of series, modulo z^length, over a growing common denominator. It is read in rising order. */
final class SeriesSum {
    /** Products of bits below which a second thread does not pay. */
    private static final double PARALLEL_WORK = 4e9;

    private static final int LANES = 8;

    private final BigInteger[] numerators;
    private BigInteger denominator = BigInteger.ONE;
    private int live;

    SeriesSum(int length) {
        numerators = new BigInteger[Math.max(0, length)];
        Arrays.fill(numerators, BigInteger.ZERO);
    }

    /** Adds factor · z^offset · series. */
    void add(Rational factor, long offset, ClearedSeries series) {
        if (factor.isZero() || offset >= numerators.length || series.length() == 0) {
            return;
        }
        BigInteger termDenominator = factor.denominator().multiply(series.denominator());
        BigInteger shared = Integers.gcd(denominator, termDenominator);
        BigInteger missing = termDenominator.divide(shared);
        BigInteger multiplier = factor.numerator().multiply(denominator.divide(shared));
        denominator = denominator.multiply(missing);
        boolean rescale = !missing.equals(BigInteger.ONE);
        int shift = (int) offset;
        int from = rescale ? live : Math.max(live, shift);
        int to = rescale ? numerators.length : Math.min(numerators.length, shift + series.length());
        double work = (double) (to - from)
                * multiplier.bitLength()
                * series.numerator(series.length() / 2).bitLength();
        int lanes = work > PARALLEL_WORK ? LANES : 1;
        Parallel.forEach(lanes, lane -> {
            for (int n = from + lane; n < to; n += lanes) {
                BigInteger sum = rescale ? numerators[n].multiply(missing) : numerators[n];
                boolean inside = n >= shift && n - shift < series.length();
                numerators[n] = inside ? sum.add(multiplier.multiply(series.numerator(n - shift))) : sum;
            }
        });
    }

    /** The coefficient of z^n. The lower ones are forgotten. */
    Rational coefficient(int n) {
        for (; live < n; live++) {
            numerators[live] = BigInteger.ZERO;
        }
        return n < 0 || numerators[n].signum() == 0 ? Rational.ZERO : Rational.of(numerators[n], denominator);
    }

    /** The sum, of which nothing has been read. */
    ClearedSeries sum() {
        return new ClearedSeries(numerators, denominator).truncate(numerators.length);
    }
}
