package org.feq.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under another name and then renamed, so that it appears whole or not at all. */
final class WholeFile implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    /** A device, a pipe or a file that the shell has opened cannot be replaced, and is appended to. */
    WholeFile(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new FileSystemException(null, null, "it is a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        if (Files.exists(path)
                && (!Files.isRegularFile(path) || descriptor(path).isPresent())) {
            target = path;
            draft = path;
            stream = Files.newOutputStream(path, StandardOpenOption.APPEND);
            return;
        }
        target = behindLinks(path);
        draft = target.resolveSibling(
                ".feq-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        // Ctrl-C runs no finally block, but it does delete these files.
        draft.toFile().deleteOnExit();
        stream = Files.newOutputStream(draft, CREATE_NEW);
    }

    /** The number of the open file that a name such as /dev/stdout or /dev/fd/3 stands for. */
    static Optional<String> descriptor(Path path) {
        try {
            Path file = path.toAbsolutePath();
            for (int links = 0; links < MOST_LINKS; links++) {
                Path folder = file.getParent();
                if (folder != null && isOwnDescriptors(folder.toRealPath())) {
                    return Optional.of(String.valueOf(file.getFileName()));
                }
                if (!Files.isSymbolicLink(file)) {
                    break;
                }
                file = file.resolveSibling(Files.readSymbolicLink(file));
            }
            return Optional.empty();
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    private static boolean isOwnDescriptors(Path folder) {
        return folder.endsWith("fd")
                && folder.toString()
                        .matches("/dev/fd|/proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?/fd");
    }

    private static Path behindLinks(Path path) throws IOException {
        Path file = path;
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(null, null, "its links form a loop");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    OutputStream stream() {
        return stream;
    }

    /** Puts the file in place, with the permissions of the one that it replaces. */
    void commit() throws IOException {
        stream.close();
        if (draft.equals(target)) {
            return;
        }
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            if (!draft.equals(target)) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
