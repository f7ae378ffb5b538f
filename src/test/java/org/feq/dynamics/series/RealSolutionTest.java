package org.feq.dynamics.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.apfloat.Aprational;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Term;
import org.feq.ball.Ball;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.engine.Engine;
import org.feq.error.FeqException;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealSolutionTest {
    private static final int LAST = 40;
    private static final int BITS = 300;

    private static Engine engine(String lines) {
        return new Engine(Spec.parse(Source.of("test", lines.replace(';', '\n'))));
    }

    private static void assertSame(Ball found, Ball expected, int n) {
        assertThat(found.overlaps(expected))
                .as("term %d: %s, not %s", n, found, expected)
                .isTrue();
        assertThat(found.radius().log2())
                .as("term %d", n)
                .isLessThan(Math.max(0, expected.magnitude().log2()) - 60);
    }

    /** The first equation is solved by g(√2 z), where g solves the second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z) = c z + f(c z^2 + 2 z^3)                     | f(z) = z + f(z^2 + z^3)
                    f(z) = f(z^2 c exp(c z))/(c z); f'(0) = c         | f(z) = f(z^2 exp(z))/z
                    f(z) = 1/(c z) + f(z/2 + c z^2)/3                 | f(z) = 1/z + f(z/2 + z^2)/3
                    f(z) = cot(c z) + c z f(z/2)                      | f(z) = cot(z) + z f(z/2)
                    f(z) = (1 + c z) f(z/2)/4; [z^-2]f(z) = 1/2       | f(z) = (1 + z) f(z/2)/4
                    f(z) = 2 f(z/2 + c z^2); f''(0) = 12              | f(z) = 2 f(z/2 + z^2); f''(0) = 6
                    f(z) = 1/(c z) - 3/(2 z^2 + 2 c z^3) + c z + 3 f(c z^2 + 2 z^3) | f(z) = 1/z - 3/(z^2+z^3) + z + 3 f(z^2+z^3)
                    f(z) = f(c z^2 + 2 z^3)/(2 z^2) - 1; f''(0) = 4   | f(z) = f(z^2+z^3)/z^2 - 1; f''(0) = 2
                    f(z) = (1+c z)^-2 - sqrt(1 - c z) + f(c z^2)      | f(z) = (1+z)^-2 - sqrt(1-z) + f(z^2)
                    f(z) = c z + (2 + 10^-60) f(z/2 + c z^2)          | f(z) = z + (2 + 10^-60) f(z/2 + z^2)
                    """)
    void aRescaledEquationHasTheRescaledTerms(String real, String rational) {
        Engine scaled = engine("let c = sqrt(2);" + real);
        Engine plain = engine(rational);
        int lowest = plain.solution().lowestIndex();
        assertThat(scaled.sequence().isRational()).isFalse();
        assertThat(scaled.sequence().lowestIndex()).isEqualTo(lowest);
        List<Ball> terms = scaled.sequence().balls(lowest, LAST, 20, Progress.NONE);
        var exact = plain.solution().coefficients(LAST);
        for (int n = lowest; n <= LAST; n++) {
            Ball power = Ball.of(2, BITS).sqrt().pow(n);
            assertSame(
                    terms.get(n - lowest),
                    ComplexBallAlgebra.ball(exact.get(n - lowest), BITS).multiply(power),
                    n);
        }
    }

    /** Geometric offspring and affine maps have closed forms, which the second equation spells out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(1/(3-2z)) = f(z)/2                              | (z-1/2)/(2-2z)
                    f(1/(3-2z)) = f(z)/2; f(0) = 3                    | 3(1-2z)/(1-z)
                    f(1/(3-2z)) = f(z)/2; f''(1/4) = 1                | 27/128*(2z-1)/(1-z)
                    f(1/(3-2z)) = f(z)/4                              | (z-1/2)^2/(2-2z)^2
                    1 - f(2/(3-z)) = (1 - f(z))/2; f(0) = 0; f(1) = 1 | z/(2-z)
                    f(z) = 2 f(z/2); f(1/3) = 1                       | 3z
                    f(z) = f(z/2 + 1)/2                               | 1/(z-2)
                    f(z) = sin(z)/z - sin(z/3+1)/(z/3+1)/2 + f(z/3+1)/2 | sin(z)/z
                    f(z) = exp(z) - exp((1+z^2)/3) + f((1+z^2)/3); f(0) = 0 | exp(z) - 1
                    f(z) = 1/(2-z) - 1/(2-Q(z))/2 + f(Q(z))/2; let Q(z) = 1/2 + (z-1/2)^2 | 1/(2-z)
                    """)
    void aShiftedEquationHasItsClosedForm(String shifted, String closed) {
        List<Ball> terms = engine(shifted).sequence().balls(0, LAST, 20, Progress.NONE);
        String g = "let g(z) = " + closed + "; f(z) = g(z) - g(z^2)/2 + f(z^2)/2";
        var exact = engine(g).solution().coefficients(LAST);
        for (int n = 0; n <= LAST; n++) {
            assertSame(terms.get(n), ComplexBallAlgebra.ball(exact.get(n), BITS), n);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    f(exp(2(z-1))) = 0.406 f(z)                       | f(Q(z)) = Q'(p)*f(z)
                    f(exp(2(z-1))) = 0.165 f(z)                       | k = 2 gives 1.0008
                    f(exp(2(z-1))) = 0.6 f(z)                         | Q'(p) = 0.40637574
                    f(z) = pi f(z^2)                                  | only f = 0
                    1 - f(2/(3-z)) = 0.499 (1 - f(z)); f(0) = 0       | 1 - f(Q(z)) = Q'(p)*(1 - f(z))
                    1 - f(2/(3-z)) = (1 - f(z))/2                     | leaves f'(1) free
                    1 - f(2/(3-z)) = (1 - f(z))/2; f(0) = 0; f(1) = 2 | forces f(1) = 1
                    f(1/(3-2z)) = f(z)/2; f(0) = 1; f(1/4) = 1        | forces f(1/4) = 0.66666667
                    f(1/(3-2z)) = f(z)/2; f(0) = 1; f(1/4) = 2/3      | cannot decide whether that holds
                    f(1/(3-2z)) = f(z)/2; f(1) = 1                    | was not continued there
                    f(1/(3-2z)) = f(z)/2; [z^-1]f(z) = 1              | only at the attracting point
                    f(z) = 4 f(z/2 + 1/4); f'''(0) = 1                | cannot show that
                    f(z) = pi + f(z^2)                                | gives 0 = pi
                    f(z) = pi/z^2 + f(z^2)/z                          | has no solution
                    f(z) = z + f(sqrt(2) z)                           | does not attract
                    f(z) = pi + f(z/2)/z                              | m has a pole
                    f(z) = log(1-2z) + f(z/4 + 1/2)/2                 | real Laurent series at the attracting point
                    f(z) = sqrt((z-1/2)^2) + f(z/2 + 1/4)/3           | a root has a branch point there
                    f(z) = sqrt(1-4z) sqrt((1-4z)^3) + f(z/2 + 1/4)/3 | is not real
                    f(z) = z + f((1 - 10^-50) z)/pi                   | no disc around 0 was found
                    f(z) = 1/z + f(z/4 + 1/2)/2                       | was not continued from the attracting point
                    E.g.f. f(z) = pi/z + f(z/2)/3                     | no exponential generating function
                    E.g.f. f(z) = f(z/2)/2 + z; f(1/2) = 2/3          | cannot decide whether f(1/2) leaves a term
                    """)
    void whatHasNoSolutionIsNamed(String lines, String message) {
        assertThatThrownBy(() -> engine(lines).sequence().balls(0, 3, 10, Progress.NONE))
                .isInstanceOf(FeqException.class)
                .hasMessageContaining(message);
    }

    /** p³ = 3p − 1, so Q'(p) = p² is (3p − 1)/p. */
    @Test
    void aCubicAttractorIsReducedByItsEquation() {
        String process = "let Q(z) = (1+z^3)/3; let p = attractor(Q); f(Q(z)) = ";
        assertThat(Feq.parse(process + "(3p-1)/p*f(z)").coefficients(0, 3, 20))
                .zipSatisfy(
                        Feq.parse(process + "Q'(p)*f(z)").coefficients(0, 3, 20),
                        (term, expected) -> assertThat(term.overlaps(expected)).isTrue());
    }

    /** The orbit lingers by the neutral point −1/200, but leaves it for 1/2. */
    @Test
    void anOrbitMayPassANeutralPoint() {
        assertThat(engine("f(z) = z + f(z + (z+1/200)^2 (1/2-z))/3")
                        .basin()
                        .iteration()
                        .centre())
                .hasToString("1/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exp(z-1) | approaches the fixed point 1, which is neutral",
                "z + (1-z)^3/2 | comes near the fixed point 1, which is neutral"
            })
    void aNeutralPointIsNamed(String map, String message) {
        assertThatThrownBy(() -> engine("f(z) = z + f(" + map + ")/3")).hasMessageContaining(message);
    }

    @Test
    void theApiGivesBallsWhereTermsAreNotRational() {
        Feq feq = Feq.parse("E.g.f. f(z) = sqrt(2) (exp(z) - exp(z/2)) + f(z/2)");
        assertThat(feq.isRational()).isFalse();
        assertThat(feq.estimatedSeconds(10)).isInfinite();
        assertThat(feq.estimatedSeconds(10, 30)).isLessThan(1);
        assertThat(feq.notes()).containsExactly("The equation leaves f(0) free; it is taken to be 0.");
        List<Enclosure> terms = feq.coefficients(-1, 50, 12);
        assertThat(terms.subList(0, 2)).allMatch(Enclosure::isZero);
        assertThat(terms.subList(2, 52)).allMatch(term -> term.mid().startsWith("1.41421356237"));
        Term term = feq.term(BigInteger.valueOf(5), 12, Term.Method.EXACT);
        assertThat(term.method()).isEqualTo(Term.Method.SERIES);
        assertThat(term.exact()).isEmpty();
    }

    @Test
    void longExactTermsGiveWayToBalls() {
        Feq feq = Feq.parse("f(z/5 + 4z^2/5) = f(z)/5");
        List<Term> terms = feq.terms(List.of(BigInteger.TWO, BigInteger.valueOf(500)), 20, Term.Method.SERIES);
        assertThat(terms).extracting(Term::method).containsExactly(Term.Method.EXACT, Term.Method.SERIES);
        Enclosure expansion =
                feq.term(BigInteger.valueOf(500), 20, Term.Method.ASYMPTOTIC).value();
        assertThat(terms.get(1).value().overlaps(expansion)).isTrue();
    }

    @Test
    void aDivergentSeriesHasItsExactTermsRounded() {
        Feq feq = Feq.parse("f(z) = z + z f(2z)");
        Aprational exact = feq.coefficients(30).get(30);
        assertThat(feq.coefficients(30, 30, 10).get(0).contains(exact)).isTrue();
    }
}
