package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.Check;
import org.feq.Feq;
import org.feq.error.CancelledException;
import org.feq.error.FeqException;
import org.feq.output.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code feq test}. */
@Command(
        description = "Check the expect lines of files and folders.",
        footer = {"  feq test specs", "  feq test my-equation.feq"})
final class TestCommand extends Action {
    private static final String SNAPSHOT_START = "status ";

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .feq file, or a folder of them.")
    List<String> paths = new ArrayList<>();

    @Mixin
    OutputOption output = new OutputOption();

    private int passed;
    private int failed;
    private int worst = Status.DONE;

    @Override
    int run(Invocation invocation) throws IOException {
        List<Path> files = Inputs.specs(paths);
        files.forEach(invocation::protect);
        return output.write(invocation, out -> {
            for (Path file : files) {
                invocation.reading(file);
                test(file, out.text(), invocation);
                out.flush();
            }
            out.text().line(passed + " passed, " + failed + " failed");
            return worst == Status.DONE && failed > 0 ? Status.CHECK_FAILED : worst;
        });
    }

    private void test(Path file, Text out, Invocation invocation) {
        String name = Text.harmless(file.toString());
        try {
            List<Check> checks = snapshot(file)
                    .map(expected -> List.of(againstSnapshot(file, expected)))
                    .orElseGet(() -> Inputs.read(file, stream -> Feq.test(name, stream, invocation.progress())));
            if (checks.isEmpty()) {
                invocation.warn(List.of("the file has no expect line"));
            }
            checks.forEach(check -> record(name, check, out));
        } catch (CancelledException stop) {
            throw stop;
        } catch (FeqException failure) {
            failed++;
            worst = Math.max(worst, invocation.fail(failure));
        }
    }

    private void record(String name, Check check, Text out) {
        out.line((check.passed() ? "ok      " : "FAILED  ") + name + ", " + check.subject() + ": " + check.expected());
        if (check.passed()) {
            passed++;
        } else {
            failed++;
            out.line("        found " + check.found());
        }
    }

    /** The status and the message with which NAME.feq must be refused, if NAME.txt holds them. */
    private static Optional<String> snapshot(Path file) {
        Path snapshot = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.feq$", "") + ".txt");
        try (InputStream stream = Files.newInputStream(snapshot)) {
            String start = new String(stream.readNBytes(SNAPSHOT_START.length()), UTF_8);
            return start.equals(SNAPSHOT_START)
                    ? Optional.of((start + new String(stream.readAllBytes(), UTF_8)).replace("\r\n", "\n"))
                    : Optional.empty();
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private static Check againstSnapshot(Path file, String expected) {
        String found = "no refusal";
        try {
            Inputs.read(file, stream -> Feq.read(String.valueOf(file.getFileName()), stream, Map.of()))
                    .lowestIndex();
        } catch (FeqException refusal) {
            found = SNAPSHOT_START + Status.of(refusal) + "\n" + refusal.getMessage();
        }
        String status = Text.harmless(expected.lines().findFirst().orElse(""));
        return new Check("its message", found.equals(expected.strip()), found, status);
    }
}
