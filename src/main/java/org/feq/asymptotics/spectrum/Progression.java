package org.feq.asymptotics.spectrum;

import java.util.Arrays;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.run.Interruption;
import org.feq.run.Parallel;

/** Geometric progressions of balls. */
public final class Progression {
    private static final int BLOCK = 64;
    private static final int GUARD = 24;

    private Progression() {}

    /** exp(logStart + j·logStep) for j below count. */
    public static List<ComplexBall> of(ComplexBall logStart, ComplexBall logStep, int count) {
        return from(logStart.exp(), logStep.exp(), count);
    }

    /** first·step^j for j below count: one product each, and only log(count) deep, so radii stay small. */
    static List<ComplexBall> from(ComplexBall first, ComplexBall step, int count) {
        ComplexBall[] values = new ComplexBall[Math.max(1, count)];
        values[0] = first;
        ComplexBall ratio = step;
        for (int known = 1; known < count; known *= 2, ratio = ratio.square()) {
            int shift = known;
            int added = Math.min(known, count - known);
            ComplexBall factor = ratio;
            Parallel.forEach((added + BLOCK - 1) / BLOCK, block -> {
                for (int j = block * BLOCK; j < Math.min(added, (block + 1) * BLOCK); j++) {
                    values[shift + j] = values[j].multiply(factor);
                }
            });
        }
        return Arrays.asList(values).subList(0, count);
    }

    /** The same for real numbers, each with at least the given precision but no more than the later ones need. */
    static List<Ball> falling(Ball first, Ball step, int[] precisions) {
        int[] needed = precisions.clone();
        for (int j = needed.length - 2; j >= 0; j--) {
            needed[j] = Math.max(needed[j], needed[j + 1]);
        }
        Ball[] values = new Ball[needed.length];
        Ball value = first;
        for (int j = 0; j < needed.length; j++) {
            Interruption.check();
            values[j] = value.withPrecision(needed[j] + GUARD);
            value = values[j].multiply(step.withPrecision(needed[j] + GUARD));
        }
        return Arrays.asList(values);
    }
}
