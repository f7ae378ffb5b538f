package org.feq.ball;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.feq.run.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * A constant, cached at the highest precision asked for so far. Each answer is the constant's floor at that many bits,
 * so it does not depend on what the cache held.
 */
final class CachedConstant {
    /** Machin's formula. */
    static final CachedConstant PI = new CachedConstant(
            bits -> arc(5, -1, bits).scale2(4).subtract(arc(239, -1, bits).scale2(2)));

    /** ln 2 = 4·atanh(1/7) + 2·atanh(1/17). */
    static final CachedConstant LN2 = new CachedConstant(
            bits -> arc(7, 1, bits).scale2(2).add(arc(17, 1, bits).scale2(1)));

    static final CachedConstant HALF_LOG_TWO_PI =
            new CachedConstant(bits -> PI.at(bits).scale2(1).log().scale2(-1));

    private final IntFunction<Ball> formula;
    private volatile @Nullable Ball cached;

    private CachedConstant(IntFunction<Ball> formula) {
        this.formula = formula;
    }

    Ball at(int precision) {
        Ball value = cached;
        while (value == null || !decides(value, precision)) {
            int bits = Math.max(precision, value == null ? 0 : value.precision());
            value = formula.apply(bits + bits / 8 + 256);
            cached = value;
        }
        BigInteger floor = value.toFixed(precision);
        return Ball.dyadic(floor, -precision, Magnitude.pow2(-precision), precision);
    }

    /** Whether all points share their first bits: the radius is below 32 further bits that are not all equal. */
    private static boolean decides(Ball value, int precision) {
        long scale = precision + (long) Integer.SIZE;
        for (; value.radius().exponent() < -scale; scale += Integer.SIZE) {
            int word = value.toFixed(scale).intValue();
            if (word != 0 && word != -1) {
                return true;
            }
        }
        return false;
    }

    /** Σ sign^n/((2n + 1)·k^(2n+1)), which is atanh(1/k) or atan(1/k), by binary splitting. */
    private static Ball arc(int k, int sign, int bits) {
        int terms = (int) (bits / (2 * Magnitude.of(k).log2())) + 2;
        Split sum = split(BigInteger.valueOf((long) sign * k * k), 0, terms);
        Ball value = Ball.ratio(sum.numerator(), sum.odds().multiply(sum.power()), bits)
                .multiply((long) sign * k);
        return value.widen(Magnitude.ONE.divide(Magnitude.of(k)).pow(2L * terms));
    }

    /** Σ 1/((2n + 1)·q^(n − from + 1)) over from ≤ n &lt; to is numerator/(odds·power). */
    private record Split(BigInteger numerator, BigInteger odds, BigInteger power) {}

    private static Split split(BigInteger q, int from, int to) {
        if (to - from == 1) {
            return new Split(BigInteger.ONE, BigInteger.valueOf(2L * from + 1), q);
        }
        Interruption.check();
        Split left = split(q, from, (from + to) / 2);
        Split right = split(q, (from + to) / 2, to);
        return new Split(
                left.numerator()
                        .multiply(right.odds())
                        .multiply(right.power())
                        .add(right.numerator().multiply(left.odds())),
                left.odds().multiply(right.odds()),
                left.power().multiply(right.power()));
    }
}
