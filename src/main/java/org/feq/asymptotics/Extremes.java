package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.run.Interruption;

/**
 * The least and the greatest value of a periodic wave, by branch and bound with Taylor's theorem.
 * See docs/method.md#what-is-proved-step-by-step.
 */
public record Extremes(Ball minimum, Ball maximum) {
    private static final int FIRST_HALVINGS = 3;
    private static final int MOST_ROUGH_INTERVALS = 1 << 14;
    private static final int MOST_FINE_INTERVALS = 256;

    /** With more harmonics than this, the digits that doubles prove must do. */
    private static final int MOST_FINE_HARMONICS = 10_000;

    /** The maximum is taken within the reach of one of the centres, and lies in the ball. */
    private record Candidates(List<Ball> centres, Ball reach, Ball maximum) {}

    /** Aims at so many digits of the wave's size; empty if the wave is not known to be periodic. */
    public static Optional<Extremes> of(Wave wave, int digits) {
        return wave.period().map(period -> {
            WaveApproximation ripple = new WaveApproximation(wave, period, Precision.bits(digits) + 8);
            Ball mean = wave.mean().widen(ripple.omitted());
            return new Extremes(mean.subtract(maximum(ripple, period, -1)), mean.add(maximum(ripple, period, 1)));
        });
    }

    /** The maximum of sign·ripple: doubles find its place, and short Taylor polynomials its digits. */
    private static Ball maximum(WaveApproximation ripple, int period, int sign) {
        Ball reach = Ball.of(period, ripple.precision()).scale2(-FIRST_HALVINGS - 1);
        List<Ball> centres = IntStream.range(0, 1 << FIRST_HALVINGS)
                .mapToObj(i -> reach.multiply(2L * i + 1))
                .toList();
        Candidates rough = narrow(
                ripple, centres, reach, (x, slack) -> ripple.roughlyAt(x, slack).multiply(sign), MOST_ROUGH_INTERVALS);
        if (rough.centres.size() > MOST_FINE_INTERVALS || ripple.size() > MOST_FINE_HARMONICS) {
            return rough.maximum;
        }
        UnaryOperator<Ball> fine = ripple.inCells(rough.reach.scale2(3));
        return narrow(
                        ripple,
                        rough.centres,
                        rough.reach,
                        (x, slack) -> fine.apply(x).multiply(sign),
                        MOST_FINE_INTERVALS)
                .maximum;
    }

    /** At the maximum the slope is 0, so within h of there the value is at most h²·sup|K''|/2 less. */
    private static Candidates narrow(
            WaveApproximation ripple,
            List<Ball> start,
            Ball firstReach,
            BiFunction<Ball, Magnitude, Ball> function,
            int most) {
        List<Ball> centres = start;
        for (Ball reach = firstReach; ; reach = reach.scale2(-1)) {
            Interruption.check();
            Magnitude loss =
                    ripple.derivative(2).multiply(reach.magnitude().pow(2)).scale2(-1);
            List<Ball> values = centres.stream()
                    .map(x -> function.apply(x, loss.scale2(-4)))
                    .toList();
            Ball best = values.stream().reduce(Ball::max).orElseThrow();
            List<Ball> survivors = new ArrayList<>();
            for (int i = 0; i < centres.size(); i++) {
                if (!values.get(i).widen(loss).isLessThan(best)) {
                    survivors.add(centres.get(i));
                }
            }
            if (loss.compareTo(ripple.tolerance().max(best.radius())) <= 0 || survivors.size() > most) {
                return new Candidates(survivors, reach, best.union(best.add(Ball.of(loss, best.precision()))));
            }
            Ball half = reach.scale2(-1);
            centres = survivors.stream()
                    .flatMap(x -> List.of(x.subtract(half), x.add(half)).stream())
                    .toList();
        }
    }
}
