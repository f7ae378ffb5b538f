package org.feq.output;

import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.ball;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.row;

import java.util.ArrayList;
import java.util.List;
import org.feq.Analysis;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.Spectrum;
import org.feq.output.math.LeadingTerms;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.Sentence;
import org.feq.output.math.ShortDecimals;
import org.feq.output.math.TheoremText;

/** Writes the expansion as a LaTeX document whose body can be pasted into a paper. It needs only amsmath. */
public final class AnalysisLatex {
    /** The most digits of a number that fit on a line, and of two side by side. */
    private static final int LINE_DIGITS = 40;

    private static final int CELL_DIGITS = 10;
    private static final int SHOWN_MODES = 4;

    /** The most characters of a closed form and its number that share a line. */
    private static final int SHARED_LINE = 46;

    private final Feq feq;
    private final Analysis analysis;
    private final TheoremText statement;
    private final Text out;

    public AnalysisLatex(Feq feq, Analysis analysis, Text out) {
        this.feq = feq;
        this.analysis = analysis;
        this.statement = new TheoremText(feq, analysis);
        this.out = out;
    }

    public void write() {
        out.line("\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n\\begin{document}");
        out.line("\\noindent\\textbf{Theorem"
                + feq.title().map(title -> " (" + Latex.escape(title) + ")").orElse("") + ".}");
        out.line("Consider the solution of");
        display(feq.equation().latex());
        out.line("whose sequence begins $" + firstTerms() + ", \\dots$ at $n = " + feq.lowestIndex() + "$.");
        sentence(statement.notation().then(statement.singularities()));
        out.line("As $n \\to \\infty$,");
        List<Formula> formulas = statement.expansion();
        for (int i = 0; i < formulas.size(); i += 2) {
            display(formulas.get(i).latex()
                    + (i + 1 < formulas.size()
                            ? ", \\qquad " + formulas.get(i + 1).latex() + "."
                            : "."));
        }
        sentence(statement.ranges().then(Sentence.of("For all #,", statement.condition())));
        display(statement.inequality().latex() + ".");
        out.line("The constants, each within the stated distance of its true value, are");
        aligned(constants());
        analysis.polynomials().ifPresent(polynomials -> {
            out.line("The first polynomials are");
            for (int r = 1; r <= polynomials.order(); r++) {
                out.write(polynomials.latexDisplay(r));
            }
        });
        analysis.spectrum().poles().forEach(this::pole);
        analysis.spectrum().classes().forEach(this::residueClass);
        out.line("\\end{document}");
    }

    /** They fix the solution where the equation leaves a coefficient free. */
    private String firstTerms() {
        List<String> terms =
                feq.coefficients(8).stream().map(term -> term.toString(true)).toList();
        return String.join(",\\allowbreak ", terms);
    }

    private List<String> constants() {
        List<String> lines = new ArrayList<>();
        for (Analysis.Constant constant : analysis.constants()) {
            String name =
                    MethodSymbols.of(constant.quantity(), statement.onePoint()).latex();
            String value = shown(constant.value(), LINE_DIGITS).latex();
            Formula closed = constant.closedForm().orElse(null);
            if (closed == null) {
                lines.add(name + " &= " + value);
            } else {
                String joint =
                        closed.text().length() + constant.value().mid().length() <= SHARED_LINE ? " = " : " \\\\\n&= ";
                lines.add(name + " &= " + closed.latex() + (constant.value().isExact() ? "" : joint + value));
            }
            if (closed == null && constant.quantity() == Analysis.Quantity.RADIUS) {
                analysis.radiusEquation().ifPresent(root -> lines.add("&\\text{a root of } " + root.latex()));
            }
        }
        return lines;
    }

    private void pole(Spectrum.Pole pole) {
        out.line("There is a pole at");
        List<String> lines = new ArrayList<>(List.of("p &= " + complex(pole.location())));
        for (int k = 0; k < pole.polynomial().size(); k++) {
            String name = pole.polynomial().size() == 1 ? "P_p" : "{}[n^{" + k + "}]\\,P_p";
            lines.add(name + " &= " + complex(pole.polynomial().get(k)));
        }
        aligned(lines);
    }

    private void residueClass(Spectrum.ResidueClass residueClass) {
        int classes = analysis.spectrum().classes().size();
        if (classes > 1) {
            sentence(Sentence.of("Let #.", LeadingTerms.congruence(residueClass.residue(), classes)));
        }
        residueClass
                .vanishesFrom()
                .ifPresent(from -> sentence(Sentence.of("Then").then(LeadingTerms.vanishing(from))));
        for (int j = 0; j < residueClass.oscillations().size(); j++) {
            Spectrum.Oscillation oscillation = residueClass.oscillations().get(j);
            if (statement.severalExponents()) {
                Formula exponent =
                        row(index(MethodSymbols.S, number(j + 1L)), EQUALS, shown(oscillation.exponent(), CELL_DIGITS));
                sentence(Sentence.of("Take #.", exponent));
            }
            Formula order = number(statement.severalExponents() ? "1," + (j + 1) : "1");
            sentence(Sentence.of("The largest Fourier coefficients of # are", index(letter("K"), order)));
            aligned(LeadingTerms.largest(oscillation, SHOWN_MODES).stream()
                    .map(mode -> "\\kappa_{" + frequency(mode) + "} &= " + complex(mode.kappa()))
                    .toList());
        }
    }

    private static String frequency(Spectrum.Mode mode) {
        return mode.frequency().contains(".")
                ? ShortDecimals.about(mode.frequencyValue(), 6) + "\\ldots"
                : mode.frequency();
    }

    private static String complex(ComplexEnclosure value) {
        return value.im().isZero()
                ? shown(value.re(), LINE_DIGITS).latex()
                : "(" + shown(value.re(), CELL_DIGITS).latex() + ") + ("
                        + shown(value.im(), CELL_DIGITS).latex() + ")\\,i";
    }

    private static Formula shown(Enclosure value, int digits) {
        return ball(value.rounded(digits));
    }

    private void sentence(Sentence sentence) {
        out.line(sentence.latex());
    }

    private void display(String latex) {
        out.line("\\[\n" + latex + "\n\\]");
    }

    private void aligned(List<String> lines) {
        out.line("\\begin{align*}\n" + String.join(", \\\\\n", lines) + ".\n\\end{align*}");
    }
}
