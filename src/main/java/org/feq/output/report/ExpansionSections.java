package org.feq.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.output.math.Block;
import org.feq.output.math.Headline;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.TheoremText;

/** The parts of the page that state an expansion. */
final class ExpansionSections {
    private final Feq feq;
    private final Analysis analysis;
    private final TheoremText theorem;
    private final List<String> parts = new ArrayList<>();

    private ExpansionSections(Feq feq, Analysis analysis) {
        this.feq = feq;
        this.analysis = analysis;
        theorem = new TheoremText(feq, analysis);
    }

    static List<String> of(Feq feq, Analysis analysis) {
        ExpansionSections sections = new ExpansionSections(feq, analysis);
        sections.theorem();
        sections.constants();
        return sections.parts;
    }

    private void theorem() {
        parts.add(Html.paragraph(Headline.of(feq, analysis)));
        parts.add("<h2>Theorem</h2>\n<div class=\"theorem\">");
        for (Block block : theorem.blocks()) {
            if (block instanceof Block.Words words) {
                parts.add(Html.paragraph(words.sentence()));
            } else {
                Block.Display display = (Block.Display) block;
                for (int i = 0; i < display.rows().size(); i++) {
                    parts.add(Html.display(
                            display.rows().get(i).whole(),
                            i + 1 < display.rows().size() ? "," : display.end()));
                }
            }
        }
        parts.add("</div>");
        parts.add(Html.paragraph(theorem.source()));
    }

    private void constants() {
        parts.add("<h2>Constants</h2>");
        feq.description().reduction().forEach(step -> parts.add(Html.display(step, "")));
        parts.add(theorem.parts().stream().map(Html::inline).collect(Collectors.joining(", ", "<p>Here ", ".</p>")));
        parts.add(Html.paragraph("Each true value is proved to lie within the stated distance of the decimal."));
        MethodSymbols letters = theorem.letters();
        List<List<String>> rows = new ArrayList<>();
        for (Analysis.Constant constant : analysis.constants()) {
            Optional<String> form = constant.closedForm()
                    .or(() -> analysis.radiusEquation().filter(root -> constant.quantity() == Analysis.Quantity.RADIUS))
                    .filter(letters::canShow)
                    .map(Html::inline);
            rows.add(List.of(
                    Html.inline(letters.of(constant.quantity(), theorem.onePoint())) + "<br><small>"
                            + Html.escape(MethodSymbols.meaning(constant.quantity())) + "</small>",
                    Html.number(Html.ball(constant.value())),
                    form.orElse("")));
        }
        parts.add(Html.table(rows));
    }
}
