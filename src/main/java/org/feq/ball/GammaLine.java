package org.feq.ball;

import java.util.ArrayList;
import java.util.List;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * 1/Γ at equally spaced points of a vertical line. The points share one table of Stirling's coefficients, and within
 * a run of neighbours each logarithm comes from the last by a short series.
 */
final class GammaLine {
    private static final int RUN = 16;
    private static final int GUARD = 8;

    private final ComplexBall start;
    private final Ball step;
    private final int[] precisions;
    private int done;

    GammaLine(ComplexBall start, Ball step, int[] precisions) {
        this.start = start;
        this.step = step;
        this.precisions = precisions.clone();
    }

    List<ComplexBall> values(Progress progress) {
        int bits = bits(0, precisions.length);
        Stirling series = new Stirling(bits, Magnitude.of(Stirling.leastDistance(bits)));
        List<List<ComplexBall>> runs = Parallel.map((precisions.length + RUN - 1) / RUN, index -> {
            List<ComplexBall> values = run(index * RUN, Math.min(precisions.length, (index + 1) * RUN), series);
            report(values.size(), progress);
            return values;
        });
        List<ComplexBall> values = new ArrayList<>(precisions.length);
        runs.forEach(values::addAll);
        return values;
    }

    private synchronized void report(int count, Progress progress) {
        done += count;
        progress.update("gamma factors", done, precisions.length);
    }

    private int bits(int from, int to) {
        int most = 1;
        for (int k = from; k < to; k++) {
            most = Math.max(most, precisions[k]);
        }
        return most + GUARD;
    }

    private ComplexBall point(int k, int bits) {
        Magnitude size = start.magnitude().add(step.magnitude().multiply(k));
        int working = Gamma.workingBits(ComplexBall.of(Ball.of(size, bits)), bits) + GUARD;
        Ball height = step.withPrecision(working).multiply(k).add(start.im());
        return new ComplexBall(start.re(), height).withPrecision(working);
    }

    private List<ComplexBall> run(int from, int to, Stirling series) {
        int bits = bits(from, to);
        List<ComplexBall> values = new ArrayList<>();
        ComplexBall last = ComplexBall.zero(bits);
        ComplexBall log = last;
        for (int k = from; k < to; k++) {
            ComplexBall z = point(k, bits);
            int shift = Gamma.shift(z, bits);
            if (z.radius().exponent() >= 0 || Gamma.needsReflection(z, bits)) {
                values.add(Gamma.reciprocal(z).withPrecision(precisions[k]));
                continue;
            }
            ComplexBall far = z.add(shift);
            log = nextLog(far.midpoint(), last, log);
            last = far.midpoint();
            ComplexBall value = series.logGamma(far, log, bits).negate().exp();
            values.add(value.multiply(RisingFactorial.of(z, shift)).withPrecision(precisions[k]));
        }
        return values;
    }

    /** log z = log w + 2·atanh((z − w)/(z + w)), if z is near w and on the same side of the cut. */
    private static ComplexBall nextLog(ComplexBall z, ComplexBall w, ComplexBall logW) {
        ComplexBall gap = z.subtract(w);
        if (gap.magnitude().scale2(3).compareTo(Stirling.distance(z)) > 0) {
            return z.log();
        }
        ComplexBall t = gap.divide(z.add(w));
        return logW.add(
                t.multiply(TaylorSeries.ATANH.at(t.square(), z.precision())).scale2(1));
    }
}
