package org.feq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.feq.campaign.Command;
import org.junit.jupiter.api.Test;

/** All that release 1.0.0 offered is still there. Its listings are never edited; a later release may add to them. */
class CompatibilityTest {
    @Test
    void publicSignaturesRemain() throws IOException, ClassNotFoundException {
        for (Map.Entry<String, List<String>> type : listing("signatures.txt").entrySet()) {
            assertThat(signatures(Class.forName(type.getKey()))).containsAll(type.getValue());
        }
    }

    @Test
    void flagsRemain() throws IOException {
        listing("flags.txt")
                .forEach((command, flags) -> assertThat(
                                Command.text("", command + " --help").split("[^\\w-]+", -1))
                        .as(command)
                        .containsAll(flags));
    }

    /** A heading is a command line and an equation. One with no keys below it names a format that is not JSON. */
    @Test
    void formatsAndJsonKeysRemain() throws IOException {
        listing("keys.txt").forEach((heading, keys) -> {
            String[] parts = heading.split(" : ", -1);
            if (keys.isEmpty()) {
                assertThat(Command.text(parts[1], parts[0])).as(heading).isNotBlank();
            } else {
                assertThat(keys(Command.json(parts[1], parts[0]), ""))
                        .as(heading)
                        .containsAll(keys);
            }
        });
    }

    /** Headings, each with the indented lines below it. */
    private static Map<String, List<String>> listing(String name) throws IOException {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        try (InputStream in = CompatibilityTest.class.getResourceAsStream("released/" + name)) {
            List<String> section = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith(" ")) {
                    section.add(line.strip());
                } else {
                    section = new ArrayList<>();
                    sections.put(line, section);
                }
            }
        }
        assertThat(sections).isNotEmpty();
        return sections;
    }

    /** What a compiled program can link to, and what its own subclasses need not implement. */
    private static Set<String> signatures(Class<?> type) {
        Set<String> found = new TreeSet<>();
        Stream.of(
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(members -> members)
                .filter(member -> member.startsWith("public") || member.startsWith("protected"))
                .map(member -> member.replace(type.getName() + ".", "")
                        .replaceAll("public |final |\\b[a-z.]+\\.(?=[A-Z])", ""))
                .forEach(found::add);
        if (Modifier.isPublic(type.getModifiers())) {
            found.add(Modifier.isFinal(type.getModifiers()) ? "is public" : "is public and open");
            found.add("is public");
        }
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
            found.add("extends " + parent.getSimpleName());
        }
        if (type.isInterface()) {
            long required = Stream.of(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .count();
            found.add("abstract methods: " + required);
        }
        return found;
    }

    /** The path and the type of each value; a ball counts as one value. */
    private static Set<String> keys(JsonNode node, String path) {
        Set<String> found = new TreeSet<>();
        if (node.path("mid").isTextual() && node.path("rad").isTextual()) {
            found.add(path + " ball");
        } else if (node.isObject()) {
            node.fields().forEachRemaining(field -> found.addAll(keys(field.getValue(), path + "." + field.getKey())));
        } else {
            found.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
            node.forEach(element -> found.addAll(keys(element, path + "[]")));
        }
        return found;
    }
}
