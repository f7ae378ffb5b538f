package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams. All text is UTF-8.
 *
 * @param terminal whether a person watches standard error
 */
record Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    /** Writes to standard error, whose failures have nowhere to be reported. */
    void tell(String text) {
        PrintStream stream = new PrintStream(err, false, UTF_8);
        stream.print(text);
        stream.flush();
    }
}
