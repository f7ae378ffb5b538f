package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.feq.Enclosure;

/** A printed real ball, read exactly: [mid ± rad]·10^exponent, where the exponent can have any length. */
record Printed(BigDecimal mid, BigDecimal rad, BigInteger exponent) {
    /** Parts that are so many places below the leading one are rounded up into the radius. */
    private static final int FAR = 5000;

    private static final MathContext DIGITS = new MathContext(60);

    static Printed of(Enclosure ball) {
        return of(ball.mid(), ball.rad());
    }

    static Printed of(JsonNode ball) {
        return of(ball.get("mid").asText(), ball.get("rad").asText());
    }

    /** An integer or a fraction, to 60 digits. */
    static Printed ofExact(String text) {
        String[] parts = text.split("/", -1);
        BigDecimal value =
                new BigDecimal(parts[0]).divide(parts.length > 1 ? new BigDecimal(parts[1]) : BigDecimal.ONE, DIGITS);
        return new Printed(value, value.abs().scaleByPowerOfTen(1 - DIGITS.getPrecision()), BigInteger.ZERO);
    }

    private static Printed of(String mid, String rad) {
        Printed centre = number(mid);
        Printed radius = number(rad);
        BigInteger exponent = centre.isZero() ? radius.exponent : centre.exponent;
        return new Printed(centre.mid, radius.inUnits(exponent).size(), exponent);
    }

    private static Printed number(String text) {
        String[] parts = text.split("e", -1);
        return new Printed(
                new BigDecimal(parts[0]),
                BigDecimal.ZERO,
                parts.length > 1 ? new BigInteger(parts[1]) : BigInteger.ZERO);
    }

    private Printed inUnits(BigInteger unit) {
        BigInteger shift = isZero() ? BigInteger.ZERO : exponent.subtract(unit);
        if (shift.compareTo(BigInteger.valueOf(-FAR)) < 0) {
            return new Printed(BigDecimal.ZERO, size().scaleByPowerOfTen(-FAR), unit);
        }
        int places = shift.intValueExact();
        return new Printed(mid.scaleByPowerOfTen(places), rad.scaleByPowerOfTen(places), unit);
    }

    private BigDecimal size() {
        return mid.abs().add(rad);
    }

    boolean isZero() {
        return mid.signum() == 0 && rad.signum() == 0;
    }

    /** Whether it proves a digit, or is exactly 0. */
    boolean isSharp() {
        return rad.scaleByPowerOfTen(1).compareTo(mid.abs()) <= 0;
    }

    boolean overlaps(Printed other) {
        BigInteger unit = isZero() ? other.exponent : other.isZero() ? exponent : exponent.max(other.exponent);
        Printed a = inUnits(unit);
        Printed b = other.inUnits(unit);
        return a.mid.subtract(b.mid).abs().compareTo(a.rad.add(b.rad)) <= 0;
    }

    /** Whether it lies wholly below the other ball. */
    boolean isBelow(Printed other) {
        BigInteger unit = exponent.max(other.exponent);
        return !overlaps(other) && inUnits(unit).mid.compareTo(other.inUnits(unit).mid) < 0;
    }

    Printed times(BigDecimal factor) {
        return new Printed(mid.multiply(factor), rad.multiply(factor.abs()), exponent);
    }

    Rough rough() {
        if (exponent.compareTo(BigInteger.valueOf(FAR)) > 0) {
            return Rough.ZERO.widen(Double.POSITIVE_INFINITY);
        }
        Printed plain = inUnits(BigInteger.ZERO);
        return Rough.of(plain.mid.doubleValue()).widen(plain.rad.doubleValue() * (1 + 1e-15));
    }

    @Override
    public String toString() {
        return "[" + mid + " +/- " + rad.round(new MathContext(3)) + "]e" + exponent;
    }
}
