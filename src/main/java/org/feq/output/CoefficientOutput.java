package org.feq.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import org.feq.Feq;

/** Writes the exact terms between two indices. All formats take their decimals from the b-file. */
public record CoefficientOutput(Feq feq, int from, int to) {
    /** Writes ASCII, and returns why the OEIS would reject it. */
    public List<String> bFile(OutputStream out) throws IOException {
        for (String note : feq.notes()) {
            out.write(("# " + Text.ascii(note) + "\n").getBytes(US_ASCII));
        }
        BFile lines = new BFile(out, feq.lowestIndex(), from);
        feq.writeBFile(to, lines);
        return lines.warnings();
    }

    public void csv(Text out) {
        out.csv("n", "value");
        forEach(out::csv);
    }

    public void json(Text out) {
        Json.document(
                out,
                json -> json.put("exponential", feq.isExponential())
                        .strings("notes", feq.notes())
                        .array(
                                "terms",
                                () -> forEach((n, value) ->
                                        json.element(() -> json.put("n", n).put("value", value)))));
    }

    private void forEach(BiConsumer<String, String> term) {
        OutputStream cutter = new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int c) {
                write(new byte[] {(byte) c}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                int start = offset;
                for (int i = offset; i < offset + length; i++) {
                    if (bytes[i] == '\n') {
                        line.write(bytes, start, i - start);
                        String[] cells = line.toString(US_ASCII).split(" ", 2);
                        term.accept(cells[0], cells[1]);
                        line.reset();
                        start = i + 1;
                    }
                }
                line.write(bytes, start, offset + length - start);
            }
        };
        feq.writeBFile(to, new BFile(cutter, feq.lowestIndex(), from));
    }
}
