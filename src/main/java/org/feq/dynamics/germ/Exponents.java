package org.feq.dynamics.germ;

import java.math.BigInteger;

/**
 * What is proved about the powers u^i in a series in u = t^{1/d}: each i is order + j·stride with j ≥ 0, and those
 * below {@code whole} are multiples of d. See docs/points.md#poles-and-branch-points.
 *
 * @param root d
 * @param stride a divisor of d
 */
public record Exponents(int root, int order, int stride, int whole) {
    private static final int ALL = 1 << 24;

    public Exponents {
        stride = BigInteger.valueOf(stride).gcd(BigInteger.valueOf(root)).intValue();
        int firstFraction = order % root != 0 ? order : stride < root ? order + stride : ALL;
        whole = Math.min(ALL, Math.max(whole, firstFraction));
    }

    /** Those of u^order times a power series in t. */
    public static Exponents of(int root, int order) {
        return new Exponents(root, order, root, order);
    }

    /** Whether u^i may occur. */
    public boolean allows(int i) {
        return i >= order && (i - order) % stride == 0 && (i >= whole || i % root == 0);
    }

    /** Whether all powers are integer powers of t. */
    public boolean isWhole() {
        return order % root == 0 && stride == root;
    }

    Exponents plus(Exponents other) {
        return new Exponents(
                root,
                Math.min(order, other.order),
                gcd(gcd(stride, other.stride), order - other.order),
                Math.min(whole, other.whole));
    }

    Exponents times(Exponents other) {
        return new Exponents(
                root,
                order + other.order,
                gcd(stride, other.stride),
                Math.min(whole + other.order, other.whole + order));
    }

    /** Those of an analytic function of the series, which must have no pole; from this order on. */
    Exponents composed(int from) {
        return new Exponents(root, from, gcd(stride, order), whole);
    }

    /** The same, once the series is known to start at this order or later. */
    Exponents atLeast(int from) {
        return from <= order ? this : new Exponents(root, from + Math.floorMod(order - from, stride), stride, whole);
    }

    private static int gcd(int a, int b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
