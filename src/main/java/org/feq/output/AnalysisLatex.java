package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.formula.LatexDisplay;
import org.feq.output.math.Block;
import org.feq.output.math.Sentence;
import org.feq.output.math.TheoremText;

/** Writes the theorem as a LaTeX document whose body can be pasted into a paper. It needs only amsmath. */
public record AnalysisLatex(Feq feq, Analysis analysis, Text out) {
    /** The characters of a formula's text form that fit a line of the article class. */
    private static final int LINE = 62;

    public void write() {
        out.write(LatexDisplay.PREAMBLE);
        theorem();
        out.line("\\end{document}");
    }

    /** The body alone. */
    public void theorem() {
        TheoremText theorem = new TheoremText(feq, analysis);
        out.line("\\noindent\\textbf{Theorem"
                + feq.title()
                        .map(title -> " (" + LatexEscape.escape(title) + ")")
                        .orElse("") + ".}");
        for (Block block : theorem.blocks()) {
            if (block instanceof Block.Words words) {
                sentence(words.sentence());
            } else {
                display((Block.Display) block);
            }
        }
        out.line("\n\\smallskip\\noindent");
        sentence(theorem.source());
    }

    private void sentence(Sentence sentence) {
        out.line(sentence.render(
                LatexEscape::escape, formula -> "$" + formula.latex().strip() + "$"));
    }

    private void display(Block.Display display) {
        List<String> rows = display.rows().stream().map(AnalysisLatex::lines).toList();
        out.line("\\begin{align*}\n" + String.join(", \\\\\n", rows) + display.end() + "\n\\end{align*}");
    }

    private static String lines(Block.Row row) {
        if (row.latexLines().isPresent()) {
            return row.latexLines()
                    .get()
                    .replace("\n\\end{align*}\n\\begin{align*}", " \\\\")
                    .replaceAll("\\\\(begin|end)\\{align\\*}", "")
                    .strip();
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder("&");
        int width = 0;
        for (Formula piece : row.pieces()) {
            int length = piece.text().replaceAll("[_^](\\([^()]*\\))?", "").length();
            if (width > 0 && width + length > LINE) {
                lines.add(line.toString());
                line = new StringBuilder("&\\quad ");
                width = 2;
            }
            line.append(piece.latex());
            width += length;
        }
        lines.add(line.toString());
        return String.join(" \\\\\n", lines);
    }
}
