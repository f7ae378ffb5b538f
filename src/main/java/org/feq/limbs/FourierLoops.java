package org.feq.limbs;

import static org.feq.limbs.LaneLoops.HIGH;
import static org.feq.limbs.LaneLoops.INVERSE_BASE;

/**
 * The loops of {@link LaneSpectrum}, over lanes like those of {@link LaneLoops}. Point k is re[k] + i·im[k], and a root
 * of unity is c + is. The butterflies and products round; docs/kernels.md#long-products counts how often.
 */
final class FourierLoops {
    /** Adding and subtracting this rounds a double below 2^51 to an integer. */
    private static final double WHOLE = 0x1.8p52;

    static {
        if (LaneLoops.FUSED) {
            prime(LaneLoops.PRIMING_LANES);
        }
    }

    private FourierLoops() {}

    /** As in {@link LaneLoops}: the transforms of constants, with their one lane, must not shape the loops. */
    private static void prime(int lanes) {
        double[] zero = LaneLoops.newLimb(lanes);
        double[][] zeros = {zero};
        for (int call = 0; call < LaneLoops.PRIMING_CALLS; call++) {
            split(lanes, zero, zero, zero, zero, zero);
            forward2(lanes, zero, zero, zero, zero, 0, 0);
            forward4(lanes, zeros, zeros, 0, 0, 0, 0, 0, 0);
        }
    }

    /** Exactly limb = low + middle·2^16 + high·2^32, each of size at most 2^15. Their squares are added up. */
    static void split(int lanes, double[] limb, double[] low, double[] middle, double[] high, double[] squares) {
        for (int i = 0; i < lanes; i++) {
            double value = limb[i];
            double third = Math.fma(value, 0x1p-32, WHOLE) - WHOLE;
            double rest = Math.fma(third, -0x1p32, value);
            double second = Math.fma(rest, 0x1p-16, WHOLE) - WHOLE;
            double first = Math.fma(second, -0x1p16, rest);
            double sum = Math.fma(first, first, Math.fma(second, second, Math.fma(third, third, squares[i])));
            low[i] = first;
            middle[i] = second;
            high[i] = third;
            squares[i] = sum;
        }
    }

    /** Scales three pieces, rounds them to integers, and adds low + middle·2^16 + high·2^32 exactly to two limbs. */
    static void join(int lanes, double[] low, double[] middle, double[] high, double scale, double[] c0, double[] c1) {
        for (int i = 0; i < lanes; i++) {
            double first = Math.fma(low[i], scale, WHOLE) - WHOLE;
            double second = Math.fma(middle[i], scale, WHOLE) - WHOLE;
            double third = Math.fma(high[i], scale, WHOLE) - WHOLE;
            double lower = Math.fma(second, 0x1p16, HIGH);
            double upper = Math.fma(third, 0x1p32, lower);
            double rest = first + Math.fma(second, 0x1p16, HIGH - lower) + Math.fma(third, 0x1p32, lower - upper);
            double here = c0[i] + rest;
            double next = Math.fma(upper - HIGH, INVERSE_BASE, c1[i]);
            c0[i] = here;
            c1[i] = next;
        }
    }

    /** (a, b) becomes (a + wb, a − wb). */
    static void forward2(int lanes, double[] r0, double[] i0, double[] r1, double[] i1, double c, double s) {
        double n = -s;
        for (int i = 0; i < lanes; i++) {
            double ar = r0[i];
            double ai = i0[i];
            double br = r1[i];
            double bi = i1[i];
            double ur = Math.fma(bi, n, br * c);
            double ui = Math.fma(br, s, bi * c);
            r0[i] = ar + ur;
            i0[i] = ai + ui;
            r1[i] = ar - ur;
            i1[i] = ai - ui;
        }
    }

    /** (a, b) becomes (a + b, (a − b)/w), which is twice the inverse of {@link #forward2}. */
    static void inverse2(int lanes, double[] r0, double[] i0, double[] r1, double[] i1, double c, double s) {
        double n = -s;
        for (int i = 0; i < lanes; i++) {
            double ar = r0[i];
            double ai = i0[i];
            double br = r1[i];
            double bi = i1[i];
            double ur = ar - br;
            double ui = ai - bi;
            r0[i] = ar + br;
            i0[i] = ai + bi;
            r1[i] = Math.fma(ui, s, ur * c);
            i1[i] = Math.fma(ur, n, ui * c);
        }
    }

    /** Two levels of {@link #forward2} on four points a step apart: with the root 1, then with root 2 and i times it. */
    static void forward4(
            int lanes, double[][] re, double[][] im, int at, int step, double c1, double s1, double c2, double s2) {
        double[] r0 = re[at];
        double[] r1 = re[at + step];
        double[] r2 = re[at + 2 * step];
        double[] r3 = re[at + 3 * step];
        double[] i0 = im[at];
        double[] i1 = im[at + step];
        double[] i2 = im[at + 2 * step];
        double[] i3 = im[at + 3 * step];
        double n1 = -s1;
        double n2 = -s2;
        for (int i = 0; i < lanes; i++) {
            double ar = r0[i];
            double ai = i0[i];
            double br = r1[i];
            double bi = i1[i];
            double cr = r2[i];
            double ci = i2[i];
            double dr = r3[i];
            double di = i3[i];
            double pr = Math.fma(ci, n1, Math.fma(cr, c1, ar));
            double pi = Math.fma(cr, s1, Math.fma(ci, c1, ai));
            double qr = Math.fma(ar, 2, -pr);
            double qi = Math.fma(ai, 2, -pi);
            double sr = Math.fma(di, n1, Math.fma(dr, c1, br));
            double si = Math.fma(dr, s1, Math.fma(di, c1, bi));
            double tr = Math.fma(br, 2, -sr);
            double ti = Math.fma(bi, 2, -si);
            double ur = Math.fma(si, n2, sr * c2);
            double ui = Math.fma(sr, s2, si * c2);
            double vr = Math.fma(ti, n2, tr * c2);
            double vi = Math.fma(tr, s2, ti * c2);
            r0[i] = pr + ur;
            i0[i] = pi + ui;
            r1[i] = pr - ur;
            i1[i] = pi - ui;
            r2[i] = qr - vi;
            i2[i] = qi + vr;
            r3[i] = qr + vi;
            i3[i] = qi - vr;
        }
    }

    /** Two levels of {@link #inverse2}: four times the inverse of {@link #forward4}. */
    static void inverse4(
            int lanes, double[][] re, double[][] im, int at, int step, double c1, double s1, double c2, double s2) {
        double[] r0 = re[at];
        double[] r1 = re[at + step];
        double[] r2 = re[at + 2 * step];
        double[] r3 = re[at + 3 * step];
        double[] i0 = im[at];
        double[] i1 = im[at + step];
        double[] i2 = im[at + 2 * step];
        double[] i3 = im[at + 3 * step];
        double n1 = -s1;
        double n2 = -s2;
        for (int i = 0; i < lanes; i++) {
            double ar = r0[i];
            double ai = i0[i];
            double br = r1[i];
            double bi = i1[i];
            double cr = r2[i];
            double ci = i2[i];
            double dr = r3[i];
            double di = i3[i];
            double pr = plus(ar, br);
            double pi = plus(ai, bi);
            double ur = ar - br;
            double ui = ai - bi;
            double qr = plus(cr, dr);
            double qi = plus(ci, di);
            double vr = ci - di;
            double vi = dr - cr;
            double sr = Math.fma(ui, s2, ur * c2);
            double si = Math.fma(ur, n2, ui * c2);
            double tr = Math.fma(vi, s2, vr * c2);
            double ti = Math.fma(vr, n2, vi * c2);
            double xr = pr - qr;
            double xi = pi - qi;
            double yr = sr - tr;
            double yi = si - ti;
            r0[i] = plus(pr, qr);
            i0[i] = plus(pi, qi);
            r1[i] = plus(sr, tr);
            i1[i] = plus(si, ti);
            r2[i] = Math.fma(xi, s1, xr * c1);
            i2[i] = Math.fma(xr, n1, xi * c1);
            r3[i] = Math.fma(yi, s1, yr * c1);
            i3[i] = Math.fma(yr, n1, yi * c1);
        }
    }

    /** Java 17 does not vectorise {@link #inverse4} with plain sums. */
    private static double plus(double x, double y) {
        return Math.fma(x, 1, y);
    }

    /** Adds factor·x·y to a point, for a factor of ±1 or ±2. */
    static void multiplyAdd(
            int lanes, double[] re, double[] im, double[] xr, double[] xi, double[] yr, double[] yi, double factor) {
        double opposite = -factor;
        for (int i = 0; i < lanes; i++) {
            double a = xr[i];
            double b = xi[i];
            double c = yr[i] * factor;
            double d = yi[i];
            double real = Math.fma(a, c, Math.fma(b, d * opposite, re[i]));
            double imaginary = Math.fma(a, d * factor, Math.fma(b, c, im[i]));
            re[i] = real;
            im[i] = imaginary;
        }
    }

    /** Adds x·(c + id) to a point. */
    static void scaleAdd(int lanes, double[] re, double[] im, double[] xr, double[] xi, double c, double d) {
        double n = -d;
        for (int i = 0; i < lanes; i++) {
            double a = xr[i];
            double b = xi[i];
            double real = Math.fma(a, c, Math.fma(b, n, re[i]));
            double imaginary = Math.fma(a, d, Math.fma(b, c, im[i]));
            re[i] = real;
            im[i] = imaginary;
        }
    }
}
