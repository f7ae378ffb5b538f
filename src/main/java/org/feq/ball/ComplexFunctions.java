package org.feq.ball;

/** Elementary functions of complex balls. A rectangle is convex, so a bound on f′ over it bounds the change of f. */
final class ComplexFunctions {
    private static final int GUARD = 8;

    private ComplexFunctions() {}

    private static boolean touchesCut(ComplexBall z) {
        return !z.isFinite() || (z.im().containsZero() && !z.re().isPositive());
    }

    static Ball abs(ComplexBall z) {
        int precision = z.precision();
        if (z.isReal() || z.re().isZero()) {
            return (z.isReal() ? z.re() : z.im()).abs();
        }
        if (z.radius().exponent() > z.magnitude().exponent() - Intervals.WIDE_BITS) {
            return Ball.of(z.leastSize(), precision).union(Ball.of(z.magnitude(), precision));
        }
        long scale = z.magnitude().exponent();
        ComplexBall middle = z.midpoint().scale2(-scale).withPrecision(precision + GUARD);
        return ComplexArithmetic.norm(middle)
                .sqrt()
                .scale2(scale)
                .widen(z.radius())
                .withPrecision(precision);
    }

    static Ball arg(ComplexBall z) {
        int precision = z.precision();
        if (!z.isFinite()) {
            return Ball.indeterminate(precision);
        }
        if (z.isReal() && !z.containsZero()) {
            return z.re().isPositive() ? Ball.zero(precision) : Ball.pi(precision);
        }
        Ball anyAngle = Ball.zero(precision).widen(Magnitude.of(Math.nextUp(Math.PI)));
        if (touchesCut(z)) {
            return anyAngle;
        }
        Magnitude error = z.radius().divide(z.leastSize());
        if (error.exponent() >= -2) {
            Ball corners = argOfCorners(z);
            return corners.isFinite() ? corners : anyAngle;
        }
        int bits = Exponential.usefulBits(precision, -error.exponent());
        return Trigonometric.angle(z.re().midpoint(), z.im().midpoint(), bits + 4)
                .widen(error)
                .withPrecision(precision);
    }

    /** Off the cut, the argument over a rectangle is extreme at corners. */
    private static Ball argOfCorners(ComplexBall z) {
        return Intervals.monotoneOffZero(
                z.re(), x -> Intervals.monotoneOffZero(z.im(), y -> Trigonometric.angle(x, y, Long.SIZE)));
    }

    static ComplexBall log(ComplexBall z) {
        int precision = z.precision();
        if (touchesCut(z)) {
            return ComplexBall.indeterminate(precision);
        }
        if (z.isReal()) {
            return ComplexBall.of(z.re().log());
        }
        return new ComplexBall(abs(z.withPrecision(precision + GUARD)).log().withPrecision(precision), arg(z));
    }

    /** With t = √((|z| + |x|)/2), the root is t + iy/2t for x ≥ 0, and ±(y/2t + it) otherwise. */
    static ComplexBall sqrt(ComplexBall z) {
        int precision = z.precision();
        if (z.isZero() || touchesCut(z)) {
            return z.isZero() ? z : ComplexBall.indeterminate(precision);
        }
        if (z.isReal()) {
            return ComplexBall.of(z.re().sqrt());
        }
        if (z.radius().scale2(2).compareTo(z.leastSize()) > 0) {
            return ComplexBall.cis(arg(z).scale2(-1)).multiply(abs(z).sqrt());
        }
        ComplexBall middle = z.midpoint().withPrecision(precision + GUARD);
        Ball t = abs(middle).add(middle.re().abs()).scale2(-1).sqrt();
        Ball other = middle.im().divide(t).scale2(-1);
        ComplexBall root = new ComplexBall(t, other);
        if (middle.re().isNegative()) {
            root = new ComplexBall(other.abs(), middle.im().isNegative() ? t.negate() : t);
        }
        Magnitude leastRoot = Ball.of(z.leastSize(), Integer.SIZE).sqrt().leastSize();
        return root.widen(z.radius().scale2(-1).divide(leastRoot)).withPrecision(precision);
    }

    static ComplexBall pow(ComplexBall z, ComplexBall power) {
        int precision = Math.max(z.precision(), power.precision());
        if (power.isReal() && power.re().isSmallInteger()) {
            return z.withPrecision(precision).pow(power.re().floorOfMidpoint().longValue());
        }
        if (z.isZero() && power.isFinite() && power.re().isPositive()) {
            return ComplexBall.zero(precision);
        }
        ComplexBall log = log(z.withPrecision(precision + Powers.guardBits(z.magnitude(), power.magnitude())));
        return log.multiply(power).exp().withPrecision(precision);
    }

    /** sin(x + iy) = sin x·cosh y + i·cos x·sinh y. */
    static ComplexBall sin(ComplexBall z) {
        ComplexBall circular = ComplexBall.cis(z.re());
        return withHyperbolic(circular.im(), circular.re(), z.im());
    }

    /** cos(x + iy) = cos x·cosh y − i·sin x·sinh y. */
    static ComplexBall cos(ComplexBall z) {
        ComplexBall circular = ComplexBall.cis(z.re());
        return withHyperbolic(circular.re(), circular.im().negate(), z.im());
    }

    /** a·cosh y + i·b·sinh y. */
    private static ComplexBall withHyperbolic(Ball a, Ball b, Ball y) {
        int precision = Math.max(a.precision(), y.precision());
        long smallness = Math.max(0, -y.magnitude().exponent());
        if (smallness > precision + GUARD) {
            Magnitude square = y.magnitude().pow(2);
            return new ComplexBall(
                    a.widen(a.magnitude().multiply(square)), b.multiply(y.widen(square.multiply(y.magnitude()))));
        }
        Ball precise = y.withPrecision(precision + (int) smallness + GUARD);
        Ball growing = precise.exp().scale2(-1);
        Ball fading = y.radius().exponent() < -Intervals.WIDE_BITS
                ? growing.inverse().scale2(-2)
                : precise.negate().exp().scale2(-1);
        return new ComplexBall(a.multiply(growing.add(fading)), b.multiply(growing.subtract(fading)))
                .withPrecision(precision);
    }

    /** atan z = (log(1 + iz) − log(1 − iz))/2i, which has the principal cuts. */
    static ComplexBall atan(ComplexBall z) {
        int precision = z.precision();
        if (z.isReal()) {
            return ComplexBall.of(z.re().atan());
        }
        if (z.magnitude().exponent() < -Exponential.NEAR_BITS) {
            return z.multiply(TaylorSeries.ATANH.at(z.square().negate(), precision));
        }
        ComplexBall turned =
                z.withPrecision(precision + Exponential.NEAR_BITS + GUARD).timesI();
        return log(turned.negate().add(1))
                .subtract(log(turned.add(1)))
                .timesI()
                .scale2(-1)
                .withPrecision(precision);
    }
}
