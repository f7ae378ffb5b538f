package org.feq.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.feq.run.Interruption;
import org.feq.run.Progress;

/**
 * Quotients, powers and elementary functions of a power series u modulo z^length, by the recurrences that their
 * differential equations give. The cost is the length times the number of terms of u, or for a long u that of log(length) products of series.
 */
public final class SeriesRecurrences {
    private static final String STAGE = "series";

    private SeriesRecurrences() {}

    /** w/u, for u(0) ≠ 0. */
    static Polynomial divide(Polynomial w, Polynomial u, int length) {
        Rational inverse = u.coefficient(0).inverse();
        if (u.degree() == 0) {
            return w.truncate(length).scale(inverse);
        }
        Filter g = new Filter(u, length);
        return Polynomial.tabulate(
                length, n -> g.push(w.coefficient(n).subtract(g.next()).multiply(inverse)));
    }

    /** u^r with the constant term {@code first}: n u_0 g_n = Σ ((r + 1) k − n) u_k g_(n−k) (Euler, Miller). */
    static Polynomial power(Polynomial u, Rational r, Rational first, int length) {
        return power(u, r, first, length, Progress.NONE);
    }

    /** The same, with its progress. */
    public static Polynomial power(Polynomial u, Rational r, Rational first, int length, Progress progress) {
        Rational slope = r.add(Rational.ONE);
        Filter g = new Filter(u, length);
        Filter weighted = new Filter(u.derivative().shift(1).scale(slope), length);
        return Polynomial.tabulate(length, n -> {
            progress.update(STAGE, n + 1L, length);
            Rational next = n == 0 ? first : weighted.nextOverMinus(n, g).divide(u.coefficient(0));
            weighted.push(next);
            return g.push(next);
        });
    }

    /** exp u, for u(0) = 0. */
    static Polynomial exp(Polynomial u, int length) {
        return expOfIntegral(u.derivative().shift(1), length, Progress.NONE);
    }

    /** exp u, for u(0) = 0, from w = z u': n g_n = Σ w_k g_(n−k). */
    public static Polynomial expOfIntegral(Polynomial w, int length, Progress progress) {
        Filter g = new Filter(w, length);
        return Polynomial.tabulate(length, n -> {
            progress.update(STAGE, n + 1L, length);
            return g.push(n == 0 ? Rational.ONE : g.next().divide(Rational.of(n)));
        });
    }

    /** sin u or cos u, for u(0) = 0, from s' = u' c and c' = −u' s. */
    static Polynomial circular(Polynomial u, boolean sine, int length) {
        Polynomial weights = u.derivative().shift(1);
        Filter s = new Filter(weights, length);
        Filter c = new Filter(weights, length);
        return Polynomial.tabulate(length, n -> {
            Rational sin = n == 0 ? Rational.ZERO : c.next().divide(Rational.of(n));
            Rational cos = n == 0 ? Rational.ONE : s.next().divide(Rational.of(-n));
            s.push(sin);
            c.push(cos);
            return sine ? sin : cos;
        });
    }

    /** The integral from 0 of u'/w, for w(0) ≠ 0. */
    static Polynomial integralOfQuotient(Polynomial u, Polynomial w, int length) {
        Polynomial slope = divide(u.derivative(), w, length - 1);
        return Polynomial.tabulate(
                length, n -> n == 0 ? Rational.ZERO : slope.coefficient(n - 1).divide(Rational.of(n)));
    }

    /**
     * The sums Σ u_k g_(n−k) over k ≥ 1 for a growing g, over one denominator so that each costs one gcd. For a long u,
     * each finished block of g of 2^i terms adds its share of the next 2^i sums by one product of series.
     */
    private static final class Filter {
        private static final int BLOCK = 32;
        private static final int LONG = 8 * BLOCK;

        private final BigInteger tapDenominator;
        private final BigInteger[] taps;
        private final int[] nonzero;
        private final BigInteger[] history;
        private final BigInteger[] ahead;
        private final boolean inBlocks;
        private BigInteger denominator = BigInteger.ONE;
        private int size;

        Filter(Polynomial u, int length) {
            Polynomial used = u.truncate(length);
            tapDenominator = used.denominator();
            taps = used.numerators(tapDenominator);
            nonzero = IntStream.range(1, taps.length)
                    .filter(k -> taps[k].signum() != 0)
                    .toArray();
            inBlocks = nonzero.length >= LONG;
            history = new BigInteger[Math.max(0, length)];
            Arrays.fill(history, BigInteger.ZERO);
            ahead = history.clone();
        }

        Rational next() {
            return Rational.of(sum(), denominator.multiply(tapDenominator));
        }

        /** This sum over n, less that of a filter which has been given the same g. */
        Rational nextOverMinus(int n, Filter other) {
            BigInteger common = Integers.lcm(tapDenominator.multiply(BigInteger.valueOf(n)), other.tapDenominator);
            return Rational.of(
                    sum().multiply(common.divide(tapDenominator.multiply(BigInteger.valueOf(n))))
                            .subtract(other.sum().multiply(common.divide(other.tapDenominator))),
                    denominator.multiply(common));
        }

        private BigInteger sum() {
            Interruption.check();
            BigInteger sum = ahead[size];
            int reach = inBlocks ? size % BLOCK : size;
            for (int i = 0; i < nonzero.length && nonzero[i] <= reach; i++) {
                int k = nonzero[i];
                if (history[size - k].signum() != 0) {
                    sum = sum.add(taps[k].multiply(history[size - k]));
                }
            }
            return sum;
        }

        Rational push(Rational value) {
            ahead[size] = BigInteger.ZERO;
            BigInteger missing = value.denominator().divide(Integers.gcd(denominator, value.denominator()));
            if (!missing.equals(BigInteger.ONE)) {
                denominator = denominator.multiply(missing);
                for (int i = Math.max(0, size - taps.length); i < size; i++) {
                    history[i] = history[i].multiply(missing);
                }
                for (int i = size + 1; inBlocks && i < ahead.length; i++) {
                    ahead[i] = ahead[i].multiply(missing);
                }
            }
            history[size++] = value.numerator().multiply(denominator.divide(value.denominator()));
            if (inBlocks && size % BLOCK == 0) {
                int block = Integer.lowestOneBit(size);
                int end = Math.min(2 * block, block + ahead.length - size);
                BigInteger[] share = Convolution.multiply(Arrays.copyOfRange(history, size - block, size), taps, end);
                for (int i = block; i < end; i++) {
                    ahead[size - block + i] = ahead[size - block + i].add(share[i]);
                }
            }
            return value;
        }
    }
}
