package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.cli.Run.TREES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets one message and its status, and no file is lost or left half written. */
class FailuresTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "analyse x                                     | 2 | did you mean `analyze`?",
                "trees.feq                                     | 2 | trees.feq: error: cannot be read",
                "help analyse                                  | 2 | did you mean `analyze`?",
                "--digits 5 analyze #                          | 2 | options follow the command",
                "analyze -e --digits 5                         | 2 | followed by an equation",
                "analyze # --digts 3                           | 2 | did you mean `--digits`?",
                "analyze                                       | 2 | no equation is given",
                "analyze # -e f(z)=z+f(z^2)                    | 2 | two equations",
                "analyze missing.feq                           | 2 | missing.feq: error: cannot be read: no such file",
                "analyze f(z)=z+f(z^2)                         | 2 | put -e before",
                "analyze specs                                 | 2 | it is a folder",
                "analyze # --format csv                        | 2 | choose one of text, json, latex",
                "analyze # --digits 2.5                        | 2 | whole number",
                "analyze # --digits 0                          | 2 | at least 1",
                "analyze # --at 0                              | 2 | from n = 1 on",
                "analyze -e 'f(z) = z + f(z^2'                 | 2 | -e:1:",
                "analyze specs/branching-family.feq            | 2 | --set",
                "term #                                        | 2 | --n",
                "term # --n 1,000,000                          | 2 | cannot group digits",
                "term # --n 9..3                               | 2 | does not rise",
                "eval # g 0                                    | 2 | unknown function `g`",
                "eval # f                                      | 2 | a point or --grid",
                "eval # f 2                                    | 2 | f has no value at 2",
                "eval # f 0 --digts 3                          | 2 | unknown option",
                "eval # Lambda 3i                              | 2 | only where",
                "polynomials # --multiplier                    | 2 | has its own",
                "report #                                      | 2 | add -o",
                "coefficients # -o missing/b.txt               | 2 | cannot be written",
                "spectrum specs/no-expansion.feq               | 3 | `feq coefficients`",
                "spectrum specs/2-5-trees.feq --lambda         | 3 | single fixed point",
                "eval specs/alternating.feq T 0.6              | 3 | m = 1",
                "eval specs/dominant-pole.feq K1 0             | 3 | a pole",
                "spectrum # --digits 20001                     | 4 | limit of 20000",
                "spectrum # --digits 10^30                     | 4 | limit",
                "analyze # --terms 101                         | 4 | limit of 100",
                "analyze # --at 10^9                           | 4 | limit",
                "coefficients # --to 10^9                      | 4 | limit",
                "term # --n 1..10^9                            | 4 | limit of 100000",
                "term # --n 10^2500                            | 4 | limit",
                "term # --n 10^9 --method exact                | 4 | limit",
                "eval # f --grid 0:1+i:1000x1000               | 4 | limit of 100000",
                "polynomials --order 13                        | 4 | limit"
            })
    void oneMessageNamesTheCause(String line, int status, String cause) {
        Run run = Run.of(line.replace("#", TREES));
        assertThat(run.err()).contains(cause).containsOnlyOnce("error: ").doesNotContain("Exception", "\tat ");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aFailureLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.txt"), "precious");
        assertThat(Run.of("spectrum specs/no-expansion.feq -o", file).status()).isEqualTo(3);
        assertThat(file).hasContent("precious");
        assertThat(contents()).containsExactly(file);
    }

    @Test
    void theEquationsOwnFileIsNeverReplaced() throws IOException {
        Path file = Files.copy(Path.of(TREES), folder.resolve("trees.feq"));
        for (String command : List.of("coefficients", "test", "polynomials")) {
            assertThat(Run.of(command, file, "-o", folder.resolve("./trees.feq"))
                            .status())
                    .isEqualTo(2);
        }
        assertThat(file).hasSameBinaryContentAs(Path.of(TREES));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("b.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        Run.of("coefficients " + TREES + " --to 1 -o", link).result();
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("0 0\n1 1\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    /** The signal is sent once the progress bar shows, so while the draft of the file exists. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aStoppedRunLeavesNoFile() throws Exception {
        Process process = Run.process(
                        "-Dfeq.terminal=true", "spectrum " + TREES + " --digits 4000 -o", folder.resolve("modes.txt"))
                .start();
        StringBuilder shown = new StringBuilder();
        for (int c = 0; c >= 0 && shown.indexOf("%") < 0; shown.append((char) c)) {
            c = process.getErrorStream().read();
        }
        assertThat(shown).endsWith("%");
        assertThat(contents()).hasSize(1);
        process.toHandle().destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(contents()).isEmpty();
    }

    @Test
    void theOutputDoesNotDependOnTheCores() throws Exception {
        String line = "spectrum specs/alternating.feq --digits 400";
        Process one = Run.process("-XX:ActiveProcessorCount=1", line).start();
        Process five = Run.process("-XX:ActiveProcessorCount=5", line).start();
        String output = new String(one.getInputStream().readAllBytes(), UTF_8);
        assertThat(output)
                .contains("401/2")
                .isEqualTo(new String(five.getInputStream().readAllBytes(), UTF_8));
    }

    @Test
    void aFullHeapIsALimit() throws Exception {
        Process process =
                Run.process("-Xmx40m", "coefficients " + TREES + " --to 60000").start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("error: ")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(4);
    }

    private List<Path> contents() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
