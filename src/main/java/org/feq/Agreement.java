package org.feq;

import java.math.BigInteger;

/** Forwards to {@link Enclosure}. */
final class Agreement {
    private Agreement() {}

    static boolean overlap(Enclosure a, Enclosure b) {
        return a.overlaps(b);
    }

    static boolean overlap(
            Enclosure a, BigInteger mid, BigInteger midExponent, BigInteger rad, BigInteger radExponent) {
        return a.meets(mid, midExponent, rad, radExponent);
    }
}
