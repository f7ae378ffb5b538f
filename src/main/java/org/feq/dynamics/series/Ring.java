package org.feq.dynamics.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cell;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.error.OutsideMethodException;
import org.feq.run.Trace;

/**
 * A circle |z| = R on and inside which f is analytic, but for a pole at 0. So |f_n| ≤ B/R^n. See
 * docs/basin.md#terms-as-balls.
 *
 * @param logRadius ln R
 * @param size B, at least |f| on the circle
 */
record Ring(double logRadius, Magnitude size) {
    private static final double FIRST_STEP = 0.5;
    private static final int MOST_RINGS = 100;

    /** The smallest piece of a cover, beside the width of its annulus. */
    private static final double FINENESS = 0x1p-3;

    /** The last index times the width of the thinnest annulus. */
    private static final double NEARNESS = 8;

    /**
     * Covers one annulus after another, as long as that sharpens the bound for the last index.
     *
     * @param core the radius of a disc on which f is known to be analytic
     * @param size a bound for |f| on a disc, finite only if f is analytic there
     */
    static List<Ring> outwards(double core, Function<Disc, Magnitude> size, int last) {
        double start = Ball.of(core, 64).log().lowerDouble() - FIRST_STEP / 4;
        Ring ring = cover(start, start, 0x1p-12, size);
        if (!ring.size.isFinite()) {
            throw new OutsideMethodException("no circle around 0 was found on which f has a proved bound");
        }
        List<Ring> rings = new ArrayList<>(List.of(ring));
        double thinnest = Math.min(FIRST_STEP / 4, NEARNESS / Math.max(1, last));
        double step = FIRST_STEP;
        while (step >= thinnest && rings.size() < MOST_RINGS && !ring.size.isZero()) {
            Ring next = cover(ring.logRadius, ring.logRadius + step, FINENESS * step, size);
            if (next.size.isFinite() && next.log2Bound(last) < ring.log2Bound(last) + NEARNESS) {
                ring = next;
                rings.add(ring);
            } else {
                step /= 2;
            }
        }
        Trace.note("terms: f is analytic out to %.9g, where it is below %s", Math.exp(ring.logRadius), ring.size);
        return rings;
    }

    /** f is real on the real axis, so the upper half serves. */
    private static Ring cover(double inner, double outer, double smallest, Function<Disc, Magnitude> size) {
        return new Ring(outer, Cover.size(Cell.upperHalf(inner, outer), smallest, log -> size.apply(log.exp())));
    }

    /** The ring that gives the least bound for f_n. */
    static Ring best(List<Ring> rings, int n) {
        return rings.stream()
                .min(Comparator.comparingDouble(ring -> ring.log2Bound(n)))
                .orElseThrow();
    }

    private double log2Bound(int n) {
        return size.log2() - n * logRadius / Math.log(2);
    }
}
