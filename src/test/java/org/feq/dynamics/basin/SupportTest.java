package org.feq.dynamics.basin;

import static org.assertj.core.api.Assertions.assertThat;

import org.feq.algebra.Laurent;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    -3 z^4                                  | 4 | 0
                    z^2 + z^8                               | 2 | 6
                    (z + z^5) (z^2 + z^8)                   | 1 | 2
                    z^2/(z + z^4)                           | 1 | 3
                    exp(z^2 + z^6)                          | 0 | 2
                    log(1 + z^3)                            | 0 | 3
                    z sqrt(1 + z^4)                         | 1 | 4
                    sin(z^3)                                | 3 | 6
                    sin(z + z^4)                            | 0 | 1
                    cos(z + z^5)                            | 0 | 2
                    tan(z^2)                                | 2 | 4
                    sinh(z)                                 | 1 | 2
                    cosh(z^2)                               | 0 | 4
                    atan(z^2)                               | 2 | 4
                    atanh(z)                                | 1 | 2
                    asin(z)                                 | 1 | 2
                    asinh(z^2)                              | 2 | 4
                    z sin(pi z)                             | 0 | 2
                    z^2 (exp(z) + exp(-z))                  | 0 | 2
                    exp(z) - 1/exp(z) + z^3                 | 1 | 2
                    exp(z) - exp(-z) + z^2                  | 0 | 1
                    exp(z) + 2 exp(-z)                      | 0 | 1
                    (1+z) exp(z) + (1-z) exp(-z)            | 0 | 2
                    (1+z) exp(z) + (1+z) exp(-z)            | 0 | 1
                    z (exp(z^2) - exp(-z^2))                | 3 | 4
                    log(1+z) - log(1-z)                     | 1 | 2
                    sqrt(1+z) + sqrt(1-z)                   | 0 | 2
                    sqrt(1+z) + (1-z)^(1/3)                 | 0 | 1
                    sin(exp(z) - exp(-z))^3                 | 1 | 2
                    cos(exp(z) - exp(-z))                   | 0 | 2
                    exp(exp(z) - exp(-z))                   | 0 | 1
                    sin(z+z^2) + sin(z-z^2)                 | 1 | 2
                    exp(pi z) + exp(-pi z)                  | 0 | 2
                    exp(pi z) + exp(-e z)                   | 0 | 1
                    """)
    void eachRuleGivesAProgressionThatHoldsTheSeries(String function, long offset, long stride) {
        Expr e = Spec.parse(Source.of("test", "f(z) = " + function + " + f(z^2)/2"))
                .equation()
                .forcing();
        Support support = Support.of(Trees.folded(e));
        assertThat(support.stride()).isEqualTo(stride);
        assertThat(stride == 0 ? support.offset() : Math.floorMod(support.offset(), stride))
                .isEqualTo(offset);
        if (LaurentExpansion.exists(e)) {
            Laurent series = LaurentExpansion.of(e, 20);
            for (int n = 0; n < 20; n++) {
                boolean allowed = stride == 0 ? n == offset : n % stride == offset;
                assertThat(allowed || series.coefficient(n).isZero())
                        .as("z^%d", n)
                        .isTrue();
            }
        }
    }
}
