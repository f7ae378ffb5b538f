package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Encloses ρ^n f_n, choosing for each n the number of terms, and for all of them together the precision. */
final class CircleTerms {
    private static final int MOST_TERMS = 400;
    private static final int TRIES = 4;

    /** So many terms leave this remainder, and are worth computing to so many bits. */
    private record Plan(int terms, Magnitude remainder, int bits, boolean limited) {}

    private final CircleAsymptotics asymptotics;
    private final int wanted;
    private final Progress progress;
    private final double exponent;

    CircleTerms(CircleAsymptotics asymptotics, int digits, Progress progress) {
        this.asymptotics = asymptotics;
        this.progress = progress;
        wanted = Precision.bits(digits) + 4;
        exponent = asymptotics.exponent(BoundPrecision.PRECISION).doubleValue();
    }

    List<Ball> at(List<BigInteger> indices) {
        List<Ball> values =
                new ArrayList<>(Collections.nCopies(indices.size(), Ball.indeterminate(BoundPrecision.PRECISION)));
        List<Integer> open = IntStream.range(0, indices.size()).boxed().toList();
        int bits = wanted + 8;
        for (int attempt = 0; attempt < TRIES && !open.isEmpty(); attempt++) {
            int aim = bits;
            List<BigInteger> batch = open.stream().map(indices::get).toList();
            List<Plan> plans = Parallel.map(batch.size(), i -> plan(batch.get(i), aim));
            CircleExpansion expansion = asymptotics.withBits(
                    plans.stream().mapToInt(Plan::bits).max().orElseThrow(),
                    plans.stream().mapToInt(Plan::terms).reduce(1, Math::max),
                    progress);
            List<Ball> sums =
                    Parallel.map(batch.size(), i -> expansion.sum(batch.get(i), plans.get(i).terms), "terms", progress);
            List<Integer> again = new ArrayList<>();
            long missing = 0;
            for (int i = 0; i < batch.size(); i++) {
                Plan plan = plans.get(i);
                Ball value = sums.get(i).widen(plan.remainder);
                values.set(open.get(i), value);
                long accuracy = value.containsZero() ? 0 : value.accuracyBits();
                boolean atBest = plan.limited && sums.get(i).radius().compareTo(plan.remainder) <= 0;
                if (accuracy < wanted && !atBest) {
                    again.add(open.get(i));
                    missing = Math.max(missing, wanted - accuracy);
                }
            }
            open = again;
            bits += (int) missing + 16;
        }
        return values;
    }

    /** The fewest terms whose remainder is 2^−bits of the leading term's size, or else those with the least one. */
    private Plan plan(BigInteger n, int bits) {
        double log2N = Ball.of(n, BoundPrecision.PRECISION).magnitude().log2();
        double log2Size = asymptotics.log2Scale() - (exponent + 1) * log2N;
        int first = (int) Math.max(0, Math.ceil(-exponent));
        for (int most = first + 16; ; most = Math.min(first + MOST_TERMS, 4 * most)) {
            List<Magnitude> remainders = asymptotics.remainder().at(n, most);
            int best = 0;
            for (int terms = 0; terms <= most; terms++) {
                Magnitude remainder = remainders.get(terms);
                if (remainder.log2() <= log2Size - bits) {
                    return new Plan(terms, remainder, bits, false);
                }
                best = remainder.log2() < remainders.get(best).log2() - 0.1 ? terms : best;
            }
            if (best < most - 4 || most == first + MOST_TERMS) {
                int worth = (int) Math.max(0, log2Size - remainders.get(best).log2());
                return new Plan(best, remainders.get(best), worth + 16 + (bits - wanted), true);
            }
        }
    }
}
