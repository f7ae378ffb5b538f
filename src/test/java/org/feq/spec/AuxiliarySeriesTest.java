package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.feq.Feq;
import org.feq.coefficients.FormalSolution;
import org.feq.error.FeqException;
import org.feq.error.OutsideMethodException;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Series with a polynomial equation of their own, and arguments that are inverted. */
class AuxiliarySeriesTest {
    private static Spec read(String text) {
        return Spec.parse(Source.of("test", text));
    }

    private static FormalSolution solve(String text) {
        return FormalSolution.of(read(text).equation());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z) = z + f(z^2 C(z)); C(z) = 1 + z C(z)^2             | f(z) = z + f(z (1 - sqrt(1-4z))/2)
                    f(z) = z + f(z^2 C(z)); C(z) = 1/(1 - z C(z))           | f(z) = z + f(z (1 - sqrt(1-4z))/2)
                    f(z) = z + f(z^2 C(2z)); let C(t) = 1 + t C(t)^2        | f(z) = z + f(z (1 - sqrt(1-8z))/4)
                    f(z) = z + f(z T(z)); T(z) = z + T(z)^2                 | f(z) = z + f(z (1 - sqrt(1-4z))/2)
                    f(z) = z + f(z^2 T(z)); T(z) = z + T(z)^2; T(0) = 1     | f(z) = z + f(z^2 (1 + sqrt(1-4z))/2)
                    f(z) = z + f(z^2 D(z)); D(z) = (1 + z D(z))^2           | f(z) = z + f((1 - 2z - sqrt(1-4z))/2)
                    f(z) = z + f(z^2 G(z)); G(z) = 1 + z G(z)               | f(z) = z + f(z^2/(1-z))
                    f(z) = z + f(z^2 G(z)); G(z) = 1 + z G(z); G(0) = 1     | f(z) = z + f(z^2/(1-z))
                    f(z) = C(1) z + f(z^2); C(z) = (C(z)^2 + 2z)/(1+2z)     | f(z) = 2z + f(z^2)
                    f(z) = z (G(z) - z G(z)^3 + G(0)) + f(z^2 G(z)^0 + z^3 G(z) - z^4 G(z)^3); G(z) = 1 + z G(z)^3 | f(z) = 2z + f(z^2 + z^3)
                    f(z^2) = f(z/(1+z))/(1+z)                               | f(z) = f(z^2/(1-z)^2)/(1-z)
                    f(z - z^2) = z + f(z^3)                                 | f(z) = (1-sqrt(1-4z))/2 + f((1-sqrt(1-4z))^3/8)
                    f(z/3 + z^2) + z = f(z/2)                               | f(z) = 2z + f(2z/3 + 4z^2)
                    f(-z) = z + f(z^2 + z^3)                                | f(z) = -z + f(z^2 - z^3)
                    f(exp(z) - 1) = z + f(z^2)                              | f(z) = log(1+z) + f(log(1+z)^2)
                    f(2 sin(z)) = z + f(z^2)                                | f(z) = asin(z/2) + f(asin(z/2)^2)
                    f(1/sqrt(1-z) - 1) = z + f(z^2)                         | f(z) = 1 - (1+z)^-2 + f((1 - (1+z)^-2)^2)
                    f(z - z^3) = z + f(z^2)                                 | f(z) = z G(z^2) + f(z^2 G(z^2)^2); G(z) = 1 + z G(z)^3
                    """)
    void readsAs(String text, String plain) {
        assertThat(solve(text).coefficients(14)).isEqualTo(solve(plain).coefficients(14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    C(z) = z exp(C(z))                    | not a polynomial in C
                    C(z) = 1 + z C(z) f(z)                | not a polynomial in C
                    C(z) = z C(z)                         | no series other than 0
                    C(z) = 2 + z - C(z)^2                 | does not fix C(0)
                    C(z) = 1 + C(z) + z C(z)^2            | no power series solves
                    C(z) = z + C(z) + C(z)^2              | multiple root
                    C(z) = 1 + z C(z)^2; C(0) = 2         | does not allow C(0) = 2
                    C(z) = z + C(z)^2; C(0) = 0; C(0) = 1 | another value already
                    C(z) = 1 + pi z C(z)^3                | terms that are not rational
                    param p; C(z) = 1 + p z C(z)^2        | needs a value
                    C(z) = 1 + z C(z) D(z); D(z) = 1 + z C(z) D(z) | in terms of itself
                    C(z) = 1 + z D(z); D(z) = z C(z)      | in terms of itself
                    """)
    void refusesByName(String definition, String cause) {
        assertThatThrownBy(() -> read("f(z) = z + f(z^2 C(z)); " + definition))
                .isInstanceOf(FeqException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f(z exp(z)) = z + f(z^2)                              | can invert neither
                    f(cos(1+z) - cos(1)) = z + f(z^2)                     | can invert neither
                    f(z) = z + f(z^2 G(1+z)); G(z) = 1 + z G(z)^3         | argument of G is not 0
                    f(z) = pi z + f(z^2 G(z)); G(z) = 1 + z G(z)^3        | without a closed form
                    f(z) = z + f(log(2 - exp(z)))                         | cannot decide
                    """)
    void refusesTheEquation(String text, String cause) {
        assertThatThrownBy(() -> solve(text))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCubicSeriesHasOnlyExactTerms() {
        String text = "A(x) = G(x)^3 A(x^4 G(x)^9), where G(x) = 1 + x G(x)^3";
        assertThat(Feq.parse(text).coefficients(6).get(6).intValue()).isEqualTo(8058);
        assertThatThrownBy(() -> Feq.parse(text).spectrum(10))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining("the series G solves an equation of degree 3");
    }
}
