package org.feq.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.spec.Spec;
import org.feq.symja.Pi;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;

class ExprPrinterTest {
    private static final Family FAMILY = Spec.parse(Source.of("test", "f(z) = asin(z) - f(z^2 sqrt(1+z))/(2(1-z))"))
            .family();

    @Test
    void setsLatex() {
        assertThat(ExprPrinter.equation(FAMILY, "Φ", "z").latex())
                .isEqualTo("\\Phi(z)=\\operatorname{arcsin}(z)-\\frac{\\Phi(z^{2}\\sqrt{1+z})}{2(1-z)}");
    }

    @Test
    void setsMathMl() {
        assertThat(new ClosedForm(ExprPrinter.lower(FAMILY.inner(), "x")).mathMl())
                .isEqualTo("<mrow><msup><mi>x</mi><mn>2</mn></msup><mo>&#x2062;</mo>"
                        + "<msqrt><mrow><mn>1</mn><mo>+</mo><mi>x</mi></mrow></msqrt></mrow>");
    }

    @Test
    void namesStayText() {
        assertThat(new ClosedForm(ExprPrinter.lower(Expr.Z, "<b>&")).mathMl()).isEqualTo("<mi>&lt;b&gt;&amp;</mi>");
        assertThat(new ClosedForm(ExprPrinter.lower(Expr.Z, "a_b_c")).latex()).isEqualTo("a_{\\mathit{b\\_c}}");
        assertThat(new ClosedForm(ExprPrinter.lower(Expr.Z, "%")).latex()).isEqualTo("\\mathit{\\mathtt{U{+}0025}}");
    }

    @Test
    void bracketsTreesThatTheReaderNeverBuilds() {
        Expr minusTwo = new Expr.Constant(Rational.of(-2));
        Expr sum = new Expr.Sum(List.of(Expr.Z, minusTwo));
        Expr inverse = new Expr.Power(new Expr.Power(sum, Rational.of(2)), Rational.of(-1, 3));
        Expr e = new Expr.Quotient(new Expr.Power(minusTwo, Rational.of(3)), new Expr.Quotient(minusTwo, inverse));
        assertThat(ExprPrinter.text(e, "z")).isEqualTo("-(-2)^3/(2*((z - 2)^2)^(1/3))");
    }

    @Test
    void setsConstantsInEachNotation() {
        Expr root = new Expr.Power(new Expr.Constant(Rational.of(3)), Rational.of(2, 3));
        Expr e = new Expr.Call(Elementary.EXP, new Expr.Constant(Rational.ONE));
        Expr product = new Expr.Product(List.of(new Expr.Constant(Rational.of(2)), root, new Expr.Real(Pi.VALUE), e));
        ClosedForm formula = ExprPrinter.definition("m", "z", product);
        assertThat(formula.source()).isEqualTo("m(z) = 2*3^(2/3)*pi*exp(1)");
        assertThat(formula.text()).isEqualTo("m(z) = 2·3^(2/3) π e");
        assertThat(formula.latex()).isEqualTo("m(z)=2\\cdot 3^{2/3}\\pi \\mathrm{e}");
    }
}
