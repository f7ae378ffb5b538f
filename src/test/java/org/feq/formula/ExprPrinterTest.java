package org.feq.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;

class ExprPrinterTest {
    private static final Family FAMILY = Spec.parse(Source.of("test", "f(z) = asin(z) - f(z^2 sqrt(1+z))/(2(1-z))"))
            .family();

    @Test
    void setsLatex() {
        assertThat(ExprPrinter.equationLatex(FAMILY, "Φ", "z"))
                .isEqualTo("{\\Phi}(z) = \\arcsin(z) - \\frac{{\\Phi}(z^{2} \\sqrt{1 + z})}{2 (1 - z)}");
    }

    @Test
    void setsMathMl() {
        assertThat(ExprPrinter.mathMl(FAMILY.inner(), "x"))
                .isEqualTo("<mrow><msup><mi>x</mi><mn>2</mn></msup><mspace width=\"0.1em\"></mspace>"
                        + "<msqrt><mrow><mn>1</mn><mo>+</mo><mi>x</mi></mrow></msqrt></mrow>");
    }

    @Test
    void namesStayText() {
        assertThat(ExprPrinter.mathMl(Expr.Z, "<b>&")).isEqualTo("<mi>&lt;b&gt;&amp;</mi>");
        assertThat(ExprPrinter.latex(Expr.Z, "a_b_c")).isEqualTo("a_{\\mathit{b\\_c}}");
        assertThat(ExprPrinter.latex(Expr.Z, "%")).isEqualTo("\\mathtt{U{+}0025}");
    }

    @Test
    void bracketsTreesThatTheReaderNeverBuilds() {
        Expr minusTwo = new Expr.Constant(Rational.of(-2));
        Expr sum = new Expr.Sum(List.of(Expr.Z, minusTwo));
        Expr inverse = new Expr.Power(new Expr.Power(sum, Rational.of(2)), Rational.of(-1, 3));
        Expr e = new Expr.Quotient(new Expr.Power(minusTwo, Rational.of(3)), new Expr.Quotient(minusTwo, inverse));
        assertThat(ExprPrinter.text(e, "z")).isEqualTo("-(-2)^3/(2*((z - 2)^2)^(1/3))");
    }
}
