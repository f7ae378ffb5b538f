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
import org.feq.ball.Precision;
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
    private static final int LEAST_INDEX = 20;

    /** A term that is 2^10 times smaller than its trend lies in a gap of the sequence. */
    private static final double LOG2_GAP = 10;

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
        // The least index must be paid for in any case.
        double budget = seconds + engine.sequence().seconds(LEAST_INDEX, Feq.DEFAULT_DIGITS);
        int start = IntStream.of(1000, 500, 200, 100, 50)
                .filter(n -> engine.sequence().seconds(n, Feq.DEFAULT_DIGITS) <= budget)
                .findFirst()
                .orElse(LEAST_INDEX);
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
        return rows(indices, first, sequence(first, last, progress), progress);
    }

    /**
     * The same, but an index in a gap gives way to the highest peak of its class in the decade below it. One whose term is still 0 is left out, unless all are.
     *
     * @param decay the terms are of the size ρ^−n n^−decay
     */
    List<Comparison> near(List<Integer> indices, int period, double decay, Progress progress) {
        int last = indices.stream().reduce(1, Math::max);
        List<Ball> sequence = sequence(1, last, progress);
        double log2Radius =
                engine.asymptotics().radius(Precision.working(1)).magnitude().log2();
        double[] log2Size = new double[last + 1];
        double log2Factorial = 0;
        for (int n = 1; n <= last; n++) {
            double log2 = Math.log(n) / Math.log(2);
            log2Factorial += engine.spec().exponential() ? log2 : 0;
            Ball term = sequence.get(n - 1);
            log2Size[n] = term.containsZero()
                    ? Double.NEGATIVE_INFINITY
                    : term.magnitude().log2() - log2Factorial + n * log2Radius + decay * log2;
        }
        List<Integer> chosen = indices.stream()
                .map(index -> {
                    int peak = IntStream.iterate(index, n -> n > index / 10, n -> n - period)
                            .reduce((a, b) -> log2Size[b] > log2Size[a] ? b : a)
                            .orElse(index);
                    return log2Size[index] < log2Size[peak] - LOG2_GAP ? peak : index;
                })
                .distinct()
                .toList();
        List<Integer> visible = chosen.stream()
                .filter(n -> log2Size[n] > Double.NEGATIVE_INFINITY)
                .toList();
        return rows(visible.isEmpty() ? chosen : visible, 1, sequence, progress);
    }

    /** The errors of the partial sums are differences, and need more digits of the terms. */
    private List<Ball> sequence(int first, int last, Progress progress) {
        return engine.sequence().balls(first, last, digits + SPARE_DIGITS, progress);
    }

    private List<Comparison> rows(List<Integer> indices, int first, List<Ball> sequence, Progress progress) {
        TermScale scale = new TermScale(engine, BigInteger.valueOf(first + sequence.size() - 1L), digits);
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
