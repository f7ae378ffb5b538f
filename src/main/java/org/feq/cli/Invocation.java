package org.feq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.output.Text;
import org.feq.run.Progress;

/** What a command has besides its arguments: the streams, the progress bar and a place for messages. */
final class Invocation implements AutoCloseable {
    private static final int SHOWN_WARNINGS = 3;

    private final Streams streams;
    private final ProgressDisplay display;
    private String subject = "feq";
    private final List<Path> inputs = new ArrayList<>();

    Invocation(Streams streams) {
        this.streams = streams;
        display = new ProgressDisplay(streams);
    }

    Streams streams() {
        return streams;
    }

    Progress progress() {
        working();
        return streams.columns() > 0 ? display : Progress.NONE;
    }

    /** Until the next output, a terminal shows the time that has passed, also where no stage reports its progress. */
    void working() {
        if (streams.columns() > 0) {
            display.working();
        }
    }

    /** One line of --verbose, from any thread. */
    void trace(String line) {
        display.above(String.format(Locale.ROOT, "feq: %7.2f s  %s\n", display.seconds(), Text.harmless(line)));
    }

    /** From now on messages are about this file. */
    void reading(Path file) {
        protect(file);
        subject = Text.harmless(file.toString());
    }

    /** No output may replace this file. */
    void protect(Path input) {
        inputs.add(input);
    }

    void requireUnprotected(Path output) throws IOException {
        for (Path input : inputs) {
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                throw new InvalidInputException("the output would replace the equation's own file\nhelp: name another");
            }
        }
    }

    void warn(List<String> warnings) {
        warnings.stream().limit(SHOWN_WARNINGS).forEach(warning -> tell(subject + ": warning: " + warning));
        if (warnings.size() > SHOWN_WARNINGS) {
            tell(subject + ": warning: and " + (warnings.size() - SHOWN_WARNINGS) + " more like these");
        }
    }

    /** For what a format has no room. */
    void note(List<String> notes) {
        notes.forEach(note -> tell(subject + ": note: " + note));
    }

    void error(String message) {
        tell(subject + ": error: " + message);
    }

    /** Prints the failure, with a place unless it names its own, and returns its status. */
    int fail(FeqException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.lines().findFirst().orElse("").contains(": error: ")) {
            tell(message);
        } else {
            error(message);
        }
        return Status.of(failure);
    }

    private void tell(String message) {
        display.above(message + "\n");
    }

    /** Takes the progress bar off the terminal. */
    void clearLine() {
        display.clear();
    }

    @Override
    public void close() {
        display.close();
    }
}
