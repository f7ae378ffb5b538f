package org.feq.dynamics.basin;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.feq.ball.disc.Disc;
import org.feq.run.Interruption;

/**
 * The path z(t) = from + (to − from) t (1 + i·bend·(1 − t)) for 0 ≤ t ≤ 1, covered by a chain of discs. See
 * docs/basin.md#single-values.
 */
public record Path(Disc from, Disc to, double bend) {
    private static final int MOST_PIECES = 20_000;
    private static final double SHORTEST_PIECE = 0x1p-48;

    /** Whether the segment, or an arc beside it, is covered by discs that all pass the test. */
    public static boolean exists(Disc from, Disc to, Predicate<Disc> test) {
        return DoubleStream.of(0, 0.1, -0.1, 0.5, -0.5, 1.5, -1.5)
                .anyMatch(bend -> new Path(from, to, bend)
                        .follow(true, (state, disc) -> Optional.of(state).filter(same -> test.test(disc)))
                        .isPresent());
    }

    /**
     * Carries a state from disc to disc; each disc has a point of the path in common with the one before.
     *
     * @param step the state after a disc; empty if the disc is too large, or holds a singularity
     */
    <S> Optional<S> follow(S start, BiFunction<S, Disc, Optional<S>> step) {
        S state = start;
        double done = 0;
        double length = 1;
        for (int piece = 0; done < 1; piece++) {
            Interruption.check();
            if (piece > MOST_PIECES || length < SHORTEST_PIECE) {
                return Optional.empty();
            }
            double next = Math.min(1, done + length);
            Optional<S> after = step.apply(state, at(Disc.around((done + next) / 2, 0, (next - done) / 2)));
            length = (next - done) * (after.isPresent() ? 1.5 : 0.5);
            done = after.isPresent() ? next : done;
            state = after.orElse(state);
        }
        return Optional.of(state);
    }

    private Disc at(Disc t) {
        Disc turn = Disc.ONE.add(Disc.ONE.subtract(t).timesI().multiply(bend));
        return from.add(to.subtract(from).multiply(t.multiply(turn)));
    }
}
