package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A root's branch is continued to a point that has no principal logarithm. */
class RootsOnTheNegativeAxisTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a zero of f^2 | f(z)^2 = 1 + z - f(z^2 + z^3)^2/2 | 401 | 10",
                "a fixed point | f(z)^2 = 1 - z + f(-z^2 + z^3)^2/2 | 2001 | 4"
            })
    void theExpansionHoldsTheTerm(String kind, String text, int n, int digits) {
        Feq feq = Feq.parse(text);
        Enclosure value =
                feq.term(BigInteger.valueOf(n), 12, Term.Method.ASYMPTOTIC).value();
        assertThat(value.overlaps(feq.coefficients(n, n, 20).get(0))).as(kind).isTrue();
        assertThat(value.provedDigits()).isGreaterThanOrEqualTo(digits);
    }
}
