package org.feq.output.math;

import static org.feq.output.math.MethodSymbols.LN;
import static org.feq.output.math.Typeset.ABOUT;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.PLUS;
import static org.feq.output.math.Typeset.SLASH;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.TIMES;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.feq.Analysis;
import org.feq.Analysis.Quantity;
import org.feq.Feq;
import org.feq.Formula;

/** The answer in one line. */
public final class Headline {
    private static final int DIGITS = 6;
    private static final int RANGE_DIGITS = 4;
    private static final int LONGEST_GROWTH = 16;

    private final Analysis analysis;
    private final MethodSymbols letters;

    /** "n! " for an exponential generating function. */
    private final Formula scale;

    private Headline(Feq feq, Analysis analysis) {
        this.analysis = analysis;
        letters = new MethodSymbols(feq);
        scale = feq.isExponential() ? row(letters.n, TheoremText.FACTORIAL, SPACE) : row();
    }

    public static Sentence of(Feq feq, Analysis analysis) {
        Headline headline = new Headline(feq, analysis);
        return hasRanges(analysis) ? headline.periodic() : headline.estimate();
    }

    /** Whether the first term is periodic on each class of n, with known extremes. */
    public static boolean hasRanges(Analysis analysis) {
        return !analysis.ranges().isEmpty()
                && analysis.ranges().stream().allMatch(range -> range.minimum().isPresent());
    }

    /** Whether K_1 is proved to stay away from 0, without which the first term is no asymptotic equivalent. */
    public static boolean hasOneSign(Analysis.Range range) {
        return Concise.below(range.minimum().orElseThrow(), 1).signum() > 0
                || Concise.above(range.maximum().orElseThrow(), 1).signum() < 0;
    }

    /** s, if it is proved to be an integer. */
    public static OptionalInt wholeExponent(Analysis analysis) {
        Analysis.Constant s = analysis.constant(Quantity.EXPONENT).orElseThrow();
        String exact = s.value().isExact()
                ? s.value().plainMid()
                : s.closedForm().map(Formula::ascii).orElse("");
        return exact.matches("-?\\d{1,9}") ? OptionalInt.of(Integer.parseInt(exact)) : OptionalInt.empty();
    }

    private Sentence estimate() {
        Formula growth = number(ShortDecimals.about(constant(Quantity.GROWTH).value(), DIGITS));
        return LeadingTerms.of(analysis.points(), letters.n)
                .map(terms -> Sentence.of(
                        "# for large #, with rounded constants",
                        row(
                                scale,
                                letters.coefficient,
                                ABOUT,
                                scale.text().isEmpty() ? terms : row(scale, brackets(terms))),
                        letters.n))
                .orElseGet(() -> Sentence.of("The growth rate of # is about #", letters.coefficient, growth));
    }

    private Sentence periodic() {
        List<Sentence> values = new ArrayList<>();
        Optional<Formula> growth = growth(values);
        Formula decay = decay(values);
        boolean isFactor = decay.text().startsWith(letters.n.text());
        Formula size = row(
                scale,
                growth.map(power -> isFactor ? row(power, SPACE) : power).orElse(isFactor ? row() : number(1)),
                decay);
        Formula factor = size.text().equals("1") ? row() : row(size, TIMES);
        Formula wave = call(letters.periodic, LN, SPACE, letters.n);
        Formula claim = analysis.ranges().stream().allMatch(Headline::hasOneSign)
                ? row(Typeset.operator(" ~ ", " ~ ", " \\sim "), factor, wave)
                : row(EQUALS, factor, brackets(wave, PLUS, call(letter("o"), number(1))));
        Sentence line = Sentence.of("#", row(scale, letters.coefficient, claim));
        int classes = analysis.spectrum().classes().size();
        if (analysis.ranges().size() < classes) {
            String residues = analysis.ranges().stream()
                    .map(range -> Integer.toString(range.residue()))
                    .collect(Collectors.joining(", "));
            line = line.then(Sentence.of("for #", letters.congruence(residues, classes)));
        }
        BigDecimal low = analysis.ranges().stream()
                .map(range -> Concise.below(range.minimum().orElseThrow(), RANGE_DIGITS))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        BigDecimal high = analysis.ranges().stream()
                .map(range -> Concise.above(range.maximum().orElseThrow(), RANGE_DIGITS))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Sentence range = Sentence.of("a periodic # between # and #", letters.periodic, number(low), number(high));
        Sentence last = analysis.ranges().size() == 1
                ? range
                : range.then(Sentence.of("for each class of # mod " + classes, letters.n));
        return line.ended(",")
                .then(Sentence.of("with"))
                .then(
                        values.isEmpty()
                                ? last
                                : Sentence.joined(", ", values)
                                        .then(Sentence.of("and"))
                                        .then(last));
    }

    /** q^−n; a short closed form stands for itself, and any other is added to the values. Empty if q = 1. */
    private Optional<Formula> growth(List<Sentence> values) {
        Analysis.Constant growth = constant(Quantity.GROWTH);
        Optional<Formula> closed = growth.closedForm()
                .filter(form ->
                        form.text().length() <= LONGEST_GROWTH && !form.text().contains("q"));
        if (closed.isPresent()) {
            return closed.filter(form -> !form.text().equals("1"))
                    .map(form -> power(form.text().matches("\\d+|\\p{L}") ? form : brackets(form), letters.n));
        }
        values.add(about(letters.of(Quantity.GROWTH, false), growth));
        return Optional.of(power(letters.radius, NEGATIVE, letters.n));
    }

    /** The factor n^(−s−1). */
    private Formula decay(List<Sentence> values) {
        OptionalInt whole = wholeExponent(analysis);
        if (whole.isEmpty()) {
            values.add(about(letters.exponent, constant(Quantity.EXPONENT)));
            return power(letters.n, NEGATIVE, letters.exponent, MINUS, number(1));
        }
        int decay = whole.getAsInt() + 1;
        return switch (decay) {
            case 1 -> row(SLASH, letters.n);
            case 0 -> row();
            case -1 -> letters.n;
            default -> power(letters.n, number(-decay));
        };
    }

    private static Sentence about(Formula name, Analysis.Constant constant) {
        return Sentence.of("#", row(name, ABOUT, number(ShortDecimals.about(constant.value(), DIGITS))));
    }

    private Analysis.Constant constant(Quantity quantity) {
        return analysis.constant(quantity).orElseThrow();
    }
}
