package org.feq.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Estimate;
import org.feq.output.math.ShortDecimals;

/** Streams the members of a JSON document. Numbers that are not small integers are written as strings. */
final class Json {
    private static final int FORMAT_VERSION = 1;

    private interface Step {
        void run() throws IOException;
    }

    private final JsonGenerator generator;

    private Json(JsonGenerator generator) {
        this.generator = generator;
    }

    /** One object, with its format version. */
    static void document(Text text, Consumer<Json> members) {
        attempt(() -> {
            JsonGenerator generator = new JsonFactory().createGenerator(text.writer());
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            generator.setPrettyPrinter(
                    new Spacing().withObjectIndenter(indenter).withArrayIndenter(indenter));
            generator.writeStartObject();
            members.accept(new Json(generator).put("formatVersion", FORMAT_VERSION));
            generator.writeEndObject();
            generator.writeRaw('\n');
            generator.flush();
        });
    }

    Json put(String key, String value) {
        return step(() -> generator.writeStringField(key, value));
    }

    Json put(String key, int value) {
        return step(() -> generator.writeNumberField(key, value));
    }

    Json put(String key, boolean value) {
        return step(() -> generator.writeBooleanField(key, value));
    }

    Json put(String key, BigDecimal value) {
        return put(key, ShortDecimals.plain(value));
    }

    /** The exact value of a double. */
    Json putExactly(String key, double value) {
        return put(key, new BigDecimal(value));
    }

    Json put(String key, Enclosure ball) {
        return step(() -> {
            generator.writeFieldName(key);
            generator.writeRawValue("{\"mid\": \"" + ball.mid() + "\", \"rad\": \"" + ball.rad() + "\"}");
        });
    }

    Json put(String key, Estimate number) {
        return step(() -> {
            generator.writeFieldName(key);
            generator.writeRawValue("{\"estimate\": \"" + number + "\"}");
        });
    }

    Json put(String key, ComplexEnclosure value) {
        return object(key, () -> parts(value));
    }

    /** The members re and im. */
    Json parts(ComplexEnclosure value) {
        return put("re", value.re()).put("im", value.im());
    }

    Json strings(String key, List<String> values) {
        return array(key, () -> values.forEach(value -> step(() -> generator.writeString(value))));
    }

    Json object(String key, Runnable members) {
        return step(() -> generator.writeFieldName(key)).element(members);
    }

    /** An array with one object for each item. */
    <T> Json objects(String key, List<T> items, Consumer<T> members) {
        return array(key, () -> items.forEach(item -> element(() -> members.accept(item))));
    }

    Json array(String key, Runnable elements) {
        step(() -> generator.writeArrayFieldStart(key));
        elements.run();
        return step(generator::writeEndArray);
    }

    /** An object inside an array. */
    Json element(Runnable members) {
        step(generator::writeStartObject);
        members.run();
        return step(generator::writeEndObject);
    }

    private Json step(Step step) {
        attempt(step);
        return this;
    }

    private static void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** No space before a colon. */
    private static final class Spacing extends DefaultPrettyPrinter {
        private static final long serialVersionUID = 1;

        Spacing() {
            _objectFieldValueSeparatorWithSpaces = ": ";
        }
    }
}
