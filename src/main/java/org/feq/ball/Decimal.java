package org.feq.ball;

import java.math.BigInteger;

/** The number digits·10^exponent; text is |digits| written out. */
record Decimal(BigInteger digits, BigInteger exponent, String text) {
    static final Decimal ZERO = of(BigInteger.ZERO, BigInteger.ZERO);

    static Decimal of(BigInteger digits, BigInteger exponent) {
        return new Decimal(digits, exponent, Digits.of(digits));
    }

    /** A finite bound, rounded up to two digits. */
    static Decimal above(Mag bound) {
        if (bound.isZero()) {
            return ZERO;
        }
        long place = Decimals.exponent(bound) - 1;
        long digits = (long) Math.ceil(
                Decimals.inUnits(Ball.of(bound, Long.SIZE), place).magnitude().toDouble());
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

    Decimal scale(BigInteger powerOfTen) {
        return isZero() ? this : new Decimal(digits, exponent.add(powerOfTen), text);
    }

    /** The same number without trailing zeros in its digits. */
    Decimal stripped() {
        int end = length();
        while (end > 1 && text.charAt(end - 1) == '0') {
            end--;
        }
        int zeros = length() - end;
        return new Decimal(
                digits.divide(Decimals.powerOfTen(zeros)),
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
