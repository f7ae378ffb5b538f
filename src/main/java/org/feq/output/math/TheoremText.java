package org.feq.output.math;

import static org.feq.output.math.Block.words;
import static org.feq.output.math.Typeset.AT_LEAST;
import static org.feq.output.math.Typeset.AT_MOST;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.modulus;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.sum;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apfloat.Aprational;
import org.feq.Analysis;
import org.feq.Description;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.Singularity;
import org.feq.output.math.Block.Display;
import org.feq.output.math.Block.Row;
import org.feq.output.math.Block.Words;

/** The theorem of an analysis, worded once for all formats. It defines every symbol that it uses. */
public final class TheoremText {
    static final Formula FACTORIAL = Typeset.operator("!", "!", "!");

    private static final int LAST_LISTED_TERM = 24;
    private static final int LISTED_CHARACTERS = 50;
    private static final int LISTED_TERMS = 6;
    private static final int DECAY_DIGITS = 6;
    private static final int LISTED_PARTS = 3;

    private final Feq feq;
    private final Description description;
    private final Analysis analysis;
    private final MethodSymbols letters;
    private final OscillationText text;

    public TheoremText(Feq feq, Analysis analysis) {
        this.feq = feq;
        this.description = feq.description();
        this.analysis = analysis;
        this.letters = new MethodSymbols(feq);
        this.text = new OscillationText(letters, analysis.spectrum().digits());
    }

    public MethodSymbols letters() {
        return letters;
    }

    Analysis analysis() {
        return analysis;
    }

    /** Whether one positive fixed point dominates, so that μ is Q'(q). */
    public boolean onePoint() {
        return analysis.constant(Analysis.Quantity.SECOND_DERIVATIVE).isPresent();
    }

    /** The whole statement. Running text that follows running text is joined to it. */
    public List<Block> blocks() {
        List<Block> parts = new ArrayList<>(hypothesis());
        parts.addAll(CircleText.applies(analysis) ? CircleText.of(this) : pointByPoint());
        if (analysis.constants().stream()
                .flatMap(constant -> constant.closedForm().stream())
                .anyMatch(form -> letters.canShow(form) && form.text().contains("W("))) {
            Formula argument = letters.variable;
            Formula lambert = call(Typeset.letter("W"), argument);
            parts.add(words(
                    "By # we denote the principal branch of Lambert's function, so that #.",
                    Typeset.letter("W"),
                    row(lambert, SPACE, power(Typeset.letter("e"), lambert), EQUALS, argument)));
        }
        List<Block> joined = new ArrayList<>();
        for (Block block : parts) {
            int last = joined.size() - 1;
            if (block instanceof Words next && last >= 0 && joined.get(last) instanceof Words before) {
                joined.set(last, new Words(before.sentence().then(next.sentence())));
            } else {
                joined.add(block);
            }
        }
        return joined;
    }

    /** The function whose mean and extremes the analysis gives: K_1, or its counterpart for a class of n. */
    public Formula leadingFunction() {
        return CircleText.applies(analysis) ? letters.periodic(number(1)) : letters.periodic;
    }

    /** How to read the numbers, and where the result comes from. */
    public Sentence source() {
        Sentence legend = Sentence.of(Concise.LEGEND, number("0.618(2)"), number("0.002"), number("0.618"))
                .then(Sentence.of("All bounds were proved by the program feq, in ball arithmetic."));
        boolean oscillates = !analysis.spectrum().classes().isEmpty()
                || analysis.points().stream().anyMatch(point -> point.orbit().isPresent());
        return oscillates
                ? legend.then(Sentence.of("The expansion follows A. A. Kutsenko, arXiv:2302.12646, and A. M. Odlyzko,"
                        + " Adv. Math. 44 (1982), 180–205."))
                : legend;
    }

    /** f(z) = a(z) + m(z) f(Q(z)), for the function whose equation is linear. */
    public Formula normalForm() {
        Formula linear = Typeset.name(description.linearFunction());
        Formula z = letters.variable;
        return row(
                call(linear, z),
                EQUALS,
                call(letters.forcing, z),
                Typeset.PLUS,
                call(letters.factor, z),
                SPACE,
                call(linear, letters.inner(0, z)));
    }

    /** a, m and Q, and the derivatives of Q. */
    public List<Formula> parts() {
        List<Formula> parts = new ArrayList<>(List.of(
                row(call(letters.forcing, letters.variable), EQUALS, description.forcing()),
                row(call(letters.factor, letters.variable), EQUALS, description.factor()),
                map()));
        List<Formula> derivatives = analysis.derivatives();
        for (int k = 0; k < derivatives.size(); k++) {
            parts.add(row(letters.inner(k + 1, letters.variable), EQUALS, derivatives.get(k)));
        }
        return parts;
    }

    /** Which function is meant. */
    private List<Block> hypothesis() {
        List<Block> blocks = new ArrayList<>();
        int digits = analysis.spectrum().digits();
        for (Description.Limit limit : description.limits(digits)) {
            Formula map = row(letters.variable, Typeset.operator(" ↦ ", " -> ", " \\mapsto "), limit.map());
            blocks.add(words(
                    "Let # be the fixed point of # to which the orbit of 0 tends.",
                    row(limit.name(), EQUALS, text.value(limit.value())),
                    map));
        }

        Formula series = row(
                call(letters.function, letters.variable),
                EQUALS,
                sum(letters.n, AT_LEAST, number(feq.lowestIndex())),
                letters.coefficient,
                SPACE,
                power(letters.variable, letters.n));
        blocks.add(words("Let # be the solution of", series));
        List<Sentence> clauses = clauses(digits);
        blocks.add(new Display(
                List.of(new Row(List.of(feq.equation()), Optional.of(description.latexDisplay()))),
                clauses.isEmpty() ? "." : ""));
        if (!clauses.isEmpty()) {
            blocks.add(new Words(Sentence.joined(", ", clauses).ended(".")));
        }
        description.choices().forEach(note -> blocks.add(new Words(Sentence.plain(note))));
        return blocks;
    }

    private List<Sentence> clauses(int digits) {
        List<Sentence> clauses = new ArrayList<>();
        description
                .attraction(digits)
                .ifPresent(point -> clauses.add(
                        Sentence.of("that is meromorphic at the attracting fixed point #", point.formula())));
        List<Sentence> conditions = description.conditions().stream()
                .map(condition -> Sentence.of("#", condition))
                .toList();
        if (!conditions.isEmpty()) {
            clauses.add(Sentence.of("with").then(Sentence.joined(" and ", conditions)));
        }
        if (feq.isRational()) {
            Formula term =
                    feq.isExponential() ? row(letters.n, FACTORIAL, SPACE, letters.coefficient) : letters.coefficient;
            clauses.add(Sentence.of("whose sequence # begins", term).then(firstTerms()));
        }
        return clauses;
    }

    /** A few terms that are not 0, as far as they are short. */
    private Sentence firstTerms() {
        List<Sentence> terms = new ArrayList<>();
        int length = 0;
        int nonZero = 0;
        for (Aprational term : feq.coefficients(LAST_LISTED_TERM)) {
            if (nonZero < LISTED_TERMS && (nonZero < 2 || length < LISTED_CHARACTERS)) {
                terms.add(Sentence.of("#", number(term.toString(true))));
                length += term.toString(true).length() + 2;
                nonZero += term.signum() == 0 ? 0 : 1;
            }
        }
        terms.add(Sentence.of("#", Typeset.operator("…", "...", "\\ldots ")));
        return Sentence.joined(", ", terms);
    }

    int lowestIndex() {
        return feq.lowestIndex();
    }

    /** Q(z) = …. */
    Formula map() {
        return row(letters.inner(0, letters.variable), EQUALS, description.inner());
    }

    /** q = …, with its equation if it has no closed form. */
    Row radius() {
        Analysis.Constant radius = analysis.constant(Analysis.Quantity.RADIUS).orElseThrow();
        Row value = text.constant(letters.radius, radius.closedForm(), radius.value());
        List<Formula> pieces = new ArrayList<>(value.pieces());
        analysis.radiusEquation()
                .filter(equation -> radius.closedForm().isEmpty() && letters.canShow(equation))
                .ifPresent(equation -> pieces.add(row(Typeset.GAP, brackets(equation))));
        return Row.of(pieces);
    }

    /** |z| ≤ q. */
    Formula disc() {
        return disc(letters.radius);
    }

    /** A Laurent solution has a pole at 0, which the disc leaves out. */
    private Formula disc(Formula radius) {
        Formula inner = feq.lowestIndex() < 0 ? row(number(0), Typeset.operator(" < ", " < ", " < ")) : row();
        return row(inner, modulus(letters.variable), AT_MOST, radius);
    }

    /** The n for which the inequality holds. */
    Formula condition() {
        return row(letters.n, AT_LEAST, number(analysis.theorem().from().toString()));
    }

    private List<Block> pointByPoint() {
        List<Singularity> points = analysis.points();
        Optional<BigDecimal> outer = analysis.theorem().outerRadius();
        List<Block> blocks = new ArrayList<>();
        blocks.add(words("The radius of convergence of # is", letters.function));
        blocks.add(new Display(List.of(radius()), ","));
        blocks.add(new Words(Sentence.of(
                        "and # is analytic in # but for",
                        letters.function,
                        outer.map(radius -> disc(number(radius))).orElseGet(this::disc))
                .then(places(points))));
        if (points.stream().anyMatch(point -> point.orbit().isPresent())) {
            blocks.add(words("Put #.", map()));
        }
        blocks.add(words("For all #", condition()));
        Formula error = modulus(letters.coefficient, MINUS, allParts(points.size()));
        Formula bound = row(AT_MOST, number(analysis.theorem().constant()), remainder());
        blocks.add(new Display(List.of(Row.of(error, bound)), "."));
        if (points.size() > 1) {
            blocks.add(words("Below, each # has constants of its own.", index(letters.part, letters.place)));
        }
        for (int j = 0; j < points.size(); j++) {
            blocks.addAll(PointText.of(letters, analysis.spectrum().digits(), points, j));
        }
        return blocks;
    }

    private Sentence places(List<Singularity> points) {
        List<Singularity> places = PointText.places(points);
        boolean real = places.stream().allMatch(Singularity::isReal);
        if (places.size() > 1) {
            return Sentence.of(
                    places.size() + " points #" + (real ? "." : " and their conjugates."),
                    index(letters.point, letters.place));
        }
        return Sentence.of(
                real ? "one point #." : "one point # and its conjugate.",
                points.size() == 1 ? letters.point : index(letters.point, number(points.size())));
    }

    private Formula allParts(int count) {
        if (count > LISTED_PARTS) {
            return row(
                    sum(number(1), AT_MOST, letters.place, AT_MOST, number(count)),
                    call(index(letters.part, letters.place), letters.n));
        }
        List<Formula> parts = new ArrayList<>();
        for (int j = 1; j <= count; j++) {
            parts.add(row(
                    j == 1 ? row() : MINUS,
                    call(count == 1 ? letters.part : index(letters.part, number(j)), letters.n)));
        }
        return row(parts);
    }

    /** The factor of the constant. The power of 1/n is rounded down, which only weakens the claim. */
    private Formula remainder() {
        Analysis.Theorem theorem = analysis.theorem();
        if (theorem.outerRadius().isPresent()) {
            return row(Typeset.TIMES, power(number(theorem.outerRadius().get().toPlainString()), NEGATIVE, letters.n));
        }
        BigDecimal decay = theorem.decay()
                .map(ball -> Concise.below(ball, DECAY_DIGITS))
                .orElseGet(() -> Concise.below(analysis.spectrum().exponent().orElseThrow(), DECAY_DIGITS)
                        .add(BigDecimal.valueOf(theorem.terms() + 1L)));
        return row(
                SPACE,
                power(letters.radius, NEGATIVE, letters.n),
                PointText.monomial(letters.n, decay.stripTrailingZeros().toPlainString(), theorem.logPower()));
    }
}
