package org.feq;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.asymptotics.Asymptotics;
import org.feq.ball.Ball;
import org.feq.ball.Precision;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.basin.Core;
import org.feq.engine.Engine;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.run.Limits;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Finds terms exactly or from the expansion. */
final class TermAssembler {
    /** The estimated seconds that exact terms may take when the expansion proves too few digits. */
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
            case EXACT -> exactly(indices);
            case ASYMPTOTIC -> asymptotically(indices);
            case AUTO -> automatically(indices);
        }
        return indices.stream().map(found::get).toList();
    }

    private void automatically(List<BigInteger> indices) {
        double expansionSeconds = 0.3 + Math.pow(digits / 600.0, 3);
        List<BigInteger> costly =
                indices.stream().filter(n -> exactSeconds(n) > expansionSeconds).toList();
        if (engine.provedAsymptotics().isPresent() || costly.stream().anyMatch(n -> exactSeconds(n) > 10 * PATIENCE)) {
            asymptotically(costly);
        }
        List<BigInteger> open = indices.stream()
                .filter(n ->
                        !found.containsKey(n) || (found.get(n).warning().isPresent() && exactSeconds(n) <= PATIENCE))
                .toList();
        try {
            exactly(open);
        } catch (LimitExceededException noRoom) {
            asymptotically(open.stream().filter(n -> !found.containsKey(n)).toList());
        }
    }

    private double exactSeconds(BigInteger n) {
        return n.compareTo(BigInteger.valueOf(FormalSolution.MAX_INDEX)) > 0
                ? Double.POSITIVE_INFINITY
                : engine.solution().estimatedSeconds(n.intValue());
    }

    private void exactly(List<BigInteger> indices) {
        if (indices.isEmpty()) {
            return;
        }
        BigInteger last = indices.stream().reduce(BigInteger::max).orElseThrow();
        if (last.compareTo(BigInteger.valueOf(FormalSolution.MAX_INDEX)) > 0) {
            throw new LimitExceededException("exact terms end at the limit of n = " + FormalSolution.MAX_INDEX
                    + "\nhelp: use the asymptotic method");
        }
        List<Rational> sequence = engine.solution().terms(last.intValue(), progress);
        Optional<TermScale> scale = engine.provedAsymptotics().map(asymptotics -> new TermScale(engine, last, digits));
        for (BigInteger n : indices) {
            Rational term = sequence.get(n.intValue() - engine.solution().lowestIndex());
            Ball value = ComplexBallAlgebra.ball(term, Precision.working(digits));
            found.put(
                    n,
                    new Term(
                            n,
                            Term.Method.EXACT,
                            Enclosure.of(value, digits),
                            Optional.of(term.toString()),
                            scale.map(TermScale::radius),
                            scale.map(s -> Enclosure.of(s.scaled(term, n), digits)),
                            Optional.empty()));
        }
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
        Core trap = engine.basin().core();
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
                                    : zero.widen(trap.coefficients().size())));
        }
    }

    private Term term(TermScale scale, BigInteger n, Ball scaled) {
        Enclosure value = scale.unscaled(scaled, n);
        Optional<String> warning = value.provedDigits() >= digits
                ? Optional.empty()
                : Optional.of("only " + value.provedDigits() + " of " + digits + " digits were proved at n = " + n
                        + ": the bound on the remainder there is too large beside the term");
        return new Term(
                n,
                Term.Method.ASYMPTOTIC,
                value,
                scaled.isZero() ? Optional.of("0") : Optional.empty(),
                Optional.of(scale.radius()),
                Optional.of(Enclosure.of(scaled, digits)),
                warning);
    }
}
