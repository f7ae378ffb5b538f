package org.feq.symbolic;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.feq.formula.LatexDisplay;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;

/** Writes a sheet for a reader: as plain text or as a LaTeX document. */
final class DocumentWriter {
    private static final int TEXT_WIDTH = 100;
    private static final String INDENT = "    ";

    private DocumentWriter() {}

    static String text(Sheet sheet, LinePrinter printer) {
        StringBuilder text = new StringBuilder();
        if (!sheet.plainTitle().isEmpty()) {
            text.append(printer == LinePrinter.ASCII ? ascii(sheet.plainTitle()) : sheet.plainTitle())
                    .append("\n\n");
        }
        for (ClosedForms.Remark remark : sheet.remarks()) {
            text.append(wrapped(
                    remark.words() + ": " + printer.print(remark.formula().node())));
        }
        for (List<MathNode> group : groups(sheet)) {
            text.append('\n');
            for (MathNode equality : group) {
                text.append(wrapped(printer.print(equality)));
            }
        }
        return text.toString();
    }

    /** The title is a comment, where no character is special. */
    static String latex(Sheet sheet) {
        StringBuilder latex = new StringBuilder();
        if (!sheet.plainTitle().isEmpty()) {
            latex.append("% ").append(sheet.plainTitle()).append('\n');
        }
        latex.append(LatexDisplay.PREAMBLE);
        for (ClosedForms.Remark remark : sheet.remarks()) {
            latex.append("\\noindent ")
                    .append(remark.words().replaceAll("\\b([qQm])\\b", "\\$$1\\$"))
                    .append(":\n")
                    .append(remark.formula().latexDisplay());
        }
        latex.append("The polynomials:\n");
        for (List<MathNode> group : groups(sheet)) {
            latex.append(LatexDisplay.print(group));
        }
        return latex.append("\\end{document}\n").toString();
    }

    /** Accents are dropped, and any other character beyond ASCII becomes a question mark. */
    static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?");
    }

    /** The Bell polynomials, the intermediate families, the polynomials and their decimal values, as far as there are any. */
    private static List<List<MathNode>> groups(Sheet sheet) {
        List<MathNode> intermediate = new ArrayList<>();
        List<MathNode> exact = new ArrayList<>();
        List<MathNode> decimal = new ArrayList<>();
        for (Sheet.Entry entry : sheet.intermediate()) {
            intermediate.add(entry.equality());
        }
        for (Sheet.Row row : sheet.polynomials()) {
            exact.add(row.entry(row.exact()).equality());
            if (row.decimal() != null) {
                decimal.add(row.entry(row.decimal()).equality());
            }
        }
        List<List<MathNode>> groups = new ArrayList<>(
                List.of(sheet.bell().stream().map(Sheet.Entry::equality).toList(), intermediate, exact, decimal));
        groups.removeIf(List::isEmpty);
        return groups;
    }

    /** Breaks a long line before a sign: of those past the first third of the line, the one in the fewest brackets. */
    private static String wrapped(String line) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        while (line.length() - start > TEXT_WIDTH) {
            int end = breakPoint(line, start);
            if (end < 0) {
                break;
            }
            text.append(line, start, end).append('\n').append(INDENT);
            start = end + 1;
        }
        return text.append(line, start, line.length()).append('\n').toString();
    }

    private static int breakPoint(String line, int start) {
        int best = -1;
        int bestDepth = Integer.MAX_VALUE;
        int depth = 0;
        int limit = start + TEXT_WIDTH - INDENT.length();
        for (int i = start + 1; i + 2 < line.length() && (i <= limit || best < 0); i++) {
            char c = line.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            boolean sign = c == ' ' && "+-−".indexOf(line.charAt(i + 1)) >= 0 && line.charAt(i + 2) == ' ';
            if (sign && (depth <= bestDepth || best < start + TEXT_WIDTH / 3)) {
                best = i;
                bestDepth = depth;
            }
        }
        return best;
    }
}
