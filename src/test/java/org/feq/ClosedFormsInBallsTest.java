package org.feq;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.asymptotics.ExpansionPolynomials;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.OrbitPoint;
import org.feq.symbolic.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code polynomials} prints lies in the balls that the engine finds by another route. */
class ClosedFormsInBallsTest {
    private static final int ORDER = 4;
    private static final int BITS = 160;
    private static final List<Rational> SIGMAS = List.of(Rational.of(3, 7), Rational.of(-9, 2));

    /** The last column has, for each part, whether it is exact or in balls. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "f(z) = z + (2 + z) f(z^2/(1 - z))                          | exact",
                "f(z) = z + f(z^3 - z^2)                                    | exact",
                "f(z) = z + f(z^2 exp(z))/2                                 | exact",
                "f(z) = z + sqrt(1 - 4z + 4z^2) f(z^2 + z^3)                | exact",
                "f(z) = z + sqrt(1 + z + z^3) f(z^2 + z^3)                  | exact",
                "f(z) = sin(pi z) + f(z^2 + sqrt(2) z^3)                    | exact",
                "f(z) = z + (1 + pi z) f(z^2 + z^3)                         | exact",
                "let Q(z) = exp(2(z - 1)); let p = attractor(Q); f(Q(z)) = Q'(p) f(z) | exact",
                "let Q(z) = (1 + z + 2z^2)/4; let p = attractor(Q); f(Q(z)) = Q'(p) f(z) | exact",
                "f(z) = z + (2 + z) f(z^2 + z^4)                            | exact exact",
                "f(z) = z + (2 + z) f(z^3 + z^5)                            | exact exact",
                "f(z) = z + (2 + z) f(z^2 + 8z^5)                            | exact exact",
                "f(z) = z + f(2z^2 - z^3 + 3z^4)                            | exact",
                "A(x) = A(x^2 - x^3)/(1 - x)                                | exact",
                "f(z) = z + 2 f(z^2 - z^3 + 3z^4 + z^5)                     | balls",
                "f(z)^2 = f(z^2 + z^3)                                      | exact",
                "f(z)^2 = (1 + z) f(z^2 + z^4)                              | exact exact",
                "f(z)^2 = 1 + z + f(z^2 + z^3)^2/2                          | exact exact exact",
                "f(z)^2 = 3 + z + (3 + z) f(z^2 - z^3)^2/9                  | exact exact",
                "f(z)^2 = (1 + z) f(z^2 - z^3 + 3z^4 + z^5)                 | balls"
            })
    void agree(String equation, String kinds) {
        Feq feq = Feq.parse(equation);
        JsonNode json = Cases.json(feq.polynomials(ORDER, new Polynomials.Options(false, false, false, 25))
                .render(Polynomials.Format.JSON));
        List<JsonNode> parts = new ArrayList<>(List.of(json));
        json.path("others").forEach(parts::add);
        for (JsonNode part : parts) {
            OrbitPoint point = (OrbitPoint) feq.engine()
                    .asymptotics()
                    .shares()
                    .get(part.at("/singularity/number").intValue() - 1)
                    .point();
            // One family that names no power serves all.
            List<Integer> powers = part.has("power")
                    ? List.of(part.get("power").intValue())
                    : point.f().isLinear() ? List.of(1) : List.of(1, 2);
            for (int power : powers) {
                ExpansionPolynomials balls = ExpansionPolynomials.of(point, Collections.nCopies(power, ORDER), BITS)
                        .get(power - 1);
                for (int r = 1; r <= ORDER; r++) {
                    compare(
                            part.get("polynomials").get(r - 1),
                            balls.get(r).scale(balls.get(1).get(0).inverse()));
                }
            }
        }
        assertThat(String.join(
                        " ",
                        parts.stream()
                                .map(part -> part.get("exact").booleanValue() ? "exact" : "balls")
                                .toList()))
                .isEqualTo(kinds);
    }

    private static void compare(JsonNode printed, BallSeries balls) {
        for (Rational sigma : SIGMAS) {
            ComplexBall difference =
                    Cases.value(printed, sigma).subtract(balls.at(new ComplexBallAlgebra(BITS).constant(sigma)));
            assertThat(difference.containsZero())
                    .as(printed.get("name").textValue())
                    .isTrue();
            assertThat(difference.radius().toDouble()).isLessThan(1e-15);
        }
    }
}
