package org.feq.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feq.error.InvalidInputException;
import org.feq.output.Text;

/** Finds and opens the files that a command line names. */
final class Inputs {
    private Inputs() {}

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("`" + Text.harmless(name) + "` is no possible file name: " + e.getReason());
        }
    }

    static <T> T read(Path file, Function<InputStream, T> reader) {
        if (Files.isDirectory(file)) {
            throw cannotRead(file, "it is a folder");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return reader.apply(stream);
        } catch (IOException e) {
            boolean equation = file.toString().contains("=");
            throw cannotRead(file, reason(e) + (equation ? "\nhelp: put -e before an equation" : ""));
        }
    }

    /** The named files, and the .feq files at any depth in the named folders. */
    static List<Path> specs(List<String> names) {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            Path path = path(name);
            List<Path> found = Files.isDirectory(path) ? inside(path) : List.of(path);
            if (found.isEmpty()) {
                throw cannotRead(path, "the folder holds no .feq file");
            }
            files.addAll(found);
        }
        return files;
    }

    private static List<Path> inside(Path folder) {
        // The "." lets a link to a folder be entered.
        Path start = Files.isSymbolicLink(folder) ? folder.resolve(".") : folder;
        try (Stream<Path> all = Files.walk(start)) {
            return all.filter(file -> file.toString().endsWith(".feq") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw cannotRead(folder, reason(e));
        }
    }

    /** The cause of a failure, without the file's name. */
    static String reason(Exception failure) {
        if (failure.getCause() instanceof IOException cause) {
            return reason(cause);
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Text.harmless(String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage()));
    }

    private static InvalidInputException cannotRead(Path file, String reason) {
        return new InvalidInputException(Text.harmless(file.toString()) + ": error: cannot be read: " + reason);
    }
}
