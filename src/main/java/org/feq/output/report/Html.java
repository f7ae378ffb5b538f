package org.feq.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feq.Enclosure;
import org.feq.Formula;
import org.feq.output.Text;
import org.feq.output.math.Sentence;

/** Pieces of a page. */
final class Html {
    /** The digits that fit a line of a phone and of a wide page, within the margins of the theorem. */
    private static final int NARROW = 34;

    private static final int WIDE = 72;

    /** A radius, or the end of a decimal with its exponent. */
    private static final Pattern UNBROKEN = Pattern.compile("± [\\d.]{1,8}(?:e[-+]?\\d+)?|\\de[-+]?\\d+");

    private Html() {}

    static String escape(String text) {
        return Text.harmless(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String inline(Formula formula) {
        return lines(formula, "", false);
    }

    /** A formula on lines of its own, with a mark of punctuation after it. */
    static String display(Formula formula, String end) {
        return "<div class=\"display\">" + lines(formula, end, true) + "</div>";
    }

    /** Where a phone needs other cuts than a wide page, the style sheet shows one of two settings. */
    private static String lines(Formula formula, String end, boolean display) {
        String mathMl = formula.mathMl() + (end.isEmpty() ? "" : "<mo lspace=\"0\" rspace=\"0\">" + end + "</mo>");
        String narrow = MathLines.of(mathMl, NARROW, display);
        String wide = MathLines.of(mathMl, WIDE, display);
        return narrow.equals(wide)
                ? wide
                : "<span class=\"wide\">" + wide + "</span><span class=\"narrow\">" + narrow + "</span>";
    }

    static String paragraph(Sentence sentence) {
        StringBuilder markup = new StringBuilder("<p>" + escape(sentence.words().get(0)));
        for (int i = 0; i < sentence.formulas().size(); i++) {
            // A mark of punctuation stays on the line of its formula.
            String after = sentence.words().get(i + 1);
            int mark = !after.isEmpty() && ".,;".indexOf(after.charAt(0)) >= 0 ? 1 : 0;
            markup.append(lines(sentence.formulas().get(i), after.substring(0, mark), false))
                    .append(escape(after.substring(mark)));
        }
        return markup.append("</p>").toString();
    }

    static String paragraph(String text) {
        return "<p>" + escape(text) + "</p>";
    }

    static String ball(Enclosure value) {
        return value.isExact() ? value.plainMid() : value.plainMid() + " ± " + value.rad();
    }

    static String number(String value) {
        return "<span class=\"number\">" + UNBROKEN.matcher(escape(value)).replaceAll("<span>$0</span>") + "</span>";
    }

    /** The cells are markup. */
    static String table(List<List<String>> rows) {
        return rows.stream()
                .map(row -> "<tr><td>" + String.join("</td><td>", row) + "</td></tr>\n")
                .collect(Collectors.joining("", "<table>", "</table>"));
    }

    static String dataUri(String type, byte[] content) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }

    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
