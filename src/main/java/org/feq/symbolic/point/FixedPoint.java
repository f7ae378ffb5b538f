package org.feq.symbolic.point;

import java.util.function.IntFunction;
import org.feq.ball.Ball;

/**
 * A real, repelling fixed point q ≠ 0 of Q.
 *
 * @param enclosure for a precision in bits, a ball that holds q and has about that relative accuracy
 */
public record FixedPoint(IntFunction<Ball> enclosure) {}
