package org.feq.ball;

import java.math.BigInteger;

/** The number digits·10^exponent; text is |digits| written out. */
record ScaledDecimal(BigInteger digits, BigInteger exponent, String text) {
    static final ScaledDecimal ZERO = of(BigInteger.ZERO, BigInteger.ZERO);

    static ScaledDecimal of(BigInteger digits, BigInteger exponent) {
        return new ScaledDecimal(digits, exponent, DecimalDigits.of(digits));
    }

    /** A finite bound, rounded up to two digits. */
    static ScaledDecimal above(Magnitude bound) {
        if (bound.isZero()) {
            return ZERO;
        }
        long place = PowersOfTen.exponent(bound) - 1;
        long digits = (long) Math.ceil(PowersOfTen.inUnits(Ball.of(bound, Long.SIZE), place)
                .magnitude()
                .toDouble());
        if (digits > 100) {
            digits = (digits + 9) / 10;
            place++;
        }
        return of(BigInteger.valueOf(digits), BigInteger.valueOf(place)).stripped();
    }

    boolean isZero() {
        return digits.signum() == 0;
    }

    int length() {
        return text.length();
    }

    /** The power of ten of the first digit. */
    BigInteger leadingPlace() {
        return exponent.add(BigInteger.valueOf(length() - 1));
    }

    ScaledDecimal scale(BigInteger powerOfTen) {
        return isZero() ? this : new ScaledDecimal(digits, exponent.add(powerOfTen), text);
    }

    /** The same number without trailing zeros in its digits. */
    ScaledDecimal stripped() {
        int end = length();
        while (end > 1 && text.charAt(end - 1) == '0') {
            end--;
        }
        int zeros = length() - end;
        return new ScaledDecimal(
                digits.divide(PowersOfTen.powerOfTen(zeros)),
                exponent.add(BigInteger.valueOf(zeros)),
                text.substring(0, end));
    }

    String scientific() {
        if (isZero()) {
            return "0";
        }
        String fraction = length() > 1 ? "." + text.substring(1) : "";
        return (digits.signum() < 0 ? "-" : "") + text.charAt(0) + fraction + "e" + leadingPlace();
    }
}
