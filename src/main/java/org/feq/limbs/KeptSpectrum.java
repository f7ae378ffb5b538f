package org.feq.limbs;

import org.jspecify.annotations.Nullable;

/** The last transform of {@link LaneNumbers#reused} numbers, until the expected products have used it. */
final class KeptSpectrum {
    final int products;
    private @Nullable LaneSpectrum spectrum;
    private int place;
    private int points;
    private int usesLeft;

    KeptSpectrum(int products) {
        this.products = products;
    }

    /** As {@link LaneSpectrum#of}, always for the same limbs. */
    LaneSpectrum of(LaneNumbers x, int wantedPlace, int wantedPoints) {
        if (spectrum == null || place != wantedPlace || points != wantedPoints) {
            // The one before may be the other factor of the same product, so it is not released.
            spectrum = LaneSpectrum.of(x, wantedPlace, wantedPoints);
            place = wantedPlace;
            points = wantedPoints;
            usesLeft = products;
        }
        return spectrum;
    }

    /** Ends one use of a result of {@link #of}. */
    void release(LaneSpectrum used) {
        if (used.equals(spectrum) && --usesLeft == 0) {
            used.release();
            spectrum = null;
        }
    }
}
