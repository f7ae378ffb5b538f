package org.feq.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** Seeded random balls, points inside them, and comparisons that use no ball arithmetic. */
final class Samples {
    private final Random random;

    Samples(long seed) {
        random = new Random(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Mostly short, and sometimes long enough for the strips and Newton's iteration. */
    int precision() {
        return 2 + below(below(25) == 0 ? 3500 : 200);
    }

    BigInteger integer(int bits) {
        BigInteger size = below(8) == 0
                ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
                : new BigInteger(bits, random).setBit(bits - 1);
        return random.nextBoolean() ? size : size.negate();
    }

    /** An exact number of size between 2^−spread and 2^spread. */
    Ball exact(int precision, int spread) {
        int bits = below(2) == 0 ? precision : 1 + below(precision + 20);
        return Ball.dyadic(integer(bits), below(2 * spread + 1) - spread - (long) bits, Magnitude.ZERO, precision);
    }

    /** An exact, narrow or wide ball. */
    Ball ball(int precision, int spread) {
        Ball middle = exact(precision, spread);
        Magnitude radius =
                Magnitude.of(random.nextDouble()).scale2(middle.top() + 2 - below(below(2) == 0 ? 16 : precision + 9));
        return below(3) == 0 ? middle : middle.widen(radius);
    }

    ComplexBall complex(int precision, int spread) {
        Ball re = below(10) == 0 ? Ball.zero(precision) : ball(precision, spread);
        return new ComplexBall(re, !re.isZero() && below(10) == 0 ? Ball.zero(precision) : ball(precision, spread));
    }

    /** An end point of the ball, its midpoint, or a point halfway between. */
    BigDecimal pointOf(Ball x) {
        return midpoint(x).add(radius(x).multiply(BigDecimal.valueOf(5L * (below(5) - 2), 1)));
    }

    Apcomplex pointOf(ComplexBall z, int precision) {
        return new Apcomplex(oracle(pointOf(z.re()), precision), oracle(pointOf(z.im()), precision));
    }

    /** The number with far more digits than a ball of that precision can tell apart. */
    static Apfloat oracle(BigDecimal x, int precision) {
        return x.signum() == 0 ? Apfloat.ZERO : new Apfloat(x.toString(), precision / 3 + 90);
    }

    static BigDecimal midpoint(Ball x) {
        int exponent = Math.toIntExact(x.exponent());
        return exponent >= 0
                ? new BigDecimal(x.mantissa().shiftLeft(exponent))
                : new BigDecimal(x.mantissa().multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    static BigDecimal radius(Ball x) {
        return midpoint(Ball.of(x.radius(), 64));
    }

    static void assertHolds(Ball x, BigDecimal value) {
        assertThat(midpoint(x).subtract(value).abs()).as("%s", x).isLessThanOrEqualTo(radius(x));
    }

    /** Allows for the oracle's own error, which is 40 digits below the precision. */
    static void assertHolds(ComplexBall z, Apcomplex value) {
        BigDecimal re = new BigDecimal(value.real().toString());
        BigDecimal im = new BigDecimal(value.imag().toString());
        BigDecimal slack = re.abs().add(im.abs()).scaleByPowerOfTen(-z.precision() / 3 - 40);
        assertThat(midpoint(z.re()).subtract(re).abs())
                .as("re %s", z)
                .isLessThanOrEqualTo(radius(z.re()).add(slack));
        assertThat(midpoint(z.im()).subtract(im).abs())
                .as("im %s", z)
                .isLessThanOrEqualTo(radius(z.im()).add(slack));
    }

    static void assertAccurate(ComplexBall z, int bits) {
        assertThat(z.magnitude().log2() - z.radius().log2()).as("%s", z).isGreaterThanOrEqualTo(bits);
    }
}
