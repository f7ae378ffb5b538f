package org.feq.coefficients.solver;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Divides many multiples of one positive number by it, through its inverse modulo a power of 2 (Hensel). BigInteger's
 * product is many times faster than its quotient.
 */
final class ExactDivisor {
    private final BigInteger divisor;
    private final int twos;
    private final BigInteger inverse;

    /** For dividends of at most this many bits. */
    ExactDivisor(BigInteger divisor, int dividendBits) {
        this.divisor = divisor;
        twos = divisor.getLowestSetBit();
        BigInteger odd = divisor.shiftRight(twos);
        BigInteger x = BigInteger.ONE;
        for (int bits = 1, goal = quotientBits(dividendBits); bits < goal; ) {
            bits = Math.min(2 * bits, goal);
            x = low(x.multiply(BigInteger.TWO.subtract(low(low(odd, bits).multiply(x), bits))), bits);
        }
        inverse = x;
    }

    /** x/divisor, or null if that is no integer. */
    @Nullable
    BigInteger divide(BigInteger x) {
        BigInteger size = x.abs();
        int bits = quotientBits(size.bitLength());
        BigInteger quotient = low(low(size.shiftRight(twos), bits).multiply(low(inverse, bits)), bits);
        if (!quotient.multiply(divisor).equals(size)) {
            return null;
        }
        return x.signum() < 0 ? quotient.negate() : quotient;
    }

    private int quotientBits(int dividendBits) {
        return Math.max(1, dividendBits - divisor.bitLength() + 1);
    }

    /** x modulo 2^bits. */
    private static BigInteger low(BigInteger x, int bits) {
        return x.subtract(x.shiftRight(bits).shiftLeft(bits));
    }
}
