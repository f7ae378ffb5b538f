package org.feq.output;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.feq.formula.Greek;

/** Turns users' text into LaTeX that prints it and does nothing else, with any engine and no package. */
public final class LatexEscape {
    private static final Map<Character, String> SPECIAL = Map.of(
            '\\', "\\textbackslash{}",
            '~', "\\~{}",
            '^', "\\^{}",
            '<', "$<$",
            '>', "$>$",
            '|', "$|$",
            '–', "--",
            '−', "$-$",
            '’', "'",
            'ß', "\\ss{}");
    private static final Map<Character, String> ACCENTS = Map.of(
            '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0304', "=", '\u0306', "u", '\u0308', "\"",
            '\u030B', "H", '\u030C', "v", '\u0327', "c");

    private LatexEscape() {}

    /** A character that plain LaTeX lacks is shown by its code, as [U+4E2D]. */
    public static String escape(String text) {
        int[] points = Normalizer.normalize(Text.harmless(text), Normalizer.Form.NFC)
                .codePoints()
                .toArray();
        StringBuilder latex = new StringBuilder();
        for (int point : points) {
            latex.append(character(point));
        }
        return latex.toString();
    }

    private static String character(int point) {
        String parts = Normalizer.normalize(Character.toString(point), Normalizer.Form.NFD);
        char first = parts.charAt(0);
        if (parts.length() == 2 && first < 0x7F && ACCENTS.containsKey(parts.charAt(1))) {
            return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + first + "}";
        }
        String special = SPECIAL.get(first);
        if (parts.length() == 1 && special != null) {
            return special;
        }
        if (!Greek.name(point).isEmpty()) {
            return "$\\" + Greek.name(point) + "$";
        }
        if (point >= 0x7F) {
            return String.format(Locale.ROOT, "[U+%04X]", point);
        }
        return "#$%&_{}".indexOf(point) >= 0 ? "\\" + first : parts;
    }
}
