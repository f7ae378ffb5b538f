package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.feq.error.FeqException;
import org.feq.output.Text;
import org.feq.run.Trace;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns every failure into one message and an exit status. */
final class Program {
    private final Streams streams;

    Program(Streams streams) {
        this.streams = streams;
    }

    private static Map<String, Supplier<Action>> commands() {
        Map<String, Supplier<Action>> commands = new LinkedHashMap<>();
        commands.put("analyze", AnalyzeCommand::new);
        commands.put("coefficients", CoefficientsCommand::new);
        commands.put("spectrum", SpectrumCommand::new);
        commands.put("polynomials", PolynomialsCommand::new);
        commands.put("term", TermCommand::new);
        commands.put("eval", EvalCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("test", TestCommand::new);
        commands.put("gallery", GalleryCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** The parser for a command line that starts with this word. Only a command that is named is set up. */
    static CommandLine parser(String first) {
        CommandLine parser = new CommandLine(new Overview());
        Map<String, Supplier<Action>> commands = commands();
        commands.forEach((name, command) -> {
            if (name.equals(first) || !commands.containsKey(first)) {
                parser.addSubcommand(name, command.get());
            }
        });
        return parser.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true)
                .setUnmatchedOptionsArePositionalParams(first.equals("eval"))
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(24);
    }

    int run(String... arguments) {
        Invocation invocation = new Invocation(streams);
        try (invocation) {
            return execute(invocation, spelledOut(arguments));
        } catch (ParameterException wrong) {
            invocation.error(explain(wrong));
            return Status.INVALID;
        } catch (FeqException failure) {
            return invocation.fail(failure);
        } catch (IOException | UncheckedIOException failure) {
            return cannotWrite(invocation, failure);
        } catch (OutOfMemoryError full) {
            invocation.error("the computation needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB that Java may use\nhelp: ask for less, or allow more with FEQ_JAVA_OPTS=-Xmx8g");
            return Status.PAST_LIMIT;
        } catch (RuntimeException | StackOverflowError | LinkageError bug) {
            invocation.error("this is a bug in feq: " + describe(bug)
                    + "\nhelp: please report it with the equation and the command; FEQ_DEBUG=1 shows where it arose");
            return Status.BUG;
        }
    }

    /** {@code help COMMAND} asks for its help, and an equation without a command for its analysis. */
    private static String[] spelledOut(String... arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        String first = words.isEmpty() ? "" : words.get(0);
        if (first.equals("help")) {
            words.remove(0);
            words.remove("help");
            if (!words.isEmpty() && !words.get(0).startsWith("-") && !commands().containsKey(words.get(0))) {
                // The parser names the unknown command.
                return new String[] {words.get(0)};
            }
            words.add("--help");
        } else if (!commands().containsKey(first) && namesAnEquation(first)) {
            words.add(0, "analyze");
        }
        return words.toArray(String[]::new);
    }

    private static boolean namesAnEquation(String word) {
        return word.matches("(?s)-|(-e|--equation)(=.*)?|[^-].*(\\.feq|=.*)") || new File(word).isFile();
    }

    private static int traced(Action action, Invocation invocation) {
        invocation.trace(Overview.version() + ", Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " cores");
        return Trace.to(
                invocation::trace,
                () -> Trace.stage("the command", () -> {
                    try {
                        return action.run(invocation);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    private int execute(Invocation invocation, String... arguments) throws IOException {
        CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
        ParseResult result = parser.parseArgs(arguments);
        List<CommandLine> chain = result.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            streams.out().write(last.getUsageMessage(CommandLine.Help.Ansi.OFF).getBytes(UTF_8));
        } else if (parser.isVersionHelpRequested()) {
            streams.out().write((Overview.version() + "\n").getBytes(UTF_8));
        } else if (last.getCommand() instanceof Action action) {
            return action.verbose ? traced(action, invocation) : action.run(invocation);
        } else {
            streams.tell(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Status.INVALID;
        }
        return Status.DONE;
    }

    private static String explain(ParameterException wrong) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        String message = Text.harmless(String.valueOf(wrong.getMessage()));
        String help = "see `" + command + " --help`";
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String first = unmatched.getUnmatched().get(0);
            boolean top = wrong.getCommandLine().getParent() == null;
            String kind = unmatched.isUnknownOption() ? "unknown option" : top ? "unknown command" : "extra argument";
            message = kind + " `" + Text.harmless(first) + "`";
            if (top
                    && unmatched.isUnknownOption()
                    && (unmatched.getSuggestions().isEmpty() || isOptionOfACommand(wrong.getCommandLine(), first))) {
                help = "options follow the command, as in `feq analyze trees.feq --digits 50`";
            } else if (!unmatched.getSuggestions().isEmpty()) {
                help = "did you mean `" + unmatched.getSuggestions().get(0) + "`?";
            }
        }
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + "\nhelp: " + help;
    }

    private static boolean isOptionOfACommand(CommandLine parser, String word) {
        return parser.getSubcommands().values().stream()
                .anyMatch(command -> command.getCommandSpec().optionsMap().containsKey(word));
    }

    private static int cannotWrite(Invocation invocation, Exception failure) {
        if (String.valueOf(failure.getMessage()).contains("Broken pipe")) {
            return Status.CLOSED_PIPE;
        }
        invocation.error("the output cannot be written: " + Inputs.reason(failure));
        return Status.INVALID;
    }

    private static String describe(Throwable bug) {
        if (System.getenv("FEQ_DEBUG") == null) {
            return Text.harmless(bug.toString());
        }
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        return trace.toString().strip();
    }
}
