package org.feq.run;

import org.feq.error.LimitExceededException;

/** The stated limits on a request, as listed in docs/limits.md. */
public final class Limits {
    /** Decimal digits of a result. */
    public static final int DIGITS = 20_000;

    /** Terms R of the expansion. */
    public static final int TERMS = 100;

    /** Decimal digits of the index n of a term. */
    public static final int INDEX_DIGITS = 2_001;

    /** Indices or points in one request. */
    public static final int POINTS = 100_000;

    /** Pixels along the side of a picture. */
    public static final int PIXELS = 2_001;

    /** Modes of one spectrum. */
    public static final int MODES = 200_000;

    /** Modes times their precision in bits. */
    public static final long SPECTRUM_BITS = 2_000_000_000L;

    private Limits() {}

    /** Refuses a value above its limit; {@code what} names it, as in "the number of digits". */
    public static void require(String what, long value, long limit) {
        if (value > limit) {
            throw new LimitExceededException(what + " is " + value + ", past the limit of " + limit);
        }
    }
}
