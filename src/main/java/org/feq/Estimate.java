package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.feq.crosscheck.Approximation;
import org.feq.run.ApfloatScope;

/** A real number from {@link ApfloatBackend}, rounded to the digits that are thought to be right. Nothing is proved. */
public final class Estimate {
    private static final int PLAIN_EXPONENT = 6;

    /** The number is digits·10^place, and its error is thought to be at most 10^place. */
    private final BigInteger digits;

    private final BigInteger place;

    private Estimate(BigInteger digits, BigInteger place) {
        this.digits = digits;
        this.place = place;
    }

    /** Rounded to at most so many significant digits. */
    static Estimate of(Approximation number, int most) {
        Apfloat value = number.value();
        return toPlace(number, value.signum() == 0 ? Long.MIN_VALUE : value.scale() - most);
    }

    /** Rounded to a place that is at least this one, and at least twice the error. */
    static Estimate toPlace(Approximation number, long least) {
        long place = Math.max(least, (long) Math.ceil(number.error() + Math.log10(2)));
        BigInteger digits = ApfloatScope.call(() ->
                number.value().signum() == 0 || number.value().scale() < place
                        ? BigInteger.ZERO
                        : ApfloatMath.roundToInteger(ApfloatMath.scale(number.value(), -place), RoundingMode.HALF_EVEN)
                                .toBigInteger());
        return new Estimate(digits, number.shift().add(BigInteger.valueOf(place)));
    }

    /**
     * {@return the number, with infinite precision}
     *
     * @throws org.feq.error.LimitExceededException if its exponent is beyond apfloat's; see {@link #significand()}
     */
    public Apfloat value() {
        return Enclosure.apfloat(digits, place);
    }

    /** {@return the number divided by 10 to the power {@link #exponent()}} */
    public Apfloat significand() {
        return Enclosure.apfloat(digits, place.subtract(exponent()));
    }

    /** {@return the power of ten of the first digit; 0 for 0} */
    public BigInteger exponent() {
        return digits.signum() == 0 ? BigInteger.ZERO : place.add(BigInteger.valueOf(significantDigits() - 1L));
    }

    /** {@return the power of ten of the last digit, which is also the estimate of the error} */
    public BigInteger lastPlace() {
        return place;
    }

    /** {@return the number of digits; 0 if the number cannot be told from 0} */
    public int significantDigits() {
        return digits.signum() == 0 ? 0 : digits.abs().toString().length();
    }

    /** {@return the nearest double} */
    public double doubleValue() {
        return Double.parseDouble(toString());
    }

    /** Whether the number, give or take its error, meets the enclosure. */
    boolean meets(Enclosure enclosure) {
        return enclosure.meets(digits, place, BigInteger.ONE, place);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Estimate that && digits.equals(that.digits) && place.equals(that.place);
    }

    @Override
    public int hashCode() {
        return digits.hashCode();
    }

    /** {@return the form {@code 0.712} or {@code 7.12e-40}; the exponent can have any length} */
    @Override
    public String toString() {
        if (digits.signum() == 0) {
            return "0";
        }
        if (place.signum() <= 0 && exponent().abs().compareTo(BigInteger.valueOf(PLAIN_EXPONENT)) < 0) {
            return new BigDecimal(digits, -place.intValue()).toPlainString();
        }
        return new BigDecimal(digits, significantDigits() - 1).toPlainString() + "e" + exponent();
    }
}
