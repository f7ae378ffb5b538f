package org.feq.ball.batch;

import java.util.ArrayList;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Stirling;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** e^(−π|y|/2)/Γ(x + iy) at equally spaced y, where it grows only like |y|^(1/2 − x) and so fits in batches. */
public final class BatchGamma {
    /** Beyond this |x|, the lanes of a batch differ too much in size. */
    private static final int WIDEST = 64;

    private static final int GUARD = 32;

    /** The reports of progress in a batch. */
    private static final int STEPS = 3;

    private final ComplexBall start;
    private final Ball step;
    private final int[] precisions;
    private final Lanes lanes;
    private final BatchStirling series;
    private final Ball log2;
    private final Progress progress;
    private final long work;
    private long done;

    /** For a positive step. */
    private BatchGamma(ComplexBall start, Ball step, int[] precisions, Progress progress) {
        this.progress = progress;
        this.start = start;
        this.step = step;
        this.precisions = precisions;
        lanes = Lanes.of(precisions.length);
        int most = 0;
        long total = 0;
        for (int index = 0; index < lanes.batches(); index++) {
            most = Math.max(most, bits(index));
            total += STEPS * cost(index);
        }
        work = total;
        series = new BatchStirling(new Stirling(most, Magnitude.of(Stirling.leastDistance(most)), progress), most);
        log2 = Ball.ln2(most + GUARD);
    }

    /** Whether {@link #onLine} serves this line: its imaginary parts must not start far on the wrong side of 0. */
    public static boolean serves(ComplexBall start, Ball step) {
        return start.re().magnitude().toDouble() <= WIDEST
                && !step.containsZero()
                && start.im().divide(step).lowerDouble() >= -1;
    }

    /**
     * e^(∓πy/2)/Γ(x + iy) at x + iy = start + i·k·step, with the upper sign for a positive step. Value k is right to
     * about precisions[k] bits; but near a zero, or where the radii of start and step count, only of its neighbours.
     */
    public static List<ComplexBall> onLine(ComplexBall start, Ball step, int[] precisions, Progress progress) {
        if (step.isNegative()) {
            return onLine(start.conjugate(), step.negate(), precisions, progress).stream()
                    .map(ComplexBall::conjugate)
                    .toList();
        }
        BatchGamma gamma = new BatchGamma(start, step, precisions, progress);
        List<ComplexBall> values = new ArrayList<>();
        Parallel.map(gamma.lanes.batches(), gamma::batch).forEach(values::addAll);
        return values;
    }

    private double height(int k) {
        return start.im().doubleValue() + k * step.doubleValue();
    }

    /** The precision of a batch, with room for the spread of its sizes. */
    private int bits(int index) {
        int first = lanes.first(index);
        int most = 1;
        for (int k = first; k < first + lanes.size(index); k++) {
            most = Math.max(most, precisions[k]);
        }
        double spread = (2 + Math.abs(height(first + lanes.width()))) / (1 + Math.abs(height(first)));
        return most
                + GUARD
                + (int) ((Math.abs(start.re().doubleValue()) + 1)
                        * Math.max(0, Magnitude.of(spread).log2()));
    }

    private List<ComplexBall> batch(int index) {
        int bits = bits(index);
        int first = lanes.first(index);
        List<ComplexBall> points = new ArrayList<>();
        for (int k = first; k < first + lanes.width(); k++) {
            Ball height = step.multiply(k).add(start.im());
            points.add(new ComplexBall(start.re(), height).withPrecision(bits + 2 * GUARD));
        }
        double least = Math.max(0, height(first));
        double distance = Stirling.leastDistance(bits);
        double across = Math.sqrt(Math.max(0, distance * distance - least * least));
        int pairs = across == 0 ? 0 : (int) Math.max(0, across - start.re().doubleValue()) / 2 + 1;
        Batch z = Batch.of(points);
        // 1/Γ(z) = z(z + 1)…(z + n − 1)/Γ(z + n).
        RisingProduct rising = RisingProduct.of(points, pairs, bits);
        report(index);
        Batch logGamma = series.dampedLogGamma(z.add(Batch.of(Ball.of(2L * pairs, bits))), bits);
        report(index);
        Batch exponent = new BatchSum()
                .add(logGamma.negate())
                .addProduct(rising.exponents(), Batch.of(log2))
                .value(Magnitude.pow2(-bits));
        Batch value = BatchFunctions.exp(exponent, bits).multiply(rising.fractions(), Magnitude.ZERO);
        List<ComplexBall> values = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(index); lane++) {
            values.add(value.get(lane, bits).withPrecision(precisions[first + lane]));
        }
        report(index);
        return values;
    }

    /** A rough measure of the time of a batch: the square of its bits for a product, times the terms of the series. */
    private long cost(int index) {
        double bits = bits(index) / 64.0;
        double height = Math.max(Stirling.leastDistance(bits(index)), height(lanes.first(index)));
        return 1 + (long) (bits * bits * (0.2 + Math.sqrt(64 * bits / height)));
    }

    private synchronized void report(int index) {
        done += cost(index);
        progress.update("gamma factors", done, work);
    }
}
