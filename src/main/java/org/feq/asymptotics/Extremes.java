package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.asymptotics.Wave.Harmonic;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Mag;
import org.feq.run.Interruption;

/** The least and the greatest value of a periodic wave, by branch and bound with Taylor's theorem. */
public record Extremes(Ball minimum, Ball maximum) {
    private static final int FIRST_HALVINGS = 3;
    private static final int MOST_INTERVALS = 4096;

    /** Aims at so many digits of the wave's size; empty if the wave is not known to be periodic. */
    public static Optional<Extremes> of(Wave wave, int digits) {
        int bits = Bounds.bits(digits) + 8;
        return wave.period().map(period -> {
            Search search = new Search(wave, period, bits);
            return new Extremes(search.maximum(-1).negate(), search.maximum(1));
        });
    }

    private static final class Search {
        private final Wave wave;
        private final int period;
        private final int precision;
        private final Mag tolerance;
        private final Mag curvature;

        /** Moves the harmonics that do not matter into the tail. */
        Search(Wave full, int period, int bits) {
            this.period = period;
            precision = bits + 32;
            Mag size = full.harmonics().stream()
                    .map(h -> h.coefficient().magnitude())
                    .reduce(Mag.ZERO, Mag::max);
            tolerance = size.scale2(-bits);
            List<Harmonic> kept = new ArrayList<>();
            Mag tail = full.tail();
            Mag second = Mag.ZERO;
            for (Harmonic harmonic : full.harmonics()) {
                Mag amplitude = harmonic.coefficient().magnitude().scale2(1);
                if (!kept.isEmpty() && amplitude.compareTo(tolerance.scale2(-6)) < 0) {
                    tail = tail.add(amplitude);
                } else {
                    ComplexBall coefficient = harmonic.coefficient().withPrecision(precision);
                    Ball frequency = harmonic.frequency().withPrecision(precision);
                    kept.add(new Harmonic(frequency, harmonic.exactFrequency(), coefficient, Optional.empty()));
                    second = second.add(amplitude.multiply(
                            frequency.magnitude().multiply(6.284).pow(2)));
                }
            }
            wave = new Wave(full.exponent(), kept, tail);
            curvature = second;
        }

        /** The maximum of sign·K. At its place K' = 0, so within h of there the value is at most h²·sup|K''|/2 less. */
        Ball maximum(int sign) {
            List<Ball> centres = new ArrayList<>();
            Ball reach = Ball.of(period, precision).scale2(-FIRST_HALVINGS - 1);
            for (int i = 0; i < 1 << FIRST_HALVINGS; i++) {
                centres.add(reach.multiply(2L * i + 1));
            }
            while (true) {
                Interruption.check();
                List<Ball> values = centres.stream()
                        .map(x -> wave.at(ComplexBall.of(x)).re().multiply(sign))
                        .toList();
                Ball best = values.stream().reduce(Ball::max).orElseThrow();
                Mag loss = curvature.multiply(reach.magnitude().pow(2)).scale2(-1);
                if (loss.compareTo(tolerance.max(best.radius())) <= 0 || centres.size() > MOST_INTERVALS) {
                    return best.union(best.add(Ball.of(loss, precision)));
                }
                reach = reach.scale2(-1);
                List<Ball> survivors = new ArrayList<>();
                for (int i = 0; i < centres.size(); i++) {
                    if (!values.get(i).widen(loss).isLessThan(best)) {
                        survivors.add(centres.get(i).subtract(reach));
                        survivors.add(centres.get(i).add(reach));
                    }
                }
                centres = survivors;
            }
        }
    }
}
