package org.feq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is printed where the dominant points are listed one by one. */
class PointOutputsTest {
    /** The leading constant is −1/(8√π). */
    private static final String BRANCH = "f(z) = z sqrt(1-4z) + f(z^2+z^3)";

    private static final String CYCLE = "A(x) = A(x^2-x^3)/(1-x)";

    /** The constants follow from a alone; the pole at q gives (1/2)/(1 − m/μ) with μ = 3. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "f(z) = z sqrt(1-4z) + f(z^2+z^3); a(n) ~ c * d^n / n^(3/2), where d = 4 and c = -0.070523",
                "f(z) = z log(1-4z) + f(z^2+z^3); a(n) ~ c * d^n / n, where d = 4 and c = (-0.25 +- ",
                "f(z) = z/(1-2z) + f(z^2/(1-z))/2; a(n) ~ c * d^n, where d = 2 and c = (0.6 +- ",
                "f(z) = 1/(1+4z^2) - 1 + f(z^2+z^3); a(n) = d^n * (b*cos(t*n)",
                "A(x)^2 = A(x^2/(1-4x)); a(n) ~ d^n / n^(s+1) * K(log(n)), where d = 5, s = 0.386852",
                "A(x) = A(x^2-x^3)/(1-x); (2*|K(log(n))|*cos(t*n - arg(K(log(n)))) + o(1)), where d = 1.49899"
            })
    void eachKindHasItsOeisFormula(String equation, String formula) {
        assertThat(Run.reading(equation, "analyze - --format oeis --digits 8 --terms 1")
                        .result())
                .contains(formula);
    }

    @Test
    void aBranchPointListsItsPowersOfN() {
        assertThat(Run.reading(BRANCH, "spectrum - --digits 5").result())
                .contains("ζ is a branch point", "[n^(−3/2)] S  [-0.07052370 +/- ");
        assertThat(Run.reading(BRANCH, "spectrum - --digits 5 --format csv").result())
                .contains("\n1,branch,2.5e-1,0,0,0,1.5e0,0,0,,,,,-7.052370e-2,");
    }

    /** m vanishes on the way to the fixed point, so A_1 = 0 and f_n is smaller than the modes by a factor n. */
    @Test
    void aVanishingFirstTermIsNotPrintedAsTheAnswer() {
        String equation = "let Q(z) = z^2 (1-z+4z^2)/4; f(z) = z + (1-Q(z))/(1-z)*f(Q(z))";
        assertThat(Run.reading(equation, "analyze - --terms 1 --digits 5").result())
                .startsWith("The growth rate of f_n is about 1.124");
        assertThat(Run.reading(equation, "spectrum - --digits 5").result())
                .containsPattern("has the term \\[\\S+ \\+/- \\S+e-\\d\\d] n");
        assertThat(Run.reading(equation, "spectrum - --digits 5 --format csv").result())
                .doesNotContain("orbit");
    }

    /** In the first the double pole prevails, however small; in the second the simple one, which is nearer. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10^(-200) z/(1-2z)^2; The growth rate of f_n is about 2",
                "z/(1+(2-10^(-60))z)^2; f_n ≈ (−0.5 (−1)^n + …) n · 2^n + (0.5 + …) · 2^n"
            })
    void theHeadlineDropsNoTermThatMayPrevail(String summand, String headline) {
        assertThat(Run.reading("f(z) = z/(1-2z) + f(z^2) + " + summand, "analyze -")
                        .result())
                .startsWith(headline);
    }

    @Test
    void aCycleListsModesOfBothSigns() {
        assertThat(Run.reading(CYCLE, "spectrum - --digits 3").result())
                .contains("ζ is a periodic point")
                .containsPattern("\nperiod +2\n")
                .containsPattern("\n1 +\\[-0\\.2931")
                .containsPattern("\n-1 +\\[-0\\.0636");
        assertThat(Run.reading(CYCLE, "spectrum - --digits 3 --format csv")
                        .result()
                        .lines()
                        .toList())
                .anyMatch(line -> line.startsWith("1,orbit,-4.0097e-1,") && line.contains(",-1,0,-6.362e-2,"))
                .allMatch(line -> line.split(",", -1).length == 17);
    }
}
