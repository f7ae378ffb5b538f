package org.feq.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the {@code feq} command. */
public final class Main {
    private Main() {}

    /** The launcher sets {@code feq.terminal} if standard error is one; Java itself cannot tell. */
    public static void main(String[] arguments) {
        boolean terminal = Boolean.getBoolean("feq.terminal");
        Streams streams = new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminal);
        System.exit(new Program(streams).run(arguments));
    }
}
