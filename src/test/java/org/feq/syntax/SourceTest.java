package org.feq.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.charset.Charset;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final String TEXT = "# Pólya’s trees\nf(z) = z + 2·f(z²)\n";

    private static String decoded(String text, String encoding) {
        return Source.decode("test", text.getBytes(Charset.forName(encoding))).text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutItsMark(String encoding) {
        assertThat(decoded(TEXT, encoding)).isEqualTo(TEXT);
        assertThat(decoded("\uFEFF" + TEXT.replace("\n", "\r\n"), encoding)).isEqualTo(TEXT);
    }

    @Test
    void readsLegacyCodePages() {
        assertThat(decoded(TEXT.replace('\n', '\r'), "windows-1252")).isEqualTo(TEXT);
        assertThat(decoded("# Деревья…\nf(z)", "windows-1251")).hasLineCount(2).endsWith("\nf(z)");
    }

    @Test
    void refusesFilesThatAreNoText() {
        assertThatThrownBy(() -> Source.decode("test", new byte[] {'P', 'K', 3, 4, 0}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not a plain text file");
    }

    @Test
    void stopsReadingAnEndlessStream() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '#';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> Source.read("test", endless)).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aDiagnosticCountsCharactersAndShowsNoControlCharacters() {
        Span span = new Span(Source.of("a\u001b.feq", "x\n𝑓\t\u001b[2J\u202e y"), 10, 11);
        assertThat(span.invalid("what", "how").getMessage())
                .isEqualTo("a\uFFFD.feq:2:9: error: what\n 2 | 𝑓 \uFFFD[2J\uFFFD y\n   |         ^\nhelp: how");
    }
}
