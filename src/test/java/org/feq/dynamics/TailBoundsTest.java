package org.feq.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feq.Examples;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.basin.TailBound;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalFunctions;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.LocalValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound on a series' tail, and the bound on the sector, alone. */
class TailBoundsTest {
    @Test
    void aGeometricTailAttainsTheBound() {
        // Σ_{k≥3} 5 (1/8)^k/(1/2)^k = 5/48.
        assertThat(new TailBound(Magnitude.of(5), 0.5)
                        .from(3, Magnitude.of(0.125))
                        .toDouble())
                .isBetween(5.0 / 48, 5.001 / 48);
        assertThat(new TailBound(Magnitude.of(5), 0.5)
                        .from(3, Magnitude.of(0.5))
                        .isFinite())
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    @ValueSource(strings = "f(z) = z/(1 - z - z^2)^2 + f(z^2 + z^3)")
    void theCoefficientsObeyTheirEstimates(String text) {
        LocalAnalysis base = base(text);
        LocalSeries series = LocalSeries.of(base.point(), new BallSeriesAlgebra(30, 400));
        assertObeys(series.poincare(), 2, base.bounds().poincare());
        assertObeys(series.homogeneous(), 0, base.bounds().homogeneous());
        assertObeys(series.particular(), 0, base.bounds().particular());
        Basin basin = base.point().basin();
        List<Rational> exact = basin.solution().coefficients(40);
        assertObeys(
                BallSeries.of(exact.size(), k -> new ComplexBallAlgebra(100).constant(exact.get(k))),
                0,
                basin.trap().coefficients());
    }

    private static void assertObeys(BallSeries series, int first, TailBound bound) {
        for (int k = first; k < series.size(); k++) {
            assertThat(series.get(k).abs().doubleValue() * Math.pow(bound.radius(), k))
                    .isLessThanOrEqualTo(bound.size().toDouble());
        }
    }

    /** Far from 0, what the polynomials leave out exceeds all rounding. */
    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void shortSeriesHoldTheValuesAtTheFixedPoint(String text) {
        LocalAnalysis base = base(text);
        double reach = 0.5 * base.bounds().radius();
        LocalValues<ComplexBall> rough = new LocalFunctions(base, 300).near(point(reach, 300));
        LocalValues<ComplexBall> fine = new LocalFunctions(base, 900).at(point(reach, 900));
        assertThat(rough.poincare().contains(fine.poincare())).isTrue();
        assertThat(rough.homogeneous().overlaps(fine.homogeneous())).isTrue();
        assertThat(rough.particular().contains(fine.particular())).isTrue();
    }

    /** At some of these points the orbit is cut off at once, and the tail at 0 exceeds all rounding. */
    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void theTaylorPolynomialHoldsTheValuesNearZero(String text) {
        Basin basin = Examples.basin(text);
        SolutionValues rough = new SolutionValues(basin, 400);
        SolutionValues fine = new SolutionValues(basin, 1200);
        for (int k = 4; k < 70; k++) {
            double size = Math.scalb(1.0, -k);
            assertThat(rough.at(point(size, 1200)).overlaps(fine.at(point(size, 1200))))
                    .as("2^-" + k)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    @ValueSource(strings = "f(z) = z/(1 - z - z^2)^2 + f(z^2 + z^3)")
    void theSectorsBoundHoldsOnItsEdge(String text) {
        LocalAnalysis base = base(text);
        for (double size : Examples.sizesOnTheEdge(base)) {
            assertThat(size).isLessThan(base.sector().bound().toDouble());
        }
    }

    private static LocalAnalysis base(String text) {
        return Examples.circle(text).circle().points().get(0).base();
    }

    private static ComplexBall point(double size, int precision) {
        return new ComplexBall(Ball.of(0.6 * size, precision), Ball.of(0.8 * size, precision));
    }
}
