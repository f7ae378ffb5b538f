package org.feq.dynamics.local;

import java.util.List;
import java.util.stream.IntStream;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;

/**
 * A power series on |w| ≤ reach: its polynomial at the centre, a Lipschitz constant, and the tail.
 * See docs/method.md#what-is-proved-step-by-step.
 */
public final class SeriesOnDisc {
    private final List<Disc> coefficients;
    private final double tail;
    private final double reach;
    private final double slope;

    /** w is measured in a power of 2 near the reach, which keeps the coefficients within doubles. */
    private final double perUnit;

    public SeriesOnDisc(BallSeries series, Magnitude tail, double reach) {
        int unit = Math.getExponent(reach);
        perUnit = Math.scalb(1.0, -unit);
        coefficients = IntStream.range(0, series.size())
                .mapToObj(k -> Disc.of(series.get(k).scale2((long) k * unit)))
                .toList();
        this.tail = tail.toDouble();
        this.reach = reach * perUnit;
        double sum = 0;
        for (int k = series.size() - 1; k >= 1; k--) {
            sum = Disc.up(sum * this.reach + k * coefficients.get(k).upper());
        }
        slope = sum;
    }

    public Disc at(Disc argument) {
        Disc w = argument.multiply(perUnit);
        if (!(w.upper() <= reach)) {
            return Disc.PLANE;
        }
        Disc centre = w.centre();
        Disc sum = Disc.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(centre).add(coefficients.get(k));
        }
        return sum.widen(slope * w.radius() + tail);
    }
}
