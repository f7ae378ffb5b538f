package org.feq.ball;

import java.util.List;
import org.feq.run.Progress;

/** The gamma function, by Stirling's series after a shift to the right. */
public final class Gamma {
    /** Left of this real part, the reflection formula is used near the axis. */
    private static final int REFLECTION_BELOW = -16;

    private static final int MAX_SHIFT = 1 << 20;
    private static final int MAX_ARGUMENT_BITS = 1 << 16;

    private Gamma() {}

    /** 1/Γ(z), which is entire, and exactly 0 at an exact pole of Γ. */
    public static ComplexBall reciprocal(ComplexBall z) {
        int precision = z.precision();
        if (z.magnitude().exponent() > MAX_ARGUMENT_BITS) {
            return ComplexBall.indeterminate(precision);
        }
        int bits = Exponential.usefulBits(precision, -z.radius().exponent()) + 8;
        if (needsReflection(z, bits)) {
            return reflected(z.withPrecision(precision + 8)).withPrecision(precision);
        }
        int shift = shift(z, bits);
        if (shift > MAX_SHIFT) {
            return ComplexBall.indeterminate(precision);
        }
        Stirling series = new Stirling(
                bits, Stirling.distance(z.withPrecision(workingBits(z, bits)).add(shift)));
        return shifted(z, shift, series, bits).withPrecision(precision);
    }

    /** log Γ(x) for x &gt; 0. Near its zeros at 1 and 2 the error is small only in absolute terms. */
    public static Ball logGamma(Ball x) {
        int precision = x.precision();
        if (!x.isPositive()) {
            return Ball.indeterminate(precision);
        }
        int bits = precision + 24;
        ComplexBall z = ComplexBall.of(x.withPrecision(bits));
        int shift = shift(z, bits);
        ComplexBall far = z.add(shift);
        if (shift > MAX_SHIFT || Stirling.distance(far).isZero()) {
            return Ball.indeterminate(precision);
        }
        Ball value = new Stirling(bits, Stirling.distance(far))
                .logGamma(far, far.midpoint().log(), bits)
                .re();
        return value.subtract(RisingFactorial.of(z, shift).re().log()).withPrecision(precision);
    }

    /**
     * 1/Γ(start + i·k·step) for k = 0 … precisions.length − 1 on all cores, each to about precisions[k] bits if start
     * and step are accurate enough: the argument's absolute error times log|z| is a relative error of the value.
     */
    public static List<ComplexBall> reciprocalOnLine(
            ComplexBall start, Ball step, int[] precisions, Progress progress) {
        return new GammaLine(start, step, precisions).values(progress);
    }

    static boolean needsReflection(ComplexBall z, int bits) {
        return z.re().doubleValue() < REFLECTION_BELOW && shift(z, bits) > 0;
    }

    /** 1/Γ(z) = Γ(1 − z)·sin(πz)/π, with the nearest integer taken out of z before the product by π. */
    private static ComplexBall reflected(ComplexBall z) {
        int bits = workingBits(z, z.precision());
        Ball whole = Ball.of(z.re().nearestInteger(), bits);
        Ball pi = Ball.pi(bits);
        ComplexBall sine = z.subtract(whole).multiply(pi).sin().divide(pi);
        if (sine.isZero()) {
            return sine;
        }
        ComplexBall value =
                sine.divide(reciprocal(z.withPrecision(bits).negate().add(1)));
        return whole.exponent() == 0 ? value.negate() : value;
    }

    /** The least step to the right after which Stirling's series reaches the precision on all of z. */
    static int shift(ComplexBall z, int bits) {
        double distance = Stirling.leastDistance(bits);
        double height = z.im().leastSize().toDouble();
        if (height >= distance) {
            return 0;
        }
        double across = Math.sqrt(distance * distance - height * height) + 1;
        return (int) Math.max(0, Math.ceil(across - z.re().lowerDouble()));
    }

    /** The precision at which z·log z has an absolute error near 2^−bits. */
    static int workingBits(ComplexBall z, int bits) {
        long size = Math.max(Math.min(z.magnitude().exponent(), MAX_ARGUMENT_BITS), TruncatedProducts.bitLength(bits));
        return bits + (int) size + TruncatedProducts.bitLength(size) + 4;
    }

    /** 1/Γ(z) = z(z + 1)…(z + shift − 1)/Γ(z + shift). */
    static ComplexBall shifted(ComplexBall z, int shift, Stirling series, int bits) {
        ComplexBall point = z.withPrecision(workingBits(z, bits));
        ComplexBall rising = RisingFactorial.of(point, shift);
        if (rising.isZero()) {
            return rising;
        }
        ComplexBall far = point.add(shift);
        return series.logGamma(far, far.midpoint().log(), bits).negate().exp().multiply(rising);
    }
}
