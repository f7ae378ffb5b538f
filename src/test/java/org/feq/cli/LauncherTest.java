package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts of src/dist/bin, on the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    /** Runs a line of the shell in which {@code feq} is the launcher, and returns its standard output. */
    private String shell(String line) throws Exception {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        script(bin.resolve("feq"), Files.readString(Path.of("src/dist/bin/feq")));
        // This Java skips the trial run that records classes.
        script(
                bin.resolve("java"),
                "#!/bin/sh\ncase $* in *Rehearsal | -version) exit 1 ;; esac\nexec '" + System.getProperty("java.home")
                        + "/bin/java' -XX:TieredStopAtLevel=1 \"$@\"\n");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectories(folder.resolve("lib")).resolve("feq-test.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        Files.writeString(folder.resolve("line"), line);
        ProcessBuilder builder = new ProcessBuilder("sh", "line").directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
        Path errors = folder.resolve("errors");
        Process process = builder.redirectError(errors.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return out;
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    @Test
    void aMissingLocaleAndAnotherCollectorDoNoHarm() throws Exception {
        assertThat(shell("LANG=xx_XX.UTF-8 FEQ_JAVA_OPTS=-XX:+UseParallelGC"
                        + " feq coefficients -e 'Φ(z) = z + Φ(z² + z³)/2' --to 1"))
                .isEqualTo("0 0\n1 1\n");
    }

    @Test
    void aFileThatTheShellOpenedIsAppendedTo() throws Exception {
        String command = "feq coefficients -e 'f(z) = z + f(z^2)/2' --to 0 -o ";
        assertThat(shell("echo old >log; " + command + "/dev/stdout >>log; " + command + "/dev/fd/7 7>>log; cat log"))
                .isEqualTo("old\n0 0\n0 0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"feq", "feq.cmd"})
    void javasOwnMessagesStayOutOfTheResults(String script) throws IOException {
        assertThat(Files.readString(Path.of("src/dist/bin", script)))
                .contains("-Xlog:disable -XX:+DisplayVMOutputToStderr");
    }
}
