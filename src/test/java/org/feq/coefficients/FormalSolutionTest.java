package org.feq.coefficients;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.feq.algebra.Rational;
import org.feq.error.CancelledException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormalSolutionTest {
    private static FormalSolution solve(String text) {
        Spec spec = Spec.parse(Source.of("test", text.replace(';', '\n')));
        return FormalSolution.of(spec.equation(), spec.function(), spec.variable());
    }

    /** The first rows are A014535, A040027, A350432 and A369091 of the OEIS. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            f(z) = z + f(z^2+z^3)                    |  0 | 0 1 1 1 1 2 2 3 4 5 8 14
            A(x) = 1 + x*A(x/(1-x))/(1-x)^2          |  0 | 1 1 3 9 31
            A(x) = A(x^2+x^3)/x                      |  0 | 0 1 1 1 2
            E.g.f. A(x) = x + A(x^2*exp(x))          |  0 | 0 1 2 6 36
            f(z) = z + f(z/2+z^2)                    |  0 | 0 2 8/3 64/21 1664/315
            f(z) = z/(1-z) + f(2z)                   |  0 | 0 -1 -1/3 -1/7 -1/15
            f(z) = z - z/(1-z) + f(z/(1-z))          |  0 | 0 1 0 0 0
            f(z) = 1 + f(z/(1-z))                    | -1 | 1 0 0 0
            f(z) = z*f(z^2)                          | -1 | 1 0 0 0
            f(z) = 1 + z*f(z^2)                      |  0 | 1 1 0 1 0
            f(z) = 1 + z*f(z^2); [z^(-1)]f(z) = 5    | -1 | 5 1 1 0 1 0
            f(z) = f(z^2)/(1-z); [z^2]f(z) = 6       |  0 | 3 3 6 6 12
            f(z) = 2f(z^2)                           |  0 | 0 0 0
            f(z) = sin(z^200) + f(z^2)               |  0 | 0 0 0
            """)
    void solves(String equation, int lowest, String terms) {
        FormalSolution solution = solve(equation);
        assertThat(solution.lowestIndex()).isEqualTo(lowest);
        int to = lowest + (int) terms.chars().filter(c -> c == ' ').count();
        assertThat(solution.terms(to, Progress.NONE).stream()
                        .map(Rational::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(terms);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A(x) = 1 + A(x^2)                        | comparing the coefficients of x^0 gives 0 = 1
            f(z) = 1/z + f(z^2)                      | comparing the coefficients of z^(-1) gives 0 = 1
            A(x) = A(x^2+x^3)/x^2 - 1                | [x^2]A(x) = 1
            A(x) = x + A(x^2); A'(0) = 2             | A'(0) = 2 cannot hold: the equation forces A'(0) = 1
            f(z) = f(z^2)/(1-z); f(0) = 2; f'(0) = 3 | with f(0) = 2 the equation forces f'(0) = 2
            f(z) = f(-z)                             | infinitely many
            f(z) = z^2 + f(-z)                       | has no solution
            E.g.f. A(x) = x*A(x^2)                   | no exponential generating function
            """)
    void refuses(String equation, String message) {
        assertThatThrownBy(() -> solve(equation))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void reportsEachDefault() {
        assertThat(solve("A(x) = x + A(x^2)").notes())
                .containsExactly("The equation leaves A(0) free; it is taken to be 0.");
        assertThat(solve("A(x) = A(x^2+x^3)/x, with A(0) = 0").notes())
                .containsExactly("The equation leaves A'(0) free; it is taken to be 1.");
        assertThat(solve("A(x) = 2A(x^2)").notes()).containsExactly("The only solution is A = 0.");
        assertThat(solve("A(x) = x + A(x^2), with A(0) = 4").notes()).isEmpty();
    }

    @Test
    void aTermFarOutIsNotTakenForZero() {
        assertThat(solve("f(z) = cos(z^100) - 1 + f(z^2)").coefficient(400, Progress.NONE))
                .isEqualTo(Rational.of(-11, 24));
    }

    @ParameterizedTest
    @CsvSource({"f(z) = z - f(z^2+z^3)", "f(z) = z*f(z^2+z^3/10)", "E.g.f. A(x) = x + A(x^2/(1-x))/3"})
    void theBFileListsTheTerms(String equation) {
        FormalSolution solution = solve(equation);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        solution.writeBFile(300, out, Progress.NONE);
        StringBuilder expected = new StringBuilder();
        int n = solution.lowestIndex();
        for (Rational term : solution.terms(300, Progress.NONE)) {
            expected.append(n++).append(' ').append(term).append('\n');
        }
        assertThat(n).isEqualTo(301);
        assertThat(out.toString(US_ASCII)).isEqualTo(expected.toString());
    }

    @Test
    void theRoutesForSeriesAgreeWithTheRationalOne() {
        List<Rational> expected = solve("f(z) = z + f(z^2/(1-z))/(1+z)").coefficients(150);
        assertThat(solve("f(z) = z + f(z^2/sqrt(1-2z+z^2))/(1+z)").coefficients(150))
                .isEqualTo(expected);
        assertThat(solve("f(z) = z + f(z^2*exp(-log(1-z)))/(1+z)").coefficients(150))
                .isEqualTo(expected);
    }

    @Test
    void hopelessRequestsAreRefused() {
        for (String equation : List.of("f(z) = z + f(z^2+z^3)", "f(z) = z + f(z/2+z^2)", "f(z) = z + f(z^2*exp(z))")) {
            FormalSolution solution = solve(equation);
            assertThat(solution.estimatedSeconds(200)).isLessThan(solution.estimatedSeconds(400));
            assertThatThrownBy(() -> solution.coefficients(1_000_000)).isInstanceOf(LimitExceededException.class);
            assertThatThrownBy(() -> solution.coefficients(Integer.MAX_VALUE))
                    .isInstanceOf(LimitExceededException.class);
        }
        assertThat(solve("A(x^2) = (1-x)*A(x)").estimatedSeconds(1_000_000)).isLessThan(60);
    }

    @Test
    void anInterruptStopsAllTasks() {
        FormalSolution solution = solve("f(z) = z + f(z^2+z^3)");
        Thread caller = Thread.currentThread();
        Progress interrupter = (stage, done, total) -> {
            if (done > total / 4) {
                caller.interrupt();
            }
        };
        try {
            assertThatThrownBy(() -> solution.writeBFile(4000, OutputStream.nullOutputStream(), interrupter))
                    .isInstanceOf(CancelledException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
