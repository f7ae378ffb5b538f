package org.feq;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.feq.asymptotics.ErrorBounds;
import org.feq.asymptotics.Expansion;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.engine.Engine;
import org.feq.error.InvalidInputException;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/**
 * Sets partial sums of an expansion beside exact terms.
 *
 * @param terms the most terms summed
 * @param sum the partial sum at n, scaled by ρ^n
 * @param bound the proved bound for its error
 */
record ComparisonAssembler(
        Engine engine,
        int digits,
        int terms,
        BiFunction<BigInteger, Integer, Ball> sum,
        BiFunction<BigInteger, Integer, Magnitude> bound) {
    private static final int SPARE_DIGITS = 10;

    static ComparisonAssembler of(Engine engine, Expansion expansion, ErrorBounds bounds, int digits, int terms) {
        return new ComparisonAssembler(
                engine, digits, expansion.asymptotics().hasOnlyPoles() ? 1 : terms, expansion::sum, bounds::at);
    }

    static ComparisonAssembler of(Engine engine, int digits, int terms, Progress progress) {
        Expansion expansion = engine.asymptotics().expansion(digits, terms, progress);
        return of(engine, expansion, new ErrorBounds(expansion, terms), digits, terms);
    }

    /**
     * Indices near the largest of 1000, 500, 200, … whose exact term comes within the estimated time: one of each
     * residue class that is not proved to vanish, but at most {@code most}.
     */
    static List<Integer> affordable(Engine engine, int period, double seconds, int most) {
        int start = IntStream.of(1000, 500, 200, 100, 50)
                .filter(n -> engine.sequence().seconds(n, Feq.DEFAULT_DIGITS) <= seconds)
                .findFirst()
                .orElse(20);
        return IntStream.range(start, start + 100)
                .filter(n -> !engine.zeros().contains(BigInteger.valueOf(n)) || n == start + 99)
                .limit(Math.min(
                        most,
                        IntStream.range(0, period)
                                .filter(r -> engine.zeros().from(r, period).isEmpty())
                                .count()))
                .boxed()
                .toList();
    }

    List<Comparison> at(List<Integer> indices, Progress progress) {
        if (indices.stream().anyMatch(n -> n < 1)) {
            throw new InvalidInputException("the expansion can be compared with exact terms only from n = 1 on");
        }
        int last = indices.stream().reduce(1, Math::max);
        int first = indices.stream().reduce(last, Math::min);
        // The errors of the partial sums are differences, and need more digits of the terms.
        List<Ball> sequence = engine.sequence().balls(first, last, digits + SPARE_DIGITS, progress);
        TermScale scale = new TermScale(engine, BigInteger.valueOf(last), digits);
        return Parallel.map(
                indices.size(),
                i -> row(indices.get(i), sequence.get(indices.get(i) - first), scale),
                "comparing",
                progress);
    }

    private Comparison row(int index, Ball term, TermScale scale) {
        BigInteger n = BigInteger.valueOf(index);
        Ball scaled = scale.scaled(term, n);
        List<Comparison.Approximation> approximations = new ArrayList<>();
        for (int r = 1; r <= terms; r++) {
            Ball partial = sum.apply(n, r);
            approximations.add(new Comparison.Approximation(
                    r,
                    scale.unscaled(partial, n),
                    Enclosure.of(partial, digits),
                    Enclosure.of(scaled.subtract(partial), 3),
                    Optional.of(bound.apply(n, r)).filter(Magnitude::isFinite).map(Enclosure::upperBound)));
        }
        return new Comparison(index, Enclosure.of(term, digits), Enclosure.of(scaled, digits), approximations);
    }
}
