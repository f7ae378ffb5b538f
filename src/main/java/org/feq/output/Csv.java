package org.feq.output;

import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Spectrum;

/** Balls in CSV: a column for the midpoint and one for the radius. */
final class Csv {
    private Csv() {}

    /** The four headings of a complex ball. */
    static String headings(String name) {
        return String.join(",", name + "_re", name + "_re_rad", name + "_im", name + "_im_rad");
    }

    static String frequencyRadius(Spectrum.Mode mode) {
        return mode.exact() ? "0" : mode.frequencyValue().rad();
    }

    static String cells(Enclosure ball) {
        return ball.mid() + "," + ball.rad();
    }

    static String cells(ComplexEnclosure ball) {
        return cells(ball.re()) + "," + cells(ball.im());
    }
}
