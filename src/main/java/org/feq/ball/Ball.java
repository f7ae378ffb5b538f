package org.feq.ball;

import java.math.BigInteger;
import java.util.Objects;
import org.feq.limbs.LaneNumbers;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real ball [mantissa·2^exponent ± radius] with a working precision in bits. A binary operation works at
 * the larger precision of its operands. Predicates such as {@link #isPositive} are true only when that is certain.
 * Below, x is any point of this ball and y any point of the other. A result is not finite if an operand is not.
 */
public final class Ball {
    /** Odd or zero in an exact ball, and zero in a non-finite one. */
    private final BigInteger mantissa;

    private final long exponent;
    private final Magnitude radius;
    private final int precision;
    private @Nullable Magnitude midpointSize;
    private @Nullable LaneNumbers limbs;

    private Ball(BigInteger mantissa, long exponent, Magnitude radius, int precision) {
        this.mantissa = mantissa;
        this.exponent = exponent;
        this.radius = radius;
        this.precision = precision;
    }

    /** The ball [mantissa·2^exponent ± radius], not rounded. */
    public static Ball dyadic(BigInteger mantissa, long exponent, Magnitude radius, int precision) {
        if (precision < 1) {
            throw new IllegalArgumentException("the precision must be positive: " + precision);
        }
        if (mantissa.signum() == 0 || !radius.isFinite()) {
            return new Ball(BigInteger.ZERO, 0, radius, precision);
        }
        long top = Magnitude.clampShift(exponent) + mantissa.bitLength();
        if (top > Magnitude.MAX_EXPONENT) {
            return indeterminate(precision);
        }
        if (top < -Magnitude.MAX_EXPONENT) {
            return new Ball(BigInteger.ZERO, 0, radius.add(Magnitude.pow2(top)), precision);
        }
        int zeros = mantissa.getLowestSetBit();
        return zeros >= Integer.SIZE || radius.isZero()
                ? new Ball(mantissa.shiftRight(zeros), exponent + zeros, radius, precision)
                : new Ball(mantissa, exponent, radius, precision);
    }

    /** Exactly that integer. */
    public static Ball of(long value, int precision) {
        return of(BigInteger.valueOf(value), precision);
    }

    /** Exactly that integer, however many bits it has. */
    public static Ball of(BigInteger value, int precision) {
        return dyadic(value, 0, Magnitude.ZERO, precision);
    }

    /** Exactly that double; not finite for NaN and the infinities. */
    public static Ball of(double value, int precision) {
        Ball size = of(Magnitude.of(value), precision);
        return value < 0 ? size.negate() : size;
    }

    /** Exactly that bound. */
    public static Ball of(Magnitude value, int precision) {
        return value.isFinite()
                ? dyadic(
                        BigInteger.valueOf((long) (value.fraction() * 0x1p52)),
                        value.exponent() - 52,
                        Magnitude.ZERO,
                        precision)
                : indeterminate(precision);
    }

    /** Holds the fraction; not finite if the denominator is 0. */
    public static Ball ratio(BigInteger numerator, BigInteger denominator, int precision) {
        return of(numerator, precision).divide(of(denominator, precision));
    }

    /** Exactly 0. */
    public static Ball zero(int precision) {
        return of(0, precision);
    }

    /** Exactly 1. */
    public static Ball one(int precision) {
        return of(1, precision);
    }

    /** Holds π, to so many bits. */
    public static Ball pi(int precision) {
        return CachedConstant.PI.at(precision);
    }

    /** Holds ln 2, to so many bits. */
    public static Ball ln2(int precision) {
        return CachedConstant.LN2.at(precision);
    }

    /** The ball of infinite radius. */
    public static Ball indeterminate(int precision) {
        return dyadic(BigInteger.ZERO, 0, Magnitude.INFINITY, precision);
    }

    /** Σ a[aStart + i·aStep]·b[bStart + i·bStep] over i &lt; count; small terms are computed with fewer bits. */
    public static Ball dot(Ball[] a, int aStart, int aStep, Ball[] b, int bStart, int bStep, int count, int precision) {
        return Arithmetic.dot(a, aStart, aStep, b, bStart, bStep, count, precision);
    }

    /** The bits to which results are rounded. The radius may leave fewer of them right. */
    public int precision() {
        return precision;
    }

    /** The same ball with another working precision, rounded if that is lower. */
    public Ball withPrecision(int bits) {
        if (bits == precision) {
            return this;
        }
        return bits < precision
                ? Arithmetic.round(mantissa, exponent, radius, bits)
                : new Ball(mantissa, exponent, radius, bits);
    }

    /** The midpoint divided by 2^exponent(). */
    public BigInteger mantissa() {
        return mantissa;
    }

    /** The binary place of the mantissa's last bit. */
    public long exponent() {
        return exponent;
    }

    /** At least the distance of every x from the midpoint. */
    public Magnitude radius() {
        return radius;
    }

    /** The midpoint as an exact ball; 0 for a non-finite ball. */
    public Ball midpoint() {
        return isExact() ? this : dyadic(mantissa, exponent, Magnitude.ZERO, precision);
    }

    /** Holds every number within that distance of an x. */
    public Ball widen(Magnitude error) {
        return error.isZero() ? this : dyadic(mantissa, exponent, radius.add(error), precision);
    }

    /** Holds x + y. */
    public Ball add(Ball other) {
        return Arithmetic.add(this, other, Math.max(precision, other.precision));
    }

    /** Holds x plus an integer. */
    public Ball add(long other) {
        return add(of(other, precision));
    }

    /** Holds x − y. The points are independent, so a ball less itself is not exactly 0. */
    public Ball subtract(Ball other) {
        return add(other.negate());
    }

    /** Holds x less an integer. */
    public Ball subtract(long other) {
        return subtract(of(other, precision));
    }

    /** Holds xy. */
    public Ball multiply(Ball other) {
        return Arithmetic.multiply(this, other, Math.max(precision, other.precision));
    }

    /** Holds x times an integer. */
    public Ball multiply(long other) {
        return multiply(of(other, precision));
    }

    /** Holds x/y; not finite if y may be 0. */
    public Ball divide(Ball other) {
        return Division.divide(this, other, Math.max(precision, other.precision));
    }

    /** Holds x divided by an integer; not finite if that is 0. */
    public Ball divide(long other) {
        return divide(of(other, precision));
    }

    /** Holds −x, without rounding. */
    public Ball negate() {
        return new Ball(mantissa.negate(), exponent, radius, precision);
    }

    /** Holds |x|. */
    public Ball abs() {
        if (containsZero()) {
            return Intervals.fromZeroTo(magnitude(), precision);
        }
        return mantissa.signum() < 0 ? negate() : this;
    }

    /** Holds x², and is narrower than the product of a wide ball with itself. */
    public Ball square() {
        return Intervals.isWide(this) ? pow(2) : multiply(this);
    }

    /** Holds 1/x; not finite if x may be 0. */
    public Ball inverse() {
        return one(precision).divide(this);
    }

    /** This ball times 2^shift. */
    public Ball scale2(long shift) {
        return dyadic(mantissa, exponent + Magnitude.clampShift(shift), radius.scale2(shift), precision);
    }

    /** Holds x^n, where x^0 = 1; not finite if n &lt; 0 and x may be 0. */
    public Ball pow(long n) {
        return Powers.pow(this, n);
    }

    /** The power; the base must be positive unless the exponent is an exact integer, or the base is exactly 0. */
    public Ball pow(Ball power) {
        return Powers.pow(this, power);
    }

    /** Holds √x; not finite if x may be negative. */
    public Ball sqrt() {
        return Powers.sqrt(this);
    }

    /** Holds e^x; not finite where that passes the range of {@link Magnitude}. */
    public Ball exp() {
        return Exponential.exp(this);
    }

    /** Holds ln x; not finite unless x is certainly positive. */
    public Ball log() {
        return Exponential.log(this);
    }

    /** Holds sin x. */
    public Ball sin() {
        return Trigonometric.cis(this).im();
    }

    /** Holds cos x. */
    public Ball cos() {
        return Trigonometric.cis(this).re();
    }

    /** Holds the arctangent of x, which is between −π/2 and π/2. */
    public Ball atan() {
        return Trigonometric.atan(this);
    }

    /** A ball that holds both. */
    public Ball union(Ball other) {
        return Intervals.union(this, other);
    }

    /** Holds min(x, y). */
    public Ball min(Ball other) {
        return negate().max(other.negate()).negate();
    }

    /** Holds max(x, y). */
    public Ball max(Ball other) {
        return Intervals.max(this, other);
    }

    /** An exact ball at or below every point; non-finite if this ball is. */
    public Ball lower() {
        return Intervals.lower(this, precision);
    }

    /** An exact ball at or above every point; non-finite if this ball is. */
    public Ball upper() {
        return negate().lower().negate();
    }

    /** At least |x| for every point x. */
    public Magnitude magnitude() {
        return midpointSize().add(radius);
    }

    /** About the midpoint; NaN for a non-finite ball. */
    public double doubleValue() {
        int shift = Math.max(0, mantissa.bitLength() - 62);
        int scale = (int) Math.max(-3000, Math.min(3000, exponent + shift));
        return isFinite() ? Math.scalb((double) mantissa.shiftRight(shift).longValue(), scale) : Double.NaN;
    }

    /** A double at or below every x; −∞ for a non-finite ball. */
    public double lowerDouble() {
        return Intervals.lowerDouble(this);
    }

    /** A double at or above every x; +∞ for a non-finite ball. */
    public double upperDouble() {
        return 0.0 - negate().lowerDouble();
    }

    /** The floor of the midpoint, which need not be that of x. */
    public BigInteger floorOfMidpoint() {
        return toFixed(0);
    }

    /** Whether the radius is finite. If not, the ball says nothing. */
    public boolean isFinite() {
        return radius.isFinite();
    }

    /** Whether the radius is 0. */
    public boolean isExact() {
        return radius.isZero();
    }

    /** Whether the ball is exactly 0. If not, x may still be 0. */
    public boolean isZero() {
        return mantissa.signum() == 0 && isExact();
    }

    /** False only if x is certainly not 0. */
    public boolean containsZero() {
        return mantissa.signum() == 0 || midpointSize().compareTo(radius) <= 0;
    }

    /** Whether x is certainly above 0. */
    public boolean isPositive() {
        return mantissa.signum() > 0 && !containsZero();
    }

    /** Whether x is certainly below 0. */
    public boolean isNegative() {
        return mantissa.signum() < 0 && !containsZero();
    }

    /** Whether x is certainly below y. */
    public boolean isLessThan(Ball other) {
        return Intervals.gap(other, this).widen(radius).widen(other.radius).isPositive();
    }

    /** Whether every point of the other ball is certainly in this one. */
    public boolean contains(Ball other) {
        return Intervals.gap(this, other).magnitude().add(other.radius).compareTo(radius) <= 0;
    }

    /** False only if the balls are certainly disjoint. */
    public boolean overlaps(Ball other) {
        return Intervals.gap(this, other).widen(radius).widen(other.radius).containsZero();
    }

    /** About log2(|midpoint|/radius); 2^61 for an exact ball, and −2^61 for any other around 0. */
    public long accuracyBits() {
        if (isExact() || mantissa.signum() == 0) {
            return isExact() ? 2 * Magnitude.MAX_EXPONENT : -2 * Magnitude.MAX_EXPONENT;
        }
        return top() - radius.exponent() - 1;
    }

    /** At least |midpoint|. */
    Magnitude midpointSize() {
        Magnitude size = midpointSize;
        if (size == null) {
            size = Magnitude.above(mantissa, exponent);
            midpointSize = size;
        }
        return size;
    }

    /** The midpoint in the form that {@link LaneDot} takes. */
    LaneNumbers limbs() {
        LaneNumbers known = limbs;
        if (known == null) {
            int low = (int) Math.floorDiv(exponent, (long) LaneNumbers.BITS);
            known = LaneNumbers.of(new BigInteger[] {toFixed((long) -low * LaneNumbers.BITS)}, low);
            limbs = known;
        }
        return known;
    }

    /** At most |x| for every point x. */
    Magnitude leastSize() {
        return Magnitude.below(mantissa, exponent).subtractDown(radius);
    }

    /** The t with 2^(t−1) ≤ |midpoint| ≤ 2^t; −2^61 if the midpoint is 0. */
    long top() {
        return mantissa.signum() == 0 ? -2 * Magnitude.MAX_EXPONENT : exponent + mantissa.bitLength();
    }

    /** The floor of midpoint·2^scale. */
    public BigInteger toFixed(long scale) {
        return TruncatedProducts.shift(mantissa, exponent + scale);
    }

    /** The integer nearest to the midpoint. */
    public BigInteger nearestInteger() {
        return toFixed(1).add(BigInteger.ONE).shiftRight(1);
    }

    /** Whether the ball is exactly an integer of at most 62 bits. */
    boolean isSmallInteger() {
        return isExact() && exponent >= 0 && top() <= 62;
    }

    /** Whether midpoint, radius and precision are the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ball ball
                && precision == ball.precision
                && radius.equals(ball.radius)
                && Intervals.gap(this, ball).isZero();
    }

    @Override
    public int hashCode() {
        return Objects.hash(midpointSize(), radius, precision);
    }

    @Override
    public String toString() {
        return isFinite()
                ? DecimalBall.of(this, (int) Precision.digits(precision) + 1).toString()
                : "[+/- inf]";
    }
}
