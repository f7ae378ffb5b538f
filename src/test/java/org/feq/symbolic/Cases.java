package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.equation.Family;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.symbolic.point.FixedPoint;
import org.feq.symja.RealBalls;
import org.feq.syntax.Source;

/** Equations from text, with fixed points enclosed by a change of sign. */
final class Cases {
    static final String TREES = "f(z) = z + f(z^2 + z^3)";

    private Cases() {}

    static Family family(String spec) {
        return Spec.parse(Source.of("test", spec)).family();
    }

    static ClosedForms forms(String spec, double near, int order, FormOptions options) {
        Family family = family(spec);
        return ClosedForms.of(family, point(family, near), order, options, Progress.NONE);
    }

    static FixedPoint point(Family family, double near) {
        return new FixedPoint(bits -> {
            Ball z = Ball.of(near, 2 * bits + 64);
            Ball step = Ball.one(z.precision()).scale2(-bits);
            for (int i = 0; i < 20; i++) {
                Ball value = defect(family, z);
                Ball slope = defect(family, z.add(step)).subtract(value).scale2(bits);
                z = z.subtract(value.divide(slope)).midpoint();
            }
            assertThat(defect(family, z.subtract(step)).isNegative()).isTrue();
            assertThat(defect(family, z.add(step)).isPositive()).isTrue();
            return z.widen(Magnitude.pow2(-bits));
        });
    }

    private static Ball defect(Family family, Ball z) {
        return family.inner().evaluate(new RealBalls(z.precision()), z).subtract(z);
    }

    /** All that a class's main method prints, in a process of its own. */
    static String outputOfProcess(Class<?> main) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
