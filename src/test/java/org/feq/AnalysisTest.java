package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.feq.Examples.mid;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.Analysis.Quantity;
import org.feq.error.OutsideMethodException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    static List<String> withQuickTerms() {
        return Examples.ofEachKind().stream()
                .filter(text -> Feq.parse(text).estimatedSeconds(700) < 5)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("withQuickTerms")
    void theTheoremHoldsFromItsStartOn(String text) {
        Feq feq = Feq.parse(text);
        Analysis analysis = feq.analyze(15, 2);
        assertThat(analysis.theorem().from()).isLessThanOrEqualTo(BigInteger.valueOf(500));
        int from = analysis.theorem().from().intValueExact();
        double power = analysis.spectrum().exponent().orElseThrow().doubleValue() + 3;
        List<Integer> indices =
                IntStream.range(0, 20).mapToObj(i -> from + i * i / 2).toList();
        for (Comparison row : feq.compare(indices, 20, 2)) {
            Comparison.Approximation sum = row.approximations().get(1);
            assertThat(mid(sum.error()).abs()).isLessThan(sum.bound().orElseThrow());
            assertThat(Math.abs(sum.error().doubleValue()) * Math.pow(row.n(), power))
                    .isLessThan(analysis.theorem().constant().doubleValue());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Examples.TREES,
                "f(z) + f(z^2 + z^3) = z",
                "f(z) = z + f(z^2 + z^3/10)",
                "f(z) = z + f(z^2 + z^5)",
                "f(z) = z + f(z^2/(1-z))"
            })
    void theExtremesAreThoseOfAFineGrid(String text) {
        Feq feq = Feq.parse(text);
        Analysis.Range range = feq.analyze(25, 1).ranges().get(0);
        List<Point> grid =
                Point.segment(Point.parse("0"), Point.parse("" + range.period().orElseThrow()), 400);
        DoubleSummaryStatistics seen = feq.periodic(1, range.residue(), grid, 15).stream()
                .mapToDouble(value -> value.value().orElseThrow().re().doubleValue())
                .summaryStatistics();
        double slack = (seen.getMax() - seen.getMin()) / 300;
        Enclosure maximum = range.maximum().orElseThrow();
        assertThat(maximum.doubleValue()).isBetween(seen.getMax(), seen.getMax() + slack);
        assertThat(range.minimum().orElseThrow().doubleValue()).isBetween(seen.getMin() - slack, seen.getMin());
        assertThat(maximum.provedDigits()).isGreaterThanOrEqualTo(24);
        assertThat(maximum.overlaps(feq.analyze(12, 1).ranges().get(0).maximum().orElseThrow()))
                .isTrue();
    }

    @Test
    void closedFormsAreThoseOfTheRadiusWhenTheFixedPointIsNegative() {
        Analysis analysis = Feq.parse("f(z) = z + f(z^3 - z^2)").analyze(10, 2);
        assertThat(closedForm(analysis, Quantity.RADIUS)).isEqualTo("(√5 − 1)/2");
        assertThat(closedForm(analysis, Quantity.GROWTH)).isEqualTo("(√5 + 1)/2");
        assertThat(analysis.polynomials().orElseThrow().get(2).text()).isEqualTo("A_2(σ) = σ(σ + 1)(5 − 4√5)/110");
    }

    @Test
    void theExponentHasNoClosedFormWhenAnotherPointLeads() {
        Analysis negativeLeads = Feq.parse("f(z) = z + (1 - z) f(z^3 + z^5)").analyze(10, 1);
        assertThat(negativeLeads.constant(Quantity.EXPONENT).orElseThrow().closedForm())
                .isEmpty();
        assertThat(closedForm(Feq.parse("f(z) = z + (1 + z) f(z^3 + z^5)").analyze(10, 1), Quantity.EXPONENT))
                .contains("−ln(1 + √((√5 − 1)/2))/");
    }

    private static String closedForm(Analysis analysis, Quantity quantity) {
        return analysis.constant(quantity)
                .orElseThrow()
                .closedForm()
                .orElseThrow()
                .text();
    }

    @Test
    void aNearMissOfResonanceIsAsSharpAsResonance() {
        Enclosure exact =
                Feq.parse(Examples.TREES).spectrum(40).modes().get(1).kappa().re();
        Enclosure near = Feq.parse("f(z) = z + (1 + 10^-30) f(z^2 + z^3)")
                .spectrum(40)
                .modes()
                .get(1)
                .kappa()
                .re();
        assertThat(near.provedDigits()).isGreaterThanOrEqualTo(38);
        assertThat(mid(near).subtract(mid(exact)).abs()).isBetween(new BigDecimal("1e-33"), new BigDecimal("1e-29"));
    }

    /** With z/c for z, f is c times smaller, and so is its spectrum. */
    @ParameterizedTest
    @ValueSource(ints = {-8, 20})
    void theScaleOfZDoesNotMatter(int power) {
        String text = "let c = 10^(" + power + ")\nf(z) = z + f(c z^2 + c^2 z^3)";
        Enclosure mean = Feq.parse(text).analyze(10, 1).ranges().get(0).mean();
        assertThat(mean.doubleValue() * Math.pow(10, power)).isCloseTo(0.7120812662, within(1e-9));
    }

    @Test
    void saysWhichClassesVanish() {
        Spectrum spectrum = Feq.parse("A(x) = A(x^3 - x^5)/x^2").spectrum(5);
        assertThat(spectrum.classes().stream()
                        .map(residues -> residues.vanishesFrom().isPresent()))
                .containsExactly(true, false, true, false);
    }

    /** [z^n] z/(1 − 2z)^3 = (n² + n) 2^n/4, and f(z²) adds nothing at |z| = 1/2. */
    @Test
    void aMultiplePoleGivesItsPolynomial() {
        Spectrum.Pole pole =
                Feq.parse("f(z) = z/(1-2z)^3 + f(z^2)").spectrum(30).poles().get(0);
        double[] expected = {0, 0.25, 0.25};
        for (int k = 0; k < expected.length; k++) {
            assertThat(pole.polynomial().get(k).re().doubleValue()).isCloseTo(expected[k], within(1e-30));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f(z) = z + f((1 - z - sqrt(1-2z-3z^2))/2) | is a branch point of Q",
                "f(0.999z + 0.001z^2) = 0.999 f(z)         | more than 4000 steps",
                "f(z) = z + (1-2z) f(z^2/(1-z))            | m vanishes",
                "f(z) = z + f(z^2 + z^30)                  | at most 24",
                "f(z) = z + f(z^50 + z^51)                 | too near a monomial",
                "f(z) = (1+z) f(z/2)                       | may be entire",
                "f(z) = z + f(z^2 + z^3)/10^100            | beyond ±100",
                "f(z) = z + f(z^2 + z^3)/(1-z)^2000        | m grows past 1e150",
                "f(z) = z + f(2z + z^2)                    | does not attract",
                "f(z) = z + f(z^2 + 10^200 z^3)            | below 1e150"
            })
    void aRefusalNamesItsKind(String text, String reason) {
        assertThatThrownBy(() -> Feq.parse(text).spectrum(5))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContainingAll(reason, "feq coefficients");
    }
}
