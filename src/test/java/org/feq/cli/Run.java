package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command line, inside the test's process. */
record Run(int status, String out, String err) {
    static final String TREES = "specs/2-3-trees.feq";

    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    /** Splits at spaces outside single quotes; the further arguments stay whole. */
    static Run of(String line, Object... more) {
        return reading("", line, more);
    }

    static Run reading(String input, String line, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
        int status = new Program(streams).run(words(line, more).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The same in a process of its own, with one option for Java. */
    static ProcessBuilder process(String javaOption, String line, Object... more) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(words(line, more));
        return new ProcessBuilder(command);
    }

    static List<String> words(String line, Object... more) {
        List<String> words = new ArrayList<>(WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList());
        List.of(more).forEach(argument -> words.add(argument.toString()));
        return words;
    }

    /** Standard output of a run that must succeed. */
    String result() {
        assertThat(status).as(err + out).isZero();
        return out;
    }

    JsonNode json() throws IOException {
        JsonNode document = new ObjectMapper().readTree(result());
        assertThat(document.get("formatVersion").asInt()).isEqualTo(1);
        return document;
    }
}
