package org.feq.ball;

/** Products, inverses and integer powers of complex balls. */
final class ComplexArithmetic {
    /** Parts whose sizes differ by more bits than this are not put on one fixed-point scale. */
    private static final int MAX_IMBALANCE = 48;

    private ComplexArithmetic() {}

    static ComplexBall multiply(ComplexBall x, ComplexBall y) {
        if (y.isReal()) {
            return x.multiply(y.re());
        }
        if (x.isReal()) {
            return y.multiply(x.re());
        }
        int precision = Math.max(x.precision(), y.precision());
        if (isFullAndBalanced(x, precision) && isFullAndBalanced(y, precision)) {
            return inFixedPoint(x, y, precision);
        }
        Ball[] left = {x.re(), x.im()};
        Ball[] right = {y.im(), y.re(), y.im().negate()};
        return new ComplexBall(
                Ball.dot(left, 0, 1, right, 1, 1, 2, precision), Ball.dot(left, 0, 1, right, 0, 1, 2, precision));
    }

    private static boolean isFullAndBalanced(ComplexBall z, int precision) {
        int shorter = Math.min(z.re().mantissa().bitLength(), z.im().mantissa().bitLength());
        return shorter >= Math.max(FixedComplex.THREE_PRODUCTS_BITS, precision * 3L / 4)
                && imbalance(z) <= MAX_IMBALANCE;
    }

    private static long imbalance(ComplexBall z) {
        return Math.abs(z.re().top() - z.im().top());
    }

    /** Three products for the midpoint, and the radii of the four-product formula. */
    private static ComplexBall inFixedPoint(ComplexBall x, ComplexBall y, int precision) {
        long xScale = -Math.min(x.re().exponent(), x.im().exponent());
        long yScale = -Math.min(y.re().exponent(), y.im().exponent());
        long top = Math.max(x.re().top(), x.im().top()) + Math.max(y.re().top(), y.im().top());
        long scale = precision + 8 + Math.min(imbalance(x), imbalance(y)) - top;
        ComplexBall product = FixedComplex.of(x, xScale)
                .multiply(FixedComplex.of(y, yScale), xScale + yScale - scale)
                .toBall(scale, Magnitude.of(FixedComplex.PRODUCT_ERROR).scale2(-scale), precision);
        return new ComplexBall(
                product.re()
                        .widen(Arithmetic.productRadius(x.re(), y.re()).add(Arithmetic.productRadius(x.im(), y.im()))),
                product.im()
                        .widen(Arithmetic.productRadius(x.re(), y.im()).add(Arithmetic.productRadius(x.im(), y.re()))));
    }

    /** |1/z − 1/m| = |z − m|/(|z|·|m|), and |1/z| ≤ 1/min|z|. */
    static ComplexBall inverse(ComplexBall z) {
        int precision = z.precision();
        if (z.containsZero()) {
            return ComplexBall.indeterminate(precision);
        }
        if (z.isReal()) {
            return ComplexBall.of(z.re().inverse());
        }
        if (z.re().isZero()) {
            return new ComplexBall(z.re(), z.im().inverse().negate());
        }
        ComplexBall middle = z.midpoint().withPrecision(precision + 6);
        ComplexBall value = middle.conjugate().multiply(norm(middle).inverse());
        Magnitude largest = Magnitude.ONE.divide(z.leastSize());
        Magnitude error = z.radius().multiply(largest).multiply(value.magnitude());
        return (error.compareTo(largest) < 0
                        ? value.widen(error)
                        : ComplexBall.zero(precision).widen(largest))
                .withPrecision(precision);
    }

    /** |z|². */
    static Ball norm(ComplexBall z) {
        return z.re().square().add(z.im().square());
    }

    /** The power of the midpoint, widened by the derivative n·z^(n−1), so that rectangles do not wrap. */
    static ComplexBall pow(ComplexBall z, long n) {
        int precision = z.precision();
        if (!z.isFinite() || z.isReal() || n == 0) {
            return z.isFinite() ? ComplexBall.of(z.re().pow(n)) : ComplexBall.indeterminate(precision);
        }
        if (n == 1 || n == 2) {
            return n == 1 ? z : z.square();
        }
        ComplexBall base = z.withPrecision(precision + 2 * TruncatedProducts.bitLength(n) + 4);
        if (n < 0) {
            base = base.inverse();
        }
        ComplexBall value = Powers.bySquaring(base.midpoint(), n, ComplexBall::multiply);
        Magnitude size = base.magnitude();
        Magnitude lowerPower = size.pow(n < 0 ? -(n + 1) : n - 1);
        Magnitude error = base.radius()
                .multiply(lowerPower)
                .multiply(Ball.of(n, precision).magnitude());
        Magnitude largest = lowerPower.multiply(size);
        return (error.compareTo(largest) < 0
                        ? value.widen(error)
                        : ComplexBall.zero(precision).widen(largest))
                .withPrecision(precision);
    }
}
