package org.feq;

import org.apfloat.Apcomplex;
import org.feq.ball.ComplexBall;
import org.feq.ball.DecimalBall;
import org.feq.run.ApfloatScope;

/**
 * A complex number whose two parts are enclosed.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record ComplexEnclosure(Enclosure re, Enclosure im) {
    static ComplexEnclosure of(ComplexBall value, int digits) {
        return new ComplexEnclosure(Enclosure.of(value.re(), digits), Enclosure.of(value.im(), digits));
    }

    /** Both parts rounded to a multiple of 10^lastPlace. */
    static ComplexEnclosure toPlace(ComplexBall value, long lastPlace) {
        return value.isFinite()
                ? new ComplexEnclosure(
                        new Enclosure(DecimalBall.toPlace(value.re(), lastPlace)),
                        new Enclosure(DecimalBall.toPlace(value.im(), lastPlace)))
                : of(value, 1);
    }

    /** {@return the two midpoints} */
    public Apcomplex midpoint() {
        return ApfloatScope.call(() -> new Apcomplex(re.midpoint(), im.midpoint()));
    }

    @Override
    public String toString() {
        return im.isZero() ? re.toString() : re + " + " + im + " i";
    }
}
