package org.feq.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import org.feq.error.CancelledException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;

/** Runs a command in this process. It goes by reflection, as {@code Main} would end the process. */
public final class Command {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Command() {}

    /** The document that a command, such as {@code term --n 5}, prints for an equation. */
    public static JsonNode json(String equation, String line) {
        return parse(text(equation, line + " --format json"));
    }

    static JsonNode parse(String document) {
        try {
            return MAPPER.readTree(document);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    /** Its standard output. A status other than 0 and 1 becomes the exception that the API throws. */
    public static String text(String equation, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = line.replaceFirst("^(\\w+)", "$1 -").split(" ", -1);
        int status = run(new ByteArrayInputStream(equation.getBytes(UTF_8)), out, err, words);
        if (Thread.currentThread().isInterrupted()) {
            throw new CancelledException();
        }
        String message = line + ": " + err.toString(UTF_8).strip();
        return switch (status) {
            case 0, 1 -> out.toString(UTF_8);
            case 2 -> throw new InvalidInputException(message);
            case 3 -> throw new OutsideMethodException(message);
            case 4 -> throw new LimitExceededException(message);
            default -> throw new IllegalStateException("status " + status + " of " + message);
        };
    }

    private static int run(InputStream in, OutputStream out, OutputStream err, String[] words) {
        try {
            Class<?> streams = Class.forName("org.feq.cli.Streams");
            Class<?> program = Class.forName("org.feq.cli.Program");
            Constructor<?> newStreams = streams.getDeclaredConstructor(
                    InputStream.class, OutputStream.class, OutputStream.class, boolean.class);
            Constructor<?> newProgram = program.getDeclaredConstructor(streams);
            Method run = program.getDeclaredMethod("run", String[].class);
            newStreams.setAccessible(true);
            newProgram.setAccessible(true);
            run.setAccessible(true);
            return (int)
                    run.invoke(newProgram.newInstance(newStreams.newInstance(in, out, err, false)), (Object) words);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(String.join(" ", words) + ": " + failure.getCause(), failure);
        }
    }
}
