package org.feq.output;

import java.util.List;
import java.util.stream.Collectors;
import org.feq.Analysis;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Singularity;
import org.feq.output.math.LeadingTerms;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.PointText;
import org.feq.output.math.Typeset;

/** Writes a Markdown table with the leading behaviour of several equations. */
public record GalleryOutput(int digits, Text out) {
    public void heading() {
        out.line("| Sequence | Equation | Growth rate 1/q | Exponent s | Mean of K_1, or leading terms |");
        out.line("|---|---|---|---|---|");
    }

    /** The row of an equation that has an expansion. */
    public void row(String name, Feq feq, Analysis analysis) {
        String growth = constant(analysis, Analysis.Quantity.GROWTH);
        if (analysis.ranges().isEmpty()) {
            Singularity first = PointText.places(analysis.points()).get(0);
            String kind = first.orbit()
                    .map(orbit -> ball(orbit.series().get(0).exponent()))
                    .orElseGet(() -> PointText.kind(first));
            String leading = LeadingTerms.of(analysis.points(), Typeset.letter("n"))
                    .map(terms -> "f_n ≈ " + terms)
                    .orElse("");
            row(name, feq, List.of(growth, kind, leading));
            return;
        }
        int classes = analysis.spectrum().classes().size();
        String means = analysis.ranges().stream()
                .map(range -> ball(range.mean())
                        + (classes == 1 ? "" : " for " + MethodSymbols.congruence(range.residue(), classes)))
                .collect(Collectors.joining("; "));
        row(name, feq, List.of(growth, constant(analysis, Analysis.Quantity.EXPONENT), means));
    }

    /** The row of an equation without one. */
    public void refused(String name, Feq feq) {
        row(name, feq, List.of("no expansion", "", ""));
    }

    private void row(String name, Feq feq, List<String> results) {
        String title = Text.harmless(feq.title().orElse(name)).replaceAll("[\\\\`*_\\[\\]<>|&~$!]", "\\\\$0");
        String equation =
                (feq.isExponential() ? "e.g.f. `" : "`") + feq.equation().text() + "`";
        out.line("| " + title + " | " + equation + " | " + String.join(" | ", results) + " |");
    }

    private String constant(Analysis analysis, Analysis.Quantity quantity) {
        Analysis.Constant constant = analysis.constant(quantity).orElseThrow();
        return constant.closedForm()
                .filter(form -> !constant.value().isExact() && !form.text().contains("q"))
                .map(form -> form.text().matches("[−\\d/]+") ? form.text() : form + " = " + ball(constant.value()))
                .orElseGet(() -> ball(constant.value()));
    }

    private String ball(Enclosure value) {
        Enclosure shown = value.rounded(digits);
        return shown.isExact() ? shown.plainMid() : shown.plainMid() + " ± " + shown.rad();
    }
}
