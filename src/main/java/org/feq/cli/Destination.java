package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.feq.output.Text;

/** Takes a result as text or as bytes. What is still buffered when a command fails is never written. */
final class Destination {
    private static final int BUFFER = 1 << 16;

    private final OutputStream bytes;
    private final Writer writer;

    /** {@code beforeWriting} clears the terminal of a progress bar. */
    Destination(OutputStream stream, Runnable beforeWriting) {
        OutputStream announced = new FilterOutputStream(stream) {
            @Override
            public void write(byte[] data, int offset, int length) throws IOException {
                beforeWriting.run();
                out.write(data, offset, length);
            }
        };
        bytes = new BufferedOutputStream(announced, BUFFER);
        writer = new OutputStreamWriter(bytes, UTF_8);
    }

    Text text() {
        return new Text(writer);
    }

    /** For a result that is not also written as text. */
    OutputStream bytes() {
        return bytes;
    }

    void flush() throws IOException {
        writer.flush();
    }
}
