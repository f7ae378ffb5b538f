package org.feq.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;

/** A text with the name that messages give it. Lines end in {@code \n}, and positions count code points. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] codePoints;
    private final int[] lineStarts;

    private Source(String name, String text) {
        this.name = name;
        this.text = text;
        this.codePoints = new int[text.codePointCount(0, text.length())];
        int[] starts = new int[codePoints.length + 1];
        int lines = 1;
        for (int i = 0, at = 0; i < codePoints.length; i++) {
            codePoints[i] = text.codePointAt(at);
            at += Character.charCount(codePoints[i]);
            if (codePoints[i] == '\n') {
                starts[lines++] = i + 1;
            }
        }
        this.lineStarts = Arrays.copyOf(starts, lines);
    }

    /** A text that is already decoded. */
    public static Source of(String name, String text) {
        requireSize(name, text.length());
        String lines = (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
        for (char lineBreak : "\r\f\u000B\u2028\u2029".toCharArray()) {
            lines = lines.replace(lineBreak, '\n');
        }
        return new Source(name, lines);
    }

    /** The text of a file in UTF-8, UTF-16 or UTF-32. Bytes that are none of these are read as Windows-1252. */
    public static Source decode(String name, byte[] bytes) {
        requireSize(name, bytes.length);
        String text = Encodings.decode(bytes);
        if (text.indexOf('\0') >= 0 || text.startsWith("{\\rtf") || text.startsWith("%PDF-")) {
            throw new InvalidInputException(Span.harmless(name) + ":1:1: error: this is not a plain text file\n"
                    + "help: save the equation as plain text");
        }
        return of(name, text);
    }

    /** Decodes a stream, of which no more is read than the limit on a file's size. The stream stays open. */
    public static Source read(String name, InputStream stream) {
        try {
            return decode(name, stream.readNBytes(LanguageLimits.FILE_BYTES + 1));
        } catch (IOException e) {
            throw new InvalidInputException(Span.harmless(name + ": error: cannot be read: " + e.getMessage()));
        }
    }

    private static void requireSize(String name, int size) {
        if (size > LanguageLimits.FILE_BYTES) {
            throw new LimitExceededException(Span.harmless(name) + ":1:1: error: the file is longer than the limit of "
                    + LanguageLimits.FILE_BYTES
                    + " bytes\nhelp: a .feq file holds one equation; is this the right file?");
        }
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The text with one char for each code point, so that the indices of a match are positions. */
    String narrow() {
        if (text.length() == codePoints.length) {
            return text;
        }
        StringBuilder narrow = new StringBuilder();
        for (int codePoint : codePoints) {
            narrow.append(Character.isBmpCodePoint(codePoint) ? (char) codePoint : 'x');
        }
        return narrow.toString();
    }

    Span whole() {
        return new Span(this, 0, codePoints.length);
    }

    /** The line of a position, counted from 1. */
    int line(int position) {
        int found = Arrays.binarySearch(lineStarts, position);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int lineStart(int line) {
        return lineStarts[line - 1];
    }

    int lineEnd(int line) {
        return line < lineStarts.length ? lineStarts[line] - 1 : codePoints.length;
    }

    String slice(int start, int end) {
        return new String(codePoints, start, end - start);
    }
}
