package org.feq.symbolic;

import org.feq.error.InvalidInputException;
import org.feq.run.Limits;

/**
 * What {@link ClosedForms} shows.
 *
 * @param generalMultiplier for the general form: whether m is any function, and not 1
 * @param paperVariable whether A_r is written in the paper's z = βσ
 * @param intermediate whether Ψ^(m)(q), ψ_m and S_2k are shown too
 * @param decimals the significant digits of the coefficients' decimal values; 0 for none
 * @param title any text; it goes into a heading or a comment
 */
public record FormOptions(
        boolean generalMultiplier, boolean paperVariable, boolean intermediate, int decimals, String title) {
    /** Just the polynomials, in σ. */
    public static final FormOptions DEFAULT = new FormOptions(false, false, false, 0, "");

    public FormOptions {
        if (decimals < 0) {
            throw new InvalidInputException("the number of digits is " + decimals + ", but cannot be negative");
        }
        Limits.require("the number of digits", decimals, Limits.DIGITS);
    }
}
