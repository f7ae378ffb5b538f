package org.feq.coefficients.solver;

/**
 * The loops over limbs. Each uses one index for all its arrays and has at most four products, since only then does
 * HotSpot vectorise it. All values are integers below 2⁵³, so nothing is rounded but the carries.
 */
final class LimbKernels {
    /** The products in one pass over the limbs. */
    static final int WIDTH = 4;

    /** Adding and then subtracting this rounds to an integer. */
    private static final double ROUNDER = 0x1.8p52;

    private static final int PRIMING_LENGTH = 400;
    private static final int PRIMING_CALLS = 1200;

    static {
        // HotSpot uses the widest vectors only for a loop that has been long so far, but the first numbers are short.
        int n = PRIMING_LENGTH;
        double[] zeros = new double[n];
        for (int i = 0; i < PRIMING_CALLS; i++) {
            setFour(zeros, n, 0, zeros, 0, zeros, 0, zeros, 0, zeros);
            addFour(zeros, n, 0, zeros, 0, zeros, 0, zeros, 0, zeros);
            addTwo(zeros, n, 0, zeros, 0, zeros);
            carry(zeros, n, zeros, zeros, 1);
        }
    }

    private LimbKernels() {}

    static void setFour(
            double[] y, int n, double p, double[] a, double q, double[] b, double r, double[] c, double s, double[] d) {
        for (int i = 0; i < n; i++) {
            y[i] = p * a[i] + q * b[i] + r * c[i] + s * d[i];
        }
    }

    static void addFour(
            double[] y, int n, double p, double[] a, double q, double[] b, double r, double[] c, double s, double[] d) {
        for (int i = 0; i < n; i++) {
            y[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
        }
    }

    static void addTwo(double[] y, int n, double p, double[] a, double q, double[] b) {
        for (int i = 0; i < n; i++) {
            y[i] += p * a[i] + q * b[i];
        }
    }

    /** One round of carries, given the limbs and a copy of them that is moved up by one place. */
    static void carry(double[] y, int n, double[] limbs, double[] lower, double base) {
        double inverse = 1 / base;
        for (int i = 0; i < n; i++) {
            double out = (limbs[i] * inverse + ROUNDER) - ROUNDER;
            double in = (lower[i] * inverse + ROUNDER) - ROUNDER;
            y[i] = (limbs[i] - out * base) + in;
        }
    }
}
