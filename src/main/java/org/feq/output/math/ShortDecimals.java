package org.feq.output.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.feq.Enclosure;

/** Short decimals for readers. */
public final class ShortDecimals {
    private static final int PLAIN_PLACES = 5;

    private ShortDecimals() {}

    /** The exact value, as 0.25, 1200 or 3.1e-9. */
    public static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        long exponent = stripped.precision() - 1L - stripped.scale();
        if (Math.abs(exponent) < PLAIN_PLACES) {
            return stripped.toPlainString();
        }
        return scientific(value);
    }

    /** The exact value, as 2.5e-1. */
    public static String scientific(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return new BigDecimal(stripped.unscaledValue(), stripped.precision() - 1).toPlainString() + "e"
                + (stripped.precision() - 1L - stripped.scale());
    }

    /** An estimate, rounded to nearest. */
    public static String about(double value, int digits) {
        return plain(new BigDecimal(value, new MathContext(digits)));
    }

    /** A lower bound. */
    public static String atLeast(double value, int digits) {
        return plain(new BigDecimal(value, new MathContext(digits, RoundingMode.FLOOR)));
    }

    /** An estimate: the midpoint, rounded to nearest. */
    public static String about(Enclosure value, int digits) {
        return value.rounded(digits).plainMid();
    }

    /** An estimate of |a/b|; neither may be 0. */
    public static String ratio(Enclosure a, Enclosure b) {
        return scientific(powerOfTen(log10(a) - log10(b), 2));
    }

    /** An estimate of 10^log, also beyond the range of doubles. */
    public static BigDecimal powerOfTen(double log, int digits) {
        double exponent = Math.floor(log);
        return new BigDecimal(Math.pow(10, log - exponent), new MathContext(digits)).scaleByPowerOfTen((int) exponent);
    }

    /** An estimate of log10 |value|, which must not be 0. */
    public static double log10(Enclosure value) {
        double significand = Double.parseDouble(value.mid().split("e", 2)[0]);
        return value.exponent().doubleValue() + Math.log10(Math.abs(significand));
    }
}
