package org.feq.output;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Passes on the lines "n a(n)" from some index on, and notices what the OEIS would reject in them. */
public final class BFile extends FilterOutputStream {
    private static final int LONGEST_LINE = 1000;

    private final int from;
    private long index;
    private int length;
    private OptionalLong firstFraction = OptionalLong.empty();
    private OptionalLong firstLongLine = OptionalLong.empty();

    /** The first line that arrives has the index {@code lowest}. */
    public BFile(OutputStream out, int lowest, int from) {
        super(out);
        this.index = lowest;
        this.from = from;
    }

    @Override
    public void write(int c) throws IOException {
        write(new byte[] {(byte) c}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        int end = offset + count;
        int start = offset;
        while (start < end && index < from) {
            index += bytes[start++] == '\n' ? 1 : 0;
        }
        // The file must end before its first long line anyway, so the bulk of a large one is not read.
        for (int i = start; i < end && firstLongLine.isEmpty(); i++) {
            if (bytes[i] == '\n') {
                index++;
                length = 0;
            } else if (++length > LONGEST_LINE) {
                firstLongLine = OptionalLong.of(index);
            } else if (bytes[i] == '/' && firstFraction.isEmpty()) {
                firstFraction = OptionalLong.of(index);
            }
        }
        out.write(bytes, start, end - start);
    }

    /** Why the OEIS would not take what was written. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        firstFraction.ifPresent(n -> warnings.add(fractionWarning(n)));
        firstLongLine.ifPresent(n -> warnings.add("the line of term " + n + " has more than " + LONGEST_LINE
                + " characters, which the OEIS rejects; a b-file for it must end before that term"));
        return warnings;
    }

    static String fractionWarning(long n) {
        return "term " + n + " is a fraction, and the OEIS takes only integers";
    }
}
