package org.feq.symja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.feq.Feq;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.error.CancelledException;
import org.feq.error.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativesTest {
    private static final int BITS = 200;
    private static final int ORDER = 4;

    static Stream<String> functions() {
        return Stream.concat(
                Stream.of(
                        "z^2 + z^3",
                        "z^2/(1 - 4z)^(1/3)",
                        "z^2 sqrt(1 + z^2) exp(z) exp(z^2)",
                        "-z log(1 - z)",
                        "z sin(pi z) + sqrt(2) z^3"),
                Stream.of(Elementary.values())
                        .filter(function -> function != Elementary.LOG)
                        .map(function -> "z^3 " + function.name().toLowerCase(Locale.ROOT) + "(z + z^2)"));
    }

    @ParameterizedTest
    @MethodSource("functions")
    void theyAreThoseOfTheTaylorSeriesAtAComplexPoint(String text) {
        Expr e = Formulas.function(text);
        ComplexBall z = new ComplexBall(Ball.of(0.375, BITS), Ball.of(0.25, BITS));
        BallSeries series = e.evaluate(new BallSeriesAlgebra(ORDER + 1, BITS), BallSeries.variableAt(z));
        List<Expr> derivatives = Derivatives.upTo(e, ORDER);
        long factorial = 1;
        for (int k = 1; k <= ORDER; k++) {
            factorial *= k;
            ComplexBall value = derivatives.get(k).evaluate(new ComplexBallAlgebra(BITS), z);
            assertThat(value.subtract(series.get(k).multiply(factorial))
                            .magnitude()
                            .toDouble())
                    .isLessThan(1e-40);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z^2 + z^3     | 2*z + 3*z^2 | 2 + 6*z",
                "z^2/(1 - z)   | z*(2 - z)/(1 - z)^2 | 2/(1 - z)^3",
                "z^2 exp(z)    | z*(2 + z)*exp(z) | (2 + 4*z + z^2)*exp(z)",
                "Run z^2 + z^3 | 3*z^2 + 2*Run*z | 6*z + 2*Run"
            })
    void readersGetShortFormsInTheirOwnNames(String function, String first, String second) {
        assertThat(Derivatives.forReaders(Formulas.function(function), 2))
                .extracting(Formulas::text)
                .containsExactly(first, second);
    }

    /** The ternary trees have the terms 1, 1, 3, 12, 55, 273; and D = C(z C) has 1, 1, 4, 21, 126. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"C'(z) | 1 | 6 | 36", "C''(2z) | 6 | 144 | 2640", "D'(z) | 1 | 8 | 63"})
    void aSeriesWithoutAClosedFormIsNoConstant(String derivative, int first, int second, int third) {
        Feq feq = Feq.parse(
                "let C(z) = 1 + z C(z)^3; let D(z) = 1 + z C(z) D(z)^3; f(z) = z " + derivative + " + f(z^9)");
        assertThat(feq.coefficients(3)).extracting(Number::intValue).containsExactly(0, first, second, third);
    }

    @Test
    void symjaSeesNoName() {
        Expr e = Formulas.function("Run z^2");
        assertThat(Evaluator.attempt(
                                "a test", 100, () -> new Translation().to(e).toString())
                        .orElseThrow())
                .contains("x0", "x1")
                .doesNotContain("Run", "z");
    }

    @Test
    void aLongDerivativeIsRefused() {
        Expr nested = Formulas.function("z sin(z + sin(z + sin(z + sin(z + sin(z)))))");
        assertThat(Derivatives.whileShort(nested, 9, 200)).hasSizeBetween(2, 4);
        Expr huge = Stream.iterate(nested, e -> new Expr.Sum(List.of(e, e)))
                .skip(11)
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> Derivatives.upTo(huge, 1)).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aTaskEndsAtItsLimitOrAtAnInterrupt() {
        Expr e = Formulas.function("z sin(z + sin(z))");
        assertThat(Evaluator.attempt("a test", 1, () -> Evaluator.value(new Translation().to(e))))
                .isEmpty();
        assertThatThrownBy(() -> Evaluator.attempt("a test", Long.MAX_VALUE, () -> {
                    Thread.currentThread().interrupt();
                    return Evaluator.value(new Translation().to(e));
                }))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Symja.startingBeside(() -> Derivatives.upTo(e, 1))).hasSize(2);
    }
}
