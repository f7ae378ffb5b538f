package org.feq.algebra;

/** Powers, inverses and primality for moduli below 2³¹. */
public final class ModularArithmetic {
    private ModularArithmetic() {}

    /** base^exponent modulo p, for base, exponent ≥ 0. */
    public static long power(long base, long exponent, long p) {
        long result = 1;
        for (long square = base % p; exponent > 0; exponent >>= 1, square = square * square % p) {
            if ((exponent & 1) != 0) {
                result = result * square % p;
            }
        }
        return result;
    }

    /** 1/x modulo the prime p. */
    public static long inverse(long x, long p) {
        return power(x, p - 2, p);
    }

    /** Whether an odd n &gt; 61 is prime: the strong test to the bases 2, 7 and 61 decides it (Jaeschke). */
    public static boolean isPrime(long n) {
        return isStrongProbablePrime(n, 2) && isStrongProbablePrime(n, 7) && isStrongProbablePrime(n, 61);
    }

    private static boolean isStrongProbablePrime(long n, long base) {
        int twos = Long.numberOfTrailingZeros(n - 1);
        long x = power(base, (n - 1) >> twos, n);
        if (x == 1) {
            return true;
        }
        for (int i = 1; i < twos && x != n - 1; i++) {
            x = x * x % n;
        }
        return x == n - 1;
    }
}
