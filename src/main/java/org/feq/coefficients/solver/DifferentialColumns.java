package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.TreeMap;
import org.feq.algebra.Integers;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;

/**
 * The columns y = m Q^k, without their power of z, when m'/m and Q'/Q are rational, as for z² exp z or z²/√(1 − 4z).
 * Then D y' = (M + k N) y with polynomials D, M and N, so each coefficient is a short sum of small multiples.
 */
final class DifferentialColumns implements ColumnImage.Columns {
    private final BigInteger[] left;
    private final BigInteger[] factorPart;
    private final BigInteger[] innerPart;
    private final Rational lambda;
    private Rational leading;
    private int k;

    /** The factors of the denominator, by the index of the coefficient that needed them. */
    private final TreeMap<Integer, BigInteger> needs = new TreeMap<>();

    /** The denominator of y/y(0). One column's nearly always serves the next. */
    private BigInteger denominator = BigInteger.ONE;

    /** Both functions must have a logarithmic derivative. */
    DifferentialColumns(KnownSeries factor, KnownSeries inner, int first) {
        RationalFunction m = unitLogDerivative(factor);
        RationalFunction q = unitLogDerivative(inner);
        Polynomial d = m.denominator().multiply(q.denominator());
        Polynomial mPart = m.numerator().multiply(q.denominator());
        Polynomial qPart = q.numerator().multiply(m.denominator());
        BigInteger common = Integers.lcm(d.denominator(), Integers.lcm(mPart.denominator(), qPart.denominator()));
        int span = Math.max(d.degree(), Math.max(mPart.degree(), qPart.degree()) + 1) + 1;
        left = padded(d, common, span);
        factorPart = padded(mPart.shift(1), common, span);
        innerPart = padded(qPart.shift(1), common, span);
        lambda = inner.lowestCoefficient();
        leading = factor.lowestCoefficient().multiply(lambda.pow(first));
        k = first;
    }

    private static RationalFunction unitLogDerivative(KnownSeries function) {
        RationalFunction pole = RationalFunction.of(Polynomial.of(Rational.of(function.valuation())), Polynomial.X);
        return function.logDerivative().get().orElseThrow().subtract(pole);
    }

    private static BigInteger[] padded(Polynomial p, BigInteger common, int span) {
        BigInteger[] numerators = p.numerators(common);
        BigInteger[] padded = Arrays.copyOf(numerators, span);
        Arrays.fill(padded, numerators.length, span, BigInteger.ZERO);
        return padded;
    }

    /** j D_0 y_j = Σ (M_(i−1) + k N_(i−1) − (j − i) D_i) y_(j−i) over i ≥ 1. */
    @Override
    public ClearedSeries next(int length) {
        while (!needs.isEmpty() && needs.lastKey() >= length) {
            denominator = denominator.divide(needs.pollLastEntry().getValue());
        }
        BigInteger[] right = new BigInteger[left.length];
        Arrays.setAll(right, i -> factorPart[i].add(innerPart[i].multiply(BigInteger.valueOf(k))));
        BigInteger[] y = new BigInteger[length];
        y[0] = denominator.multiply(leading.numerator());
        for (int j = 1; j < length; j++) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i < Math.min(left.length, j + 1); i++) {
                if (right[i].signum() != 0 || left[i].signum() != 0) {
                    sum = sum.add(y[j - i].multiply(right[i].subtract(left[i].multiply(BigInteger.valueOf(j - i)))));
                }
            }
            BigInteger divisor = left[0].multiply(BigInteger.valueOf(j));
            BigInteger[] parts = sum.divideAndRemainder(divisor);
            if (parts[1].signum() == 0) {
                y[j] = parts[0];
            } else {
                BigInteger shared = Integers.gcd(parts[1], divisor);
                BigInteger missing = divisor.divide(shared);
                denominator = denominator.multiply(missing);
                needs.merge(j, missing, BigInteger::multiply);
                for (int i = 0; i < j; i++) {
                    y[i] = y[i].multiply(missing);
                }
                y[j] = sum.divide(shared);
            }
        }
        ClearedSeries column = new ClearedSeries(y, denominator.multiply(leading.denominator()));
        leading = leading.multiply(lambda);
        k++;
        return column;
    }
}
