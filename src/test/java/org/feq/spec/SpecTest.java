package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.ExprPrinter;
import org.feq.spec.Expectation.Decimal;
import org.feq.spec.Expectation.Exact;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;

class SpecTest {
    private static final Source FAMILY =
            source("Parameter p, unused\nlet c = 1\nlet Q(z) = pz + (1-p)z^2\nf(Q(z)) = p f(z)\nf'(0) = c");

    private static Source source(String text) {
        return Source.of("test", text);
    }

    private static Expectation expectation(String text) {
        return Spec.parse(source("f(z) = z + f(z^2)\n" + text)).expectations().get(0);
    }

    private static Decimal decimal(long digits, String exponent) {
        return new Decimal(BigInteger.valueOf(digits), new BigInteger(exponent));
    }

    @Test
    void readsTitleAndSettingsInAnyCase() {
        Spec spec =
                Spec.parse(source("TITLE \"</b> \\\"#1\\\"\" # remark\n\tDigits: 50\nterms = 4\nA(x) = x + A(x^2)"));
        assertThat(spec.title()).contains("</b> \"#1\"");
        assertThat(spec.digits()).hasValue(50);
        assertThat(spec.terms()).hasValue(4);
        assertThat(spec.function() + spec.variable()).isEqualTo("Ax");
        assertThat(Spec.parse(source("title “a b”\nA(x) = x + A(x^2)")).title()).contains("a b");
    }

    @Test
    void ignoresTheColoursOfATerminal() {
        assertThat(SpellingsTest.meaning(Spec.parse(source("\u001b[1;32mf(z)\u001b[0m = z + f(z^2)"))))
                .isEqualTo("f(z) = z + f(z^2)");
    }

    @Test
    void aParameterStaysSymbolicUntilItIsSet() {
        Spec spec = Spec.parse(FAMILY);
        assertThat(spec.family().parameters()).containsExactly("p");
        assertThat(ExprPrinter.equation(spec.family(), "f", "z").source()).isEqualTo("f(z) = f(p*z + (1 - p)*z^2)/p");
        assertThatThrownBy(spec::equation)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("--set p=");
    }

    @Test
    void settingsGiveParametersValuesAndReplaceNumericLets() {
        Spec spec = Spec.parse(FAMILY, Settings.of(Map.of("p", "1/5", "c", "3")));
        assertThat(SpellingsTest.meaning(spec)).isEqualTo("f(z) = 5*f(z/5 + 4*z^2/5) {1=3}");
    }

    @Test
    void aWrongSettingIsRefused() {
        assertThatThrownBy(() -> Spec.parse(FAMILY, Settings.of(Map.of("P", "1"))))
                .hasMessageContaining("did you mean `p`?");
        assertThatThrownBy(() -> Spec.parse(FAMILY, Settings.of(Map.of("p", "0"))))
                .isInstanceOf(OutsideMethodException.class);
        assertThatThrownBy(() -> Spec.parse(source("let Q = z^2\nf(z) = z + f(Q)"), Settings.of(Map.of("Q", "1"))))
                .hasMessageContaining("must be a number");
    }

    @Test
    void argumentsWithParametersAreComparedByValue() {
        Family family = Spec.parse(source("param p\nf(z) = f(z^2(p+z)) + f(z^3 + p z^2)"))
                .family();
        assertThat(family.factor()).isEqualTo(new Expr.Constant(Rational.of(2)));
    }

    @Test
    void readsEachKindOfExpectation() {
        assertThat(((Expectation.Coefficients) expectation("expect coefficients 0, 1,\n -1/2, ...")).values())
                .containsExactly(Rational.ZERO, Rational.ONE, Rational.of(-1, 2));
        String term = "expect term 10^100 = 1.4369e20898763120898763120";
        assertThat(expectation(term + " # remark"))
                .isEqualTo(
                        new Expectation.Term(2, term, BigInteger.TEN.pow(100), decimal(14369, "20898763120898763116")));
        String mode = "expect mode 1/2 = -0.30 - 2.5e-3 i";
        assertThat(expectation(mode))
                .isEqualTo(new Expectation.Mode(2, mode, Rational.HALF, decimal(-30, "-2"), decimal(-25, "-4")));
        String periodic = "expect K2(1/2) = 1/3";
        assertThat(expectation(periodic))
                .isEqualTo(new Expectation.Periodic(2, periodic, 2, Rational.HALF, new Exact(Rational.of(1, 3))));
        Expectation.Constant radius = (Expectation.Constant) expectation("Expect Radius = (sqrt(5)-1)/2");
        assertThat(radius.quantity()).isEqualTo(Expectation.Quantity.RADIUS);
        assertThat(ExprPrinter.text(((Expectation.ClosedForm) radius.value()).value(), "z"))
                .isEqualTo("(sqrt(5) - 1)/2");
    }

    @Test
    void expectationsAreReadBesideAnEquationThatIsRefused() {
        String line = "expect refusal \"a sum\"";
        assertThat(Spec.expectationsOf(source("A(x) = Sum_{k>1} A(x^k\n" + line)))
                .isEqualTo(List.of(new Expectation.Refusal(2, line, Optional.of("a sum"))));
    }
}
