package org.feq.symbolic;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feq.formula.LatexDisplay;
import org.feq.formula.LinePrinter;
import org.feq.formula.MathNode;

/** Writes sheets for a reader: as plain text or as a LaTeX document. */
final class DocumentWriter {
    private static final int TEXT_WIDTH = 100;
    private static final String INDENT = "    ";

    private DocumentWriter() {}

    static String text(String title, List<Sheet> sheets, LinePrinter printer) {
        List<String> blocks = new ArrayList<>();
        if (!title.isEmpty()) {
            blocks.add((printer == LinePrinter.ASCII ? ascii(title) : title) + "\n");
        }
        for (Sheet sheet : sheets) {
            blocks.add(lines(sheet.remarks().stream()
                    .map(remark -> remark.words() + ": "
                            + printer.print(remark.formula().node()))));
            groups(sheet).forEach(group -> blocks.add(lines(group.stream().map(printer::print))));
        }
        return String.join("\n", blocks);
    }

    private static String lines(Stream<String> lines) {
        return lines.map(DocumentWriter::wrapped).collect(Collectors.joining());
    }

    /** The title is a comment, where no character is special. */
    static String latex(String title, List<Sheet> sheets) {
        StringBuilder latex = new StringBuilder(title.isEmpty() ? "" : "% " + title + "\n");
        latex.append(LatexDisplay.PREAMBLE);
        for (Sheet sheet : sheets) {
            for (ClosedForms.Remark remark : sheet.remarks()) {
                latex.append("\\noindent ")
                        .append(remark.words().replaceAll("\\b([qQm])\\b", "\\$$1\\$"))
                        .append(":\n")
                        .append(remark.formula().latexDisplay());
            }
            latex.append(sheet.polynomials().isEmpty() ? "Its terms:\n" : "The polynomials:\n");
            groups(sheet).forEach(group -> latex.append(LatexDisplay.print(group)));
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
        List<Sheet.Entry> decimal = sheet.polynomials().stream()
                .flatMap(row -> row.decimalEntry().stream())
                .toList();
        return Stream.of(sheet.bell(), sheet.intermediate(), sheet.results(), decimal)
                .filter(group -> !group.isEmpty())
                .map(group -> group.stream().map(Sheet.Entry::equality).toList())
                .toList();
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
