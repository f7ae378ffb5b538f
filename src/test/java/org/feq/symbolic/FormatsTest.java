package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.symbolic.FormOptions.DEFAULT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class FormatsTest {
    private static final String TITLE = "</b> *) (* \\end{document}\nquit {é \\";

    @Test
    void scriptsDefineWhatTheyUse() {
        ClosedForms forms =
                Cases.forms("f(z) = z + f(z^2 exp(z))", 0.567, 2, new FormOptions(false, true, false, 0, ""));
        assertThat(forms.script(LinePrinter.GP))
                .contains("\nq = lambertw(1);\nbeta = log(q + 2);\nA1(z) = 1;\nA2(z) = ");
        assertThat(forms.script(LinePrinter.MATHEMATICA)).contains("q = ProductLog[1];", "\nA1[z_] := 1;\n");
        assertThat(forms.script(LinePrinter.SYMPY)).contains("q = LambertW(1)\n", "\nA1 = S(1)\n");
        assertThat(forms.script(LinePrinter.MAPLE)).contains("\nbeta := log(q + 2):\nA1 := z -> 1:\n");
        ClosedForms nameless = Cases.forms("f(z) = z + f(z^2 + z^2 exp(z))", 0.401, 1, DEFAULT);
        assertThat(nameless.script(LinePrinter.GP)).contains("\nq = solve(t = ", ", t*exp(t) + t - 1);\n");
        assertThat(nameless.script(LinePrinter.MATHEMATICA)).contains("t*Exp[t] + t - 1 == 0");
        assertThat(nameless.script(LinePrinter.SYMPY)).contains("q = nsolve(t*exp(t) + t - 1, t, Rational(");
        assertThat(Cases.forms("f(z) = z + f(z^2 + z^3 + z^4)", 0.544, 1, DEFAULT)
                        .script(LinePrinter.MAPLE))
                .contains(
                        "\nq := RootOf(t^3 + t^2 + t - 1, t, 543689012691/1000000000000 .. 543689012693/1000000000000):\n");
        assertThat(Cases.forms(Cases.TREES, 0.618, 2, DEFAULT).script(LinePrinter.GP))
                .endsWith("\nA2(sigma) = sigma*(sigma + 1)*(5 - 4*sqrt(5))/110;\n");
    }

    @Test
    void aTitleStaysInsideItsComment() {
        ClosedForms forms = ClosedForms.general(1, new FormOptions(false, false, false, 0, TITLE), Progress.NONE);
        assertThat(forms.script(LinePrinter.GP).lines()).contains("\\\\ Title: </b> *) (*  end document  quit  e  ");
        assertThat(forms.script(LinePrinter.MATHEMATICA).lines())
                .contains("(* Title: </b> * ) ( *  end document  quit  e   *)");
        assertThat(forms.latex()).startsWith("% </b> *) (* \\end{document} quit {é \\\n\\documentclass");
    }

    @Test
    void parametersGetHarmlessAndDistinctNames() {
        List<String> names = List.of("p", "sigma", "σ", "q", "t", "I", "E", "lambda", "Pi", "Φ", "a_b", "ab", "д");
        assertThat(SymbolNames.parameters(names))
                .extracting(MathNode.Symbol::script)
                .containsExactly(
                        "p",
                        "parsigma",
                        "parsigmax",
                        "parq",
                        "part",
                        "parI",
                        "parE",
                        "parlambda",
                        "parPi",
                        "parPhi",
                        "parab",
                        "parabx",
                        "paru434");
        assertThat(SymbolNames.parameters(List.of("sigma", "a_b", "<&>")))
                .extracting(MathNode.Symbol::latex)
                .containsExactly(
                        "\\sigma_{\\operatorname{par}}",
                        "a_{b}",
                        "\\mathit{\\mathtt{U{+}003C}\\mathtt{U{+}0026}\\mathtt{U{+}003E}}");
        assertThat(SymbolNames.parameters(List.of("omega", "sum", "for", "gamma")))
                .extracting(MathNode.Symbol::script)
                .containsExactly("paromega", "parsumx", "parforx", "pargamma");
    }

    @Test
    void jsonHoldsTheFactorsAndTheBalls() throws Exception {
        JsonNode json = new ObjectMapper()
                .readTree(Cases.forms(Cases.TREES, 0.618, 3, new FormOptions(false, false, false, 10, TITLE))
                        .json());
        assertThat(json.get("formatVersion").intValue()).isEqualTo(1);
        assertThat(json.get("title").textValue()).isEqualTo(TITLE);
        assertThat(json.at("/fixedPoint/value").textValue()).isEqualTo("(sqrt(5) - 1)/2");
        assertThat(json.at("/polynomials/2/shifts")).hasToString("[0,1,2]");
        assertThat(json.at("/polynomials/2/coefficients/1").textValue()).isEqualTo("(21 - 8*sqrt(5))/4840");
        assertThat(Double.parseDouble(json.at("/polynomials/2/decimals/1/mid").textValue()))
                .isBetween(6.42862e-4, 6.42864e-4);
    }

    @Test
    void mathMlIsWellFormedWhateverTheNames() throws Exception {
        Expr parameter = new Expr.Parameter("<&>");
        Family family = new Family(
                Expr.Z, parameter, new Expr.Product(List.of(parameter, Expr.Z, Expr.Z, Expr.Z)), List.of("<&>"));
        String mathMl = ClosedForms.ofFamily(family, 1, DEFAULT, Progress.NONE)
                        .remarks()
                        .get(0)
                        .formula()
                        .mathMl()
                + ClosedForms.general(3, DEFAULT, Progress.NONE)
                        .definition(3, "A")
                        .mathMl();
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader("<math>" + mathMl + "</math>")));
        var fractions = document.getElementsByTagName("mfrac");
        assertThat(fractions.getLength()).isEqualTo(2);
        assertThat(fractions.item(0).getChildNodes().getLength()).isEqualTo(2);
    }

    @Test
    void longLatexIsBrokenOutsideBraces() {
        String display =
                Cases.forms(Cases.TREES, 0.618, 16, DEFAULT).definition(16, "A").latexDisplay()
                        + ClosedForms.general(5, DEFAULT, Progress.NONE)
                                .definition(5, "A")
                                .latexDisplay();
        assertThat(display.lines()).hasSizeGreaterThan(40).allSatisfy(line -> {
            assertThat(line.replaceAll("\\\\[a-zA-Z]+|[{}^_ ]", "").length()).isLessThan(120);
            assertThat(count(line, "{")).isEqualTo(count(line, "}"));
            assertThat(count(line, "\\left")).isEqualTo(count(line, "\\right"));
        });
    }

    @Test
    void wrappedTextLosesNothing() {
        ClosedForms forms = ClosedForms.general(5, DEFAULT, Progress.NONE);
        String text = forms.text(LinePrinter.UNICODE);
        assertThat(text.lines()).allMatch(line -> line.length() <= 104);
        assertThat(text.replace("\n    ", " "))
                .endsWith(forms.definition(5, "A").text() + "\n");
    }

    private static int count(String text, String part) {
        return (text.length() - text.replace(part, "").length()) / part.length();
    }
}
