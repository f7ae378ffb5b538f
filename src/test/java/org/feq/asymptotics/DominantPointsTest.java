package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import org.feq.Enclosure;
import org.feq.Examples;
import org.feq.Feq;
import org.feq.Term;
import org.feq.error.OutsideMethodException;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of dominant point, against the terms that the equation gives without any expansion. */
class DominantPointsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a pair that Q swaps | A(x) = A(x^2 - x^3)/(1-x) | 2000 | 15",
                "before a fixed point | f(z) = z + 2 f(z^2 - z^3 + 3z^4 + z^5) | 2000 | 6",
                "before a pair | f(z) = z + 2 f(2z^2 + 3z^3 - 3z^4 - 2z^5) | 6000 | 4",
                "a root in a | f(z) = (1 - sqrt(1-4z))/2 + f(z^2 + z^3) | 300 | 12",
                "a root in Q | A(x) = 1 + x A((1 - 2x - sqrt(1-4x))/4) | 1000 | 18",
                "a pair of roots | f(z) = sqrt(1 + 4z^2) + f(z^2)/2 | 400 | 18",
                "a squared logarithm | f(z) = log(1 - 3z)^2 + f(z^2 + z^3) | 300 | 12",
                "close poles | f(z) = z/(1-2z) + z/(1 - 2.000001z) + f(z^2) | 400 | 18",
                "a pole at q in a sum of quotients | f(z) = sin(z) + sin(z)/(exp(z)*(1-2z)^2) + z/(1-2z) + f(z^2/(1-z))/2 | 400 | 12",
                "poles in one divisor | f(z) = z/((1-9z)(1-10z)) + f(z^2) | 300 | 18",
                "a pole as near as q | f(z) = z/(1+2z) + f(z^2/(1-z))/3 | 600 | 12",
                "a pole at q | f(z) = z/(1 - z - z^2) + f(z^2 + z^3) | 400 | 18",
                "a triple pole at q | f(z) = z exp(z)/(1 - z - z^2)^3 + (1+z) f(z^2 + z^3)/2 | 400 | 18",
                "a pole before q | f(z) = z/(1+2z) + f(z^2 + 4z^4)/3 | 400 | 14",
                "an exponential | A(x)^2 = A(x^2/(1-4x)) | 600 | 8",
                "a root of the solution | A(x) = 1/(1/A(x^3)^2 - 4x)^(1/2); A(0) = 1 | 400 | 12"
            })
    void theExpansionHoldsTheTermsAndIsSharp(String kind, String text, int n, int digits) {
        Feq feq = Feq.parse(text.replace("; ", "\n"));
        List<Enclosure> direct = feq.coefficients(0, n, 30);
        List<Integer> indices = List.of(1, 7, 40, n - 1, n);
        List<Term> terms = feq.terms(indices.stream().map(BigInteger::valueOf).toList(), 20, Term.Method.ASYMPTOTIC);
        assertThat(terms)
                .zipSatisfy(
                        indices,
                        (term, index) -> assertThat(term.value().overlaps(direct.get(index)))
                                .as("%s at %d", kind, index)
                                .isTrue());
        assertThat(terms.get(4).value().provedDigits()).isGreaterThanOrEqualTo(digits);
    }

    /** a = q/(√5 (q − z)) + O(1) at q, and f(Q) has 1/μ of f's pole; so q^n f_n tends to 1/(√5 (1 − 1/μ)). */
    @Test
    void thePoleAtTheFixedPointFeedsItself() {
        double expected = 1 / (Math.sqrt(5) * (1 - 2 / (7 - Math.sqrt(5))));
        Term term =
                Feq.parse("f(z) = z/(1 - z - z^2) + f(z^2 + z^3)").term(BigInteger.TEN.pow(30), 15, Term.Method.AUTO);
        assertThat(term.scaled().orElseThrow().doubleValue()).isCloseTo(expected, within(1e-14));
    }

    @Test
    void aConjugatePairIsSharpAtAnIndexOfAThousandDigits() {
        assertThat(Feq.parse("A(x) = A(x^2 - x^3)/(1-x)")
                        .term(BigInteger.TEN.pow(1000), 12, Term.Method.AUTO)
                        .scaled()
                        .orElseThrow()
                        .provedDigits())
                .isGreaterThanOrEqualTo(12);
    }

    @Test
    void theSpareTermsFollowTheExponent() {
        Asymptotics asymptotics = Examples.asymptotics("f(z) = z + f(z^2 + z^3)/1000");
        ErrorBounds bounds = new ErrorBounds(asymptotics.withBits(100, 4, Progress.NONE), 4);
        assertThat(bounds.at(BigInteger.valueOf(1000), 4).toDouble()).isLessThan(1e-34);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f(z) = exp(z/(1-2z)) - 1 + f(z^2) | near z = 0.5, which is an essential singularity of a",
                "f(z) = z + f((1 - sqrt(1-4z^2))/2) | a branch point at a fixed point of Q",
                "f(z) = z + z f(z^2/(1-z))/(1-2z) | m has a pole at the fixed point 0.5",
                "f(z) = z + (1-2z) z f(z^2/(1-z)) | m vanishes at the fixed point 0.5",
                "f(z) = z/(1-2z) + 3 f(z^2/(1-z)) | that pole resonates",
                "f(z) = z/(1-z) + f(z^2 exp(z-1)) | handled only if Q is a quotient of polynomials",
                // f = 1/(1 − z): a zero of m cancels the pole at the points that Q takes to 1.
                "f(z) = (1 - (z^2 - z^3 + 4z^4)/4)/(1-z)*f((z^2 - z^3 + 4z^4)/4) | seems to have no singularity"
            })
    void aRefusalNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> Examples.asymptotics(text))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining(cause);
    }
}
