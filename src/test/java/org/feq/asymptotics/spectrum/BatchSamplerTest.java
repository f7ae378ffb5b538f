package org.feq.asymptotics.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.Batch;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.ObstacleSearch;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.BatchSolution;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalFunctions;
import org.feq.dynamics.local.LocalSeries;
import org.feq.equation.Lift;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchSamplerTest {
    private static final int BITS = 200;

    private static Basin basin(String equation) {
        Spec spec = Spec.parse(Source.of("test", equation));
        return Basin.of(spec.equation(), FormalSolution.of(spec.equation(), spec.function(), spec.variable()));
    }

    private static List<LocalAnalysis> points(String equation) {
        return new ObstacleSearch(new LiftedSolution(basin(equation), Lift.NONE), ObstacleSearch.TIE)
                .prove().circles().stream()
                        .flatMap(circle -> circle.points().stream())
                        .map(OrbitPoint::base)
                        .distinct()
                        .toList();
    }

    /** Batches with so many terms of the local series, against plain balls at twice the precision. */
    private static Magnitude assertHoldsPlainSamples(LocalAnalysis analysis, int terms, int count, int side) {
        Basin basin = analysis.point().basin();
        LocalFunctions plain = new LocalFunctions(analysis, 2 * BITS);
        SolutionValues solution = new SolutionValues(basin, 2 * BITS);
        int levels = plain.levels(0) + 1;
        LocalSeries series = LocalSeries.of(analysis.point(), new BallSeriesAlgebra(terms, BITS));
        List<ComplexBall> samples = new BatchSampler(
                        analysis.bounds(),
                        series,
                        BatchSolution.of(basin, BITS).orElseThrow(),
                        Ray.of(series.constants(), levels, side, count),
                        count)
                .sample((j, sample) -> sample, Progress.NONE);
        Ray ray = Ray.of(plain.series().constants(), levels, side, count);
        for (int j : new int[] {0, count / 3, count - 1}) {
            ComplexBall expected =
                    plain.singularPart(solution, ray.point(j), ray.logPoint(j)).multiply(ray.factor(j));
            assertThat(samples.get(j).overlaps(expected)).isTrue();
        }
        return samples.get(count - 1).radius();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f(z) = z + f(z^2+z^3)",
                "f(z) = z - f(z^2+z^3)",
                "f(z) = z + (1 + 1/10^9)*f(z^2+z^3)",
                "f(z) = z + f(z^2/(1-z))/3",
                "f(z) = z + 5*f(z/2+z^2)",
                "f(z) = f(z^2/(1-z))/(1-z)",
                "f(z) = f(z^2+z^3)/z",
                "f(z) = f(z^2+z^3)/z^2 - 1\n[z^2]f(z) = 1",
                "f(z) = 1/z - 3/(z^2+z^3) + z + 3*f(z^2+z^3)",
                "f(z) = z + (2+z)*f(z^2+z^5)",
                "f(z) = sin(z) + f(z^2*exp(z))",
                "f(z) = atan(z) + cos(z)*f(z^2/sqrt(1-4*z))"
            })
    void eachKindOfEquationHoldsThePlainSamples(String equation) {
        for (LocalAnalysis analysis : points(equation)) {
            assertThat(assertHoldsPlainSamples(analysis, 30, 7, 1)).isLessThan(Magnitude.pow2(-BITS / 2));
            assertThat(assertHoldsPlainSamples(analysis, 5, 4, -1).isFinite()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {161, 700, 5200})
    void longStridesAndSeveralGroupsKeepTheOrder(int count) {
        assertHoldsPlainSamples(points("f(z) = z + f(z^2+z^3)").get(0), 12, count, 1);
    }

    @Test
    void bothRoutesAgreeAndReportAllTheirProgress() {
        LocalAnalysis analysis = points("f(z) = z + f(z^2+z^3)").get(0);
        long[] left = {-1};
        RaySampler sampler = new RaySampler(analysis, BITS, true, Progress.NONE);
        List<ComplexBall> samples =
                sampler.sample(1, 9, Magnitude.INFINITY, (stage, done, total) -> left[0] = total - done);
        assertThat(left[0]).isZero();
        assertThatThrownBy(() -> sampler.sample(1, 9, Magnitude.pow2(-BITS), Progress.NONE))
                .isInstanceOf(RaySampler.TooWide.class);
        // Each route has its own levels, which for a periodic Λ makes no difference.
        List<ComplexBall> plain =
                new RaySampler(analysis, BITS, false, Progress.NONE).sample(1, 9, Magnitude.INFINITY, Progress.NONE);
        for (int j = 0; j < samples.size(); j++) {
            assertThat(samples.get(j).overlaps(plain.get(j))).isTrue();
        }
    }

    private static String randomEquation(Random random) {
        return "f(z) = (z + %d*z^2)/(5 - %d*z) + (%d + %d*z)/3*f((%d*z/4 + z^2 + %d*z^3)/(1 - %d*z/2))"
                .formatted(
                        random.nextInt(4),
                        random.nextInt(2),
                        (2 * random.nextInt(2) - 1) * (1 + random.nextInt(5)),
                        random.nextInt(3),
                        random.nextInt(3),
                        1 + random.nextInt(3),
                        random.nextInt(3))
                .replace("(-", "(0 - ");
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void randomEquationsHoldThePlainSamples(@ForAll long seed) {
        Random random = new Random(seed);
        List<LocalAnalysis> points;
        try {
            points = points(randomEquation(random));
        } catch (OutsideMethodException | InvalidInputException refused) {
            points = List.of();
        }
        Assume.that(!points.isEmpty());
        assertHoldsPlainSamples(points.get(0), 3 + random.nextInt(30), 2 + random.nextInt(9), 1);
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void theTaylorPolynomialHoldsTheSolutionNearZero(@ForAll long seed) {
        Random random = new Random(seed);
        Basin basin =
                basin(random.nextBoolean() ? "f(z) = z + f(z^2/(1-z))" : "f(z) = f(z^2+z^3)/z^2 - 1\n[z^2]f(z) = 1");
        int bits = BITS + random.nextInt(100);
        ComplexBall z = ComplexBall.of(Ball.of(random.nextDouble(), 4 * bits).scale2(-bits / 7 - random.nextInt(4)));
        Batch value = BatchSolution.of(basin, bits).orElseThrow().at(Batch.of(z));
        assertThat(value.get(0, bits).overlaps(new SolutionValues(basin, 2 * bits).at(z)))
                .isTrue();
    }
}
