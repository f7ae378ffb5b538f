package org.feq.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the {@code feq} command. */
public final class Main {
    private Main() {}

    /** The launcher sets {@code feq.terminal} and {@code feq.columns} for standard error; Java itself cannot tell. */
    public static void main(String[] arguments) {
        int known = Integer.getInteger("feq.columns", 0);
        int columns = known > 0 ? known : Streams.USUAL_COLUMNS;
        Streams streams = new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("feq.terminal") ? columns : 0);
        System.exit(new Program(streams).run(arguments));
    }
}
