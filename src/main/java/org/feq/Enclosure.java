package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.feq.ball.Ball;
import org.feq.ball.DecimalBall;
import org.feq.ball.Magnitude;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.run.ApfloatScope;
import org.jspecify.annotations.Nullable;

/** A real number that is proved to lie within a radius of a decimal midpoint. Immutable. */
public final class Enclosure {
    private static final int LONGEST_APFLOAT_EXPONENT = 60;

    private final Supplier<DecimalBall> rounding;
    private volatile @Nullable DecimalBall ball;

    Enclosure(DecimalBall ball) {
        this(() -> ball);
    }

    private Enclosure(Supplier<DecimalBall> rounding) {
        this.rounding = rounding;
    }

    /** Rounds on first use. Two digits more than were asked for keep the rounding well inside 10^−digits. */
    static Enclosure of(Ball value, int digits) {
        if (!value.isFinite()) {
            throw new LimitExceededException("the working precision ran out before any digit was proved");
        }
        return new Enclosure(() -> DecimalBall.of(value, digits + 2));
    }

    /** A short decimal that is not below the bound. */
    static BigDecimal upperBound(Magnitude bound) {
        if (!bound.isFinite()) {
            throw new LimitExceededException("an error bound is too large to be held");
        }
        return new BigDecimal(
                DecimalBall.upperBound(bound.isZero() ? bound : bound.max(Magnitude.pow2(-3_000_000_000L))));
    }

    /**
     * {@return the midpoint, with infinite precision}
     *
     * @throws LimitExceededException if its exponent is beyond apfloat's, about 10^18; see {@link #significand()}
     */
    public Apfloat midpoint() {
        return apfloat(decimal().midDigits(), decimal().midExponent());
    }

    /**
     * {@return the radius}
     *
     * @throws LimitExceededException if its exponent is beyond apfloat's
     */
    public Apfloat radius() {
        return apfloat(decimal().radDigits(), decimal().radExponent());
    }

    /** {@return the power of ten of the midpoint's first digit, or of the radius' if the midpoint is 0} */
    public BigInteger exponent() {
        boolean zero = decimal().midDigits().signum() == 0;
        BigInteger digits = zero ? decimal().radDigits() : decimal().midDigits();
        int places = digits.abs().toString().length() - 1;
        return digits.signum() == 0
                ? digits
                : (zero ? decimal().radExponent() : decimal().midExponent()).add(BigInteger.valueOf(places));
    }

    /** {@return the midpoint divided by 10 to the power {@link #exponent()}, which apfloat can always hold} */
    public Apfloat significand() {
        return apfloat(decimal().midDigits(), decimal().midExponent().subtract(exponent()));
    }

    /** {@return the radius divided by the same power of 10} */
    public Apfloat significandRadius() {
        return apfloat(decimal().radDigits(), decimal().radExponent().subtract(exponent()));
    }

    /** {@return the midpoint as in JSON, such as {@code 7.12e-1}; the exponent can have any length} */
    public String mid() {
        return decimal().mid();
    }

    /** {@return the radius as in JSON, such as {@code 9e-5}} */
    public String rad() {
        return decimal().rad();
    }

    /** {@return the midpoint for a reader, such as {@code 0.712}} */
    public String plainMid() {
        return decimal().plainMid();
    }

    /** {@return the double nearest to the midpoint} */
    public double doubleValue() {
        return Double.parseDouble(decimal().mid());
    }

    /** {@return the largest D for which the radius is at most 10^−D of the midpoint; the largest int if it is 0} */
    public int provedDigits() {
        return decimal().provedDigits();
    }

    /** {@return whether every number of the enclosure has one sign, and none is 0} */
    public boolean excludesZero() {
        return !meets(BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO);
    }

    /** {@return whether the radius is 0} */
    public boolean isExact() {
        return decimal().radDigits().signum() == 0;
    }

    /** {@return whether the number is exactly 0} */
    public boolean isZero() {
        return isExact() && decimal().midDigits().signum() == 0;
    }

    /**
     * {@return a shorter enclosure of the same number}
     *
     * @param digits the most significant digits of its midpoint
     */
    public Enclosure rounded(int digits) {
        return new Enclosure(decimal().rounded(digits));
    }

    /**
     * {@return whether a number lies within the radius of the midpoint}
     *
     * @param number taken as exact; in radix 10
     */
    public boolean contains(Apfloat number) {
        return ApfloatScope.call(() -> {
            if (number.signum() != 0 && number.radix() != 10) {
                throw new InvalidInputException("the number has the radix " + number.radix() + ", but must have 10");
            }
            if (number instanceof Aprational fraction) {
                BigInteger denominator = fraction.denominator().toBigInteger();
                return isWithin(
                        List.of(
                                new Summand(
                                        decimal().midDigits().multiply(denominator),
                                        decimal().midExponent()),
                                new Summand(fraction.numerator().toBigInteger().negate(), BigInteger.ZERO)),
                        List.of(new Summand(
                                decimal().radDigits().multiply(denominator),
                                decimal().radExponent())));
            }
            long place = number.signum() == 0 ? 0 : number.scale() - number.size();
            BigInteger digits = ApfloatMath.scale(number, -place).truncate().toBigInteger();
            return meets(digits, BigInteger.valueOf(place), BigInteger.ZERO, BigInteger.ZERO);
        });
    }

    /**
     * {@return whether some number lies in both enclosures, which does not make them enclosures of the same number}
     *
     * @param other the second one
     */
    public boolean overlaps(Enclosure other) {
        DecimalBall that = other.decimal();
        return meets(that.midDigits(), that.midExponent(), that.radDigits(), that.radExponent());
    }

    /** Whether the enclosure meets mid·10^midExponent ± rad·10^radExponent. */
    boolean meets(BigInteger mid, BigInteger midExponent, BigInteger rad, BigInteger radExponent) {
        return isWithin(
                List.of(
                        new Summand(decimal().midDigits(), decimal().midExponent()),
                        new Summand(mid.negate(), midExponent)),
                List.of(new Summand(decimal().radDigits(), decimal().radExponent()), new Summand(rad, radExponent)));
    }

    /** digits·10^exponent. */
    private record Summand(BigInteger digits, BigInteger exponent) {
        /** The size is below 10 to this power. */
        BigInteger ceiling() {
            return exponent.add(BigInteger.valueOf(digits.bitLength() / 3 + 1L));
        }

        BigInteger inUnitsOf(BigInteger place) {
            return digits.multiply(BigInteger.TEN.pow(exponent.subtract(place).intValueExact()));
        }
    }

    /** Whether |Σ distance| ≤ Σ radius. */
    private static boolean isWithin(List<Summand> distance, List<Summand> radius) {
        Stream<Summand> negated = distance.stream().map(part -> new Summand(part.digits.negate(), part.exponent));
        return signOfSum(Stream.concat(radius.stream(), distance.stream())) >= 0
                && signOfSum(Stream.concat(radius.stream(), negated)) >= 0;
    }

    /** Exact for fewer than ten summands. Those far below the last digit of the sum so far are never written out. */
    private static int signOfSum(Stream<Summand> summands) {
        Summand sum = new Summand(BigInteger.ZERO, BigInteger.ZERO);
        for (Summand next : summands.filter(part -> part.digits.signum() != 0)
                .sorted(Comparator.comparing(Summand::ceiling).reversed())
                .toList()) {
            if (sum.digits.signum() == 0) {
                sum = next;
            } else if (next.ceiling().compareTo(sum.exponent) >= 0) {
                BigInteger place = sum.exponent.min(next.exponent);
                sum = new Summand(sum.inUnitsOf(place).add(next.inUnitsOf(place)), place);
            }
        }
        return sum.digits.signum();
    }

    DecimalBall decimal() {
        DecimalBall known = ball;
        if (known == null) {
            known = rounding.get();
            ball = known;
        }
        return known;
    }

    /** digits·10^exponent, with infinite precision. */
    static Apfloat apfloat(BigInteger digits, BigInteger exponent) {
        if (digits.signum() != 0 && exponent.bitLength() > LONGEST_APFLOAT_EXPONENT) {
            throw new LimitExceededException("the exponent is too long for apfloat; use significand() and exponent()");
        }
        return ApfloatScope.call(
                () -> digits.signum() == 0 ? Apfloat.ZERO : ApfloatMath.scale(new Apint(digits), exponent.longValue()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Enclosure that && mid().equals(that.mid()) && rad().equals(that.rad());
    }

    @Override
    public int hashCode() {
        return mid().hashCode();
    }

    /** {@return the form {@code [0.712 +/- 9e-5]}, or just the number if it is exact} */
    @Override
    public String toString() {
        return decimal().toString();
    }
}
