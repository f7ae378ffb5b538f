package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.PointValue;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;
import org.feq.syntax.Document;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real constants, attracting points other than 0, derivatives of definitions and finite sums. */
class RealEquationsTest {
    private static Equation read(String text) {
        return Spec.parse(Source.of("test", text)).equation();
    }

    private static RealNumber centre(Equation equation) {
        return RealNumber.of(equation.real().orElseThrow().centre());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    f(z) = z exp(1+z)/e + f(z^2)                       | f(z) = z exp(z) + f(z^2)
                    f(z) = log(2+z) - log(2) + f(z^2)                  | f(z) = log(1+z/2) + f(z^2)
                    f(z) = sqrt(2) z sqrt(2+z) + f(z^2)                | f(z) = 2z sqrt(1+z/2) + f(z^2)
                    f(z) = z (sqrt(2)+z)(sqrt(2)-z) + f(z^2)           | f(z) = 2z - z^3 + f(z^2)
                    pi f(z) = pi z + (pi + pi z) f(z^2)                | f(z) = z + (1+z) f(z^2)
                    f(z) = z + cos(pi) f(z^(log(8)/log(2)))            | f(z) = z - f(z^3)
                    f(z) = 2 sin(pi/6) z + f(z^2)                      | f(z) = z + f(z^2)
                    let pi = 3; let e = 2; f(z) = pi z + e f(z^2)      | f(z) = 3z + 2 f(z^2)
                    Q(z) = z/5 + 4z^2/5; f(Q(z)) = Q'(0) f(z)          | f(z/5 + 4z^2/5) = f(z)/5
                    Q(z) = z^2 + z^3; f(z) = Q''(1) z + Q'(z) f(Q(z))  | f(z) = 8z + (2z + 3z^2) f(z^2 + z^3)
                    Q(z) = z^2; f(z) = z + attractor(Q) + f(Q(z))      | f(z) = z + f(z^2)
                    f(z) = z + f(Sum_{k=2..4} z^k/k)                   | f(z) = z + f(z^2/2 + z^3/3 + z^4/4)
                    f(z) = f(z^4) (Product_{k=1..2} (1 + z^k))         | f(z) = (1 + z + z^2 + z^3) f(z^4)
                    """)
    void staysRational(String text, String plain) {
        assertThat(FormalSolution.of(read(text)).coefficients(12))
                .isEqualTo(FormalSolution.of(read(plain)).coefficients(12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    f(z) = sin(pi z) + f(z^2 + sqrt(2) z^3)                | 0
                    f(s exp(s-1)) = exp(-1) f(s)                           | 0
                    p = 1/sqrt(2); f(p z + (1-p) z^2) = p f(z)             | 0
                    f(z) = 2^z + f(exp(z+1)/5 - e/5)/2                     | 0
                    f(z) = z + f(z^2); f(0) = pi                           | 0
                    f(z) = z + f(z^2); f(1/2) = 1                          | 0
                    f(1/10 + z/5 + 7z^2/10) = 2/5*f(z)                     | 1/7
                    1 - f(3/5 + z/10 + 3z^2/10) = 7/10*(1 - f(z)); f(0)=0  | 1
                    f(exp((z-1)/2)) = f(z)/2                               | 1
                    f(exp(0.99 (z-1))) = 0.99 f(z)                         | 1
                    f(1/(4 - 3z)) = f(z)/3                                 | 1/3
                    f(1 - z/2) = f(z)/4                                    | 2/3
                    """)
    void findsARationalCentre(String text, String centre) {
        assertThat(read(text).real().orElseThrow().centre())
                .isEqualTo(new Expr.Constant(NumberParser.parseRational("p", centre)));
    }

    @Test
    void knowsThePoissonPointExactly() {
        Equation equation = read("Q(z) = exp(2(z-1)); p = attractor(Q); f(Q(z)) = Q'(p) f(z); f'(p) = 2");
        RealNumber p = centre(equation);
        assertThat(p.ball(3000).doubleValue()).isCloseTo(0.20318786997997995, within(1e-16));
        RealSeries map = RealSeries.of(equation.inner(), p);
        assertThat(map.coefficient(0).subtract(p).isZero()).isTrue();
        RealNumber m = RealSeries.of(equation.factor(), p).coefficient(0);
        assertThat(m.pow(-1).logarithm(map.coefficient(1))).hasValue(1);
        assertThat(RealNumber.of(Rational.of(406, 1000)).logarithm(map.coefficient(1)))
                .isEmpty();
        Equation.Real real = equation.real().orElseThrow();
        assertThat(real.values()).containsExactly(new PointValue(real.centre(), 1, new Expr.Constant(Rational.of(2))));
    }

    @Test
    void givesAQuadraticPointInClosedForm() {
        RealNumber p = centre(read("f(1/2 + z^3/2) = f(z)"));
        assertThat(p.multiply(p).add(p)).isEqualTo(RealNumber.ONE);
    }

    @Test
    void findsAnOrderOfVanishingBehindCancellingTerms() {
        Expr inner = read("f(z) = z + f(sin(pi z) - pi z + pi^3 z^3/6)").inner();
        RealSeries series = RealSeries.of(inner, RealNumber.ZERO);
        assertThat(series.valuation()).hasValue(5);
        assertThat(series.coefficient(5).ball(64).doubleValue()).isCloseTo(Math.pow(Math.PI, 5) / 120, within(1e-14));
    }

    @Test
    void startsTheOrbitAtARemovablePoint() {
        assertThat(centre(read("f(z) = z + z f(sin(z)/z/2)")).ball(64).doubleValue())
                .isCloseTo(0.48094, within(1e-4));
    }

    @Test
    void givesEachPointItsOwnName() {
        Spec spec = Spec.parse(Source.of(
                "test",
                "let Q(z) = exp(2(z-1)); let R(z) = exp(3(z-1)); f(z) = (attractor(Q) - attractor(R)) z + f(z^2)"));
        assertThat(spec.formula().source()).isEqualTo("f(z) = (p - p1)*z + f(z^2)");
    }

    @Test
    void takesRealSettings() {
        Source source = Source.of("test", "param p; f(p z + (1-p) z^2) = p f(z)");
        Equation equation = Reduction.of(source, Document.parse(source), Settings.of(Map.of("p", "1/sqrt(2)")))
                .equation();
        assertThat(RealNumber.of(equation.factor()).pow(2).rational()).hasValue(Rational.of(2));
        assertThatThrownBy(() -> Settings.of(Map.of("p", "log(-1)"))).hasMessageContaining("not a real number");
    }
}
