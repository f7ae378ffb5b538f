package org.feq.dynamics.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.asymptotics.MethodFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.engine.Engine;
import org.feq.error.LimitExceededException;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BallTermsTest {
    private static Engine engine(String equation) {
        return new Engine(Spec.parse(Source.of("test", equation)));
    }

    private static BallTerms terms(Engine engine, int digits) {
        return new BallTerms(engine.lifted(), engine.zeros()::contains, digits, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z) = z + f(z^2+z^3)                      | 700 | 40
                    f(z/5 + 4z^2/5) = f(z)/5                   | 60  | 200
                    f(z) = z + f(z^2)                          | 70  | 10
                    f(z) = z + (2+z^2) f(z^3+z^5)              | 100 | 10
                    f(z) = 1/z^2 + z + f(z/2+z^2)/3            | 50  | 10
                    f(z) = z/(1-3z) + f(z^2-z^3)               | 100 | 10
                    f(z) = log((1+z)^8) + f(z^2+z^3)           | 100 | 10
                    f(z) = z + 10^30 f(z^2+z^3)                | 100 | 10
                    f(z) = 10^-400 z + f(z^2+z^3)              | 100 | 10
                    f(z) = exp(z) + f(z/2)/2                   | 100 | 10
                    f(z) = z^3 + f(z/2)/2                      | 40  | 10
                    A(x) = A(x^2 exp(x))/x                     | 60  | 10
                    A(x)^2 = A(x^2/(1-4x))                     | 60  | 10
                    A(x) = 1/(1/A(x^3) - x/(1-x))              | 60  | 10
                    f(z)^2 = 1/2 + z + f(2z^2/(1-z))^2/2       | 100 | 10
                    f(z)^3 = exp(9z)/2 + f(z^2+z^3)^3/2        | 100 | 10
                    f(z)^2 = z^2 + f(z^2+z^3)^2/2              | 20  | 10
                    """)
    void ballsHoldTheExactTermsWithAllTheirDigits(String equation, int to, int digits) {
        Engine engine = engine(equation);
        List<Rational> exact = engine.solution().coefficients(to);
        List<Ball> balls = terms(engine, digits).between(engine.solution().lowestIndex(), to);
        assertThat(balls).hasSameSizeAs(exact);
        for (int i = 0; i < exact.size(); i++) {
            Ball ball = balls.get(i);
            assertThat(ball.overlaps(ComplexBallAlgebra.ball(exact.get(i), 4000)))
                    .as("term %d", i)
                    .isTrue();
            assertThat(exact.get(i).isZero() ? -ball.radius().log2() : (double) ball.accuracyBits())
                    .as("term %d", i)
                    .isGreaterThan(Precision.bits(digits));
        }
    }

    /** The base of the cube root winds past the negative axis on the way to the second point. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z)^3 = exp(9z) - exp(9z/4)/2 + f(z/4)^3/2 | 0     | 0.1
                    f(z)^3 = exp(9z) - exp(9z/4)/2 + f(z/4)^3/2 | -0.1  | 0.9
                    f(z)^3 = exp(9z) - exp(9z/4)/2 + f(z/4)^3/2 | -1.5  | 0
                    f(z)^2 = z^2 + f(z^2+z^3)^2/2               | 0     | 0
                    f(z)^2 = f(z^2+z^3)                         | -0.1  | 0.2
                    f(z)^2 = f(sqrt(2) z^2+z^3)                 | -0.1  | 0.2
                    """)
    void aValueOfALiftedSolutionIsTheSumOfItsSeries(String equation, double re, double im) {
        Engine engine = engine(equation);
        ComplexBall z = new Disc(re, im, 0).toBall(128);
        List<Ball> terms = engine.sequence().balls(0, 60, 20, Progress.NONE);
        ComplexBall sum =
                BallSeries.of(terms.size(), n -> ComplexBall.of(terms.get(n))).at(z);
        ComplexBall value = MethodFunction.solution(engine.lifted())
                .atPrecision()
                .apply(128)
                .apply(z);
        assertThat(value.subtract(sum).magnitude().toDouble()).isLessThan(1e-18);
    }

    @Test
    void tooMuchIsRefusedAtOnce() {
        Engine engine = engine("f(z) = z + f(z^2+z^3)");
        assertThatThrownBy(() -> terms(engine, 10).between(0, BallTerms.MAX_INDEX + 1))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> terms(engine, 20_000).between(0, 100_000)).hasMessageContaining("2 hours");
    }
}
