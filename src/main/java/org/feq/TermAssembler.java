package org.feq;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.feq.algebra.Rational;
import org.feq.asymptotics.Asymptotics;
import org.feq.ball.Ball;
import org.feq.ball.Precision;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.coefficients.FormalSolution;
import org.feq.engine.Engine;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.run.Lazy;
import org.feq.run.Limits;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Finds terms exactly, as balls from the series, or from the expansion. */
final class TermAssembler {
    /** The estimated seconds that the series may take when the expansion proves too few digits. */
    private static final double PATIENCE = 60;

    private final Engine engine;
    private final int digits;
    private final Progress progress;
    private final Map<BigInteger, Term> found = new HashMap<>();

    TermAssembler(Engine engine, int digits, Progress progress) {
        this.engine = engine;
        this.digits = digits;
        this.progress = progress;
    }

    List<Term> at(List<BigInteger> indices, Term.Method method) {
        Limits.require("the number of indices", indices.size(), Limits.POINTS);
        for (BigInteger n : indices) {
            if (n.signum() < 0) {
                throw new InvalidInputException("the index is " + n + ", but must not be negative");
            }
            Limits.require(
                    "the number of digits of n", (long) ((n.bitLength() - 1) * Math.log10(2)), Limits.INDEX_DIGITS);
        }
        switch (method) {
            case EXACT -> fromSeries(indices, engine.sequence().isRational());
            case SERIES -> fromSeries(indices, false);
            case ASYMPTOTIC -> asymptotically(indices);
            case AUTO -> automatically(indices);
        }
        return indices.stream().map(found::get).toList();
    }

    private void automatically(List<BigInteger> indices) {
        double expansionSeconds = 0.3 + Math.pow(digits / 600.0, 3);
        List<BigInteger> costly = indices.stream()
                .filter(n -> seriesSeconds(n) > expansionSeconds)
                .toList();
        if (engine.provedAsymptotics().isPresent() || costly.stream().anyMatch(n -> seriesSeconds(n) > 10 * PATIENCE)) {
            asymptotically(costly);
        }
        List<BigInteger> open = indices.stream()
                .filter(n ->
                        !found.containsKey(n) || (found.get(n).warning().isPresent() && seriesSeconds(n) <= PATIENCE))
                .toList();
        try {
            fromSeries(open, false);
        } catch (LimitExceededException noRoom) {
            asymptotically(open.stream().filter(n -> !found.containsKey(n)).toList());
        }
    }

    private double seriesSeconds(BigInteger n) {
        return n.compareTo(BigInteger.valueOf(FormalSolution.MAX_INDEX)) > 0
                ? Double.POSITIVE_INFINITY
                : engine.sequence().seconds(n.intValue(), digits);
    }

    /** Exactly where that is demanded or cheap, and else as balls. */
    private void fromSeries(List<BigInteger> indices, boolean exact) {
        if (indices.isEmpty()) {
            return;
        }
        BigInteger last = indices.stream().reduce(BigInteger::max).orElseThrow();
        if (last.compareTo(BigInteger.valueOf(FormalSolution.MAX_INDEX)) > 0) {
            throw new LimitExceededException((exact ? "exact terms" : "terms from the series")
                    + " end at the limit of n = " + FormalSolution.MAX_INDEX + "\nhelp: use the asymptotic method");
        }
        Map<Boolean, List<Integer>> byExactness = indices.stream()
                .map(BigInteger::intValue)
                .sorted()
                .collect(Collectors.partitioningBy(
                        n -> exact || engine.sequence().prefersExact(n, digits)));
        Supplier<Optional<TermScale>> scale =
                new Lazy<>(() -> engine.provedAsymptotics().map(asymptotics -> new TermScale(engine, last, digits)));
        exactly(byExactness.getOrDefault(true, List.of()), scale);
        asBalls(byExactness.getOrDefault(false, List.of()), scale);
    }

    private void exactly(List<Integer> sorted, Supplier<Optional<TermScale>> scale) {
        if (!sorted.isEmpty()) {
            List<Rational> sequence = engine.solution().terms(sorted.get(sorted.size() - 1), progress);
            for (int n : sorted) {
                int place = n - engine.solution().lowestIndex();
                Rational term = place < 0 ? Rational.ZERO : sequence.get(place);
                keep(n, ComplexBallAlgebra.ball(term, Precision.working(digits)), Optional.of(term), scale.get());
            }
        }
    }

    private void asBalls(List<Integer> sorted, Supplier<Optional<TermScale>> scale) {
        if (!sorted.isEmpty()) {
            int first = sorted.get(0);
            List<Ball> sequence = engine.sequence().balls(first, sorted.get(sorted.size() - 1), digits, progress);
            sorted.forEach(n -> keep(n, sequence.get(n - first), Optional.empty(), scale.get()));
        }
    }

    private void keep(int index, Ball ball, Optional<Rational> exact, Optional<TermScale> scale) {
        BigInteger n = BigInteger.valueOf(index);
        Enclosure value = Enclosure.of(ball, digits);
        found.put(
                n,
                new Term(
                        n,
                        exact.isPresent() ? Term.Method.EXACT : Term.Method.SERIES,
                        value,
                        exact.map(Rational::toString),
                        scale.map(TermScale::radius),
                        scale.map(s -> Enclosure.of(s.scaled(ball, n), digits)),
                        exact.isPresent()
                                ? Optional.empty()
                                : warning(value, n, "the term is 0, or far below its neighbours")));
    }

    private Optional<String> warning(Enclosure value, BigInteger n, String reason) {
        return value.provedDigits() >= digits
                ? Optional.empty()
                : Optional.of("only " + value.provedDigits() + " of " + digits + " digits were proved at n = " + n
                        + ": " + reason);
    }

    private void asymptotically(List<BigInteger> indices) {
        if (indices.isEmpty()) {
            return;
        }
        Asymptotics asymptotics = engine.asymptotics();
        TermScale scale =
                new TermScale(engine, indices.stream().reduce(BigInteger::max).orElseThrow(), digits);
        List<BigInteger> open = indices.stream()
                .filter(n -> n.signum() > 0 && !engine.zeros().contains(n))
                .distinct()
                .toList();
        List<Ball> values = open.isEmpty() ? List.of() : asymptotics.scaledTerms(open, digits, progress);
        Parallel.map(open.size(), i -> term(scale, open.get(i), values.get(i)))
                .forEach(term -> found.put(term.n(), term));
        Ball zero = Ball.zero(Precision.working(digits));
        for (BigInteger n : indices) {
            // Left are the terms that are proved to vanish, and f_0, which the maximum principle bounds.
            found.computeIfAbsent(
                    n,
                    key -> term(
                            scale,
                            n,
                            engine.zeros().contains(n)
                                    ? zero
                                    : zero.widen(engine.lifted().core().size())));
        }
    }

    private Term term(TermScale scale, BigInteger n, Ball scaled) {
        Enclosure value = scale.unscaled(scaled, n);
        return new Term(
                n,
                Term.Method.ASYMPTOTIC,
                value,
                scaled.isZero() ? Optional.of("0") : Optional.empty(),
                Optional.of(scale.radius()),
                Optional.of(Enclosure.of(scaled, digits)),
                warning(value, n, "the bound on the remainder there is too large beside the term"));
    }
}
