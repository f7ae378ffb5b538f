package org.feq.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.feq.formula.Greek;
import org.feq.syntax.Span;

/** Writes lines, paragraphs, tables and CSV rows. A failure to write is thrown unchecked. */
public final class Text {
    /** A space at which a paragraph is not broken. */
    static final char NO_BREAK = '\u00A0';

    private static final int WIDTH = 100;

    /** A column is not padded to cells longer than this. */
    private static final int WIDEST_COLUMN = 72;

    private final Writer out;

    public Text(Writer out) {
        this.out = out;
    }

    /** Users' text without the characters that could steer a terminal. */
    public static String harmless(String text) {
        return Span.harmless(text);
    }

    /** The same in ASCII: Greek letters by their names, and any other character as U+4E2D. */
    static String ascii(String text) {
        StringBuilder ascii = new StringBuilder();
        harmless(text).codePoints().forEach(point -> {
            String name = point < 0x7F ? Character.toString(point) : point == '−' ? "-" : Greek.name(point);
            ascii.append(name.isEmpty() ? String.format(Locale.ROOT, "U+%04X", point) : name);
        });
        return ascii.toString();
    }

    Writer writer() {
        return out;
    }

    public void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void line(String line) {
        write(line);
        write("\n");
    }

    /** Breaks the text into lines at its spaces. */
    void paragraph(String indent, String text) {
        paragraph(indent, indent, text);
    }

    /** The same, with another indent after the first line. */
    void paragraph(String first, String later, String text) {
        StringBuilder line = new StringBuilder();
        String indent = first;
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                line((indent + line).stripTrailing());
                line.setLength(0);
                indent = later;
            }
            line.append(line.isEmpty() ? "" : " ").append(word.replace(NO_BREAK, ' '));
        }
        line(indent + line);
    }

    /** Left-aligned columns. */
    void table(String indent, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                int length = row.get(i).length();
                widths[i] = length > WIDEST_COLUMN ? widths[i] : Math.max(widths[i], length);
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
            }
            line(line.toString().stripTrailing());
        }
    }

    /** One CSV row. The cells are numbers and feq's own words, so none needs quotes. */
    void csv(String... cells) {
        line(String.join(",", cells));
    }
}
