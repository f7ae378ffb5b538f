package org.feq.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.run.Interruption;

/**
 * Quotients, powers and elementary functions of a power series u modulo z^length, by the recurrences that their
 * differential equations give. The cost is the length times the number of terms of u.
 */
final class SeriesRecurrences {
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
        BigInteger slope = r.numerator().add(r.denominator());
        Rational divisor = u.coefficient(0).multiply(Rational.of(r.denominator()));
        Filter g = new Filter(u, length);
        return Polynomial.tabulate(length, n -> {
            if (n == 0) {
                return g.push(first);
            }
            BigInteger offset = r.denominator().multiply(BigInteger.valueOf(n));
            Rational sum = g.next(k -> slope.multiply(BigInteger.valueOf(k)).subtract(offset));
            return g.push(sum.divide(divisor.multiply(Rational.of(n))));
        });
    }

    /** exp u, for u(0) = 0: n g_n = Σ k u_k g_(n−k). */
    static Polynomial exp(Polynomial u, int length) {
        Filter g = new Filter(u.derivative().shift(1), length);
        return Polynomial.tabulate(
                length, n -> g.push(n == 0 ? Rational.ONE : g.next().divide(Rational.of(n))));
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

    /** The sums Σ u_k g_(n−k) over k ≥ 1 for a growing g, over one denominator so that each costs one gcd. */
    private static final class Filter {
        private final BigInteger tapDenominator;
        private final BigInteger[] taps;
        private final int[] nonzero;
        private final BigInteger[] history;
        private BigInteger denominator = BigInteger.ONE;
        private int size;

        Filter(Polynomial u, int length) {
            Polynomial used = u.truncate(length);
            tapDenominator = used.denominator();
            taps = used.numerators(tapDenominator);
            nonzero = IntStream.range(1, taps.length)
                    .filter(k -> taps[k].signum() != 0)
                    .toArray();
            history = new BigInteger[Math.max(0, length)];
            Arrays.fill(history, BigInteger.ZERO);
        }

        Rational next() {
            return next(k -> BigInteger.ONE);
        }

        Rational next(IntFunction<BigInteger> weight) {
            Interruption.check();
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < nonzero.length && nonzero[i] <= size; i++) {
                int k = nonzero[i];
                if (history[size - k].signum() != 0) {
                    sum = sum.add(taps[k].multiply(weight.apply(k)).multiply(history[size - k]));
                }
            }
            return Rational.of(sum, denominator.multiply(tapDenominator));
        }

        Rational push(Rational value) {
            BigInteger missing = value.denominator().divide(Integers.gcd(denominator, value.denominator()));
            if (!missing.equals(BigInteger.ONE)) {
                denominator = denominator.multiply(missing);
                for (int i = Math.max(0, size - taps.length); i < size; i++) {
                    history[i] = history[i].multiply(missing);
                }
            }
            history[size++] = value.numerator().multiply(denominator.divide(value.denominator()));
            return value;
        }
    }
}
