package org.feq.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.BiConsumer;
import org.feq.Feq;

/** Writes the exact sequence in formats other than the b-file, from which it takes the decimals. */
public record CoefficientOutput(Feq feq, int to) {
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
        feq.writeBFile(to, new OutputStream() {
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
        });
    }
}
