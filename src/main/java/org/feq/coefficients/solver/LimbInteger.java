package org.feq.coefficients.solver;

/** A mutable integer Σ limbs[i] · base^i over i &lt; length, with signed integer limbs; see {@link Radix}. */
final class LimbInteger {
    private static final double[] EMPTY = {};

    private final int expectedLength;
    double[] limbs = EMPTY;
    int length;

    /** Zero. It will take room for the expected length when it first needs any. */
    LimbInteger(int expectedLength) {
        this.expectedLength = expectedLength;
    }

    /** Sets the length, and returns the limbs for the caller to fill. */
    double[] overwrite(int n) {
        if (limbs.length < n) {
            limbs = new double[n <= expectedLength ? expectedLength : n + n / 4];
        }
        length = n;
        return limbs;
    }

    /** Drops the leading zeros. */
    void trim() {
        while (length > 0 && limbs[length - 1] == 0) {
            length--;
        }
    }

    void negate() {
        for (int i = 0; i < length; i++) {
            limbs[i] = -limbs[i];
        }
    }
}
