package org.feq.dynamics.germ;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Dft;
import org.feq.ball.Magnitude;
import org.feq.run.Parallel;

/**
 * Taylor coefficients from N values on a small circle |u| = η. If |F| ≤ size on |u| = radius, Cauchy's estimate shows
 * that coefficient i errs by at most size·radius^−i x/(1 − x), where x = (η/radius)^N; here x ≤ 2^−bits.
 * See docs/points.md#poles-and-branch-points.
 *
 * @param precision that of the points
 */
public record TrapezoidRule(double radius, Magnitude size, int bits, int precision) {
    /** The first coefficients of several functions. N is a multiple of the scale, which keeps η^scale near 1. */
    public List<List<ComplexBall>> coefficients(
            int count, int scale, Function<ComplexBall, List<ComplexBall>> functions) {
        int length = Dft.goodLength(Math.max(8, 4 * scale));
        long shrink = bits / length + 1L;
        Ball inner = Ball.of(radius, precision).scale2(-shrink);
        List<List<ComplexBall>> values = Parallel.map(
                length,
                i -> functions.apply(ComplexBall.turn(i, length, precision).multiply(inner)));
        Magnitude aliasing = size.scale2(1 - shrink * length);
        return IntStream.range(0, values.get(0).size())
                .mapToObj(k -> {
                    ComplexBall[] sums = Dft.transform(
                            values.stream().map(value -> value.get(k)).toArray(ComplexBall[]::new));
                    return IntStream.range(0, count)
                            .mapToObj(i -> sums[i].divide(length)
                                    .multiply(inner.pow(-i))
                                    .widen(aliasing.multiply(
                                            Ball.of(radius, 64).pow(-i).magnitude())))
                            .toList();
                })
                .toList();
    }
}
