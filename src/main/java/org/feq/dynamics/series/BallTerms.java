package org.feq.dynamics.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.ball.batch.Batch;
import org.feq.ball.batch.Lanes;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.BatchSolution;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.equation.Lift;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Limits;
import org.feq.run.Parallel;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * The coefficients f_n at 0 as balls. Each block of indices gets a {@link CircleRule} of its own, which is repeated
 * with more bits while terms lack digits. See docs/basin.md#terms-as-balls.
 */
public final class BallTerms {
    /** The highest index. */
    public static final int MAX_INDEX = 1_000_000;

    /** The first block ends here; if 0 attracts, the series there gives it, with its exact zeros. */
    private static final int HEAD = 32;

    /** The ratio of the ends of any other block. */
    private static final int BLOCK_RATIO = 8;

    /** The bits by which a term is expected to lie below Cauchy's estimate, beside a power of n. */
    private static final int SHORTFALL = 40;

    private static final int MOST_PASSES = 8;

    /** The passes after which a block that shows no digit at all is left as balls around 0. */
    private static final int BLIND_PASSES = 4;

    private static final int LANES = 96;
    private static final double MOST_SECONDS = 7200;

    private final LiftedSolution f;
    private final Basin basin;
    private final Predicate<BigInteger> vanishes;
    private final int digits;
    private final int wanted;
    private final Progress progress;

    /** The predicate tells the indices at which f_n is proved to be 0. */
    public BallTerms(LiftedSolution f, Predicate<BigInteger> vanishes, int digits, Progress progress) {
        this.f = f;
        basin = f.basin();
        this.vanishes = vanishes;
        this.digits = digits;
        this.progress = progress;
        wanted = Precision.bits(digits) + 8;
    }

    /** A rough estimate of the time for the terms up to an index. It is the same on every machine. */
    public static double estimatedSeconds(int to, int digits) {
        return 0.1 + seconds(to, firstBits(Precision.bits(digits), to));
    }

    private static double seconds(int to, int bits) {
        return to * (1e-4 + 2e-4 * Math.pow(bits / 1000.0, 2.3));
    }

    private static int firstBits(int wanted, int to) {
        return wanted + SHORTFALL + 2 * Integer.toBinaryString(Math.max(1, to)).length();
    }

    /** f_n for n = from … to, where from is at least the lowest index. */
    public List<Ball> between(int from, int to) {
        Limits.require("the index of a term from the series", to, MAX_INDEX);
        if (!isAffordable(to, firstBits(wanted, to))) {
            throw new LimitExceededException("the terms up to " + to + " with " + digits + " digits are past the limits"
                    + " of 2 hours and " + (Runtime.getRuntime().maxMemory() >> 20) + " MB for the Java heap; ask for"
                    + " fewer, or raise the latter with -Xmx");
        }
        Ball[] terms = new Ball[to + 1 - from];
        List<Ring> rings = new ArrayList<>();
        for (int last = to; last >= from; ) {
            int first = last <= HEAD ? f.lowestIndex() : Math.max(HEAD, last / BLOCK_RATIO) + 1;
            List<Ball> block = block(first, last, Math.max(from, first), rings);
            for (int n = Math.max(from, first); n <= last; n++) {
                terms[n - from] = block.get(n - first).withPrecision(Precision.working(digits));
            }
            last = first - 1;
        }
        return Arrays.asList(terms);
    }

    /** Some eight lists of balls are alive at once. */
    private static boolean isAffordable(int last, int bits) {
        return seconds(last, bits) <= MOST_SECONDS
                && last * (1500 + 2.5 * bits) <= (double) Runtime.getRuntime().maxMemory();
    }

    /** The terms first … last, of which those from {@code asked} on need their digits. The rings are found once. */
    private List<Ball> block(int first, int last, int asked, List<Ring> rings) {
        int bits = firstBits(wanted, last);
        List<Ball> terms = List.of();
        long blindBefore = Long.MAX_VALUE;
        for (int pass = 1; pass <= MOST_PASSES && (pass == 1 || isAffordable(last, bits)); pass++) {
            terms = new ArrayList<>(pass(first, last, bits, rings));
            for (int n = first; n <= last; n++) {
                if (vanishes.test(BigInteger.valueOf(n))
                        || (!f.isLinear() && n < f.lift().valuation())) {
                    terms.set(n - first, Ball.zero(bits));
                }
            }
            List<Ball> needed = terms.subList(asked - first, terms.size());
            long lack = needed.stream()
                    .filter(term -> !term.containsZero())
                    .mapToLong(term -> wanted - Math.min(wanted, term.accuracyBits()))
                    .reduce(0, Math::max);
            long blind = terms.stream().filter(BallTerms::isBlind).count();
            boolean dark = pass < BLIND_PASSES && terms.stream().allMatch(Ball::containsZero);
            if (needed.stream().anyMatch(BallTerms::isBlind) && (blind < blindBefore || dark)) {
                bits *= 2;
            } else if (lack > 0) {
                bits += (int) lack + SHORTFALL / 2;
            } else {
                break;
            }
            blindBefore = blind;
        }
        if (!terms.stream().allMatch(Ball::isFinite)) {
            throw new OutsideMethodException("the terms up to " + last + " could not be enclosed: an orbit on their"
                    + " circle loses all precision before it reaches "
                    + basin.iteration().centre());
        }
        return terms;
    }

    /** Whether the term may be 0, or may only be small. */
    private static boolean isBlind(Ball term) {
        return term.containsZero() && !term.isZero();
    }

    private List<Ball> pass(int first, int last, int bits, List<Ring> rings) {
        if (last <= HEAD && f.isLinear() && basin.iteration().centre().isOrigin()) {
            return basin.series().balls(last, bits);
        }
        LiftedValues lifted = new LiftedValues(f);
        if (rings.isEmpty()) {
            rings.addAll(Ring.outwards(f.core().radius(), lifted::size, last));
        }
        Ring ring = Ring.best(rings, last);
        // The base L/z^k of a root needs L to k more orders.
        int spare = f.lift() instanceof Lift.Root root ? Math.abs(root.order()) : 0;
        CircleRule rule = new CircleRule(ring, f.lowestIndex() - spare, last, bits);
        Magnitude size = f.isLinear() ? ring.size() : Magnitude.ONE;
        Trace.note("terms %d to %d: %d points at %d bits", first, last, rule.count(), rule.precision());
        return rule.coefficients(
                first, last, points -> lifted.onCircle(points, sample(points, rule.precision(), size)), progress);
    }

    /** L, of about this size, in batches of neighbours; a batch that fails or comes out wide is done again point by point. */
    private List<ComplexBall> sample(List<ComplexBall> points, int precision, Magnitude size) {
        SolutionValues single = new SolutionValues(basin, precision);
        Optional<BatchSolution> batches =
                Lanes.payOff(points.size(), precision) ? BatchSolution.of(basin, precision) : Optional.empty();
        Magnitude allowed = size.scale2(SHORTFALL - (long) precision);
        int width = batches.isPresent() ? LANES : 1;
        List<ComplexBall> values = new ArrayList<>(points.size());
        Parallel.map(
                        (points.size() + width - 1) / width,
                        i -> {
                            List<ComplexBall> part =
                                    points.subList(i * width, Math.min(points.size(), (i + 1) * width));
                            return batches.map(solution -> solution.at(Batch.of(part)))
                                    .filter(batch -> batch.radius().compareTo(allowed) <= 0)
                                    .map(batch -> batch.toList(part.size(), precision))
                                    .orElseGet(
                                            () -> part.stream().map(single::at).toList());
                        },
                        "sampling",
                        progress)
                .forEach(values::addAll);
        return values;
    }
}
