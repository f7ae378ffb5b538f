package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.feq.error.CancelledException;
import org.feq.run.ApfloatScope;
import org.feq.run.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApfloatScopeTest {
    @AfterEach
    void restoreTheThread() {
        ApfloatContext.removeThreadContext();
        Thread.interrupted();
    }

    /** This context would write every long number to a file, and fail because 0.ap exists. */
    @Test
    void longNumbersStayInMemory(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("0.ap"), "mine");
        Properties settings = new Properties();
        settings.setProperty(ApfloatContext.MEMORY_THRESHOLD, "128");
        settings.setProperty(
                ApfloatContext.FILE_PATH, folder + folder.getFileSystem().getSeparator());
        ApfloatContext spilling = new ApfloatContext(settings);
        ApfloatContext.setThreadContext(spilling);
        Feq feq = Feq.parse("f(z) = 10^900 z + f(z^2 + z^3)");
        var terms = feq.coefficients(20);
        Apfloat midpoint = Feq.parse(Examples.TREES)
                .term(BigInteger.valueOf(3000), 600, Term.Method.EXACT)
                .value()
                .midpoint();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(folder.resolve("0.ap"));
        }
        assertThat(terms.get(1).scale()).isEqualTo(901);
        assertThat(midpoint.scale()).isEqualTo(624);
        assertThat(ApfloatContext.getThreadContext()).isSameAs(spilling);
    }

    @Test
    void anInterruptInsideApfloatIsKeptAndCancels() {
        assertThatThrownBy(() -> ApfloatScope.call(() -> {
                    Thread.currentThread().interrupt();
                    return ApfloatMath.sqrt(new Apfloat(2, 20_000));
                }))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void interruptedCoefficientsAreCancelled() {
        Feq feq = Feq.parse(Examples.TREES);
        Thread caller = Thread.currentThread();
        Progress atTheEnd = (stage, done, total) -> {
            if (done == total) {
                caller.interrupt();
            }
        };
        assertThatThrownBy(() -> feq.withProgress(atTheEnd).coefficients(3000)).isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"the regular part", "sampling in apfloat", "dividing by Γ", "summing in apfloat"})
    void anInterruptedVerificationDoesNotPass(String when) {
        Thread caller = Thread.currentThread();
        Feq feq = Feq.parse("f(z) = z + f(z^2/(1 - z))").withProgress((stage, done, total) -> {
            if (stage.equals(when)) {
                caller.interrupt();
            }
        });
        assertThatThrownBy(() -> feq.verify(3)).isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
