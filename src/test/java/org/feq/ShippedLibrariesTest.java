package org.feq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.feq.error.CancelledException;
import org.feq.symja.Symja;
import org.junit.jupiter.api.Test;

/** The libraries of the archive, without those of the tests. Symja starts once in a process, so it gets its own. */
class ShippedLibrariesTest {
    private static final Pattern FOR_TESTS =
            Pattern.compile("junit|opentest4j|apiguardian|assertj|byte-buddy|jqwik|archunit|jacoco|surefire");
    private static final Path LICENCES = Path.of("src/dist/licenses");

    /** A user's program. */
    static final class Program {
        public static void main(String[] arguments) {
            Set<Thread> threads = Thread.getAllStackTraces().keySet();
            Properties context = ApfloatContext.getGlobalContext().getProperties();
            for (String text : List.of("f(z) = z + f(z^2 + z^3)", "f(z) = z + f(z^2 exp(z))/2")) {
                Feq feq = Feq.parse(text);
                feq.coefficients(30);
                feq.spectrum(5);
                feq.term(BigInteger.TEN.pow(9), 5, Term.Method.AUTO);
            }
            System.out.println("started: " + Symja.isStarted());

            Thread.currentThread().interrupt();
            try {
                Polynomials.general(3, Polynomials.Options.DEFAULT);
            } catch (CancelledException e) {
                System.out.println("cancelled: " + Thread.interrupted());
            }
            Polynomials.general(3, Polynomials.Options.DEFAULT);
            for (String inner : List.of("z^2 exp(z)", "-z log(1 - z)", "z (exp(z) - 1)")) {
                List<Formula> definitions = Feq.parse("f(z) = z + f(" + inner + ")")
                        .polynomials(2, Polynomials.Options.DEFAULT)
                        .definitions();
                System.out.println(definitions.get(definitions.size() - 1).ascii());
            }
            System.out.println("no new thread: "
                    + threads.containsAll(Thread.getAllStackTraces().keySet()));
            System.out.println("same context: "
                    + (context.equals(ApfloatContext.getGlobalContext().getProperties())
                            && ApfloatContext.getThreadContext() == null));
            System.out.println(ApfloatMath.sqrt(new Apfloat(2, 100_000)).precision());
        }
    }

    @Test
    void symjaStartsOnlyOnDemandAndLeavesNoTrace() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, shipped()),
                        Program.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output.lines().filter(line -> !line.startsWith("Picked up")))
                .containsExactly(
                        "started: false",
                        "cancelled: true",
                        "q = W(1)",
                        "q = 1 - 1/e",
                        "q = ln(2)",
                        "no new thread: true",
                        "same context: true",
                        "100000");
    }

    @Test
    void eachLibraryHasTheTextOfItsLicence() throws IOException {
        List<String[]> rows = Files.readAllLines(LICENCES.resolve("NOTICE.txt")).stream()
                .filter(line -> line.matches("\\S+  +\\S+\\.txt.*"))
                .map(line -> line.split("  +", -1))
                .toList();
        assertThat(rows).allSatisfy(row -> assertThat(LICENCES.resolve(row[1])).isNotEmptyFile());
        assertThat(shipped().stream()
                        .filter(entry -> entry.endsWith(".jar"))
                        .map(jar -> Path.of(jar).getFileName().toString().replaceFirst("-\\d.*", "")))
                .containsExactlyInAnyOrderElementsOf(
                        rows.stream().map(row -> row[0]).toList());
    }

    private static List<String> shipped() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty()
                        && !FOR_TESTS
                                .matcher(Path.of(entry).getFileName().toString())
                                .find())
                .toList();
    }
}
