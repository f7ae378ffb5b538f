package org.feq.output.report;

import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.Polynomials;
import org.feq.Spectrum;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.output.math.LeadingTerms;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.Sentence;
import org.feq.output.math.TheoremText;

/** The parts of the page that state an expansion. */
final class ExpansionSections {
    private static final int SHOWN_MODES = 5;
    private static final int FREQUENCY_DIGITS = 5;
    private static final int SHOWN_DIGITS = 20;

    private final Feq feq;
    private final Analysis analysis;
    private final TheoremText statement;
    private final List<String> parts = new ArrayList<>();

    private ExpansionSections(Feq feq, Analysis analysis) {
        this.feq = feq;
        this.analysis = analysis;
        statement = new TheoremText(feq, analysis);
    }

    /** With the polynomials up to this order. */
    static List<String> of(Feq feq, Analysis analysis, int order) {
        ExpansionSections sections = new ExpansionSections(feq, analysis);
        sections.theorem();
        sections.constants();
        if (sections.statement.poles()) {
            sections.poles();
        } else {
            sections.polynomials(order);
            sections.parts.add("<h2>Leading modes</h2>");
            analysis.spectrum().classes().forEach(sections::residueClass);
        }
        return sections.parts;
    }

    private void theorem() {
        parts.add("<h2>Theorem</h2>\n<div class=\"theorem\">");
        parts.add(Html.paragraph(statement.notation().then(statement.singularities())));
        statement.expansion().forEach(formula -> parts.add(Html.display(formula)));
        parts.add(Html.paragraph(statement.ranges().then(Sentence.of("For all #,", statement.condition()))));
        parts.add(Html.display(statement.inequality()));
        parts.add("</div>");
    }

    private void constants() {
        parts.add("<h2>Constants</h2>");
        parts.add(Html.paragraph("Each true value is proved to lie within the stated distance of the decimal."));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("", "value", statement.poles() ? "" : "closed form")));
        for (Analysis.Constant constant : analysis.constants()) {
            Optional<String> root = analysis.radiusEquation()
                    .filter(equation -> constant.quantity() == Analysis.Quantity.RADIUS)
                    .map(Html::inline);
            rows.add(List.of(
                    Html.inline(MethodSymbols.of(constant.quantity(), statement.onePoint())) + "<br><small>"
                            + Html.escape(MethodSymbols.meaning(constant.quantity())) + "</small>",
                    Html.number(constant.value()),
                    constant.closedForm().map(Html::inline).or(() -> root).orElse("")));
        }
        parts.add(Html.table(rows));
    }

    private void polynomials(int order) {
        parts.add("<h2>The polynomials " + Html.inline(index(letter("A"), MethodSymbols.R)) + "</h2>");
        try {
            Polynomials polynomials = feq.polynomials(order, Polynomials.Options.DEFAULT);
            polynomials.definitions().forEach(definition -> parts.add(Html.display(definition)));
            for (int r = 1; r <= order; r++) {
                parts.add(Html.display(polynomials.get(r)));
            }
            polynomials.notes().forEach(note -> parts.add(Html.paragraph("Note: " + note + ".")));
        } catch (OutsideMethodException | LimitExceededException none) {
            String reason =
                    String.valueOf(none.getMessage()).lines().findFirst().orElse("");
            parts.add(Html.paragraph("There is no closed form here: " + reason + "."));
        }
    }

    private void poles() {
        List<Spectrum.Pole> poles = analysis.spectrum().poles();
        parts.add("<h2>Poles</h2>" + Html.paragraph("The first alone gives"));
        parts.add(Html.display(LeadingTerms.nearestPole(poles.get(0))));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("pole", "power of n", "its coefficient in P")));
        for (Spectrum.Pole pole : poles) {
            for (int k = 0; k < pole.polynomial().size(); k++) {
                rows.add(List.of(
                        k == 0 ? Html.number(pole.location()) : "",
                        Integer.toString(k),
                        Html.number(pole.polynomial().get(k))));
            }
        }
        parts.add(Html.table(rows));
    }

    private void residueClass(Spectrum.ResidueClass residueClass) {
        int classes = analysis.spectrum().classes().size();
        if (classes > 1) {
            parts.add("<h3>" + Html.inline(LeadingTerms.congruence(residueClass.residue(), classes)) + "</h3>");
        }
        residueClass.vanishesFrom().ifPresent(from -> parts.add(Html.paragraph(LeadingTerms.vanishing(from))));
        for (int j = 0; j < residueClass.oscillations().size(); j++) {
            Spectrum.Oscillation oscillation = residueClass.oscillations().get(j);
            if (statement.severalExponents()) {
                parts.add("<p>With " + Html.inline(index(MethodSymbols.S, number(j + 1L))) + " = "
                        + Html.number(oscillation.exponent().rounded(SHOWN_DIGITS)) + ":</p>");
            }
            parts.add(Html.display(LeadingTerms.wave(residueClass, j)));
            List<List<String>> rows = new ArrayList<>(List.of(List.of("ν", "Re κ<sub>ν</sub>", "Im κ<sub>ν</sub>")));
            for (Spectrum.Mode mode : LeadingTerms.largest(oscillation, SHOWN_MODES)) {
                rows.add(List.of(
                        mode.frequency().contains(".")
                                ? Html.number(mode.frequencyValue().rounded(FREQUENCY_DIGITS))
                                : mode.frequency(),
                        Html.number(mode.kappa().re().rounded(SHOWN_DIGITS)),
                        Html.number(mode.kappa().im().rounded(SHOWN_DIGITS))));
            }
            parts.add(Html.table(rows));
        }
        analysis.ranges().stream()
                .filter(range -> range.residue() == residueClass.residue()
                        && range.minimum().isPresent())
                .forEach(range -> parts.add("<p>" + Html.inline(index(letter("K"), number(1))) + " ranges from "
                        + Html.number(range.minimum().orElseThrow().rounded(SHOWN_DIGITS)) + " to "
                        + Html.number(range.maximum().orElseThrow().rounded(SHOWN_DIGITS)) + ".</p>"));
    }
}
