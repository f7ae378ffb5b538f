package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;
import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * What the first terms of the expansion miss. The remainder after them is crude, so each point adds up the sizes of some
 * spare terms and takes the remainder after those. See docs/remainder.md#from-the-bound-to-a-theorem.
 */
public final class ErrorBounds {
    /** For all n ≥ from, the first terms miss ρ^n f_n by at most constant · n^−decay (ln n)^logarithms. */
    public record Theorem(BigInteger from, Magnitude constant, int logarithms) {}

    private static final int CONVENIENT_START = 1000;
    private static final BigInteger LATEST_START = BigInteger.TEN.pow(30);
    private static final int LEAST_SPARE = 4;
    private static final int MOST_SPARE = 48;

    /** Sizes need no more accuracy than this. */
    private static final int MOST_BITS = 200;

    private final Asymptotics owner;
    private final Remainder remainder;
    private final List<PointSum> spare = new ArrayList<>();

    /** For up to so many terms of the expansion. The spare terms are chosen to serve from n = 1000 on. */
    public ErrorBounds(Expansion expansion, int terms) {
        owner = expansion.asymptotics();
        remainder = owner.remainder();
        Ball n = ball(CONVENIENT_START);
        for (Share share : owner.shares()) {
            int place = spare.size();
            int order = 0;
            if (!share.clearing().isPole()) {
                double firstOmitted = share.lead()
                        .map(lead -> remainder.log2Size(place, n)
                                - n.magnitude().log2()
                                        * (share.omittedDecay(share.terms(terms), PRECISION)
                                                        .doubleValue()
                                                - lead.decay()))
                        .orElse(Double.POSITIVE_INFINITY);
                int least = Math.max(terms, remainder.terms(place, n, Double.MAX_VALUE)) + LEAST_SPARE;
                int useful = remainder.terms(
                        place, n, Math.max(firstOmitted, remainder.arc(n).log2()) - 2);
                order = share.terms(Math.max(least, Math.min(useful, least + MOST_SPARE)));
            }
            spare.add(share.expand(Math.min(expansion.bits(), MOST_BITS), order, Progress.NONE));
        }
        Trace.note(
                "the bounds use %s terms of the points",
                spare.stream().map(PointSum::terms).toList());
    }

    /** A bound for what so many terms of every point miss at n ≥ 1. */
    public Magnitude at(BigInteger index, int terms) {
        Ball n = Remainder.index(index);
        Ball logN = n.log();
        Magnitude sum = remainder.arc(n);
        for (int place = 0; place < spare.size(); place++) {
            PointSum point = spare.get(place);
            if (point.share().clearing().isPole()) {
                continue;
            }
            List<Magnitude> rays = remainder.rays(place, n, point.terms());
            Magnitude best = rays.get(point.share().terms(terms));
            Magnitude between = Magnitude.ZERO;
            for (int r = point.share().terms(terms); r < point.terms(); r++) {
                between = between.add(point.size(r, logN).multiply(remainder.ratio(place, n)));
                best = best.min(between.add(rays.get(r + 1)));
            }
            sum = sum.add(best);
        }
        return sum;
    }

    /** The least power of 1/n among the omitted terms. Not all points may be poles. */
    public Ball decay(int terms, int precision) {
        return owner.shares().stream()
                .filter(share -> !share.clearing().isPole())
                .map(share -> share.omittedDecay(share.terms(terms), precision))
                .reduce(Ball::min)
                .orElseThrow();
    }

    /**
     * Each integral and each term that {@link #at} bounds, over n^−decay (ln n)^K, falls once εn ≥ decay. So the bound at
     * such an n gives a constant for all later ones. The start is the first of 1, 2, 5, 10, … at which that constant has
     * nearly settled, or, the later it gets, is not too far from that.
     */
    public Theorem theorem(int terms) {
        Ball decay = decay(terms, PRECISION);
        int logarithms =
                owner.shares().stream().mapToInt(Share::logarithms).max().orElseThrow();
        Ball earliest = decay.divide(remainder.margin()).max(ball(logarithms > 0 ? 2 : 0));
        Function<BigInteger, Magnitude> constant = n -> {
            Ball logN = Remainder.index(n).log();
            return at(n, terms)
                    .multiply(decay.multiply(logN)
                            .exp()
                            .divide(logN.pow(logarithms))
                            .magnitude());
        };
        Magnitude settled = constant.apply(LATEST_START);
        for (BigInteger decade = BigInteger.ONE; ; decade = decade.multiply(BigInteger.TEN)) {
            for (int digit : new int[] {1, 2, 5}) {
                BigInteger n = decade.multiply(BigInteger.valueOf(digit));
                if (earliest.isLessThan(Remainder.index(n))) {
                    Magnitude found = constant.apply(n);
                    double patience = Math.max(2, Math.pow(n.doubleValue() / CONVENIENT_START, 4));
                    if (found.compareTo(settled.multiply(patience)) <= 0 || n.compareTo(LATEST_START) >= 0) {
                        return new Theorem(n, found, logarithms);
                    }
                }
            }
        }
    }
}
