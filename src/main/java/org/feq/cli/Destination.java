package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.feq.output.Text;
import org.jspecify.annotations.Nullable;

/** Takes a result as text or as bytes. What is still buffered when a command fails is never written. */
final class Destination {
    private static final int BUFFER = 1 << 16;

    /** Extensions that are not the name of their format. */
    private static final Map<String, String> FORMAT_OF_EXTENSION = Map.of(
            "tex", "latex", "py", "sympy", "m", "mathematica", "wl", "mathematica", "mpl", "maple", "htm", "html");

    private static final Set<String> NAMED_FORMATS = Set.of("json", "csv", "svg", "gp", "html", "pdf", "png");

    private final String name;
    private final Invocation invocation;
    private final OutputStream bytes;
    private final Writer writer;

    /** {@code name} is the file's, or empty; {@code beforeWriting} clears the terminal of a progress bar. */
    Destination(String name, OutputStream stream, Invocation invocation, Runnable beforeWriting) {
        this.invocation = invocation;
        this.name = name;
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

    /** The format that was asked for; else the one that the file's extension names, if allowed; else the first. */
    String format(@Nullable String asked, String... allowed) {
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        String implied =
                FORMAT_OF_EXTENSION.getOrDefault(extension, NAMED_FORMATS.contains(extension) ? extension : "");
        if (asked != null || implied.isEmpty()) {
            return Arguments.choice("--format", asked, allowed);
        }
        if (List.of(allowed).contains(implied)) {
            return implied;
        }
        invocation.warn(List.of("this command has no format " + implied + ", so the file holds " + allowed[0]
                + "; its formats are " + String.join(", ", allowed)));
        return allowed[0];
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
