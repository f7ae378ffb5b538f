package org.feq.output.math;

import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.PLUS;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.row;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Formula;

/**
 * A ball written as 0.618(2), which holds the numbers within 0.002 of 0.618.
 *
 * @param mid the digits; their scale gives the last place
 * @param error the radius in units of that place
 */
public record Concise(BigDecimal mid, int error) {
    static final String LEGEND = "A figure in brackets bounds the error in the last place: # is within # of #.";

    private static final int PLAIN_PLACES = 6;
    private static final int PLAIN_ZEROS = 17;

    /** With at most so many digits. */
    static Concise of(Enclosure value, int digits) {
        return of(value, lastPlace(value, digits), digits);
    }

    /** The power of ten of the last of so many digits. */
    static int lastPlace(Enclosure value, int digits) {
        return value.exponent().intValueExact() - digits + 1;
    }

    /** Rounded at 10^place, or earlier if the radius asks for it; an exact number of so few digits stays exact. */
    static Concise of(Enclosure value, int place, int digits) {
        BigDecimal mid = new BigDecimal(value.mid());
        BigDecimal radius = new BigDecimal(value.rad());
        if (value.isExact() && mid.stripTrailingZeros().precision() <= digits) {
            return new Concise(mid.stripTrailingZeros(), 0);
        }
        int first = radius.signum() == 0 ? place : Math.max(place, radius.precision() - radius.scale() - 1);
        for (int last = first; ; last++) {
            BigDecimal rounded = mid.setScale(-last, RoundingMode.HALF_EVEN);
            int error = radius.add(mid.subtract(rounded).abs())
                    .scaleByPowerOfTen(-last)
                    .setScale(0, RoundingMode.CEILING)
                    .intValueExact();
            if (error < 10) {
                return new Concise(rounded, error);
            }
        }
    }

    /** re + im i, both to the same place. */
    static Formula complex(ComplexEnclosure value, int place, int digits) {
        Concise re = of(value.re(), place, digits);
        Concise im = of(value.im(), place, digits);
        return value.im().isZero()
                ? re.formula()
                : row(re.formula(), im.isNegative() ? MINUS : PLUS, im.abs().formula(), SPACE, letter("i"));
    }

    /** The last place of the larger part. */
    static int lastPlace(ComplexEnclosure value, int digits) {
        boolean real = value.im().isZero()
                || (!value.re().isZero()
                        && value.re().exponent().compareTo(value.im().exponent()) >= 0);
        return lastPlace(real ? value.re() : value.im(), digits);
    }

    /** A lower bound of so many digits. */
    public static BigDecimal below(Enclosure value, int digits) {
        return new BigDecimal(value.mid())
                .subtract(new BigDecimal(value.rad()), new MathContext(digits, RoundingMode.FLOOR));
    }

    /** An upper bound of so many digits. */
    public static BigDecimal above(Enclosure value, int digits) {
        return new BigDecimal(value.mid())
                .add(new BigDecimal(value.rad()), new MathContext(digits, RoundingMode.CEILING));
    }

    boolean isNegative() {
        return mid.signum() < 0;
    }

    Concise abs() {
        return new Concise(mid.abs(), error);
    }

    Formula formula() {
        if (error == 0) {
            return number(mid);
        }
        int exponent = mid.signum() == 0 ? -mid.scale() : mid.precision() - 1 - mid.scale();
        boolean plain = mid.scale() >= 0 && exponent > (mid.signum() == 0 ? -PLAIN_ZEROS : -PLAIN_PLACES);
        String digits = (plain ? mid : mid.scaleByPowerOfTen(-exponent)).toPlainString();
        return number(digits + "(" + error + ")" + (plain ? "" : "e" + exponent));
    }
}
