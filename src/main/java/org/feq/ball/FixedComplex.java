package org.feq.ball;

import java.math.BigInteger;

/** A complex fixed-point number: a Gaussian integer whose scale the caller keeps. Errors are in units of 1. */
record FixedComplex(BigInteger re, BigInteger im) {
    static final FixedComplex ZERO = new FixedComplex(BigInteger.ZERO, BigInteger.ZERO);

    /** A bound on the error of {@link #multiply}: under 4 in the real part and 6 in the imaginary. */
    static final int PRODUCT_ERROR = 8;

    /** From this many bits, three products and more sums beat four products. */
    static final int THREE_PRODUCTS_BITS = 1500;

    /** The midpoint times 2^scale, with an error below 2. */
    static FixedComplex of(ComplexBall z, long scale) {
        return new FixedComplex(z.re().toFixed(scale), z.im().toFixed(scale));
    }

    ComplexBall toBall(long scale, Magnitude error, int precision) {
        return new ComplexBall(
                Arithmetic.round(re, -scale, error, precision), Arithmetic.round(im, -scale, error, precision));
    }

    FixedComplex add(FixedComplex other) {
        return new FixedComplex(re.add(other.re), im.add(other.im));
    }

    FixedComplex subtract(FixedComplex other) {
        return new FixedComplex(re.subtract(other.re), im.subtract(other.im));
    }

    /** This number times (−i)^quarters. */
    FixedComplex turnClockwise(int quarters) {
        return switch (quarters & 3) {
            case 0 -> this;
            case 1 -> new FixedComplex(im, re.negate());
            case 2 -> new FixedComplex(re.negate(), im.negate());
            default -> new FixedComplex(im.negate(), re);
        };
    }

    /** The quotient by 2^bits, with an error below 2. */
    FixedComplex shiftRight(int bits) {
        return new FixedComplex(re.shiftRight(bits), im.shiftRight(bits));
    }

    FixedComplex multiply(BigInteger factor) {
        return new FixedComplex(re.multiply(factor), im.multiply(factor));
    }

    /** The product divided by 2^drop, with an error below 3. */
    FixedComplex multiply(BigInteger factor, long drop) {
        return new FixedComplex(
                TruncatedProducts.highProduct(re, factor, drop), TruncatedProducts.highProduct(im, factor, drop));
    }

    /** The product divided by 2^drop, with an error below {@link #PRODUCT_ERROR}. */
    FixedComplex multiply(FixedComplex other, long drop) {
        if (other.im.signum() == 0) {
            return multiply(other.re, drop);
        }
        BigInteger reals = TruncatedProducts.highProduct(re, other.re, drop);
        BigInteger imaginaries = TruncatedProducts.highProduct(im, other.im, drop);
        BigInteger mixed = Math.min(re.bitLength(), im.bitLength()) < THREE_PRODUCTS_BITS
                ? TruncatedProducts.highProduct(re, other.im, drop)
                        .add(TruncatedProducts.highProduct(im, other.re, drop))
                : TruncatedProducts.highProduct(re.add(im), other.re.add(other.im), drop)
                        .subtract(reals.add(imaginaries));
        return new FixedComplex(reals.subtract(imaginaries), mixed);
    }

    /** The quotient, with an error below 2. */
    FixedComplex divide(BigInteger divisor) {
        return new FixedComplex(re.divide(divisor), im.signum() == 0 ? im : im.divide(divisor));
    }
}
