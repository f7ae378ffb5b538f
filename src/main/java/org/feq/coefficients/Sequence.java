package org.feq.coefficients;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.coefficients.solver.Coefficients;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** The terms f_n or n!·f_n for n = from … to, put in their final form on all cores. */
final class Sequence {
    /** About this much text is formed before it is written. */
    private static final int BATCH_BYTES = 4 << 20;

    private static final int FIRST_BATCH = 64;

    private final Coefficients coefficients;
    private final int from;
    private final int to;
    private final boolean factorials;
    private BigInteger factorial = BigInteger.ONE;

    /** A sequence to be listed or written once. With factorials it starts at 0. */
    Sequence(Coefficients coefficients, int from, int to, boolean factorials) {
        this.coefficients = coefficients;
        this.from = from;
        this.to = to;
        this.factorials = factorials;
    }

    List<Rational> toList() {
        int count = Math.max(0, to - from + 1);
        Coefficients batch = nextBatch(from, count);
        return List.copyOf(Parallel.map(count, i -> batch.get(from + i)));
    }

    void write(OutputStream out, Progress progress) throws IOException {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        int size = FIRST_BATCH;
        for (int start = from; start <= to; ) {
            int first = start;
            int count = Math.min(size, to + 1 - start);
            Coefficients batch = nextBatch(first, count);
            lines.reset();
            for (byte[] text : Parallel.map(count, i -> batch.text(first + i))) {
                lines.writeBytes(Integer.toString(start++).getBytes(StandardCharsets.US_ASCII));
                lines.write(' ');
                lines.writeBytes(text);
                lines.write('\n');
            }
            lines.writeTo(out);
            size = (int) Math.max(2, Math.min(2L * count, (long) count * BATCH_BYTES / lines.size()));
            progress.update("writing", start - from, to + 1 - from);
        }
    }

    /** The terms of the next batch, which starts where the last one ended. */
    private Coefficients nextBatch(int first, int count) {
        if (!factorials) {
            return coefficients;
        }
        BigInteger[] weights = new BigInteger[count];
        for (int i = 0; i < count; i++) {
            factorial = factorial.multiply(BigInteger.valueOf(Math.max(1, first + i)));
            weights[i] = factorial;
        }
        return n -> coefficients.get(n).multiply(Rational.of(weights[n - first]));
    }
}
