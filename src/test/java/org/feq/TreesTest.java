package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feq.Examples.mid;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is published or known for 2-3 trees. */
class TreesTest {
    private static final Feq TREES = Feq.parse(Examples.TREES);

    /** The paper's λ̂_m are the coefficients of Λ(x − 2i), so λ̂_m = λ_m e^(4πm). */
    @Test
    void reproducesBothTablesOfThePaper() {
        List<Spectrum.Mode> modes = TREES.spectrum(20).modes();
        for (int m = 1; m <= 10; m++) {
            ComplexEnclosure lambda = modes.get(m).lambda().orElseThrow();
            double lift = Math.exp(4 * Math.PI * m);
            double[] found = {
                lambda.re().doubleValue() * lift,
                lambda.im().doubleValue() * lift,
                modes.get(m).kappa().re().doubleValue(),
                modes.get(m).kappa().im().doubleValue()
            };
            String[] printed = Examples.PAPER_TABLES.get(m - 1).split(" ", -1);
            for (int i = 0; i < found.length; i++) {
                BigDecimal expected = new BigDecimal(printed[i]);
                assertThat(new BigDecimal(found[i]).setScale(expected.scale(), RoundingMode.HALF_EVEN))
                        .isEqualByComparingTo(expected);
            }
        }
    }

    @Test
    void tenTermsMissTheThousandthByTheKnownAmount() {
        Comparison row = TREES.compare(List.of(1000), 40, 10).get(0);
        assertThat(mid(row.approximations().get(9).error())
                        .divide(mid(row.scaled()), new MathContext(2))
                        .abs())
                .isEqualByComparingTo("4.7e-23");
    }

    @Test
    void theExpansionAloneProvesManyDigits() {
        List<BigInteger> indices = List.of(BigInteger.valueOf(1000), BigInteger.valueOf(10_000));
        List<Term> terms = TREES.terms(indices, 45, Term.Method.ASYMPTOTIC);
        assertThat(terms)
                .allSatisfy(term -> assertThat(term.value().provedDigits()).isGreaterThanOrEqualTo(45));
        assertThat(terms.get(0)
                        .value()
                        .overlaps(TREES.term(indices.get(0), 60, Term.Method.EXACT)
                                .value()))
                .isTrue();
    }

    @Test
    void reachesAnIndexOfAThousandDigits() {
        Term term = TREES.term(BigInteger.TEN.pow(1000), 20, Term.Method.AUTO);
        assertThat(term.value().provedDigits()).isGreaterThanOrEqualTo(20);
        assertThat(term.value().exponent().toString()).hasSize(1000).startsWith("20898764024997873376");
    }

    @Test
    void autoTakesTheExactTermWhereTheBoundIsTooWeak() {
        assertThat(TREES.term(BigInteger.valueOf(12), 30, Term.Method.AUTO).exact())
                .contains("23");
        assertThat(TREES.term(BigInteger.valueOf(12), 30, Term.Method.ASYMPTOTIC)
                        .warning())
                .hasValueSatisfying(warning -> assertThat(warning).contains("of 30 digits"));
    }

    /** Λ(x) = f(Π(w)) + α^−1 ln T(Π(w)) at w = μ^x, and Ψ inverts Π. */
    @Test
    void theFunctionsSatisfyThePapersIdentities() {
        Analysis analysis = TREES.analyze(20, 1);
        double beta =
                analysis.constant(Analysis.Quantity.BETA).orElseThrow().value().doubleValue();
        double alpha =
                analysis.constant(Analysis.Quantity.ALPHA).orElseThrow().value().doubleValue();
        double w = 0.3;
        double z = at(Value.Function.PI, w);
        assertThat(at(Value.Function.PI, w * Math.exp(beta))).isCloseTo(z * z + z * z * z, within(1e-14));
        assertThat(at(Value.Function.PSI, z)).isCloseTo(w, within(1e-14));
        assertThat(at(Value.Function.F, z) - at(Value.Function.F, z * z + z * z * z))
                .isCloseTo(z, within(1e-14));
        assertThat(at(Value.Function.F, z) - Math.log(at(Value.Function.T, z)) / alpha)
                .isCloseTo(at(Value.Function.LAMBDA, Math.log(w) / beta), within(1e-14));
    }

    private static double at(Value.Function function, double x) {
        return TREES.evaluate(function, List.of(Point.parse(Double.toString(x))), 20)
                .get(0)
                .value()
                .orElseThrow()
                .re()
                .doubleValue();
    }
}
