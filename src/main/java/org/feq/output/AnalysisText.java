package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import org.feq.Analysis;
import org.feq.Comparison;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.Spectrum;
import org.feq.output.math.LeadingTerms;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.Sentence;
import org.feq.output.math.ShortDecimals;
import org.feq.output.math.TheoremText;

/** Writes an analysis on about one screen. */
public final class AnalysisText {
    private static final String INDENT = "  ";
    private static final int SHOWN_MODES = 4;
    private static final int SHOWN_POLES = 3;
    private static final int LEAST_TABLE_DIGITS = 20;

    private final Feq feq;
    private final Analysis analysis;
    private final TheoremText statement;
    private final Text out;

    public AnalysisText(Feq feq, Analysis analysis, Text out) {
        this.feq = feq;
        this.analysis = analysis;
        this.statement = new TheoremText(feq, analysis);
        this.out = out;
    }

    public void write() {
        out.line(feq.title().map(Text::harmless).orElse("Equation"));
        out.line(
                INDENT + (feq.isExponential() ? "E.g.f. " : "") + feq.equation().text());
        paragraph(statement.notation());
        feq.notes().forEach(note -> out.paragraph(INDENT, note));
        out.line("\nProved");
        paragraph(statement.singularities());
        out.line("\nConstants");
        constants();
        out.line("\nExpansion");
        expansion();
        out.line("\nTheorem");
        out.line(INDENT + "For all " + statement.condition() + ":  " + statement.inequality());
        if (statement.poles()) {
            poles();
        } else {
            analysis.spectrum().classes().forEach(this::residueClass);
        }
        comparisons();
    }

    private void paragraph(Sentence sentence) {
        out.paragraph(INDENT, sentence.render(formula -> formula.text().replace(' ', '\u00A0')));
    }

    private void constants() {
        List<List<String>> rows = new ArrayList<>();
        for (Analysis.Constant constant : analysis.constants()) {
            String closed = constant.closedForm()
                    .map(Formula::text)
                    .filter(form ->
                            !form.replace('−', '-').equals(constant.value().toString()))
                    .map(form -> "= " + form)
                    .orElse("");
            if (constant.quantity() == Analysis.Quantity.RADIUS
                    && constant.closedForm().isEmpty()) {
                closed = analysis.radiusEquation().map(root -> "solves " + root).orElse("");
            }
            rows.add(List.of(
                    MethodSymbols.of(constant.quantity(), statement.onePoint()).text(),
                    constant.value().toString(),
                    closed));
        }
        out.table(INDENT, rows);
    }

    private void expansion() {
        List<Formula> formulas = statement.expansion();
        for (int i = 0; i < formulas.size(); i += 2) {
            out.line(INDENT + formulas.get(i) + (i + 1 < formulas.size() ? ",   " + formulas.get(i + 1) : ""));
        }
        paragraph(statement.ranges());
        analysis.polynomials().ifPresent(polynomials -> {
            for (int r = 1; r <= polynomials.order(); r++) {
                out.line(INDENT + polynomials.get(r));
            }
            polynomials.notes().forEach(note -> out.paragraph(INDENT, "(" + note + ")"));
        });
    }

    private void poles() {
        List<Spectrum.Pole> poles = analysis.spectrum().poles();
        int shown = Math.min(SHOWN_POLES, poles.size());
        out.line(shown == poles.size() ? "\nPoles" : "\nPoles" + partOf(shown, poles.size()));
        out.line(INDENT + "The first alone gives " + LeadingTerms.nearestPole(poles.get(0)));
        out.table(INDENT, SpectrumOutput.poleRows(poles.subList(0, shown)));
    }

    private void residueClass(Spectrum.ResidueClass residueClass) {
        int classes = analysis.spectrum().classes().size();
        if (classes > 1) {
            out.line("\nFor " + LeadingTerms.congruence(residueClass.residue(), classes));
        }
        residueClass.vanishesFrom().ifPresent(from -> paragraph(LeadingTerms.vanishing(from)));
        for (int j = 0; j < residueClass.oscillations().size(); j++) {
            Spectrum.Oscillation oscillation = residueClass.oscillations().get(j);
            List<Spectrum.Mode> modes = LeadingTerms.largest(oscillation, SHOWN_MODES);
            if (classes == 1) {
                out.line("\nLeading modes"
                        + partOf(modes.size(), oscillation.modes().size()));
                out.table(INDENT, SpectrumOutput.modeRows(modes, false));
            }
            String exponent = statement.severalExponents()
                    ? ",   s_" + (j + 1) + " ≈ " + ShortDecimals.about(oscillation.exponent(), 6)
                    : "";
            out.line(INDENT + LeadingTerms.wave(residueClass, j) + exponent);
        }
        analysis.ranges().stream()
                .filter(range -> range.residue() == residueClass.residue())
                .forEach(this::range);
    }

    private void range(Analysis.Range range) {
        String name = statement.severalExponents() ? " of K_(1,1)" : " of K_1";
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("mean" + name, range.mean().toString()));
        range.minimum().ifPresent(value -> rows.add(List.of("minimum", value.toString())));
        range.maximum().ifPresent(value -> rows.add(List.of("maximum", value.toString())));
        out.table(INDENT, rows);
    }

    private static String partOf(int shown, int all) {
        return " (" + shown + " of the " + all + " that `feq spectrum` lists)";
    }

    private void comparisons() {
        out.line("\nAgainst exact terms");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("n", "terms", "value", "relative error", "error in q^n f_n", "proved bound"));
        for (Comparison comparison : analysis.comparisons()) {
            int digits = tableDigits(comparison);
            rows.add(List.of(
                    Integer.toString(comparison.n()), "exact", ShortDecimals.about(comparison.value(), digits)));
            for (Comparison.Approximation sum : comparison.approximations()) {
                boolean resolved = sum.error().excludesZero();
                rows.add(List.of(
                        "",
                        statement.poles() ? "poles" : Integer.toString(sum.terms()),
                        ShortDecimals.about(sum.value(), digits),
                        resolved && !comparison.scaled().isZero()
                                ? ShortDecimals.ratio(sum.error(), comparison.scaled())
                                : "",
                        resolved ? sum.error().rounded(2).mid() : sum.error().toString(),
                        sum.bound().map(ShortDecimals::scientific).orElse("none")));
            }
        }
        out.table(INDENT, rows);
    }

    /** Enough digits to show where the best approximation goes wrong. */
    private static int tableDigits(Comparison comparison) {
        Enclosure best = comparison
                .approximations()
                .get(comparison.approximations().size() - 1)
                .error();
        return Math.max(
                LEAST_TABLE_DIGITS,
                comparison.scaled().exponent().subtract(best.exponent()).intValue() + 3);
    }
}
