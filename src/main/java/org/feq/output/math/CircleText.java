package org.feq.output.math;

import static org.feq.output.math.Block.words;
import static org.feq.output.math.MethodSymbols.LN;
import static org.feq.output.math.Typeset.AT_LEAST;
import static org.feq.output.math.Typeset.AT_MOST;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.modulus;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.sum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.Analysis;
import org.feq.Analysis.Quantity;
import org.feq.Formula;
import org.feq.Polynomials;
import org.feq.Spectrum;
import org.feq.output.math.Block.Display;
import org.feq.output.math.Block.Row;
import org.feq.output.math.Block.Words;

/** The claim of a theorem whose dominant points lie on one circle, and share their exponent and their polynomials. */
final class CircleText {
    private static final int SHOWN_MODES = 5;
    private static final int SHOWN_MODES_OF_A_CLASS = 4;
    private static final int RANGE_DIGITS = 10;

    private final TheoremText theorem;
    private final Analysis analysis;
    private final MethodSymbols letters;
    private final OscillationText text;
    private final int classes;
    private final OptionalInt wholeExponent;
    private final List<Block> blocks = new ArrayList<>();

    private CircleText(TheoremText theorem) {
        this.theorem = theorem;
        analysis = theorem.analysis();
        letters = theorem.letters();
        text = new OscillationText(letters, analysis.spectrum().digits());
        classes = analysis.spectrum().classes().size();
        wholeExponent = Headline.wholeExponent(analysis);
    }

    /** Closed forms of the A_r are given only if all points share them. */
    static boolean applies(Analysis analysis) {
        List<Spectrum.ResidueClass> classes = analysis.spectrum().classes();
        return Headline.hasRanges(analysis)
                && (classes.size() == 1 || analysis.polynomials().isPresent())
                && classes.stream().allMatch(each -> each.oscillations().size() <= 1);
    }

    static List<Block> of(TheoremText theorem) {
        CircleText circle = new CircleText(theorem);
        circle.singularities();
        circle.constants();
        circle.inequality();
        circle.definitions();
        circle.analysis.spectrum().classes().forEach(circle::residueClass);
        return circle.blocks;
    }

    private void singularities() {
        if (classes == 1) {
            blocks.add(words("The radius of convergence of # is the repelling fixed point", letters.function));
            blocks.add(new Display(List.of(theorem.radius()), ""));
            blocks.add(new Words(Sentence.of(
                            "of #, and # has no other singularity in #.",
                            theorem.map(),
                            letters.function,
                            theorem.disc())
                    .then(Sentence.of("Put"))));
            return;
        }
        int count = analysis.proof().points().stream()
                .mapToInt(point -> point.location().im().isZero() ? 1 : 2)
                .sum();
        blocks.add(words("The radius of convergence of # is", letters.function));
        blocks.add(new Display(List.of(theorem.radius()), ","));
        blocks.add(words(
                "and # is analytic in # but for "
                        + (count == 1
                                ? "one point of modulus #, which is periodic"
                                : count + " points of modulus #, which are periodic or preperiodic")
                        + " under #. There # equals #. Put",
                letters.function,
                theorem.disc(),
                letters.radius,
                theorem.map(),
                modulus(letter(letters.inner.text() + "'")),
                power(letter("e"), letters.beta)));
    }

    private void constants() {
        List<Row> rows = new ArrayList<>();
        Formula beta =
                classes == 1 ? row(letters.beta, EQUALS, LN, SPACE, letters.inner(1, letters.radius)) : letters.beta;
        rows.add(constant(beta, Quantity.BETA));
        if (wholeExponent.isEmpty()) {
            rows.add(constant(letters.exponent, Quantity.EXPONENT));
        }
        rows.add(Row.of(letters.phaseDefinition(letters.radius)));
        blocks.add(new Display(rows, "."));
    }

    private Row constant(Formula name, Quantity quantity) {
        Analysis.Constant constant = analysis.constant(quantity).orElseThrow();
        return text.constant(name, constant.closedForm(), constant.value());
    }

    private void inequality() {
        Formula mode = index(letters.mode, letters.frequency);
        Formula size = modulus(letters.frequency);
        blocks.add(
                classes == 1
                        ? words(
                                "There are numbers #, which fall exponentially with #, such that for all #",
                                mode,
                                size,
                                theorem.condition())
                        : words(
                                "For each class of # modulo " + classes
                                        + " there are numbers #, which fall exponentially with #, such that for all #",
                                letters.n,
                                mode,
                                size,
                                theorem.condition()));
        int terms = analysis.theorem().terms();
        Formula phase = index(letters.phase, letters.n);
        Formula series = terms == 1
                ? row(decay(1), SPACE, call(letters.periodic(number(1)), phase))
                : row(
                        sum(number(1), AT_MOST, letters.order, AT_MOST, number(terms)),
                        generalDecay(),
                        SPACE,
                        call(letters.periodic(letters.order), phase));
        Formula error = modulus(power(letters.radius, letters.n), SPACE, letters.coefficient, MINUS, series);
        blocks.add(new Display(
                List.of(Row.of(error, row(AT_MOST, number(analysis.theorem().constant()), SPACE, decay(terms + 1)))),
                ","));
    }

    /** n^(−s−r) for a given r. */
    private Formula decay(int r) {
        return wholeExponent.isPresent()
                ? power(letters.n, number(-wholeExponent.getAsInt() - (long) r))
                : power(letters.n, NEGATIVE, letters.exponent, MINUS, number(r));
    }

    private Formula generalDecay() {
        if (wholeExponent.isEmpty()) {
            return power(letters.n, NEGATIVE, letters.exponent, MINUS, letters.order);
        }
        int s = wholeExponent.getAsInt();
        return power(letters.n, s == 0 ? NEGATIVE : row(number(-s), MINUS), letters.order);
    }

    private void definitions() {
        Optional<Formula> exponent = wholeExponent.isEmpty()
                ? Optional.of(letters.exponent)
                : wholeExponent.stream()
                        .filter(s -> s != 0)
                        .mapToObj(Typeset::number)
                        .findFirst();
        List<Row> rows = new ArrayList<>(List.of(text.fourierSeries(row()), text.sigma(row(), exponent)));
        for (int r = 1; r <= analysis.theorem().terms(); r++) {
            rows.add(polynomial(r));
        }
        blocks.add(words("where"));
        blocks.add(new Display(rows, "."));
        blocks.add(words(
                "Here # runs over " + frequencies() + ", and # is the conjugate of #.",
                letters.frequency,
                index(letters.mode, NEGATIVE, letters.frequency),
                index(letters.mode, letters.frequency)));
    }

    private String frequencies() {
        if (classes == 1) {
            return LeadingTerms.isConstant(analysis.spectrum().modes().get(0))
                    ? "the integers"
                    : "the odd multiples of 1/2";
        }
        int period = analysis.ranges().stream()
                .mapToInt(range -> range.period().orElseThrow())
                .reduce(
                        1,
                        (a, b) -> a
                                * b
                                / BigInteger.valueOf(a)
                                        .gcd(BigInteger.valueOf(b))
                                        .intValue());
        return period == 1 ? "the integers" : "the multiples of 1/" + period;
    }

    /** In closed form if that is known, and else in balls. */
    private Row polynomial(int r) {
        String letter = letters.polynomial.text();
        Optional<Polynomials> closed =
                analysis.polynomials().filter(forms -> r <= forms.order() && letters.canShow(forms.get(r, letter)));
        if (closed.isPresent()) {
            return new Row(
                    List.of(closed.get().get(r, letter)),
                    Optional.of(closed.get().latexDisplay(r, letter)));
        }
        return text.polynomial(
                number(r), analysis.points().get(0).terms().get(r - 1).polynomial(), true);
    }

    private void residueClass(Spectrum.ResidueClass residueClass) {
        Formula congruence = letters.congruence(Integer.toString(residueClass.residue()), classes);
        if (residueClass.vanishesFrom().isPresent()) {
            int from = residueClass.vanishesFrom().getAsInt();
            Formula zero = row(letters.coefficient, EQUALS, number(0));
            blocks.add(
                    from <= theorem.lowestIndex()
                            ? words("For # we have #.", congruence, zero)
                            : words(
                                    "For # and # we have #.",
                                    congruence,
                                    row(letters.n, AT_LEAST, number(from)),
                                    zero));
            return;
        }
        Spectrum.Oscillation oscillation = residueClass.oscillations().get(0);
        List<Spectrum.Mode> shown =
                LeadingTerms.largest(oscillation.modes(), classes == 1 ? SHOWN_MODES : SHOWN_MODES_OF_A_CLASS);
        blocks.add(classes == 1 ? words("In particular") : words("For #,", congruence));
        blocks.add(new Display(
                shown.stream()
                        .map(mode -> text.mode(number(mode.frequency()), mode))
                        .toList(),
                ";"));
        blocks.add(words(
                "apart from these and their conjugates, the moduli sum to at most #.",
                number(OscillationText.rest(oscillation.modes(), shown, oscillation.tail(), true))));
        analysis.ranges().stream()
                .filter(range -> range.residue() == residueClass.residue())
                .forEach(this::range);
    }

    private void range(Analysis.Range range) {
        int digits = Math.min(RANGE_DIGITS, analysis.spectrum().digits());
        blocks.add(words(
                "The function # has the period " + range.period().orElseThrow() + ", the minimum # and the maximum #.",
                letters.periodic(number(1)),
                Concise.of(range.minimum().orElseThrow(), digits).formula(),
                Concise.of(range.maximum().orElseThrow(), digits).formula()));
    }
}
