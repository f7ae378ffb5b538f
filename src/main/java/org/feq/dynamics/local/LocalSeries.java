package org.feq.dynamics.local;

import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.run.Progress;

/**
 * The first coefficients of the series in f(Π(w)) = h(w) (g(w) + b_k E(w) + w^s Λ(ln w / β)). See
 * docs/method.md#the-expansion.
 *
 * @param constants those of the periodic point
 * @param terms the number of coefficients known of each series
 * @param poincare Π, with Π(μw) = Q^L(Π(w)), Π(0) = p and Π'(0) = −u, as in {@link Cycle}
 * @param homogeneous h, with m_0 h(w) = M(Π(w)) h(μw) and h(0) = 1
 * @param particular w^poleOrder g, with g_j = b_j / (1 − m_0 μ^j) for b = A(Π)/h, and 0 in place of a resonant g_k
 * @param poleOrder the order of the pole of g at 0
 * @param resonance the term b_k E, which is 0 if no k is resonant
 */
public record LocalSeries(
        Constants constants,
        int terms,
        BallSeries poincare,
        BallSeries homogeneous,
        BallSeries particular,
        int poleOrder,
        ResonantTerm resonance) {

    /** Computes at least {@code wanted.length()} terms. */
    public static LocalSeries of(PeriodicPoint point, BallSeriesAlgebra wanted) {
        return of(point, wanted, Progress.NONE);
    }

    static LocalSeries of(PeriodicPoint point, BallSeriesAlgebra wanted, Progress progress) {
        IntConsumer report = done -> progress.update("local series", done, 9);
        report.accept(0);
        OptionalInt resonant = point.resonance();
        int order = point.poleOrder();
        int terms = order + Math.max(wanted.length(), resonant.orElse(0) + 2);
        BallSeriesAlgebra algebra = wanted.withLength(terms + Math.min(order, 1));
        Constants constants = point.constants(algebra.precision());

        Ball[] powers = new Ball[algebra.length()];
        powers[0] = Ball.one(algebra.precision());
        for (int k = 1; k < powers.length; k++) {
            powers[k] = powers[k - 1].multiply(constants.multiplier()).withPrecision(algebra.precisionAt(k));
        }
        report.accept(1);
        BallSeries poincare = poincare(point, constants, powers, algebra, report);
        report.accept(6);
        State<BallSeries> state = point.steps().along(algebra, poincare);
        // log h(w) − log h(μw) = log(M/m_0).
        BallSeries logFactor =
                algebra.log(state.weight().scale(constants.factor().inverse()));
        BallSeries homogeneous = state.weight().size() == 1
                ? algebra.one()
                : algebra.exp(BallSeries.of(
                        logFactor.size(),
                        k -> k == 0
                                ? ComplexBall.zero(algebra.precision())
                                : logFactor.get(k).divide(powers[k].negate().add(1))));
        report.accept(8);
        BallSeries b = algebra.divide(state.sum(), homogeneous);
        BallSeries particular = BallSeries.of(b.size(), k -> {
            int precision = algebra.precisionAt(k);
            Ball power = k < order ? powers[order - k].inverse() : powers[k - order];
            return resonant.equals(OptionalInt.of(k - order))
                    ? ComplexBall.zero(precision)
                    : b.get(k)
                            .divide(constants.factor().multiply(power).negate().add(1))
                            .withPrecision(precision);
        });
        ResonantTerm resonance = resonant.isPresent()
                ? point.resonantTerm(b.get(order + resonant.getAsInt()), constants)
                : ResonantTerm.none(constants.beta());
        report.accept(9);
        return new LocalSeries(
                constants,
                terms,
                head(poincare, terms),
                head(homogeneous, terms),
                head(particular, terms),
                order,
                resonance);
    }

    private static BallSeries head(BallSeries series, int terms) {
        return BallSeries.of(Math.min(terms, series.size()), series::get);
    }

    /**
     * Newton's method on series. If P = Π modulo w^n has the defect D = Q^L(P) − P(μw), then Π = P + P'·e modulo
     * w^{2n−1}, where (μ^k − μ) e_k is coefficient k of D / P'(μw).
     */
    private static BallSeries poincare(
            PeriodicPoint point, Constants constants, Ball[] powers, BallSeriesAlgebra algebra, IntConsumer report) {
        if (algebra.length() <= 2) {
            return BallSeries.of(
                    constants.point(),
                    point.cycle().direction(algebra.precision()).negate());
        }
        BallSeries known = poincare(point, constants, powers, algebra.withLength(algebra.length() / 2 + 1), done -> {});
        report.accept(3);
        int n = known.size();
        Ball mu = constants.multiplier();
        BallSeriesAlgebra high = new BallSeriesAlgebra(algebra.length() - n, algebra.precisionAt(n), algebra.drop());
        BallSeries defect =
                point.basin().iteration().orbit(algebra, known, point.period()).dropLow(n);
        report.accept(5);
        BallSeries slope = known.derivative();
        BallSeries scaled = high.divide(defect, slope.dilate(mu));
        BallSeries e = BallSeries.of(
                scaled.size(),
                k -> scaled.get(k).divide(powers[n + k].subtract(mu)).withPrecision(high.precisionAt(k)));
        BallSeries correction = high.multiply(slope, e);
        return BallSeries.of(algebra.length(), k -> k < n ? known.get(k) : correction.get(k - n));
    }
}
