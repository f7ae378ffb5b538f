package org.feq.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.feq.Formula;
import org.feq.output.Text;
import org.feq.output.math.Sentence;

/** Pieces of a page. */
final class Html {
    /** MathML is not broken into lines. The style sheet shrinks a long formula, and a longer one is set as text. */
    private static final int LONGEST_TYPESET = 130;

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
        return "<math>" + formula.mathMl() + "</math>";
    }

    static String display(Formula formula) {
        // Scripts and limits take little of the line.
        int length = formula.text().replaceAll("[_^](\\([^()]*\\))?", "").length();
        if (length > LONGEST_TYPESET) {
            return "<p class=\"long\">" + escape(formula.text()) + "</p>";
        }
        return "<div class=\"wide\" style=\"--length: " + length + "\"><math display=\"block\">" + formula.mathMl()
                + "</math></div>";
    }

    static String paragraph(Sentence sentence) {
        return "<p>" + sentence.render(Html::escape, Html::inline) + "</p>";
    }

    static String paragraph(String text) {
        return "<p>" + escape(text) + "</p>";
    }

    static String number(Object value) {
        return "<span class=\"number\">" + escape(value.toString()) + "</span>";
    }

    /** The cells are markup, and the first row is the heading. */
    static String table(List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<div class=\"wide\"><table>");
        for (int i = 0; i < rows.size(); i++) {
            String tag = i == 0 ? "th" : "td";
            table.append(rows.get(i).stream()
                    .map(cell -> "<" + tag + ">" + cell + "</" + tag + ">")
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        return table.append("</table></div>").toString();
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
