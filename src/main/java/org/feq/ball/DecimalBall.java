package org.feq.ball;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A ball as it is printed: a decimal midpoint with about two uncertain digits at most, and a radius of two digits that
 * covers the rounding. Exponents have any length. The factories refuse a non-finite ball.
 */
public final class DecimalBall {
    private static final int MAX_LEADING_ZEROS = 5;
    private static final int MAX_PLAIN_INTEGER_DIGITS = 21;

    private final ScaledDecimal mid;
    private final ScaledDecimal rad;

    private DecimalBall(ScaledDecimal mid, ScaledDecimal rad) {
        this.mid = mid;
        this.rad = rad;
    }

    /** The ball with at most so many significant digits in its midpoint. */
    public static DecimalBall of(Ball x, int significantDigits) {
        if (significantDigits < 1) {
            throw new IllegalArgumentException("the number of digits must be positive: " + significantDigits);
        }
        requireFinite(x);
        if (x.mantissa().signum() == 0) {
            return new DecimalBall(ScaledDecimal.ZERO, ScaledDecimal.above(x.radius()));
        }
        long place = PowersOfTen.exponent(x.midpointSize()) - significantDigits + 1;
        DecimalBall result = toPlace(x, place);
        while (result.mid.length() > significantDigits) {
            result = toPlace(x, ++place);
        }
        return result;
    }

    /** The ball mantissa·10^powerOfTen. */
    public static DecimalBall of(Ball mantissa, BigInteger powerOfTen, int significantDigits) {
        DecimalBall unscaled = of(mantissa, significantDigits);
        return new DecimalBall(unscaled.mid.scale(powerOfTen), unscaled.rad.scale(powerOfTen));
    }

    /** The ball with its midpoint rounded to a multiple of 10^lastPlace, or coarser if the radius is larger. */
    public static DecimalBall toPlace(Ball x, long lastPlace) {
        requireFinite(x);
        long place = x.isExact()
                ? Math.max(lastPlace, Math.min(0, x.exponent()))
                : Math.max(lastPlace, PowersOfTen.exponent(x.radius()) - 1);
        Ball scaled = PowersOfTen.inUnits(x, place);
        BigInteger digits = scaled.nearestInteger();
        if (digits.signum() == 0) {
            return new DecimalBall(ScaledDecimal.ZERO, ScaledDecimal.above(x.magnitude()));
        }
        Magnitude error = scaled.subtract(Ball.of(digits, Long.SIZE)).magnitude();
        ScaledDecimal mid = ScaledDecimal.of(digits, BigInteger.valueOf(place));
        return new DecimalBall(
                error.isZero() ? mid.stripped() : mid,
                ScaledDecimal.above(error).scale(mid.exponent()));
    }

    /** The bound rounded up to two digits, such as "1.3e-52"; "0" or "inf" at the extremes. */
    public static String upperBound(Magnitude bound) {
        return bound.isFinite() ? ScaledDecimal.above(bound).scientific() : "inf";
    }

    private static void requireFinite(Ball x) {
        if (!x.isFinite()) {
            throw new IllegalArgumentException("a ball of infinite radius has no decimal form");
        }
    }

    /** The midpoint, such as "7.12e-1" or "0". */
    public String mid() {
        return mid.scientific();
    }

    /** The radius, such as "9e-5" or "0". */
    public String rad() {
        return rad.scientific();
    }

    /** The midpoint is midDigits()·10^midExponent(). */
    public BigInteger midDigits() {
        return mid.digits();
    }

    /** The power of ten of the midpoint's last digit. */
    public BigInteger midExponent() {
        return mid.exponent();
    }

    /** The radius is radDigits()·10^radExponent(). */
    public BigInteger radDigits() {
        return rad.digits();
    }

    /** The power of ten of the radius's last digit. */
    public BigInteger radExponent() {
        return rad.exponent();
    }

    /** The largest D with rad ≤ 10^−D·|mid|, or 0 if there is none; Integer.MAX_VALUE for an exact number. */
    public int provedDigits() {
        if (rad.isZero() || mid.isZero()) {
            return rad.isZero() ? Integer.MAX_VALUE : 0;
        }
        boolean leadsHigher = (mid.text() + "0").compareTo(rad.text()) >= 0;
        BigInteger digits =
                mid.leadingPlace().subtract(rad.leadingPlace()).subtract(BigInteger.valueOf(leadsHigher ? 0 : 1));
        return digits.max(BigInteger.ZERO)
                .min(BigInteger.valueOf(Integer.MAX_VALUE - 1))
                .intValue();
    }

    /** A ball with at most so many significant digits that holds this one. */
    public DecimalBall rounded(int significantDigits) {
        if (mid.length() <= significantDigits || mid.isZero()) {
            return this;
        }
        Magnitude radius = Magnitude.ZERO;
        if (!rad.isZero()) {
            // A radius far below the last digit is replaced by a larger one that is still negligible.
            BigInteger place = rad.exponent().subtract(mid.exponent()).max(BigInteger.valueOf(-40));
            radius = PowersOfTen.inUnits(Ball.of(rad.digits(), Long.SIZE), -place.longValueExact())
                    .magnitude();
        }
        return of(Ball.of(mid.digits(), Long.SIZE).widen(radius), mid.exponent(), significantDigits);
    }

    /** The midpoint in positional form, such as "0.712", if its exponent is moderate; else as {@link #mid}. */
    public String plainMid() {
        if (mid.isZero() || mid.exponent().bitLength() >= Integer.SIZE - 2) {
            return mid();
        }
        String sign = mid.digits().signum() < 0 ? "-" : "";
        int exponent = mid.exponent().intValue();
        int point = mid.length() + exponent;
        if (exponent >= 0) {
            boolean plain =
                    exponent == 0 || (rad.isZero() && point <= Math.max(MAX_PLAIN_INTEGER_DIGITS, 2 * mid.length()));
            return plain ? sign + mid.text() + "0".repeat(exponent) : mid();
        }
        if (point > 0) {
            return sign + mid.text().substring(0, point) + "." + mid.text().substring(point);
        }
        return -point <= MAX_LEADING_ZEROS ? sign + "0." + "0".repeat(-point) + mid.text() : mid();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecimalBall ball && mid.equals(ball.mid) && rad.equals(ball.rad);
    }

    @Override
    public int hashCode() {
        return 31 * mid.hashCode() + rad.hashCode();
    }

    /** Such as "[0.712 +/- 9e-5]", or just the number if it is exact. */
    @Override
    public String toString() {
        return rad.isZero() ? plainMid() : "[" + plainMid() + " +/- " + rad() + "]";
    }
}
