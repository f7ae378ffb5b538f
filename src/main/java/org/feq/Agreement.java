package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.feq.ball.DecimalBall;

/** Whether two decimal balls can hold the same number. Their exponents can have any length. */
final class Agreement {
    private static final int FAR = 1_000_000;

    private Agreement() {}

    static boolean overlap(Enclosure a, Enclosure b) {
        DecimalBall other = b.decimal();
        return overlap(a, other.midDigits(), other.midExponent(), other.radDigits(), other.radExponent());
    }

    /** Whether the enclosure meets mid·10^midExponent ± rad·10^radExponent. */
    static boolean overlap(
            Enclosure a, BigInteger mid, BigInteger midExponent, BigInteger rad, BigInteger radExponent) {
        DecimalBall ball = a.decimal();
        BigInteger unit = a.isZero() ? midExponent : a.exponent();
        BigDecimal distance = at(ball.midDigits(), ball.midExponent(), unit)
                .subtract(at(mid, midExponent, unit))
                .abs();
        return distance.compareTo(at(ball.radDigits(), ball.radExponent(), unit).add(at(rad, radExponent, unit))) <= 0;
    }

    /** The number in units of 10^unit; sizes that are far apart stay far apart. */
    private static BigDecimal at(BigInteger digits, BigInteger exponent, BigInteger unit) {
        int shift = exponent.subtract(unit)
                .min(BigInteger.valueOf(FAR))
                .max(BigInteger.valueOf(-FAR))
                .intValue();
        return digits.signum() == 0 ? BigDecimal.ZERO : new BigDecimal(digits, -shift);
    }
}
