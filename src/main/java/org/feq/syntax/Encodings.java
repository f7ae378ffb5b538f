package org.feq.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Finds the encoding of a file from its byte-order mark, or from where its zero bytes lie. */
final class Encodings {
    private Encodings() {}

    static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || (mostlyZero(bytes, 2, 4) && mostlyZero(bytes, 3, 4))) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || (mostlyZero(bytes, 0, 4) && mostlyZero(bytes, 1, 4))) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        // An equation has ASCII characters, whose high byte is zero in UTF-16.
        int even = zeros(bytes, 0, 2);
        int odd = zeros(bytes, 1, 2);
        if (bytes.length % 2 == 0 && Math.max(even, odd) >= 8) {
            return new String(bytes, odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return utf8OrLegacy(bytes);
    }

    private static String utf8OrLegacy(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        while (decoder.decode(input, output, true).isError()) {
            output.put(new String(new byte[] {input.get()}, Charset.forName("windows-1252")));
        }
        return output.flip().toString();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean mostlyZero(byte[] bytes, int first, int step) {
        return 10 * step * zeros(bytes, first, step) > 9 * bytes.length;
    }

    private static int zeros(byte[] bytes, int first, int step) {
        int count = 0;
        for (int i = first; i < bytes.length; i += step) {
            count += bytes[i] == 0 ? 1 : 0;
        }
        return count;
    }
}
