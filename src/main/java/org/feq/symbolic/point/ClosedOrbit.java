package org.feq.symbolic.point;

import java.util.function.IntFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;

/**
 * A point ζ ≠ 0 for which Q^(j+L)(ζ) = Q^j(ζ) is proved, on a cycle that repels.
 *
 * @param start for a precision in bits, a ball that holds ζ and has about that relative accuracy
 * @param real whether ζ is real
 * @param steps j
 * @param period L
 */
public record ClosedOrbit(IntFunction<ComplexBall> start, boolean real, int steps, int period) {
    /** A real fixed point q. */
    public static ClosedOrbit fixed(IntFunction<Ball> enclosure) {
        return new ClosedOrbit(bits -> ComplexBall.of(enclosure.apply(bits)), true, 0, 1);
    }

    public boolean isRealFixedPoint() {
        return real && steps == 0 && period == 1;
    }
}
