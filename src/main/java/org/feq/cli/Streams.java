package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams. All text is UTF-8.
 *
 * @param columns the width of standard error if a person watches it, and else 0
 */
record Streams(InputStream in, OutputStream out, OutputStream err, int columns) {
    static final int USUAL_COLUMNS = 80;

    Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this(in, out, err, terminal ? USUAL_COLUMNS : 0);
    }

    /** Writes to standard error, whose failures have nowhere to be reported. */
    void tell(String text) {
        PrintStream stream = new PrintStream(err, false, UTF_8);
        stream.print(text);
        stream.flush();
    }
}
