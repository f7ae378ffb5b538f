package org.feq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.ExpansionPolynomials;
import org.feq.ball.Ball;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.RealFixedPoint;
import org.feq.engine.Engine;
import org.feq.equation.Family;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedForms;
import org.feq.symbolic.FormOptions;
import org.feq.symbolic.point.FixedPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact A_r of each example lie in the balls that the engine finds by another route. */
class ClosedFormsInBallsTest {
    private static final int ORDER = 5;

    static List<Path> withPolynomials() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : Examples.files("specs")) {
            if (Examples.read(file)
                    .engine()
                    .provedAsymptotics()
                    .flatMap(Asymptotics::classes)
                    .flatMap(view -> RealFixedPoint.of(view.circle()))
                    .isPresent()) {
                files.add(file);
            }
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("withPolynomials")
    void agree(Path file) throws IOException {
        Engine engine = Examples.read(file).engine();
        CircleAsymptotics asymptotics = engine.circle("polynomials");
        RealFixedPoint point = RealFixedPoint.of(asymptotics.circle()).orElseThrow();
        Family family = new Family(engine.spec().family().forcing(), point.factor(), point.inner(), List.of());
        ClosedForms exact =
                ClosedForms.of(family, new FixedPoint(point.enclosure()), ORDER, FormOptions.DEFAULT, Progress.NONE);
        BallSeries numeric = ExpansionPolynomials.of(
                        asymptotics.circle().points().get(0), List.of(ORDER), 150)
                .get(0)
                .get(ORDER);
        List<Ball> coefficients = exact.coefficients(ORDER, 600);
        for (int k = 0; k < Math.max(numeric.size(), coefficients.size()); k++) {
            Ball coefficient = k < coefficients.size() ? coefficients.get(k) : Ball.zero(64);
            assertThat(numeric.get(k).re().overlaps(coefficient)).as("σ^" + k).isTrue();
            assertThat(numeric.get(k).radius().toDouble()).isLessThan(1e-20);
        }
    }
}
