package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;
import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.dynamics.basin.TailBound;
import org.feq.run.Parallel;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * Encloses ρ^n f_n, choosing for each n the terms of each point, and for all n together the precision. See
 * docs/remainder.md#terms.
 */
final class FarTerms {
    private static final int TRIES = 4;

    /** So many indices within 1/128 of each other share their plan. */
    private static final int SHORTEST_RUN = 32;

    private static final int LONGEST_RUN = 2500;
    private static final int LEAST_BITS = 16;

    /** From this index on, the points just beyond the arc can be worth their cost. */
    private static final int WIDER_FROM = 100;

    /**
     * So many terms of each point leave this remainder, and are worth computing to so many bits.
     *
     * @param limited whether the remainder is larger than wanted
     */
    private record Plan(List<Integer> terms, List<Integer> bits, Magnitude remainder, boolean limited) {}

    /** Rising indices with the plan of the first. It serves the others, as every part of the remainder falls with n. */
    private record Run(List<BigInteger> indices, Plan plan) {}

    private final Asymptotics asymptotics;
    private final int digits;
    private final int wanted;
    private final Progress progress;

    FarTerms(Asymptotics asymptotics, int digits, Progress progress) {
        this.asymptotics = asymptotics;
        this.digits = digits;
        this.progress = progress;
        wanted = Precision.bits(digits) + 4;
    }

    List<Ball> at(List<BigInteger> indices) {
        Map<BigInteger, Ball> values = byThisContour(indices);
        List<BigInteger> crowded = indices.stream()
                .filter(n -> missingBits(values, n) > 0 && isCrowded(n))
                .toList();
        if (!crowded.isEmpty()) {
            Trace.note("the arc is too near for %d indices; the points behind it are tried", crowded.size());
            asymptotics
                    .wider()
                    .ifPresent(wider -> new FarTerms(wider, digits, progress)
                            .byThisContour(crowded)
                            .forEach((n, value) -> values.merge(n, value, FarTerms::narrower)));
        }
        return indices.stream()
                .map(n -> finite(n, Objects.requireNonNull(values.get(n))))
                .toList();
    }

    private boolean isCrowded(BigInteger n) {
        return n.compareTo(BigInteger.valueOf(WIDER_FROM)) >= 0
                && asymptotics.remainder().margin().multiply(Remainder.index(n)).doubleValue() < wanted + 64;
    }

    private static Ball narrower(Ball one, Ball other) {
        return other.radius().compareTo(one.radius()) < 0 ? other : one;
    }

    /** The value, or Cauchy's estimate on the core if the contour gave no bound. */
    private Ball finite(BigInteger n, Ball value) {
        if (value.isFinite()) {
            return value;
        }
        TailBound core = asymptotics.singularities().f().core();
        Ball growth = asymptotics
                .radius(PRECISION)
                .divide(ball(core.radius()))
                .log()
                .multiply(Remainder.index(n))
                .exp();
        return Ball.zero(PRECISION).widen(core.size().multiply(growth.magnitude()));
    }

    private long missingBits(Map<BigInteger, Ball> values, BigInteger n) {
        Ball value = Objects.requireNonNull(values.get(n));
        return wanted - (value.containsZero() ? 0 : value.accuracyBits());
    }

    private Map<BigInteger, Ball> byThisContour(List<BigInteger> indices) {
        Map<BigInteger, Ball> values = new HashMap<>();
        List<BigInteger> open = indices.stream().distinct().sorted().toList();
        int bits = wanted + 8;
        for (int attempt = 0; attempt < TRIES && !open.isEmpty(); attempt++) {
            List<Run> runs = runs(open, bits);
            Expansion expansion = expansion(runs, bits);
            List<List<Ball>> sums = Parallel.map(
                    runs.size(), i -> expansion.sums(runs.get(i).indices, runs.get(i).plan.terms), "terms", progress);
            open = new ArrayList<>();
            long missing = 0;
            for (int i = 0; i < runs.size(); i++) {
                Plan plan = runs.get(i).plan;
                for (int k = 0; k < sums.get(i).size(); k++) {
                    BigInteger n = runs.get(i).indices.get(k);
                    Ball sum = sums.get(i).get(k);
                    values.merge(n, sum.widen(plan.remainder), FarTerms::narrower);
                    if (missingBits(values, n) > 0
                            && !(plan.limited && sum.radius().compareTo(plan.remainder) <= 0)) {
                        open.add(n);
                        missing = Math.max(missing, missingBits(values, n));
                    }
                }
            }
            bits += (int) missing + 16;
            if (!open.isEmpty()) {
                Trace.note("%d terms miss up to %d bits", open.size(), missing);
            }
        }
        return values;
    }

    private List<Run> runs(List<BigInteger> indices, int bits) {
        List<List<BigInteger>> near = new ArrayList<>();
        for (int start = 0, end = 0; start < indices.size(); start = end) {
            BigInteger limit = indices.get(start).add(indices.get(start).shiftRight(7));
            while (end < Math.min(indices.size(), start + LONGEST_RUN)
                    && indices.get(end).compareTo(limit) <= 0) {
                end++;
            }
            near.add(indices.subList(start, end));
        }
        return Parallel.map(near.size(), i -> {
                    List<BigInteger> run = near.get(i);
                    Optional<Plan> shared = run.size() < SHORTEST_RUN
                            ? Optional.empty()
                            : Optional.of(plan(run.get(0), bits)).filter(plan -> !plan.limited);
                    return shared.map(plan -> List.of(new Run(run, plan)))
                            .orElseGet(() -> run.stream()
                                    .map(n -> new Run(List.of(n), plan(n, bits)))
                                    .toList());
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Aims at a remainder of 2^−bits of the largest leading term. */
    private Plan plan(BigInteger index, int bits) {
        Remainder remainder = asymptotics.remainder();
        Ball n = Remainder.index(index);
        int count = asymptotics.shares().size();
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(place -> remainder.log2Size(place, n))
                .toArray();
        double largest = Arrays.stream(sizes).max().orElseThrow();
        Magnitude total = remainder.arc(n);
        double each = Math.max(largest - bits - 1, total.log2() - 3)
                - Magnitude.of(count).log2();
        List<Integer> terms = new ArrayList<>();
        for (int place = 0; place < count; place++) {
            int taken = remainder.terms(place, n, each);
            terms.add(taken);
            total = total.add(remainder.rays(place, n, taken).get(taken));
        }
        int spare = LEAST_BITS + bits - wanted;
        double goal = Math.max(largest - bits, total.log2() - spare);
        List<Integer> worth = Arrays.stream(sizes)
                .mapToObj(size ->
                        (int) Math.max(spare, Math.min(bits, (Double.isFinite(size) ? size : largest) - goal)))
                .toList();
        return new Plan(terms, worth, total, total.log2() > largest - bits);
    }

    private Expansion expansion(List<Run> runs, int bits) {
        List<PointSum> points = new ArrayList<>();
        for (Share share : asymptotics.shares()) {
            int place = points.size();
            int terms = runs.stream()
                    .mapToInt(run -> run.plan.terms.get(place))
                    .max()
                    .orElseThrow();
            int worth = runs.stream()
                    .mapToInt(run -> run.plan.bits.get(place))
                    .max()
                    .orElseThrow();
            // Points that reach one cycle share its spectrum if they ask for the same bits.
            points.add(
                    share.expand(worth > bits - 32 ? bits : Math.min(bits, (worth + 31) / 32 * 32), terms, progress));
        }
        Trace.note(
                "the points take %s terms, at up to %d bits",
                points.stream().map(PointSum::terms).toList(), bits);
        return new Expansion(asymptotics, bits, points);
    }
}
