package org.feq.coefficients.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;

/** The change of variable z = s·w that clears denominators. */
final class Scaling {
    private static final int TRIAL_DIVISORS = 1000;

    private Scaling() {}

    /** p(s·w). */
    static Polynomial apply(Polynomial p, Rational s) {
        return s.equals(Rational.ONE)
                ? p
                : Polynomial.tabulate(
                        p.degree() + 1,
                        j -> p.coefficient(j).isZero()
                                ? Rational.ZERO
                                : p.coefficient(j).multiply(s.pow(j)));
    }

    /** A small multiple s of {@code start} that makes p_j s^j an integer for every j ≥ 1. */
    static BigInteger clearing(Polynomial p, BigInteger start) {
        BigInteger s = start;
        for (int j = 1; j <= p.degree(); j++) {
            Rational c = p.coefficient(j);
            while (!c.isInteger() && !c.multiply(Rational.of(s.pow(j))).isInteger()) {
                for (BigInteger factor :
                        factors(c.multiply(Rational.of(s.pow(j))).denominator())) {
                    s = s.multiply(factor);
                }
            }
        }
        return s;
    }

    /** The small primes that divide n ≥ 1, and then what is left of n without them, unless that is 1. */
    static List<BigInteger> factors(BigInteger n) {
        List<BigInteger> factors = new ArrayList<>();
        BigInteger rest = n;
        for (int p = 2; p < TRIAL_DIVISORS && !rest.equals(BigInteger.ONE); p++) {
            BigInteger prime = BigInteger.valueOf(p);
            if (rest.mod(prime).signum() == 0) {
                factors.add(prime);
                while (rest.mod(prime).signum() == 0) {
                    rest = rest.divide(prime);
                }
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            factors.add(rest);
        }
        return factors;
    }
}
