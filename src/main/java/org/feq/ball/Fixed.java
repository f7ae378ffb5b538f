package org.feq.ball;

import java.math.BigInteger;

/** A complex fixed-point number: a Gaussian integer whose scale the caller keeps. Errors are in units of 1. */
record Fixed(BigInteger re, BigInteger im) {
    static final Fixed ZERO = new Fixed(BigInteger.ZERO, BigInteger.ZERO);

    /** A bound on the error of {@link #multiply}: under 4 in the real part and 6 in the imaginary. */
    static final int PRODUCT_ERROR = 8;

    /** From this many bits, three products and more sums beat four products. */
    static final int THREE_PRODUCTS_BITS = 1500;

    /** The midpoint times 2^scale, with an error below 2. */
    static Fixed of(ComplexBall z, long scale) {
        return new Fixed(z.re().toFixed(scale), z.im().toFixed(scale));
    }

    ComplexBall toBall(long scale, Mag error, int precision) {
        return new ComplexBall(
                Arithmetic.round(re, -scale, error, precision), Arithmetic.round(im, -scale, error, precision));
    }

    Fixed add(Fixed other) {
        return new Fixed(re.add(other.re), im.add(other.im));
    }

    Fixed subtract(Fixed other) {
        return new Fixed(re.subtract(other.re), im.subtract(other.im));
    }

    /** This number times (−i)^quarters. */
    Fixed turnClockwise(int quarters) {
        return switch (quarters & 3) {
            case 0 -> this;
            case 1 -> new Fixed(im, re.negate());
            case 2 -> new Fixed(re.negate(), im.negate());
            default -> new Fixed(im.negate(), re);
        };
    }

    /** The quotient by 2^bits, with an error below 2. */
    Fixed shiftRight(int bits) {
        return new Fixed(re.shiftRight(bits), im.shiftRight(bits));
    }

    Fixed multiply(BigInteger factor) {
        return new Fixed(re.multiply(factor), im.multiply(factor));
    }

    /** The product divided by 2^drop, with an error below 3. */
    Fixed multiply(BigInteger factor, long drop) {
        return new Fixed(Integers.highProduct(re, factor, drop), Integers.highProduct(im, factor, drop));
    }

    /** The product divided by 2^drop, with an error below {@link #PRODUCT_ERROR}. */
    Fixed multiply(Fixed other, long drop) {
        if (other.im.signum() == 0) {
            return multiply(other.re, drop);
        }
        BigInteger reals = Integers.highProduct(re, other.re, drop);
        BigInteger imaginaries = Integers.highProduct(im, other.im, drop);
        BigInteger mixed = Math.min(re.bitLength(), im.bitLength()) < THREE_PRODUCTS_BITS
                ? Integers.highProduct(re, other.im, drop).add(Integers.highProduct(im, other.re, drop))
                : Integers.highProduct(re.add(im), other.re.add(other.im), drop).subtract(reals.add(imaginaries));
        return new Fixed(reals.subtract(imaginaries), mixed);
    }

    /** The quotient, with an error below 2. */
    Fixed divide(BigInteger divisor) {
        return new Fixed(re.divide(divisor), im.signum() == 0 ? im : im.divide(divisor));
    }
}
