package org.feq.dynamics.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Dft;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.BatchDft;
import org.feq.ball.batch.Lanes;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * The trapezoidal rule with M points on the circle |z| = r = R e^−δ, inside a {@link Ring}. It gives
 * f_n + f_(n+M) r^M + f_(n+2M) r^2M + …, which is within B R^−n/(e^(Mδ) − 1) of f_n. See docs/basin.md#terms-as-balls.
 */
final class CircleRule {
    private static final int GUARD = 24;

    /** Powers are taken by so many products in a row. */
    private static final int RUN = 32;

    private final Ring ring;
    private final int count;
    private final double depth;
    private final int precision;

    /** For the indices from the lowest of f to the last, with errors of about 2^−bits B R^−n. */
    CircleRule(Ring ring, int lowest, int last, int bits) {
        this.ring = ring;
        int span = last + 1 - lowest;
        count = 2 * BatchDft.goodLength(3 * span / 4 + 4);
        depth = bits * Math.log(2) / count;
        precision = bits
                + (int) ((long) bits * span / count)
                + Integer.toBinaryString(count).length()
                + GUARD;
    }

    /** M. */
    int count() {
        return count;
    }

    /** The bits at which f is to be sampled. */
    int precision() {
        return precision;
    }

    /**
     * f_n for n = first … last.
     *
     * @param sampler gives f at the points, which run along the upper half of the circle from r to −r
     */
    List<Ball> coefficients(int first, int last, UnaryOperator<List<ComplexBall>> sampler, Progress progress) {
        Ball logRadius = Ball.of(ring.logRadius(), precision + GUARD).subtract(Ball.of(depth, precision + GUARD));
        List<ComplexBall> roots = powers(ComplexBall.turn(1, count, precision + 2 * GUARD), 0, count / 2 + 1);
        Ball radius = logRadius.exp();
        List<ComplexBall> pairs = transform(
                sampler.apply(Parallel.map(
                        roots.size(), j -> roots.get(j).multiply(radius).withPrecision(precision))),
                roots,
                progress);
        List<ComplexBall> scales = powers(ComplexBall.of(radius.inverse()), first, last + 1 - first);
        Magnitude aliasing = ring.size()
                .multiply(Ball.of(depth, 64)
                        .multiply(count)
                        .exp()
                        .subtract(1)
                        .inverse()
                        .magnitude());
        return Parallel.map(last + 1 - first, i -> {
            int k = Math.floorMod(first + i, count);
            Ball sum = k % 2 == 0 ? pairs.get(k / 2).re() : pairs.get(k / 2).im();
            Ball decay = Ball.of(ring.logRadius(), 64).multiply(-(first + i)).exp();
            return sum.divide(count).multiply(scales.get(i).re()).widen(aliasing.multiply(decay.magnitude()));
        });
    }

    /**
     * The transform X of the samples x is real, so one of half the length gives X_2k + i X_(2k+1): that of
     * (x_j + x_(j+M/2)) + i ω^−j (x_j − x_(j+M/2)), where x_(j+M/2) is the conjugate of x_(M/2−j).
     */
    private List<ComplexBall> transform(List<ComplexBall> samples, List<ComplexBall> roots, Progress progress) {
        int half = count / 2;
        List<ComplexBall> packed = Parallel.map(half, j -> {
            ComplexBall opposite = samples.get(half - j).conjugate();
            ComplexBall odd =
                    samples.get(j).subtract(opposite).multiply(roots.get(j).conjugate());
            return samples.get(j).add(opposite).add(odd.timesI()).withPrecision(precision);
        });
        return Lanes.payOff(half, precision)
                ? BatchDft.transform(packed, progress)
                : List.of(Dft.transform(packed.toArray(ComplexBall[]::new)));
    }

    /** So many powers from base^first on. Rectangles swell in a long chain of products, so the chains are short. */
    private static List<ComplexBall> powers(ComplexBall base, int first, int size) {
        List<ComplexBall> fine = Parallel.map(Math.min(RUN, size), base::pow);
        List<ComplexBall> powers = new ArrayList<>(size);
        Parallel.map((size + RUN - 1) / RUN, run -> {
                    ComplexBall start = base.pow(first + (long) run * RUN);
                    return fine.stream().map(start::multiply).toList();
                })
                .forEach(powers::addAll);
        return powers.subList(0, size);
    }
}
