package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feq.asymptotics.spectrum.LocalMode;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.run.Interruption;

/**
 * The sums of a {@link PointExpansion} at many n. Near n_0 the sum is Σ c e^{−(σ+r)u} with u = ln(n/n_0), so one Taylor
 * polynomial in u serves a run of indices. See docs/remainder.md#runs-of-indices.
 */
record RunOfSums(PointExpansion expansion, int terms) {
    /** The largest |(σ + r) u| in one run, which bounds the bits that cancel. */
    private static final double WIDEST = 4;

    /** A run repays its polynomial from about one index for so many bits of precision. */
    private static final int BITS_PER_INDEX = 4;

    /** For rising indices. */
    List<ComplexBall> at(List<BigInteger> indices) {
        int precision = expansion.constants().beta().precision();
        if (indices.size() * BITS_PER_INDEX < precision) {
            return indices.stream().map(n -> expansion.sum(n, terms)).toList();
        }
        int half = indices.size() / 2;
        Ball centre = Ball.of(indices.get(half), precision).withPrecision(precision);
        Function<BigInteger, Ball> offset = n ->
                Ball.of(n, precision).divide(centre).withPrecision(precision).log();
        Magnitude reach = offset.apply(indices.get(0))
                .magnitude()
                .max(offset.apply(indices.get(indices.size() - 1)).magnitude());
        Magnitude fastest = expansion.modes().stream()
                .map(mode -> expansion.constants().sigma(mode.index()).magnitude())
                .reduce(Magnitude.ZERO, Magnitude::max)
                .add(Magnitude.of(terms));
        if (fastest.multiply(reach).toDouble() > WIDEST) {
            return Stream.of(indices.subList(0, half), indices.subList(half, indices.size()))
                    .flatMap(part -> at(part).stream())
                    .toList();
        }
        // Each omitted part is a power of n, and so is largest at one end of the run.
        Magnitude omitted =
                expansion.omitted(indices.get(0), terms).add(expansion.omitted(indices.get(indices.size() - 1), terms));
        BallSeries polynomial = polynomial(centre, reach, precision);
        return indices.stream()
                .map(n -> polynomial.at(ComplexBall.of(offset.apply(n))).widen(omitted))
                .toList();
    }

    /** Its constant term holds the remainder: e^x misses its polynomial below degree d by at most |x|^d e^|x|/d!. */
    BallSeries polynomial(Ball centre, Magnitude reach, int bits) {
        List<ComplexBall> summands = new ArrayList<>();
        List<ComplexBall> rates = new ArrayList<>();
        for (int r = 1; r <= terms; r++) {
            summands.addAll(expansion.summands(r, centre));
            for (LocalMode mode : expansion.modes()) {
                rates.add(expansion.constants().sigma(mode.index()).add(r).negate());
            }
        }
        Magnitude allowed = summands.stream()
                .map(ComplexBall::radius)
                .reduce(Magnitude.ZERO, Magnitude::add)
                .max(sumOfModuli(summands).scale2(-bits));
        List<ComplexBall> coefficients = new ArrayList<>();
        for (int degree = 1; ; degree++) {
            Interruption.check();
            coefficients.add(summands.stream().reduce(ComplexBall::add).orElseThrow());
            for (int i = 0; i < summands.size(); i++) {
                summands.set(i, summands.get(i).multiply(rates.get(i)).divide(degree));
            }
            Magnitude rest = sumOfModuli(summands).multiply(reach.pow(degree)).multiply(Magnitude.exp(WIDEST));
            if (rest.compareTo(allowed) <= 0) {
                coefficients.set(0, coefficients.get(0).widen(rest));
                return BallSeries.of(coefficients.size(), coefficients::get);
            }
        }
    }

    private static Magnitude sumOfModuli(List<ComplexBall> values) {
        return values.stream().map(ComplexBall::magnitude).reduce(Magnitude.ZERO, Magnitude::add);
    }
}
