package org.feq.coefficients.solver;

import java.util.Optional;
import org.feq.algebra.Rational;

/**
 * Rough time and memory for many coefficients, from the sizes of the first few and the law by which sizes grow in an
 * equation of this kind. The constants are nanoseconds on two cores; nothing is timed, so the answers are reproducible.
 */
final class CostModel {
    private static final int FAST_PILOT = 256;
    private static final int PLAIN_PILOT = 40;
    private static final double OBJECT_BYTES = 120;
    private static final double TRANSFORM_BYTES = 100e6;

    private final LinearSystem system;
    private final Optional<Doubling> doubling;
    private final LinearSystem.Route route;
    private final int pilot;

    /** The most bits of a coefficient in the first quarter, the first half and the whole of the pilot run. */
    private final double[] sizes = new double[3];

    private boolean fractions;

    CostModel(LinearSystem system, Optional<Doubling> doubling, Coefficients first) {
        this.system = system;
        this.doubling = doubling;
        this.route = system.route();
        this.pilot = doubling.isPresent() ? FAST_PILOT : PLAIN_PILOT;
        for (int i = 0; i <= pilot; i++) {
            Rational c = first.get(system.firstIndex() + i);
            fractions |= !c.isInteger();
            double bits = doubling.isPresent()
                    ? Math.max(
                            0,
                            c.numerator().bitLength()
                                    - c.denominator().bitLength()
                                    + i * doubling.get().scaleBits())
                    : c.bitLength();
            for (int part = 0; part < sizes.length; part++) {
                sizes[part] = i <= pilot >> (2 - part) ? Math.max(sizes[part], bits) : sizes[part];
            }
        }
    }

    static int pilotIndex(LinearSystem system, boolean fast) {
        return system.firstIndex() + (fast ? FAST_PILOT : PLAIN_PILOT);
    }

    private double count(int to) {
        return Math.max(1, to + 1.0 - (doubling.isPresent() ? Math.min(0, system.firstIndex()) : system.firstIndex()));
    }

    private boolean isRational() {
        return system.forcing().rational().isPresent()
                && system.factor().rational().isPresent()
                && system.inner().rational().isPresent();
    }

    /** The bits of the n-th coefficient. */
    private double bits(double n) {
        double ratio = n / pilot;
        double logarithms = Math.log(n + 1) / Math.log(pilot);
        if (system.pivots().d() == 1 && !system.pivots().lambda().abs().equals(Rational.ONE)) {
            return 1 + sizes[2] * ratio * ratio;
        }
        if (system.pivots().d() == 1 || !isRational()) {
            return 1 + sizes[2] * ratio * logarithms;
        }
        double gain = sizes[2] - sizes[1];
        if (isMonomial() && gain <= 1.5 * (sizes[1] - sizes[0]) + 1) {
            return 1 + sizes[2] * logarithms * logarithms;
        }
        return Math.max(1, sizes[2] + 2 * gain * (ratio - 1));
    }

    private boolean isMonomial() {
        return doubling.isPresent() && doubling.get().step().monomialSign() != 0;
    }

    /** The time to compute the coefficients up to this index and write them in decimals, times n! if asked. */
    double seconds(int to, boolean factorials) {
        double n = count(to);
        double bits = bits(n);
        boolean direct = doubling.isPresent() && !fractions && !factorials;
        double printed = bits * (fractions ? 2 : 1) + (factorials ? factorialBits(to) : 0);
        double printing = n * (200 + (direct ? 0.15 * printed : 0.12 * Math.pow(printed, 1.5)));
        return 1e-9 * (printing + (doubling.isPresent() ? doublingNanos(n, bits) : eliminationNanos(n, bits)));
    }

    private double doublingNanos(double n, double bits) {
        HornerStep step = doubling.orElseThrow().step();
        double rows = isMonomial() ? 4 * n : n * n / (2.0 * step.valuation() * step.steps());
        double limbs = 0.5 * bits / (3.32 * step.radix().digits());
        return rows * step.passes() * (14 + 0.18 * limbs);
    }

    private double eliminationNanos(double n, double bits) {
        int d = system.pivots().d();
        double entries = n * n / (2.0 * d);
        double gcds = fractions ? 0.0008 * n * bits * bits : 0;
        double series = isRational() ? 0 : n * n * (50 + bits * bits / 50_000);
        if (route == LinearSystem.Route.RATIONAL) {
            double taps = system.inner().rational().orElseThrow().termCount();
            double columnBits = system.factor().rational().isPresent() ? 2 * n : bits;
            return gcds + series + entries * (bits * columnBits / 50_000 + bits / 100 + taps * (20 + columnBits / 100));
        }
        if (route == LinearSystem.Route.DIFFERENTIAL) {
            return gcds + series + entries * (100 + bits / 4 + bits * bits / 40_000);
        }
        double transform = n * bits / 5;
        double products = Math.sqrt(n / d) * transform * 120 * Math.max(1, Math.sqrt(transform / 4e6));
        return gcds + series + products + entries * (50 + bits * bits / 30_000);
    }

    /** The memory that computing the coefficients up to this index takes, and keeping the terms as a list if asked. */
    double bytes(int to, boolean listed, boolean factorials) {
        double n = count(to);
        double table = n * (OBJECT_BYTES + bits(n) / Byte.SIZE);
        double list = listed ? table * (fractions ? 1 : 0.6) + (factorials ? n * factorialBits(to) / 16 : 0) : 0;
        if (doubling.isPresent()) {
            return list + 1.3 * table;
        }
        if (route != LinearSystem.Route.BLOCKS) {
            return list + 3 * table;
        }
        return list + (8 + Math.sqrt(n / system.pivots().d())) * table + Math.min(TRANSFORM_BYTES, 100 * table);
    }

    private static double factorialBits(int n) {
        return n <= 2 ? 0 : n * Math.log(n / Math.E) / Math.log(2);
    }
}
