package org.feq;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.feq.Polynomials.Format;
import org.feq.symbolic.Cases;
import org.junit.jupiter.api.Test;

/** What is printed for real constants, for several points and exponents, and for poles and branch points. */
class PolynomialsOfPointsTest {
    private static final String PAIR = "f(z) = z + f(z^2 - z^3)";

    @Test
    void realConstantsStaySymbols() {
        assertThat(of("f(z) = z + (1 + pi z) f(z^2 + z^3)").get(2).text())
                .isEqualTo("A_2(σ) = (σ + 1)((5 − 4√5) σ/110 − 2 π √5/(5(π √5 − π + 2)))");
        assertThat(of("f(z) = z + f(z^2 + sqrt(2) z^3)").toString())
                .contains("√2 q² + q − 1 = 0", "A_2(σ) = −σ(σ + 1)(√2 q + 2 q − √2)/(4(q − 3)(q − 2))");
    }

    @Test
    void anAttractingPointIsDefinedBeforeItIsUsed() {
        Polynomials polynomials =
                of("let Q(z) = exp(2(z - 1)); let omega = attractor(Q); f(z) = z + (z - omega) f(Q(z))");
        assertThat(polynomials.render(Format.GP))
                .containsSubsequence(
                        "\nparomega = -lambertw(-2*exp(-2))/2;\n",
                        "\nA2(sigma) = (sigma + 1)*(-sigma/2 + 1/(paromega - 1));\n");
        assertThat(Cases.json(polynomials.render(Format.JSON))
                        .at("/constants/0/equation")
                        .textValue())
                .isEqualTo("exp(2*paromega - 2) - paromega");
    }

    @Test
    void aConstantIsNoVariableOfTheBellPolynomials() {
        Polynomials polynomials = Feq.parse(
                        "let Q(z) = exp(2(z - 1)); let x1 = attractor(Q); f(z) = z + (z - x1) f(Q(z))")
                .polynomials(2, new Polynomials.Options(false, false, true, 0));
        assertThat(polynomials.render(Format.SYMPY))
                .contains("\nparx1 = -LambertW(", "\nB1k1 = x1\n", "\nH1 = 1/(parx1 - 1)\n");
    }

    @Test
    void aParameterIsNotTakenForEulersNumber() {
        assertThat(of("param e; f(z) = z + (e + exp(z)) f(z^2)").get(2).text()).contains("e/(e + e_par)");
    }

    @Test
    void aSwappedPairHasItsMinimalPolynomial() {
        Polynomials polynomials = of(PAIR);
        assertThat(polynomials.definitions())
                .extracting(Formula::text)
                .containsExactly(
                        "Q(Q(ζ)) = ζ",
                        "ζ⁶ − 2 ζ⁵ + 2 ζ³ − ζ − 1 = 0",
                        "ζ = [-0.400968867902 ± 1e-12] + [0.533165860578 ± 1e-12] i");
        assertThat(polynomials.render(Format.GP)).contains("\nzeta1 = vecsort(polroots(t^6 - 2*t^5 + 2*t^3 - t - 1), ");
        assertThat(polynomials.render(Format.MAPLE))
                .contains(
                        "\nzeta1 := RootOf(t^6 - 2*t^5 + 2*t^3 - t - 1, t, ((-0.400968867902) + (0.533165860578)*I)):");
        assertThat(polynomials.render(Format.MATHEMATICA)).contains("MinimalBy[t /. Solve[t^6 - ");
        assertThat(polynomials.render(Format.SYMPY)).contains(".all_roots(), key=");
    }

    @Test
    void eachPointHasNamesOfItsOwn() {
        Polynomials polynomials = Feq.parse("f(z) = z + (2 + z) f(z^2 + 8z^5)")
                .polynomials(2, new Polynomials.Options(false, true, false, 0));
        assertThat(polynomials.isExact()).isTrue();
        assertThat(polynomials.toString())
                .contains("q = 1/2", "A_(2,1)(z) = ", "ζ_2 = (−1 + i √3)/4", "A_(2,2)(z) = (z + β_2)");
        assertThat(polynomials.render(Format.GP))
                .containsSubsequence(
                        "\nbeta = ", "\nA2(z) = ", "\nzeta2 = (-1 + I*sqrt(3))/4;\nbeta2 = ", "\nA2p2(z) = ");
        assertThat(Cases.json(polynomials.render(Format.JSON))
                        .at("/others/0/point/kind")
                        .textValue())
                .isEqualTo("algebraic");
    }

    @Test
    void aPowerFormHasOneFamilyForEachExponentUnlessTheyAreEqual() {
        assertThat(of("f(z)^2 = f(z^2 + z^3)").toString()).contains("Re(σ) = k s", "A_2(σ) = σ(σ + 1)(5 − 4√5)/110");
        Polynomials root = of("f(z)^2 = 1 + z + f(z^2 + z^3)^2/2");
        assertThat(root.parts())
                .extracting(part -> part.get(2).text())
                .containsExactly(
                        "A_2^(1)(σ) = (σ + 1)((5 − 4√5) σ/110 + 1/2)", "A_2^(2)(σ) = (σ + 1)((5 − 4√5) σ/110 + 3/2)");
        assertThat(root.render(Format.MAPLE)).contains("\nA2 := sigma -> ", "\nA2k2 := sigma -> ");
    }

    @Test
    void aLargeFieldGivesBallsAndSaysSo() {
        Polynomials polynomials = Feq.parse("f(z) = z + 2 f(z^2 - z^3 + 3z^4 + z^5)")
                .polynomials(2, new Polynomials.Options(false, false, false, 5));
        assertThat(polynomials.isExact()).isFalse();
        assertThat(polynomials.notes()).singleElement().asString().contains("balls");
        assertThat(polynomials.get(2).text()).matches("A_2\\(σ\\) = σ\\(σ \\+ 1\\) \\[-0.210944 ± \\S+]");
        assertThat(polynomials.render(Format.SYMPY))
                .contains("are midpoints", "\nA2 = sigma*(sigma + 1)*S('-0.210944')\n# A_2(sigma) = ");
    }

    /** ln(1 − 2z)² has the coefficients 2^n (2/n)(ln n + γ − 1/(2n) − …), and z/(1 − 9z)² has 9^n n/9. */
    @Test
    void polesAndBranchPointsGiveTheirTerms() {
        Polynomials.Options digits = new Polynomials.Options(false, false, false, 4);
        Polynomials branch = Feq.parse("f(z) = log(1 - 2z)^2 + f(z^2 + z^3)").polynomials(2, digits);
        assertThat(branch.get(1).text().replaceAll(" ± [^]]*", "")).isEqualTo("T_1(n) = ([1.1544] + [2.0000] ln(n))/n");
        assertThat(branch.render(Format.MATHEMATICA)).contains("\nT1[n_] := ((1.1544) + (2.0000)*Log[n])/n;\n");
        assertThat(branch.render(Format.LATEX)).contains("Its terms:");
        Polynomials pole = Feq.parse("f(z) = z/(1 - 9z)^2 + f(z^2)").polynomials(5, digits);
        assertThat(pole.order()).isEqualTo(2);
        JsonNode json = Cases.json(pole.render(Format.JSON));
        assertThat(json.at("/singularity/kind").textValue()).isEqualTo("pole");
        assertThat(json.at("/terms/0/expression").textValue()).isEqualTo("(0.11111)*n");
    }

    private static Polynomials of(String equation) {
        return Feq.parse(equation).polynomials(2, Polynomials.Options.DEFAULT);
    }
}
