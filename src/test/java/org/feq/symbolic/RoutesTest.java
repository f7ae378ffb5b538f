package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.formula.LinePrinter;
import org.feq.run.Progress;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.point.GeneralGerm;
import org.feq.symbolic.point.Germ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bellAndHankelAgreeIdentically(boolean generalMultiplier) {
        Germ germ = GeneralGerm.of(6, generalMultiplier).germ();
        List<List<Fraction>> bell = new BellRoute(germ, Progress.NONE).cofactors();
        assertThat(bell).isEqualTo(new HankelRoute(germ, null, Progress.NONE).cofactors());
        assertThat(bell.get(5)).hasSize(6);
        assertThat(bell.get(5).get(1).isZero()).isFalse();
        assertThat(bell.get(5).get(0).isZero()).isEqualTo(!generalMultiplier);
    }

    /** (36) has z(z + β)(q Q'' + Q' − Q'²)/(2β²(Q' − Q'²)). */
    @Test
    void theSecondPolynomialIsThatOfThePaper() {
        Germ germ = GeneralGerm.of(2, false).germ();
        Fraction gap = germ.multiplier().subtract(germ.multiplier().pow(2));
        Fraction second = germ.inner().get(2).multiply(Rational.of(2));
        Fraction expected = germ.point().multiply(second).add(gap).divide(gap).multiply(Rational.HALF);
        assertThat(new BellRoute(germ, Progress.NONE).cofactors().get(1))
                .containsExactly(germ.field().zero(), expected);
        assertThat(ClosedForms.general(2, new FormOptions(false, true, false, 0, ""), Progress.NONE)
                        .definition(2, "A")
                        .text())
                .isEqualTo("A_2(z) = −z (z + β)(q Q2 − Q1² + Q1)/(2 β² Q1 (Q1 − 1))");
    }

    @Test
    void theIntermediateFamiliesAreThoseOfThePaper() {
        assertThat(ClosedForms.general(3, new FormOptions(false, false, true, 0, ""), Progress.NONE)
                        .text(LinePrinter.UNICODE)
                        .lines())
                .contains(
                        "Ψ^(2)(q) = Q2/(Q1 (Q1 − 1))",
                        "ψ_1(σ) = σ Q2/(2 Q1 (Q1 − 1))",
                        "S_2(σ) = σ(σ + 1)/2",
                        "S_4(σ) = σ(σ + 1)(σ + 2)(3 σ + 1)/24");
    }

    /** For Q = z² and m = 1/z a mode is z ln(1/z)^σ, with the coefficients (n − 1)^(−σ−1)/Γ(−σ). */
    @Test
    void aMultiplierThatShiftsTheIndexGivesTheBinomialSeries() {
        ClosedForms forms = Cases.forms("f(z) = f(z^2)/z", 1, 5, FormOptions.DEFAULT);
        assertThat(Cases.polynomial(forms, 5)).isEqualTo("(σ + 1)(σ + 2)(σ + 3)(σ + 4)/24");
        assertThat(Cases.polynomial(Cases.forms("f(z) = z + f(z^2)", 1, 3, FormOptions.DEFAULT), 3))
                .isEqualTo("0");
    }
}
