package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.feq.symbolic.FormOptions.DEFAULT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.feq.equation.Family;
import org.feq.error.CancelledException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.LinePrinter;
import org.feq.run.Progress;
import org.feq.symbolic.point.Germ;
import org.feq.symbolic.point.LocalData;
import org.junit.jupiter.api.Test;

class ClosedFormsTest {
    @Test
    void twoThreeTreesInRadicals() {
        ClosedForms forms = Cases.forms(Cases.TREES, 0.618, 4, DEFAULT);
        assertThat(Cases.polynomial(forms, 1)).isEqualTo("1");
        assertThat(Cases.polynomial(forms, 2)).isEqualTo("σ(σ + 1)(5 − 4√5)/110");
        assertThat(Cases.polynomial(forms, 3)).isEqualTo("σ(σ + 1)(σ + 2)((21 − 8√5) σ/4840 + (852√5 − 1813)/275880)");
        assertThat(Cases.polynomial(forms, 4))
                .isEqualTo("σ(σ + 1)(σ + 2)(σ + 3)((265 − 124√5) σ²/1597200 + (11512√5 − 26105) σ/30346800"
                        + " + (279435 − 91603√5)/462788700)");
    }

    /** −σ²/1296 + σ/432 − 1/2106 over the denominator 16848. */
    @Test
    void aRationalPoint() {
        ClosedForms forms = Cases.forms("f(z) = z + f(z^2/(1-z))", 0.5, 4, DEFAULT);
        assertThat(Cases.polynomial(forms, 2)).isEqualTo("−σ(σ + 1)/6");
        assertThat(Cases.polynomial(forms, 3)).isEqualTo("σ(σ + 1)(σ + 2)(σ − 1)/72");
        assertThat(Cases.polynomial(forms, 4)).isEqualTo("−σ(σ + 1)(σ + 2)(σ + 3)(13 σ² − 39 σ + 8)/16848");
    }

    @Test
    void aCubicPointComesWithItsMinimalPolynomialAndAnInterval() {
        assertThat(Cases.forms("f(z) = z + f(z^2+z^3+z^4)", 0.544, 2, DEFAULT)
                        .text(LinePrinter.UNICODE)
                        .lines())
                .contains(
                        "The minimal polynomial of the fixed point q: q³ + q² + q − 1 = 0",
                        "Its only root in this interval: q = [0.543689012692 ± 1e-12]",
                        "A_2(σ) = σ(σ + 1)(32 − 270 q − 107 q²)/2222");
    }

    @Test
    void aTranscendentalPointUsesItsEquation() {
        assertThat(Cases.polynomial(Cases.forms("f(z) = z + f(z^2 exp(z))", 0.567, 2, DEFAULT), 2))
                .isEqualTo("−σ(σ + 1) q/(2(q + 1)(q + 2))");
    }

    @Test
    void decimalsHoldTheExactValue() {
        String line = Cases.forms(Cases.TREES, 0.618, 2, new FormOptions(false, false, false, 40, ""))
                .text(LinePrinter.ASCII);
        String[] ball =
                line.substring(line.lastIndexOf('[') + 1, line.lastIndexOf(']')).split(" \\+/- ", -1);
        MathContext context = new MathContext(80);
        BigDecimal exact = BigDecimal.valueOf(5)
                .subtract(BigDecimal.valueOf(80).sqrt(context))
                .divide(BigDecimal.valueOf(110), context);
        assertThat(exact.subtract(new BigDecimal(ball[0])).abs()).isLessThanOrEqualTo(new BigDecimal(ball[1]));
        assertThat(new BigDecimal(ball[1])).isLessThan(new BigDecimal("1e-40"));
    }

    @Test
    void aFamilyIsRationalInItsParameter() {
        ClosedForms forms =
                ClosedForms.ofFamily(Cases.family("param p\nf(p z + (1-p) z^2) = p f(z)"), 3, DEFAULT, Progress.NONE);
        assertThat(Cases.polynomial(forms, 2)).isEqualTo("σ(σ + 1) p/(2(p − 2))");
        assertThat(forms.text(LinePrinter.UNICODE)).contains("assumed, not proved): q = 1");
    }

    @Test
    void aFamilyPicksThePositivePointOrKeepsItsEquation() {
        assertThat(point("param p\nf(z) = z + f(p z^2 + 2 p^2 z^3)")).isEqualTo("q = 1/(2 p)");
        assertThat(point("param p\nf(z) = z + f(p z + (1-p) z^3)")).isEqualTo("q = 1");
        assertThat(point("param p\nf(z) = z + p f(z^2 + z^3)")).isEqualTo("q = (√5 − 1)/2");
        assertThat(point("param p\nf(z) = z + f(z^2 + p z^3)")).isEqualTo("p q² + q − 1 = 0");
        assertThat(point("param p\nf(z) = z + f(z^2 exp(p z))")).isEqualTo("q exp(p q) − 1 = 0");
    }

    /** The leading coefficient of A_r is that of A_2 to the power r − 1, over (r − 1)!. */
    @Test
    void reachesHighOrders() {
        assertThat(Cases.json(Cases.forms(Cases.TREES, 0.618, 30, new FormOptions(false, false, false, 15, ""))
                                .json())
                        .at("/polynomials/29/decimals/28/mid")
                        .asDouble())
                .isCloseTo(
                        Math.pow((5 - 4 * Math.sqrt(5)) / 110, 29)
                                / Germ.factorial(29).numerator().doubleValue(),
                        withinPercentage(1e-9));
        assertThat(Cases.polynomial(
                        ClosedForms.ofFamily(
                                Cases.family("param p\nf(p z + (1-p) z^2) = p f(z)"), 12, DEFAULT, Progress.NONE),
                        12))
                .contains("(σ + 11)(p¹¹ σ¹⁰/(81749606400(p − 2)¹¹)");
    }

    /** The work of a family of three parameters grows like r^11, and here is made up. */
    @Test
    void foreseesTheWorkAndNamesAnOrderWithinIt() {
        Family family = Cases.family("param a, b, c; f(a z + b z^2 + c z^3 + (1 - a - b - c) z^4) = a f(z)");
        IntFunction<LocalData> data = r -> LocalData.of(family, null, r, LocalData.Effort.FULL, LocalData.Forcing.NONE);
        List<Integer> tried = new ArrayList<>();
        IntToLongFunction work = r -> {
            tried.add(r);
            return (long) (Math.pow(r, 11) / 400);
        };
        assertThatThrownBy(() -> OrderLimits.require(10, data, work))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("order 9 works");
        assertThat(tried).containsExactly(4, 5, 6, 7);
        OrderLimits.require(9, data, work);
    }

    @Test
    void aLongComputationReportsItsProgress() {
        List<String> stages = new ArrayList<>();
        Family family = Cases.family("param p; f(p z + (1 - p) z^2) = p f(z)");
        ClosedForms.ofFamily(family, 8, DEFAULT, (stage, done, total) -> stages.add(stage));
        assertThat(stages).containsSubsequence("trying lower orders", "Schröder's function", "polynomials");
    }

    @Test
    void refusesOrdersPastTheLimits() {
        assertThatThrownBy(() -> ClosedForms.general(ClosedForms.GENERAL_ORDER + 1, DEFAULT, Progress.NONE))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Cases.forms(Cases.TREES, 0.618, Integer.MAX_VALUE, DEFAULT))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Cases.forms("f(z) = z + f(z^2 exp(z))", 0.567, 31, DEFAULT))
                .hasMessageContaining("limit of " + ClosedForms.ONE_SYMBOL_ORDER);
        assertThatThrownBy(() -> ClosedForms.general(0, DEFAULT, Progress.NONE))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> ClosedForms.general(2, new FormOptions(false, false, false, 5, ""), Progress.NONE))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void refusesAPoleOrAZeroOfTheMultiplier() {
        assertThatThrownBy(() -> Cases.forms("f(z) = f(z^2/(1-z))/(1-2z)", 0.5, 2, DEFAULT))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining("pole");
        assertThatThrownBy(() -> Cases.forms("f(z) = z + (1-2z) f(z^2/(1-z))", 0.5, 2, DEFAULT))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining("vanishes");
        assertThatThrownBy(() -> point("param p\nf(z) = z + f(p z)")).isInstanceOf(OutsideMethodException.class);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> ClosedForms.general(8, DEFAULT, Progress.NONE)).isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static String point(String spec) {
        return ClosedForms.ofFamily(Cases.family(spec), 2, DEFAULT, Progress.NONE)
                .remarks()
                .get(0)
                .formula()
                .text();
    }
}
