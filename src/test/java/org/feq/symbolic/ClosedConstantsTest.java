package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.feq.equation.Family;
import org.feq.formula.ClosedForm;
import org.feq.symbolic.point.ClosedOrbit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedConstantsTest {
    @Test
    void twoThreeTrees() {
        ClosedConstants constants = constants(Cases.TREES, 0.618);
        assertThat(text(constants.point())).isEqualTo("(√5 − 1)/2");
        assertThat(constants.point().orElseThrow().ascii()).isEqualTo("(sqrt(5) - 1)/2");
        assertThat(constants.point().orElseThrow().latex()).isEqualTo("\\frac{\\sqrt{5}-1}{2}");
        assertThat(text(constants.reciprocal())).isEqualTo("(√5 + 1)/2");
        assertThat(text(constants.multiplier())).isEqualTo("(7 − √5)/2");
        assertThat(text(constants.secondDerivative())).isEqualTo("3√5 − 1");
        assertThat(text(constants.beta())).isEqualTo("ln((7 − √5)/2)");
        assertThat(text(constants.alpha())).isEqualTo("−(√5 + 1) ln((7 − √5)/2)/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f(z) = z + f(z^3 - z^2)             | -0.618 | q² − q − 1 = 0          | (1 − √5)/2",
                "f(z) = z + f(z^2/sqrt(1 - 4z))      | 0.236  | q² + 4 q − 1 = 0        | √5 − 2",
                "f(z) = z + f(z^2/(1 - z)^2)         | 0.382  | q² − 3 q + 1 = 0        | (3 − √5)/2",
                "f(z) = z + f(z^2 + 2 z^3)           | 0.5    | 2 q − 1 = 0             | 1/2",
                "f(z) = z + f(z^2 + z^3/2)           | 0.732  | q² + 2 q − 2 = 0        | √3 − 1",
                "f(z) = z + f(z^2 + z^3 + z^4)       | 0.544  | q³ + q² + q − 1 = 0     | none",
                "f(z) = z + f(z^2/(1 - z)^(1/3))     | 0.682  | q³ + q − 1 = 0          | none",
                "f(z) = z + f(z^2 + z^6)             | 0.755  | q³ + q² − 1 = 0         | none",
                "f(z) = z + f(z^2 exp(z))            | 0.567  | q exp(q) − 1 = 0        | W(1)"
            })
    void findsTheEquationOfThePoint(String spec, double near, String equation, String point) {
        ClosedConstants constants = constants(spec, near);
        assertThat(text(constants.equation())).isEqualTo(equation);
        assertThat(text(constants.point())).isEqualTo(point);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f(z) = z + (z + z^2) f(z^2 + z^3)         | 0.618 | 0",
                "f(z) = z - f(z^2/(1 - z))/3               | 0.5   | 1",
                "f(z) = z + 9 f(z^2/(1 - z))               | 0.5   | −2",
                "f(z) = z + 2 f(z^2/(1 - 2z))              | 0.333 | −1/2",
                "f(z) = z + 2 f(z^2/(1 - z))               | 0.5   | −ln(2)/ln(3)",
                "f(z) = z + (1 + 1/10^30) f(z^2/(1 - z))   | 0.5   | −ln(1000000000000000000000000000001/1000000000000000000000000000000)/ln(3)"
            })
    void theExponentIsRationalOnlyWhenThatIsProved(String spec, double near, String exponent) {
        ClosedConstants constants = constants(spec, near);
        assertThat(text(constants.exponent())).isEqualTo(exponent);
        assertThat(constants.alpha()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z^2 exp(z)        | 0.567 | W(1)    | W(1) + 2   | ln(W(1) + 2)",
                "-z log(1 - z)     | 0.632 | 1 − 1/e | e          | 1",
                "z (exp(z) - 1)    | 0.693 | ln(2)   | 1 + ln(4)  | ln(1 + ln(4))",
                "z^2 exp(2z)       | 0.426 | W(2)/2  | 2 + W(2)   | ln(2 + W(2))",
                "z tan(z)          | 0.785 | π/4     | 1 + π/2    | ln(1 + π/2)",
                "pi z^2/(1 - z)    | 0.241 | 1/(π + 1) | 2 + 1/π  | ln(2 + 1/π)",
                "z^2 + sqrt(2) z^3 | 0.558 | (√(1 + 4√2) − 1)/(2√2) | 3 + (1 − √(1 + 4√2))/(2√2) | ln(3 + (1 − √(1 + 4√2))/(2√2))",
                "z^2 + z^2 exp(z)  | 0.401 | none    | 2 + q − q² | ln(2 + q − q²)"
            })
    void namesThePointAndWhatFollows(String inner, double near, String point, String multiplier, String beta) {
        ClosedConstants constants = constants("f(z) = z + f(" + inner + ")", near);
        assertThat(List.of(text(constants.point()), text(constants.multiplier()), text(constants.beta())))
                .containsExactly(point, multiplier, beta);
    }

    @Test
    void thereIsNoAlphaWhenTheForcingVanishes() {
        ClosedConstants constants = constants("f(z) = z - 2 z^2 + f(z^2/(1 - z))", 0.5);
        assertThat(constants.alpha()).isEmpty();
        assertThat(text(constants.beta())).isEqualTo("ln(3)");
    }

    @ParameterizedTest
    @CsvSource({"f(z) = z + f(z^2 + z^11), 0.835", "f(z) = z + f(z^2 + z^500), 0.9907"})
    void givesUpOnAHighDegree(String spec, double near) {
        Family family = Cases.family(spec);
        ClosedOrbit point = Cases.point(family, near);
        assertThat(ClosedConstants.of(family, point)).isEqualTo(ClosedConstants.NONE);
        assertThat(ClosedForms.ifBrief(family, point, 4)).isEmpty();
    }

    private static ClosedConstants constants(String spec, double near) {
        Family family = Cases.family(spec);
        return ClosedConstants.of(family, Cases.point(family, near));
    }

    private static String text(Optional<ClosedForm> formula) {
        return formula.map(ClosedForm::text).orElse("none");
    }
}
