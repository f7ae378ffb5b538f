package org.feq.dynamics.basin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.feq.ball.disc.Disc;
import org.feq.error.OutsideMethodException;

/** The wording of refusals. See docs/points.md#refusals. */
public final class Refusal {
    private static final String HELP = "\nhelp: the exact terms still exist; `feq coefficients` lists them";

    private Refusal() {}

    /** No expansion, for a reason given as a clause. */
    public static OutsideMethodException because(String reason) {
        return new OutsideMethodException("no expansion can be proved: " + reason + HELP);
    }

    /** The refusal with one more line. */
    public static OutsideMethodException withNote(OutsideMethodException refusal, String note) {
        return new OutsideMethodException(String.valueOf(refusal.getMessage()).replace(HELP, "\nnote: " + note + HELP));
    }

    /** A few digits of a number. */
    public static String roughly(double value) {
        return digits(value, RoundingMode.HALF_EVEN);
    }

    /** A few digits of a point. */
    public static String roughly(Disc point) {
        double noise = 2e-3 * point.upper();
        String imaginary = roughly(Math.abs(point.im())) + "i";
        if (Math.abs(point.im()) < noise) {
            return roughly(point.re());
        }
        if (Math.abs(point.re()) < noise) {
            return (point.im() < 0 ? "-" : "") + imaginary;
        }
        return roughly(point.re()) + (point.im() < 0 ? " - " : " + ") + imaginary;
    }

    /** A few digits of a lower bound, rounded down. */
    public static String atLeast(double value) {
        return digits(value, RoundingMode.FLOOR);
    }

    private static String digits(double value, RoundingMode mode) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(4, mode)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }
}
