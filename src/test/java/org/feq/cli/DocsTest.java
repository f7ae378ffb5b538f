package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.feq.Analysis;
import org.feq.Feq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual says what feq does. */
class DocsTest {
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        return blocks;
    }

    static Stream<String> commands() throws IOException {
        return blocks("sh").stream().flatMap(String::lines).filter(line -> line.startsWith("./feq "));
    }

    static Stream<String> transcripts() throws IOException {
        return blocks("console").stream()
                .flatMap(block -> Stream.of(block.split("\\$ \\./feq ", -1)).skip(1));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandSucceeds(String command, @TempDir Path folder) {
        assertThat(command).as("the archive has no folder target").doesNotContain("target/");
        List<String> words = Run.words(command.substring("./feq ".length()));
        for (int i = 1; i < words.size(); i++) {
            if (List.of("-o", "--plots").contains(words.get(i - 1))) {
                words.set(i, folder.resolve(words.get(i)).toString());
            }
        }
        Run run = Run.of("", words.toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void eachTranscriptIsAnExcerptOfTheOutput(String transcript) {
        List<String> lines =
                transcript.lines().filter(line -> !line.equals("...")).toList();
        assertThat(Run.of(lines.get(0)).result().lines()).containsSubsequence(lines.subList(1, lines.size()));
    }

    @Test
    void theJavaExampleCompilesAndRuns(@TempDir Path folder) throws IOException {
        String source = Files.writeString(
                        folder.resolve("Trees.java"), blocks("java").get(0))
                .toString();
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", classPath, source))
                .isZero();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath, "Trees")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("Picked up")))
                .satisfiesExactly(
                        mean -> assertThat(mean).startsWith("7.1208126617612615419544434087354"),
                        term -> assertThat(term).startsWith("[1.436934035212662943"),
                        polynomial -> assertThat(polynomial).endsWith("(5 - 4*sqrt(5))/110"));
    }

    @Test
    void theGalleryIsCurrent() throws IOException {
        Path page = Path.of("docs", "gallery.md");
        String text = Files.readString(page);
        String current = text.substring(0, text.indexOf("| Sequence"))
                + Run.of("gallery specs/oeis").result();
        if (Boolean.getBoolean("updateSnapshots")) {
            Files.writeString(page, current);
        }
        assertThat(Files.readString(page)).isEqualTo(current);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A251572", "A251581", "A251582", "A092687"})
    void theConjecturedRatiosConvergeAsTheGallerySays(String name) throws IOException {
        Feq feq = Feq.parse(Files.readString(Path.of("specs", "oeis", name + ".feq")));
        Analysis.Range range = feq.analyze(5, 1).ranges().get(0);
        assertThat(range.minimum().orElseThrow().excludesZero()).isTrue();
        assertThat(range.minimum().orElseThrow().doubleValue()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        Pattern link = Pattern.compile("\\]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");
        for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
            Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
            assertThat(target).exists();
            assertThat(Files.readString(Path.of("src/dist/archive.xml")))
                    .as("the archive must hold %s, to which %s links", target, page)
                    .contains("<include>" + target.normalize().getName(0));
            if (found.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')
                                        .toLowerCase(Locale.ROOT)))
                        .contains(found.group(2));
            }
        }
    }
}
