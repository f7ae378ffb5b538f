package org.feq.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.feq.error.InvalidInputException;
import org.feq.output.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the result goes. */
final class OutputOption {
    /** Writes a result, and returns the exit status. */
    interface Job {
        int writeTo(Destination out) throws IOException;
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 98,
            description = "Write to this file, whole or not at all. Its extension can stand for --format.")
    @Nullable
    String file;

    int write(Invocation invocation, Job job) throws IOException {
        invocation.working();
        Streams streams = invocation.streams();
        if (file == null || file.equals("-")) {
            return finish(job, new Destination("", streams.out(), invocation, invocation::clearLine));
        }
        Path path = Inputs.path(file);
        return switch (WholeFile.descriptor(path).orElse("")) {
            case "1" -> finish(job, new Destination(file, streams.out(), invocation, invocation::clearLine));
            case "2" -> finish(job, new Destination(file, streams.err(), invocation, invocation::clearLine));
            default -> toFile(path, invocation, job);
        };
    }

    /** The file is opened first, so that a wrong name is found before a long computation. */
    static int toFile(Path path, Invocation invocation, Job job) {
        try {
            invocation.requireUnprotected(path);
            try (WholeFile whole = new WholeFile(path)) {
                int status = finish(job, new Destination(path.toString(), whole.stream(), invocation, () -> {}));
                whole.commit();
                return status;
            }
        } catch (IOException | UncheckedIOException e) {
            throw cannotWrite(path, e);
        }
    }

    private static int finish(Job job, Destination out) throws IOException {
        int status = job.writeTo(out);
        out.flush();
        return status;
    }

    private static InvalidInputException cannotWrite(Path path, Exception failure) {
        return new InvalidInputException(
                Text.harmless(path.toString()) + ": error: cannot be written: " + Inputs.reason(failure));
    }
}
