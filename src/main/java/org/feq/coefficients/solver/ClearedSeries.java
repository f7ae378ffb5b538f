package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.Arrays;
import org.feq.algebra.Convolution;
import org.feq.algebra.Integers;
import org.feq.algebra.Polynomial;

/** A truncated power series as integers over one denominator, so that its arithmetic needs no gcd per operation. */
final class ClearedSeries {
    private final BigInteger[] numerators;
    private final BigInteger denominator;

    ClearedSeries(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    static ClearedSeries of(Polynomial polynomial) {
        BigInteger denominator = polynomial.denominator();
        return new ClearedSeries(polynomial.numerators(denominator), denominator);
    }

    int length() {
        return numerators.length;
    }

    BigInteger numerator(int j) {
        return numerators[j];
    }

    BigInteger denominator() {
        return denominator;
    }

    /** The product modulo z^length, over its least denominator. */
    ClearedSeries multiply(ClearedSeries other, int length) {
        int kept = Math.max(0, Math.min(length, length() + other.length() - 1));
        BigInteger[] product = Convolution.multiply(numerators, other.numerators, kept);
        return new ClearedSeries(product, denominator.multiply(other.denominator)).truncate(kept);
    }

    /** This modulo z^length, over its least denominator. */
    ClearedSeries truncate(int length) {
        BigInteger[] kept = Arrays.copyOf(numerators, Math.max(0, Math.min(length, length())));
        // The gcd with two sums of the entries is nearly always the content; each entry that disagrees lowers it.
        BigInteger sum = BigInteger.ZERO;
        BigInteger sumOfSums = BigInteger.ZERO;
        int bits = 0;
        for (int j = 0; j < kept.length && !denominator.equals(BigInteger.ONE); j++) {
            sum = sum.add(kept[j]);
            sumOfSums = sumOfSums.add(sum);
            bits = Math.max(bits, kept[j].bitLength() + 1);
        }
        BigInteger content = Integers.gcd(sumOfSums, Integers.gcd(sum, denominator));
        ExactDivisor divisor = new ExactDivisor(content, content.equals(BigInteger.ONE) ? 0 : bits);
        for (int j = kept.length - 1; j >= 0 && !content.equals(BigInteger.ONE); j--) {
            BigInteger quotient = divisor.divide(kept[j]);
            if (quotient == null) {
                BigInteger lower = Integers.gcd(kept[j], content);
                BigInteger excess = content.divide(lower);
                for (int i = j + 1; i < kept.length; i++) {
                    kept[i] = kept[i].multiply(excess);
                }
                content = lower;
                divisor = new ExactDivisor(content, bits);
                quotient = kept[j].divide(content);
            }
            kept[j] = quotient;
        }
        return new ClearedSeries(kept, denominator.divide(content));
    }

    /** The quotient modulo z^length by a polynomial 1 + … with integer coefficients. */
    ClearedSeries divide(ClearedSeries divisor, int length) {
        if (divisor.length() == 1) {
            return this;
        }
        BigInteger[] quotient = new BigInteger[Math.max(0, length)];
        for (int j = 0; j < length; j++) {
            BigInteger value = j < length() ? numerators[j] : BigInteger.ZERO;
            for (int i = 1; i < Math.min(divisor.length(), j + 1); i++) {
                if (divisor.numerators[i].signum() != 0) {
                    value = value.subtract(divisor.numerators[i].multiply(quotient[j - i]));
                }
            }
            quotient[j] = value;
        }
        return new ClearedSeries(quotient, denominator);
    }
}
