package org.feq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.cli.Run.TREES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.feq.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each command prints. The JSON keys named here are relied on by users' scripts. */
class CommandsTest {
    static List<Path> checkedFiles() {
        return List.of("specs", "test-specs").stream()
                .flatMap(folder -> Examples.files(folder).stream())
                .filter(file -> !file.endsWith("branching-family.feq"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("checkedFiles")
    void everyExpectationHolds(Path file) {
        assertThat(Run.of("test", file).result()).startsWith("ok").endsWith(" 0 failed\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coefficients 0, 1, 2",
                "radius = 0.61803398874989486",
                "growth = sqrt(5)",
                "mode 1 = -0.033869 - 0.001327 i",
                "term 10^9 = 1.4369e208987632",
                "term 10 = 9",
                "K2(0) = -0.0789",
                "refusal"
            })
    void aWrongExpectationFails(String claim, @TempDir Path folder) throws IOException {
        Run run = Run.of("test", Files.writeString(folder.resolve("a.feq"), Examples.TREES + "\nexpect " + claim));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("FAILED", "line 2", "found ", "0 passed, 1 failed");
    }

    @Test
    void aThinSectorIsOutlinedWithFewerDigits() {
        Run run = Run.reading("f(z) = z + f(z^2 + 10^6 z^3)", "analyze - --terms 1");
        assertThat(run.err()).contains("only 15 digits are shown");
        assertThat(run.out()).contains("between −0.00097 and 0.5988", "κ_1 = −0.000227156002520784(1)");
    }

    @Test
    void coefficientsMakeABFile() {
        assertThat(Run.of("coefficients specs/laurent.feq --to 1").result()).isEqualTo("-1 2\n0 -1\n1 1/2\n");
        assertThat(Run.reading("A(x^2) = (1-x) A(x)", "coefficients - --to 1").result())
                .isEqualTo("# The equation leaves A(0) free; it is taken to be 1.\n0 1\n1 1\n");
        assertThat(Run.of("coefficients specs/laurent.feq --to 1 --format csv").result())
                .isEqualTo("n,value\n-1,2\n0,-1\n1,1/2\n");
    }

    @Test
    void theSpectrumMeetsItsDigits() throws IOException {
        JsonNode spectrum = Run.of("spectrum specs/alternating.feq --digits 25 --lambda --format json")
                .json();
        BigDecimal goal = new BigDecimal("0.43e-25");
        assertThat(spectrum.at("/radius/mid").asText()).startsWith("6.18033988749894848204586");
        assertThat(spectrum.at("/multiplier/mid").asText()).startsWith("2.38196601125");
        assertThat(spectrum.at("/exponent/mid").asText()).isEqualTo("0");
        assertThat(spectrum.at("/modes/1/frequency").asText()).isEqualTo("3/2");
        assertThat(spectrum.at("/modes/0/lambda/re/mid").isTextual()).isTrue();
        assertThat(new BigDecimal(spectrum.get("tail").asText())).isLessThan(goal);
        assertThat(spectrum.get("modes").findValuesAsText("rad"))
                .allSatisfy(rad -> assertThat(new BigDecimal(rad)).isLessThan(goal));
    }

    @Test
    void classesAndPolesHaveTheirOwnKeys() throws IOException {
        JsonNode classes =
                Run.of("spectrum specs/2-5-trees.feq --digits 5 --format json").json();
        assertThat(classes.get("modulus").asInt()).isEqualTo(3);
        assertThat(classes.at("/classes/0/vanishesFrom").isInt()).isTrue();
        assertThat(classes.at("/classes/1/oscillations/0/modes/0/re/mid").asText())
                .startsWith("1.0458");
        JsonNode poles =
                Run.of("spectrum specs/dominant-pole.feq --format json").json();
        assertThat(poles.at("/poles/0/polynomial/0/re/mid").asText()).startsWith("1.33893420108944556188335701");
    }

    @Test
    void analysisShowsTheWholeStory() throws IOException {
        assertThat(Run.of("analyze " + TREES).result())
                .contains("(√5 − 1)/2", "A_2(σ) = σ(σ + 1)(5 − 4√5)/110", "for all n ≥ ", "proved bound", "maximum")
                .satisfies(text -> assertThat(text.lines().count()).isLessThan(70));
        JsonNode analysis =
                Run.of("analyze " + TREES + " --terms 2 --at 50 --format json").json();
        assertThat(analysis.at("/constants/radius/closedForm/text").asText()).isEqualTo("(sqrt(5) - 1)/2");
        assertThat(analysis.at("/proof/points/0/theta").asDouble()).isBetween(1.75, 1.85);
        assertThat(analysis.at("/proof/contour/rho0").asDouble())
                .isLessThan(analysis.at("/proof/contour/tau0").asDouble());
        assertThat(analysis.at("/comparisons/0/approximations")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "2-5-trees, 'n ≡ 0 (mod 3)', \\equiv",
        "conjugate-poles, cos(0.785398 n − 2.35619), is a pole",
        "exponential, n! A_n ~ n!, n!"
    })
    void everyKindHasItsStatement(String name, String inText, String inLatex) {
        String command = "analyze specs/" + name + ".feq --digits 8";
        assertThat(Run.of(command).result()).contains(inText);
        assertThat(Run.of(command + " --format latex").result())
                .contains(inLatex)
                .endsWith("\\end{document}\n");
    }

    @Test
    void aTitleStaysText(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.feq"), "title \"</script><b>&%_ \\\\input|é中\"\n" + Examples.TREES);
        assertThat(Run.of("analyze --digits 5 --format latex", file).result())
                .contains("$<$/script$>$$<$b$>$\\&\\%\\_ \\textbackslash{}input$|$\\'{e}[U+4E2D]");
        assertThat(Run.of("gallery", file).result()).contains("| \\</script\\>\\<b\\>\\&%\\_ \\\\input\\|é中 |");
    }

    @Test
    void termsComeSinglyOrInLists() throws IOException {
        JsonNode term = Run.of("term " + TREES + " --n 1e6 --format json").json();
        assertThat(term.get("n").asText()).isEqualTo("1000000");
        assertThat(term.get("method").asText()).isEqualTo("asymptotic");
        assertThat(term.at("/value/mid").asText()).endsWith("e208981");
        assertThat(term.at("/scaled/mid").asText()).endsWith("e-7");
        assertThat(Run.of("term " + TREES + " --n 12,8..11..3 --n 2").result()).isEqualTo("12 23\n8 4\n11 14\n2 1\n");
        assertThat(Run.of("term specs/no-expansion.feq --n 8..8 --format json")
                        .json()
                        .at("/terms/0/exact")
                        .asText())
                .isEqualTo("10");
    }

    @Test
    void aWideBallComesWithAWarning() {
        Run run = Run.of("term " + TREES + " --n 5 --method asymptotic");
        assertThat(run.result()).contains("+/-");
        assertThat(run.err()).contains("warning: only 0 of 30 digits");
    }

    @Test
    void evaluatesAtPointsAndOnGrids() throws IOException {
        assertThat(Run.of("eval " + TREES + " f -i/2 --digits 3").result()).contains("f(-0.5i)", "-0.207", "-0.419");
        assertThat(Run.of("eval -e 'A(x) = x + A(x^2+x^3)' A 1/2 --format json")
                        .json()
                        .at("/values/0/re/mid")
                        .asText())
                .startsWith("1.11506035509326121939");
        Run grid = Run.of("eval " + TREES + " f --grid 0:1+i:2x2 --format csv");
        assertThat(grid.result().lines()).hasSize(5).contains("0,0,0,0,0,0,0", "1+1i,1,1,,,,");
        assertThat(grid.err()).contains("warning: f has no value at 1");
    }

    @Test
    void flagsOverrideTheFile() {
        assertThat(Run.of("coefficients specs/branching-process.feq --set p=1/2 --to 2")
                        .result())
                .endsWith("2 2\n");
        assertThat(Run.reading("digits 5\n" + Examples.TREES, "eval - K1 0 --digits 40")
                        .result())
                .contains("0.6529710613241138246354544158176960878856");
    }

    @Test
    void polynomialsComeInGeneralAndForFamilies() {
        assertThat(Run.of("polynomials --order 2 --format gp").result()).contains("A2(sigma) = ", "Q2");
        assertThat(Run.of("polynomials specs/branching-family.feq --order 2").result())
                .contains("p/(2(p − 2))");
    }

    @Test
    void verifySaysWhatItSkips() throws IOException {
        JsonNode result = Run.of("verify specs/dominant-pole.feq --digits 10 --format json")
                .json();
        assertThat(result.get("passed").asBoolean()).isTrue();
        assertThat(result.get("skipped").asText()).contains("one dominant fixed point");
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        for (String command : Program.parser("").getSubcommands().keySet()) {
            assertThat(Run.of(command + " --help").result()).contains("Usage: feq " + command, "Examples:");
        }
        assertThat(Run.of("completion").result()).contains("complete -F", "--lambda");
    }
}
