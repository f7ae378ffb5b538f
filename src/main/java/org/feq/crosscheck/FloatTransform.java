package org.feq.crosscheck;

import java.util.ArrayList;
import java.util.List;
import org.apfloat.Apcomplex;
import org.feq.algebra.Rational;
import org.feq.run.Interruption;

/** The discrete Fourier transform, by Cooley and Tukey's halving. */
final class FloatTransform {
    private FloatTransform() {}

    /** c_k = (1/N) Σ samples[j] e^(−2πijk/N), where N is a power of 2. */
    static List<Apcomplex> coefficients(FloatAlgebra floats, List<Apcomplex> samples) {
        int count = samples.size();
        Apcomplex share = floats.constant(Rational.of(1, count));
        return sums(floats, samples, roots(floats, -count, count / 2), 0, 1).stream()
                .map(sum -> floats.multiply(sum, share))
                .toList();
    }

    /** The first powers of e^(2πi/order). */
    static List<Apcomplex> roots(FloatAlgebra floats, int order, int count) {
        Apcomplex root = floats.turn(Rational.of(Integer.signum(order), Math.abs(order)));
        List<Apcomplex> powers = new ArrayList<>(List.of(floats.one()));
        while (powers.size() < count) {
            powers.add(floats.multiply(powers.get(powers.size() - 1), root));
        }
        return powers;
    }

    /** The transform of every stride-th sample from the first. */
    private static List<Apcomplex> sums(
            FloatAlgebra floats, List<Apcomplex> samples, List<Apcomplex> roots, int first, int stride) {
        if (stride == samples.size()) {
            return List.of(samples.get(first));
        }
        Interruption.check();
        List<Apcomplex> even = sums(floats, samples, roots, first, 2 * stride);
        List<Apcomplex> odd = sums(floats, samples, roots, first + stride, 2 * stride);
        List<Apcomplex> lower = new ArrayList<>();
        List<Apcomplex> upper = new ArrayList<>();
        for (int k = 0; k < even.size(); k++) {
            Apcomplex turned = k == 0 ? odd.get(0) : floats.multiply(odd.get(k), roots.get(k * stride));
            lower.add(floats.add(even.get(k), turned));
            upper.add(floats.subtract(even.get(k), turned));
        }
        lower.addAll(upper);
        return lower;
    }
}
