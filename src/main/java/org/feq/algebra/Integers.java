package org.feq.algebra;

import java.math.BigInteger;

/** What BigInteger lacks, or does slowly. */
public final class Integers {
    private static final int LEADING_BITS = 61;

    private Integers() {}

    /** The gcd by Lehmer's algorithm, which takes about 30 bits a pass where BigInteger's takes one or two. */
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        if (x.equals(BigInteger.ONE) || y.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        }
        BigInteger u = x.abs().max(y.abs());
        BigInteger v = x.abs().min(y.abs());
        while (v.bitLength() > LEADING_BITS) {
            int shift = u.bitLength() - LEADING_BITS;
            long[] m = cofactors(
                    u.shiftRight(shift).longValue(), v.shiftRight(shift).longValue());
            BigInteger next = m[1] == 0 ? u.mod(v) : combine(m[2], u, m[3], v);
            u = m[1] == 0 ? v : combine(m[0], u, m[1], v);
            v = next;
        }
        return v.signum() == 0
                ? u
                : BigInteger.valueOf(gcd(v.longValue(), u.mod(v).longValue()));
    }

    private static long gcd(long u, long v) {
        return v == 0 ? u : gcd(v, u % v);
    }

    /** The matrix of the Euclidean steps that the leading bits u and v decide (Knuth, Algorithm 4.5.2L). */
    private static long[] cofactors(long u, long v) {
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v + c != 0 && v + d != 0) {
            long q = (u + a) / (v + c);
            if (q != (u + b) / (v + d)) {
                break;
            }
            long nextC = a - q * c;
            long nextD = b - q * d;
            long nextV = u - q * v;
            a = c;
            b = d;
            u = v;
            c = nextC;
            d = nextD;
            v = nextV;
        }
        return new long[] {a, b, c, d};
    }

    private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
        return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }

    /** The least common multiple of positive x and y. */
    public static BigInteger lcm(BigInteger x, BigInteger y) {
        return x.multiply(y.divide(gcd(x, y)));
    }

    /** ⌊x^(1/k)⌋ for x, k ≥ 1, by Newton's iteration from above. */
    static BigInteger floorRoot(BigInteger x, int k) {
        if (x.bitLength() <= k) {
            return BigInteger.ONE;
        }
        BigInteger root = BigInteger.ONE.shiftLeft((x.bitLength() + k - 1) / k);
        while (true) {
            BigInteger next =
                    combine(k - 1L, root, 1, x.divide(root.pow(k - 1))).divide(BigInteger.valueOf(k));
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }

    /** log₂|x| for x ≠ 0, to double precision. */
    public static double log2(BigInteger x) {
        int shift = Math.max(0, x.bitLength() - LEADING_BITS);
        return shift + Math.log(x.abs().shiftRight(shift).doubleValue()) / Math.log(2);
    }
}
