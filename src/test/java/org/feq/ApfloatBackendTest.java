package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.feq.ApfloatBackend.TermEstimate;
import org.feq.crosscheck.Approximation;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApfloatBackendTest {
    /** A negative q, half-integer frequencies, resonance, near-resonance, n!, a real constant and a shifted centre. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "f(z) = z - (2 + z) f(-z^2 + z^3)",
                "f(z) = z + f(z^2/(1 - z))/3",
                "E.g.f. A(x) satisfies A(x) = x + (1 + 10^-12) A(x^2 + x^3).",
                "f(z) = pi/z + z f(z^2 + sqrt(2) z^3)/2",
                "1 - f(3/5 + z/10 + 3z^2/10) = 7/10*(1 - f(z))\nf(0) = 0"
            })
    void agreesWithTheCertifiedEngine(String text) {
        Verification verification = Feq.parse(text).verify(8);
        assertThat(verification.skipped()).isEmpty();
        assertThat(verification.paperProcedure()).allMatch(Check::passed);
        assertThat(verification.paperProcedure().stream().map(Check::subject)).contains("q", "A_4(1/3)", "n = 10^30+1");
        assertThat(verification
                        .paperProcedure()
                        .get(verification.paperProcedure().size() - 1)
                        .expected())
                .matches("-?\\d\\.\\d{6,7}e.*");
    }

    @Test
    void termsHaveTheDigitsThatTheyShow() {
        Feq feq = Feq.parse("f(z) = z + (1 + z) f(z^2 + z^3)");
        List<TermEstimate> terms = feq.apfloat().terms(List.of(BigInteger.valueOf(150), BigInteger.valueOf(2000)), 14);
        for (TermEstimate term : terms) {
            assertThat(term.value()
                            .meets(feq.term(term.n(), 20, Term.Method.EXACT).value()))
                    .isTrue();
        }
        assertThat(terms.get(0).value().significantDigits()).isBetween(4, 13);
        assertThat(terms.get(0).warning().orElseThrow()).contains("of 14 digits");
        assertThat(terms.get(1).value().significantDigits()).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f(z) = z/(1 - 1.65z) + f(z^2 + z^3)   | seems to lie inside",
                "f(z) = z + f(z^2 + z^4)               | seems to carry other singularities",
                "f(z) = z + f(z^2 - 3z^3 + z^4)        | on the circle through the fixed point",
                "f(z) = z - z^2 - z^3 + f(z^2 + z^3)   | no singularity",
                "f(z) = z + f(z^2 + z^3)/(1 - z - z^2) | m has a zero or a pole",
                "f(z) = z + f(z^2/(1 + z^2))           | no real repelling fixed point",
                "f(z)^2 = f(z^2 + z^3)                 | linear only in the logarithm"
            })
    void refusesWhereNoFixedPointDominatesAlone(String text, String reason) {
        assertThatThrownBy(() -> Feq.parse(text).apfloat().spectrum(5))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesBadRequests() {
        ApfloatBackend backend = Feq.parse(Examples.TREES).apfloat();
        assertThatThrownBy(() -> backend.spectrum(0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> backend.spectrum(201)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> backend.terms(List.of(BigInteger.ZERO), 5)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void anEstimateShowsOnlyTheDigitsAboveItsError() {
        Estimate estimate = Estimate.of(new Approximation(new Apfloat("-0.12345678", 20), -5.5), 30);
        assertThat(estimate)
                .hasToString("-0.12346")
                .isEqualTo(estimate("-0.123461", 5))
                .hasSameHashCodeAs(estimate("-0.123461", 5));
        assertThat(estimate.value().toString(true)).isEqualTo("-0.12346");
        assertThat(estimate.lastPlace()).isEqualTo(-5);
        assertThat(estimate.doubleValue()).isEqualTo(-0.12346);
        Estimate huge = Estimate.of(new Approximation(new Apfloat("25", 20), -9, BigInteger.TEN.pow(20)), 3);
        assertThat(huge).hasToString("2.50e100000000000000000001");
        assertThat(huge.significand().toString(true)).isEqualTo("2.5");
        assertThat(Estimate.of(new Approximation(new Apfloat("1e-9", 20), -5), 3))
                .hasToString("0");
    }

    @Test
    void verificationCanFail() {
        Enclosure radius = Feq.parse(Examples.TREES).spectrum(20).radius();
        assertThat(Verifier.near("q", radius, estimate("0.618033988749895", 15)).passed())
                .isTrue();
        Check wrong = Verifier.near("q", radius, estimate("0.618033988749897", 15));
        assertThat(new Verification(List.of(), List.of(wrong), Optional.empty()).passed())
                .isFalse();
        Enclosure near =
                Feq.parse("f(z) = z + f(z^2 + 1.000000000001 z^3)").spectrum(20).radius();
        assertThat(Verifier.meet("n", radius, near).passed()).isFalse();
    }

    @Test
    void verificationSaysWhatItSkips() {
        Verification verification =
                Feq.parse("A(x)^2 = A(x^2)/(1 - 2x)\nA(0) = 1").verify(5);
        assertThat(verification.passed()).isTrue();
        assertThat(verification.exactTerms()).isNotEmpty();
        assertThat(verification.paperProcedure()).isEmpty();
        assertThat(verification.skipped().orElseThrow()).contains("linear in f");
    }

    private static Estimate estimate(String value, int digits) {
        return Estimate.of(new Approximation(new Apfloat(value, 30), -25), digits);
    }
}
