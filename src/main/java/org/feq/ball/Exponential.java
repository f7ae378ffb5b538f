package org.feq.ball;

/** The real exponential and logarithm. */
final class Exponential {
    /** Past ±2^59, e^x leaves the range of exponents. */
    private static final int MAX_ARGUMENT_BITS = 59;

    /** Up to this precision, a double is a good enough first guess of an inverse function. */
    static final int DOUBLE_GUESS_BITS = 1200;

    /** An argument within 2^−this of the centre of a series needs no first guess. */
    static final int NEAR_BITS = 20;

    private Exponential() {}

    /** The precision worth spending on a result with about so many right bits. */
    static int usefulBits(int precision, long accuracy) {
        return (int) Math.min(precision, Math.max(0, accuracy) + 40);
    }

    /** How small, in bits, to make an argument by halving before its series is summed. */
    static int reductionBits(int precision) {
        return (int) StrictMath.cbrt(precision) + 2;
    }

    static Ball exp(Ball x) {
        int precision = x.precision();
        if (!x.isFinite() || x.isZero()) {
            return x.add(1);
        }
        if (x.magnitude().exponent() >= MAX_ARGUMENT_BITS && x.upperDouble() < -0x1p58) {
            return Ball.zero(precision).widen(Magnitude.exp(x.upperDouble()));
        }
        if (x.radius().exponent() >= -Intervals.WIDE_BITS) {
            return Intervals.monotone(x, Exponential::exp);
        }
        if (x.top() > MAX_ARGUMENT_BITS) {
            return Ball.indeterminate(precision);
        }
        Ball value = expOfExact(x.midpoint(), usefulBits(precision, -x.radius().exponent()));
        return value.widen(value.magnitude().multiply(x.radius().expm1())).withPrecision(precision);
    }

    /** e^x = 2^n·(e^(t/2^h))^(2^h) with t = x − n·ln 2. */
    private static Ball expOfExact(Ball x, int precision) {
        int reduction = reductionBits(precision);
        int bits = precision + reduction + 8;
        long n = 0;
        Ball t = x;
        if (x.top() > 0) {
            n = Division.divide(x.withPrecision(80), Ball.ln2(80), 80)
                    .nearestInteger()
                    .longValue();
            t = Arithmetic.add(
                    x, Ball.ln2(bits + TruncatedProducts.bitLength(n)).multiply(-n), bits);
        }
        long halvings = Math.max(0, t.top() + reduction);
        Ball value = TaylorSeries.EXP.at(t.scale2(-halvings), bits);
        for (int i = 0; i < halvings; i++) {
            value = value.multiply(value);
        }
        return value.scale2(n);
    }

    static Ball log(Ball x) {
        int precision = x.precision();
        if (!x.isPositive()) {
            return Ball.indeterminate(precision);
        }
        if (Intervals.isWide(x)) {
            return Intervals.monotone(x, Exponential::log);
        }
        int bits = usefulBits(precision, x.accuracyBits() + TruncatedProducts.bitLength(x.top())) + 8;
        long n = Math.abs(x.top()) <= 1 ? 0 : x.top();
        Ball value = logNearOne(x.midpoint().scale2(-n), bits);
        if (n != 0) {
            value = value.add(Ball.ln2(bits).multiply(n));
        }
        return value.widen(x.radius().divide(x.leastSize())).withPrecision(precision);
    }

    /** log x = y + log(x·e^−y) for any y, and a good y leaves a short series. */
    private static Ball logNearOne(Ball x, int precision) {
        int bits = precision + NEAR_BITS;
        Ball t = Arithmetic.add(x, Ball.of(-1, bits), bits);
        Ball guess = Ball.zero(bits);
        if (t.top() > -Math.max(NEAR_BITS, precision / 32)) {
            bits -= (int) t.top();
            guess = precision <= DOUBLE_GUESS_BITS
                    ? Ball.of(StrictMath.log1p(t.doubleValue()), bits)
                    : logNearOne(x, precision / 16).midpoint();
            t = Arithmetic.multiply(x, expOfExact(guess.negate(), bits), bits).subtract(1);
        }
        return guess.add(t.multiply(TaylorSeries.LOG.at(t.negate(), bits)));
    }
}
