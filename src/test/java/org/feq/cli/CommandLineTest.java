package org.feq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.cli.Run.TREES;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the words of a command line are understood, and the formats that have no other test. */
class CommandLineTest {
    @Test
    void helpAndABareFileDoTheObvious() {
        assertThat(Run.of("help").result()).isEqualTo(Run.of("--help").result());
        assertThat(Run.of("help term").result()).isEqualTo(Run.of("term --help").result());
        assertThat(Run.of(TREES + " --digits 5 --order 2").result())
                .isEqualTo(Run.of("analyze " + TREES + " --digits 5 --terms 2").result());
    }

    @Test
    void anEquationOrAPointMayStartWithAMinus() {
        assertThat(Run.of("coefficients -e '-e^z + f(z) = f(z^2)/2' --to 1").result())
                .isEqualTo("0 2\n1 1\n");
        assertThat(Run.of("eval -e '-z + f(z) = f(z^2)/2' f -1/2 -.25 -i/2 -1e-3 --digits 3")
                        .result())
                .contains("f(-0.5)", "f(-0.25)", "f(-0.5i)", "f(-0.001)");
    }

    @Test
    void theExtensionNamesTheFormat(@TempDir Path folder) throws IOException {
        for (String name : List.of("a.JSON", "a.csv", "a.tex")) {
            Run.of("term " + TREES + " --n 5 -o", folder.resolve(name)).result();
        }
        Run.of("term " + TREES + " --n 5 --format csv -o", folder.resolve("b.json"))
                .result();
        assertThat(folder.resolve("a.JSON")).content().startsWith("{");
        assertThat(folder.resolve("a.csv")).content().startsWith("n,method");
        assertThat(folder.resolve("a.tex")).content().startsWith("n  ");
        assertThat(folder.resolve("b.json")).content().startsWith("n,method");
    }

    @Test
    void verboseLinesGoToStandardErrorAlone() {
        String command = "spectrum " + TREES + " --digits 3";
        Run verbose = Run.of(command + " --verbose");
        assertThat(verbose.result()).isEqualTo(Run.of(command).result());
        assertThat(verbose.err()).contains("the command took");
        assertThat(verbose.err().lines()).allMatch(line -> line.matches("feq: +\\d+\\.\\d\\d s  .+"));
    }

    @Test
    void aSpectrumInCsv() {
        List<String> modes = Run.of("spectrum " + TREES + " --digits 5 --lambda --format csv")
                .result()
                .lines()
                .toList();
        assertThat(modes.get(0)).startsWith("residue,oscillation,frequency,kappa_re,kappa_re_rad,kappa_im,");
        assertThat(modes.get(2)).startsWith("0,1,1,-3.386");
        assertThat(modes)
                .allMatch(row -> row.split(",", -1).length == modes.get(0).split(",", -1).length);
        assertThat(Run.of("spectrum specs/dominant-pole.feq --digits 5 --format csv")
                        .result())
                .startsWith("pole_re,")
                .contains(",0,1.33893");
    }

    @Test
    void aBFileIsAsciiAndStartsWhereItIsTold() {
        Run run = Run.of("coefficients -e 'Φ(z) = z + Φ(z² + z³)' --from 5 --to 7");
        assertThat(run.result()).isEqualTo("# The equation leaves Phi(0) free; it is taken to be 0.\n5 2\n6 2\n7 3\n");
        assertThat(run.err()).isEmpty();
        assertThat(Run.of("coefficients specs/laurent.feq --from -1 --to 0 --format csv")
                        .result())
                .isEqualTo("n,value\n-1,2\n0,-1\n");
        assertThat(Run.of("coefficients " + TREES + " --from 40").result()).matches("40 \\d+\n");
        assertThat(Run.of("coefficients " + TREES + " --from 4 --to 3").err()).contains("past --to 3");
    }

    @Test
    void aBFileWarnsOfWhatTheOeisRejects() {
        assertThat(Run.of("coefficients specs/laurent.feq --to 3").err()).contains("term 1 is a fraction");
        String powers = "coefficients -e 'f(z) = 1/(1 - 10z) - 1/(2 - 20z^2) + f(z^2)/2' --from 990 --to ";
        assertThat(Run.of(powers + 995).err()).isEmpty();
        assertThat(Run.of(powers + 999).err()).contains("the line of term 996 has more than 1000");
    }

    @Test
    void coefficientsInJson() throws IOException {
        JsonNode document =
                Run.of("coefficients specs/laurent.feq --to 1 --format json").json();
        assertThat(document.get("exponential").asBoolean(true)).isFalse();
        assertThat(document.get("terms").findValuesAsText("n")).containsExactly("-1", "0", "1");
        assertThat(document.get("terms").findValuesAsText("value")).containsExactly("2", "-1", "1/2");
    }
}
