package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.equation.Family;
import org.feq.equation.Lift;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.symbolic.point.ClosedOrbit;
import org.feq.symbolic.point.LocalData;
import org.feq.symja.RealBalls;
import org.feq.syntax.Source;

/** Equations from text, with fixed points enclosed by a change of sign. */
public final class Cases {
    static final String TREES = "f(z) = z + f(z^2 + z^3)";

    private static final int BITS = 400;

    private Cases() {}

    static Family family(String spec) {
        return Spec.parse(Source.of("test", spec)).family();
    }

    static ClosedForms forms(String spec, double near, int order, FormOptions options) {
        Family family = family(spec);
        PointSheets sheets = new PointSheets(Lift.NONE, order, options, Progress.NONE);
        sheets.addFixedPoint(family, point(family, near), LocalData.Effort.FULL);
        return sheets.forms();
    }

    /** The right side of A_r(σ) = …. */
    static String polynomial(ClosedForms forms, int r) {
        return forms.definition(r, "A").text().replaceFirst(".*? = ", "");
    }

    /** One of the "polynomials" in the JSON at a rational σ, from its "shifts" and "decimals". */
    public static ComplexBall value(JsonNode polynomial, Rational sigma) {
        Ball at = new RealBalls(BITS).constant(sigma);
        ComplexBall value = ComplexBall.zero(BITS);
        for (int k = polynomial.get("decimals").size() - 1; k >= 0; k--) {
            JsonNode c = polynomial.get("decimals").get(k);
            value = value.multiply(at)
                    .add(c.has("re") ? new ComplexBall(ball(c.get("re")), ball(c.get("im"))) : ComplexBall.of(ball(c)));
        }
        for (JsonNode shift : polynomial.get("shifts")) {
            value = value.multiply(at.add(shift.intValue()));
        }
        return value;
    }

    public static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Ball ball(String mid, String rad) {
        return number(mid).widen(number(rad).magnitude());
    }

    private static Ball ball(JsonNode ball) {
        return ball(ball.get("mid").textValue(), ball.get("rad").textValue());
    }

    private static Ball number(String decimal) {
        BigDecimal value = new BigDecimal(decimal);
        return new RealBalls(BITS)
                .constant(Rational.of(value.unscaledValue())
                        .multiply(Rational.of(10).pow(-value.scale())));
    }

    static ClosedOrbit point(Family family, double near) {
        return ClosedOrbit.fixed(bits -> {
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
