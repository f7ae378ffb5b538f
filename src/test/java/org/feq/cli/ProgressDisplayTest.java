package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressDisplayTest {
    /** So long that only the test redraws. */
    private static final long PATIENCE = 3_600_000;

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private ProgressDisplay display(int columns) {
        return new ProgressDisplay(
                new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, columns), PATIENCE);
    }

    /** The lines that a terminal shows. */
    private List<String> screen() {
        List<String> lines = new ArrayList<>();
        for (String written : err.toString(UTF_8).split("\n", -1)) {
            StringBuilder line = new StringBuilder();
            for (String stroke : written.split("\r", -1)) {
                line.replace(0, stroke.length(), stroke);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 40, 72, 200})
    void theBarFitsAndIsTakenAway(int columns) {
        try (ProgressDisplay display = display(columns)) {
            display.update("sampling", 25_000, 100_000);
            display.redraw();
            assertThat(screen().get(0)).contains("sampling", "25%").hasSizeLessThan(columns);
        }
        assertThat(screen()).containsExactly("");
    }

    @Test
    void silentWorkShowsItsTimeBelowAnyMessage() {
        try (ProgressDisplay display = display(80)) {
            display.update("sampling", 1, 2);
            display.redraw();
            display.above("a note\n");
            display.update("sampling", 2, 2);
            display.redraw();
            assertThat(String.join("|", screen())).matches("a note\\|working, \\d+ s");
            display.clear();
            display.redraw();
            assertThat(screen()).containsExactly("a note", "");
        }
    }

    @Test
    void shortWorkDrawsNothing() {
        try (ProgressDisplay display = display(80)) {
            display.update("sampling", 1, 2);
        }
        assertThat(err.size()).isZero();
    }
}
