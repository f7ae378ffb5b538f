package org.feq.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.feq.run.Interruption;

/** Brown's gcd of polynomials: images modulo primes, lifted until they settle, then proved by trial division. */
final class ModularGcd {
    private ModularGcd() {}

    /** The monic gcd of two nonzero polynomials. */
    static Polynomial of(Polynomial first, Polynomial second) {
        if (first.degree() == 0 || second.degree() == 0) {
            return Polynomial.ONE;
        }
        BigInteger[] x = first.numerators(first.denominator());
        BigInteger[] y = second.numerators(second.denominator());
        // The leading coefficient of the primitive gcd divides this.
        BigInteger leading = Integers.gcd(x[x.length - 1], y[y.length - 1]);
        BigInteger[] lifted = {};
        BigInteger modulus = BigInteger.ONE;
        for (BigInteger p = previousPrime(1L << 31); ; p = previousPrime(p.longValue())) {
            if (leading.mod(p).signum() == 0) {
                continue;
            }
            long[] image = gcd(reduce(x, p), reduce(y, p), leading.mod(p).longValue(), p.longValue());
            if (image.length == 1) {
                return Polynomial.ONE;
            }
            if (lifted.length == 0 || image.length < lifted.length) {
                lifted = new BigInteger[image.length];
                Arrays.fill(lifted, BigInteger.ZERO);
                modulus = BigInteger.ONE;
            }
            if (image.length == lifted.length) {
                boolean changed = lift(lifted, modulus, image, p);
                modulus = modulus.multiply(p);
                if (!changed) {
                    Polynomial candidate = Polynomial.of(
                                    Arrays.stream(lifted).map(Rational::of).toList())
                            .monic();
                    if (first.remainder(candidate).isZero()
                            && second.remainder(candidate).isZero()) {
                        return candidate;
                    }
                }
            }
        }
    }

    private static BigInteger previousPrime(long bound) {
        long n = (bound - 2) | 1;
        while (!ModularArithmetic.isPrime(n)) {
            n -= 2;
        }
        return BigInteger.valueOf(n);
    }

    private static long[] reduce(BigInteger[] x, BigInteger p) {
        long[] residues = new long[x.length];
        Arrays.setAll(residues, k -> x[k].mod(p).longValue());
        return trim(residues, residues.length);
    }

    private static long[] trim(long[] x, int length) {
        while (length > 0 && x[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(x, length);
    }

    /** Euclid's algorithm modulo p, scaled to the given leading coefficient. */
    private static long[] gcd(long[] u, long[] v, long leading, long p) {
        while (v.length > 0) {
            Interruption.check();
            int d = v.length - 1;
            long inverse = ModularArithmetic.inverse(v[d], p);
            for (int k = u.length - 1; k >= d; k--) {
                long factor = (p - u[k]) * inverse % p;
                for (int j = 0; factor != 0 && j < d; j++) {
                    u[k - d + j] = (u[k - d + j] + factor * v[j]) % p;
                }
            }
            long[] remainder = trim(u, Math.min(d, u.length));
            u = v;
            v = remainder;
        }
        long scale = ModularArithmetic.inverse(u[u.length - 1], p) * leading % p;
        return Arrays.stream(u).map(c -> c * scale % p).toArray();
    }

    /** One step of the Chinese remainder theorem, to residues of least size; whether any has changed. */
    private static boolean lift(BigInteger[] lifted, BigInteger modulus, long[] image, BigInteger prime) {
        long p = prime.longValue();
        long inverse = modulus.modInverse(prime).longValue();
        boolean changed = false;
        for (int k = 0; k < image.length; k++) {
            long digit = (image[k] + p - lifted[k].mod(prime).longValue()) * inverse % p;
            changed |= digit != 0;
            lifted[k] = lifted[k].add(modulus.multiply(BigInteger.valueOf(digit > p / 2 ? digit - p : digit)));
        }
        return changed;
    }
}
