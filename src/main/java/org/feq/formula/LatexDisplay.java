package org.feq.formula;

import java.util.ArrayList;
import java.util.List;
import org.feq.formula.LatexPrinter.Joint;
import org.feq.formula.LatexPrinter.Piece;

/** Sets formulas in amsmath's align*, in lines that fit the article class. */
public final class LatexDisplay {
    /** What a document needs before its first line. */
    public static final String PREAMBLE =
            "\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n\\begin{document}\n";

    private static final double LINE = 65;
    private static final double WIDEST_PIECE = 50;
    private static final double INDENT = 2;
    private static final double MARK = 2.5;

    /** TeX holds a whole environment in memory, so a long formula takes several. */
    private static final int LINES_PER_ENVIRONMENT = 200;

    private LatexDisplay() {}

    public static String print(List<MathNode> formulas) {
        List<String> lines = new ArrayList<>();
        for (MathNode formula : formulas) {
            lines.addAll(lines(new LatexPrinter(WIDEST_PIECE).pieces(formula)));
        }
        StringBuilder latex = new StringBuilder();
        for (int start = 0; start < lines.size(); start += LINES_PER_ENVIRONMENT) {
            List<String> part = lines.subList(start, Math.min(lines.size(), start + LINES_PER_ENVIRONMENT));
            latex.append("\\begin{align*}\n")
                    .append(String.join(" \\\\\n", part))
                    .append("\n\\end{align*}\n");
        }
        return latex.toString();
    }

    /** A line that goes on with a factor starts with ×; one that ends inside a number ends with a backslash. */
    private static List<String> lines(List<Piece> pieces) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder("&");
        double width = 0;
        for (Piece piece : pieces) {
            if (width > 0 && width + piece.width() > LINE) {
                String done = line.toString().replaceFirst("\\\\cdot $", "");
                lines.add(piece.joint() == Joint.DIGITS ? done + "\\backslash" : done);
                line = new StringBuilder(piece.joint() == Joint.FACTOR ? "&\\quad\\times " : "&\\quad ");
                width = INDENT + (piece.joint() == Joint.FACTOR ? MARK : 0);
            }
            line.append(piece.latex());
            width += piece.width();
        }
        lines.add(line.toString());
        return lines;
    }
}
