package org.feq.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.feq.Analysis;
import org.feq.Comparison;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.output.math.Block;
import org.feq.output.math.Headline;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.Sentence;
import org.feq.output.math.ShortDecimals;
import org.feq.output.math.TheoremText;
import org.feq.output.math.Typeset;

/** Writes an analysis: the answer in one line, the theorem, the constants, and a check against terms. */
public final class AnalysisText {
    private static final String INDENT = "  ";
    private static final String DISPLAY_INDENT = "      ";
    private static final int LONGEST_UNBROKEN = 90;
    private static final int LEAST_TABLE_DIGITS = 20;

    private final Feq feq;
    private final Analysis analysis;
    private final TheoremText theorem;
    private final MethodSymbols letters;
    private final Text out;

    public AnalysisText(Feq feq, Analysis analysis, Text out) {
        this.feq = feq;
        this.analysis = analysis;
        this.theorem = new TheoremText(feq, analysis);
        this.letters = theorem.letters();
        this.out = out;
    }

    public void write() {
        out.line(Headline.of(feq, analysis).text() + ".");
        feq.description().remarks().forEach(remark -> out.paragraph(INDENT, Text.harmless(remark)));
        out.line("\nTheorem"
                + feq.title().map(title -> " (" + Text.harmless(title) + ")").orElse(""));
        for (Block block : theorem.blocks()) {
            if (block instanceof Block.Words words) {
                paragraph(words.sentence());
            } else {
                display((Block.Display) block);
            }
        }
        paragraph(theorem.source());
        List<Formula> reduction = feq.description().reduction();
        out.line(reduction.isEmpty() ? "\nNormal form" : "\nReduction to a linear equation");
        reduction.forEach(step -> out.line(INDENT + step));
        out.line(INDENT + (reduction.isEmpty() ? "" : "That is ") + theorem.normalForm() + ", with");
        out.paragraph(
                INDENT, theorem.parts().stream().map(AnalysisText::unbroken).collect(Collectors.joining(",  ")));
        out.line("\nConstants");
        constants();
        comparisons();
    }

    private void paragraph(Sentence sentence) {
        out.paragraph(INDENT, sentence.render(UnaryOperator.identity(), AnalysisText::unbroken));
    }

    private void display(Block.Display display) {
        for (int i = 0; i < display.rows().size(); i++) {
            String row = display.rows().get(i).pieces().stream()
                    .map(AnalysisText::unbroken)
                    .collect(Collectors.joining());
            out.paragraph(
                    DISPLAY_INDENT,
                    DISPLAY_INDENT + INDENT,
                    row + (i + 1 < display.rows().size() ? "," : display.end()));
        }
    }

    /** A line may end before the formula, and inside a long one before a sign. */
    private static String unbroken(Formula formula) {
        String text = formula.text().replace(' ', Text.NO_BREAK).replaceFirst("^\\h", " ");
        return text.length() > LONGEST_UNBROKEN ? text.replaceAll("\\h([-+−]\\h)", " $1") : text;
    }

    private void constants() {
        List<List<String>> rows = new ArrayList<>();
        feq.description()
                .attraction(analysis.spectrum().digits())
                .ifPresent(point -> rows.add(
                        List.of("attracting point", point.value().toString(), closed(point.formula(), point.value()))));
        for (Analysis.Constant constant : analysis.constants()) {
            String closed = constant.closedForm()
                    .filter(letters::canShow)
                    .map(form -> closed(form, constant.value()))
                    .orElse("");
            if (constant.quantity() == Analysis.Quantity.RADIUS
                    && closed.isEmpty()
                    && !constant.value().isExact()) {
                closed = analysis.radiusEquation()
                        .filter(letters::canShow)
                        .map(root -> "solves " + root)
                        .orElse("");
            }
            rows.add(List.of(
                    letters.of(constant.quantity(), theorem.onePoint()).text(),
                    constant.value().toString(),
                    closed));
        }
        analysis.ranges().forEach(range -> range(range, rows));
        out.table(INDENT, rows);
    }

    private static String closed(Formula form, Enclosure value) {
        return form.text().replace('−', '-').equals(value.toString()) ? "" : "= " + form;
    }

    private void range(Analysis.Range range, List<List<String>> rows) {
        int classes = analysis.spectrum().classes().size();
        String where = classes == 1 ? "" : "for " + letters.congruence(Integer.toString(range.residue()), classes);
        String name = " of " + theorem.leadingFunction();
        rows.add(List.of("mean" + name, range.mean().toString(), where));
        range.minimum().ifPresent(value -> rows.add(List.of("minimum" + name, value.toString(), where)));
        range.maximum().ifPresent(value -> rows.add(List.of("maximum" + name, value.toString(), where)));
    }

    private void comparisons() {
        out.line(feq.isRational() ? "\nAgainst exact terms" : "\nAgainst terms from the power series");
        List<List<String>> rows = new ArrayList<>();
        String scaled = Typeset.power(letters.radius, letters.n) + " " + letters.coefficient;
        rows.add(List.of(letters.n.text(), "terms", "value", "relative error", "error in " + scaled, "proved bound"));
        for (Comparison comparison : analysis.comparisons()) {
            int digits = tableDigits(comparison);
            rows.add(List.of(
                    Integer.toString(comparison.n()),
                    feq.isRational() ? "exact" : "series",
                    ShortDecimals.about(comparison.value(), digits)));
            for (Comparison.Approximation sum : comparison.approximations()) {
                boolean resolved = sum.error().excludesZero();
                rows.add(List.of(
                        "",
                        analysis.theorem().outerRadius().isPresent() ? "poles" : Integer.toString(sum.terms()),
                        ShortDecimals.about(sum.value(), digits),
                        resolved && comparison.scaled().excludesZero()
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
