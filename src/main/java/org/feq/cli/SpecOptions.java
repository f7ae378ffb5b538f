package org.feq.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Stack;
import org.feq.Feq;
import org.feq.error.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Where the equation comes from. */
final class SpecOptions {
    static final String FILE = "A .feq file, or - for standard input.";

    @Option(
            names = {"-e", "--equation"},
            paramLabel = "TEXT",
            parameterConsumer = Verbatim.class,
            description = "The equation itself, in place of SPEC.")
    @Nullable
    String text;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a parameter a value, such as p=1/5.")
    Map<String, String> parameters = new LinkedHashMap<>();

    /** Takes the next word even if it starts like an option, as {@code -e^z + f(z) = …} does. */
    static final class Verbatim implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // The interface is picocli's.
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            if (words.isEmpty() || command.optionsMap().containsKey(words.peek())) {
                throw new ParameterException(command.commandLine(), "-e must be followed by an equation");
            }
            option.setValue(words.pop());
        }
    }

    /** Reads the equation from the file, if one is named, or from the option. */
    Feq load(@Nullable String file, Invocation invocation) {
        return read(file, invocation).withProgress(invocation.progress());
    }

    private Feq read(@Nullable String file, Invocation invocation) {
        if (text != null && file != null) {
            throw new InvalidInputException("there are two equations, a file and -e"
                    + "\nhelp: give one; put quotes around an equation that has spaces");
        }
        if (text != null) {
            return Feq.parse("-e", text, parameters);
        }
        if (file == null) {
            throw new InvalidInputException(
                    "no equation is given\nhelp: name a .feq file, or write -e 'f(z) = z + f(z^2 + z^3)'");
        }
        if (file.equals("-")) {
            return Feq.read("<stdin>", invocation.streams().in(), parameters);
        }
        Path path = Inputs.path(file);
        invocation.reading(path);
        return Inputs.read(path, stream -> Feq.read(file, stream, parameters));
    }
}
