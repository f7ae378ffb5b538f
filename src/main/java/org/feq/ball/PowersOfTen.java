package org.feq.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Scaling by powers of ten. */
final class PowersOfTen {
    private static final BigDecimal LOG10_2 = new BigDecimal("0.301029995663981195213738894724493");
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final int CACHE_STEP = 128;
    private static final int CACHE_LIMIT = 1 << 15;
    private static final Map<Integer, BigInteger> POWERS_OF_FIVE = new ConcurrentHashMap<>();

    private PowersOfTen() {}

    /** The floor of log10(size), or one less just above a power of ten. */
    static long exponent(Magnitude size) {
        return LOG10_2.multiply(BigDecimal.valueOf(size.exponent()))
                .add(BigDecimal.valueOf((long) (StrictMath.log10(size.fraction()) * 1e15) - 100, 15))
                .setScale(0, RoundingMode.FLOOR)
                .longValueExact();
    }

    /** x/10^place to about 64 bits after the point; exact if x is exact and the quotient is an integer. */
    static Ball inUnits(Ball x, long place) {
        if (x.isZero()) {
            return x;
        }
        long wholeDigits = Math.max(0, exponent(x.magnitude()) - place + 2);
        int bits = Math.addExact(Precision.bits(Math.toIntExact(wholeDigits)), Long.SIZE);
        long count = Math.abs(place);
        Ball fives = count <= (long) bits + (x.isExact() ? x.mantissa().bitLength() : 0)
                ? Ball.of(powerOfFive((int) count), bits)
                : Ball.of(5, bits).pow(count);
        Ball scaled = x.scale2(-place);
        return place <= 0 ? Arithmetic.multiply(scaled, fives, bits) : Division.divide(scaled, fives, bits);
    }

    static BigInteger powerOfTen(int n) {
        return powerOfFive(n).shiftLeft(n);
    }

    private static BigInteger powerOfFive(int n) {
        if (n > CACHE_LIMIT) {
            return FIVE.pow(n);
        }
        return POWERS_OF_FIVE.computeIfAbsent(n - n % CACHE_STEP, FIVE::pow).multiply(FIVE.pow(n % CACHE_STEP));
    }
}
