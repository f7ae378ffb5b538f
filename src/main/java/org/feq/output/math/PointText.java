package org.feq.output.math;

import static org.feq.output.math.Block.words;
import static org.feq.output.math.MethodSymbols.LN;
import static org.feq.output.math.Typeset.AT_MOST;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.PLUS;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.modulus;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.sum;
import static org.feq.output.math.Typeset.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.ComplexEnclosure;
import org.feq.Formula;
import org.feq.Singularity;
import org.feq.Spectrum;
import org.feq.output.math.Block.Display;
import org.feq.output.math.Block.Row;
import org.feq.output.math.Block.Words;

/** What one singular point is, and the part T(n) of f_n that it adds, in real form. */
public final class PointText {
    private static final int SHOWN_MODES = 6;
    private static final Formula COMMA = Typeset.operator(",", ",", ",");

    private final MethodSymbols letters;
    private final OscillationText text;
    private final Singularity point;

    /** The point's number, which its symbols carry; empty if it is the only one. */
    private final Optional<Formula> label;

    private final List<Block> blocks = new ArrayList<>();

    private PointText(MethodSymbols letters, int digits, Singularity point, Optional<Formula> label) {
        this.label = label;
        this.letters = letters;
        this.text = new OscillationText(letters, digits);
        this.point = point;
    }

    /** The part of one point. A polar part is at the place of the next point, and has no name of its own for it. */
    static List<Block> of(MethodSymbols letters, int digits, List<Singularity> points, int j) {
        Singularity point = points.get(j);
        PointText one = new PointText(
                letters, digits, point, points.size() == 1 ? Optional.empty() : Optional.of(number(j + 1L)));
        // A function is singular on its circle of convergence, so a lone positive point is the radius.
        boolean isRadius = places(points).size() == 1
                && point.isReal()
                && Concise.below(point.location().re(), 1).signum() > 0;
        if (point.kind() == Singularity.Kind.POLAR_PART) {
            one.polarPart(number(j + 2L));
        } else {
            one.location(isRadius);
        }
        point.orbit().ifPresentOrElse(one::orbit, one::germ);
        return one.blocks;
    }

    /** One entry for each place, so without the polar parts. */
    public static List<Singularity> places(List<Singularity> points) {
        return points.stream()
                .filter(point -> point.kind() != Singularity.Kind.POLAR_PART)
                .toList();
    }

    private Formula own(Formula letter) {
        return label.map(j -> index(letter, j)).orElse(letter);
    }

    /** What is proved of a point, as in "a pole of order 2". */
    public static String kind(Singularity point) {
        return switch (point.kind()) {
            case POLE -> {
                Singularity.Summand top = point.terms().get(0);
                long order = 1 - Math.round(top.decay().doubleValue());
                String pole = order == 1 ? "a simple pole" : "a pole of order " + order;
                yield LeadingTerms.isNotZero(top.polynomial().get(0)) ? pole : "at most " + pole;
            }
            case POLAR_PART -> "the next point, with what poles of a on its orbit add";
            case BRANCH ->
                point.terms().stream().anyMatch(PointText::branches) ? "a branch point" : "at most a branch point";
            case ORBIT -> {
                Singularity.Orbit orbit = point.orbit().orElseThrow();
                yield orbit.steps() > 0
                        ? "a preperiodic point"
                        : orbit.period() == 1 ? "a fixed point" : "a periodic point";
            }
        };
    }

    /** Whether a term is proved to be there, and no pole could add it. */
    private static boolean branches(Singularity.Summand term) {
        boolean polynomial =
                term.exactDecay().filter(decay -> decay.matches("0|-\\d+")).isPresent();
        return term.polynomial().stream().skip(polynomial ? 1 : 0).anyMatch(LeadingTerms::isNotZero);
    }

    private void location(boolean isRadius) {
        Formula zeta = own(letters.point);
        Formula rho = own(letters.modulus);
        Formula phi = own(letters.angle);
        Formula polar = row(zeta, EQUALS, rho, power(letter("e"), letter("i"), phi));
        blocks.add(new Words(Sentence.of(
                        "The point #", !point.isReal() ? polar : isRadius ? row(zeta, EQUALS, letters.radius) : zeta)
                .then(nature())
                .then(Sentence.of(point.isReal() ? "It adds" : "With its conjugate it adds"))));
        List<Row> rows = new ArrayList<>(List.of(part(zeta, rho, phi)));
        if (!point.isReal()) {
            rows.add(text.constant(rho, Optional.empty(), point.modulus()));
            rows.add(text.constant(phi, Optional.empty(), point.angle()));
        } else if (!isRadius) {
            rows.add(text.constant(zeta, Optional.empty(), point.location().re()));
        }
        blocks.add(new Display(rows, ","));
        blocks.add(words("where"));
    }

    private void polarPart(Formula host) {
        Formula zeta = index(letters.point, host);
        blocks.add(words("The poles that the equation has on the orbit of # add", zeta));
        blocks.add(new Display(List.of(part(zeta, index(letters.modulus, host), index(letters.angle, host))), ","));
        blocks.add(words("where"));
    }

    /** T(n) in real form, at the point ζ = ρ e^(iφ). */
    private Row part(Formula zeta, Formula rho, Formula phi) {
        Formula n = letters.n;
        Formula sum = call(own(letters.sum), n);
        Formula value = point.isReal()
                ? row(power(zeta, NEGATIVE, n), SPACE, sum)
                : row(
                        number(2),
                        power(rho, NEGATIVE, n),
                        SPACE,
                        modulus(sum),
                        SPACE,
                        call(word("cos"), n, phi, MINUS, word("arg"), SPACE, sum));
        return Row.of(row(call(own(letters.part), n), EQUALS, value));
    }

    private Sentence nature() {
        if (point.orbit().isEmpty()) {
            return Sentence.of("is " + kind(point) + ".");
        }
        Singularity.Orbit orbit = point.orbit().get();
        Sentence fixed = Sentence.of(
                "a fixed point of " + (orbit.period() == 1 ? "" : "the " + orbit.period() + "-fold iterate of ")
                        + "#, with the multiplier #.",
                letters.inner,
                power(letter("e"), letters.beta));
        String steps = orbit.steps() == 1 ? "one step" : orbit.steps() + " steps";
        return (orbit.steps() == 0
                        ? Sentence.of("is")
                        : Sentence.of("is taken by " + steps + " of # to", letters.inner))
                .then(fixed);
    }

    /** S(n) = c_1 n^−a + c_2 n^−a ln n + …, and the c_k. */
    private void germ() {
        List<Formula> pieces = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Singularity.Summand term : point.terms()) {
            for (int k = term.polynomial().size() - 1; k >= 0; k--) {
                ComplexEnclosure value = term.polynomial().get(k);
                if (!LeadingTerms.isZero(value)) {
                    Formula name = index(letters.constant, number(rows.size() + 1L));
                    Formula sign = pieces.isEmpty() ? row(call(own(letters.sum), letters.n), EQUALS) : PLUS;
                    pieces.add(row(
                            sign, name, monomial(letters.n, term.exactDecay().orElseThrow(), k)));
                    rows.add(Row.of(row(name, EQUALS, text.value(value, point.isReal()))));
                }
            }
        }
        rows.add(
                0,
                pieces.isEmpty() ? Row.of(row(call(own(letters.sum), letters.n), EQUALS, number(0))) : Row.of(pieces));
        blocks.add(new Display(rows, "."));
    }

    /** " n^−decay (ln n)^logPower", without the factors that are 1. */
    static Formula monomial(Formula n, String decay, int logPower) {
        String exponent = decay.startsWith("-") ? decay.substring(1) : "-" + decay;
        Formula log = row(LN, SPACE, n);
        return row(
                decay.equals("0") ? row() : row(SPACE, exponent.equals("1") ? n : power(n, number(exponent))),
                logPower == 0 ? row() : row(SPACE, logPower == 1 ? log : power(brackets(log), number(logPower))));
    }

    /** The same as text, in the usual letter. */
    public static String monomial(String decay, int logPower) {
        String text = monomial(letter("n"), decay, logPower).text().strip();
        return text.isEmpty() ? "n^0" : text;
    }

    private void orbit(Singularity.Orbit orbit) {
        boolean several = orbit.series().size() > 1;
        Formula prefix = several ? row(letters.counter, COMMA) : row();
        Formula exponent = several ? index(letters.exponent, letters.counter) : letters.exponent;
        boolean zero = !several && orbit.series().get(0).exponent().isZero();
        Formula range = several
                ? row(prefix, letters.order)
                : point.terms().size() == 1
                        ? row(letters.order, EQUALS, number(1))
                        : row(
                                number(1),
                                AT_MOST,
                                letters.order,
                                AT_MOST,
                                number(point.terms().size()));
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of(row(
                call(own(letters.sum), letters.n),
                EQUALS,
                sum(range),
                power(letters.n, NEGATIVE, zero ? row() : row(exponent, MINUS), letters.order),
                SPACE,
                call(letters.periodic(row(prefix, letters.order)), index(letters.phase, letters.n)))));
        rows.add(Row.of(letters.phaseDefinition(point.isReal() ? modulus(own(letters.point)) : own(letters.modulus))));
        rows.add(text.fourierSeries(prefix));
        rows.add(text.sigma(prefix, zero ? Optional.empty() : Optional.of(exponent)));
        rows.add(text.constant(letters.beta, Optional.empty(), orbit.beta()));
        for (int k = 0; !zero && k < orbit.series().size(); k++) {
            Formula name = several ? index(letters.exponent, number(k + 1L)) : letters.exponent;
            rows.add(text.constant(name, Optional.empty(), orbit.series().get(k).exponent()));
        }
        for (Singularity.Summand term : point.terms()) {
            Formula index = row(prefix(several, term.series()), number(term.order()));
            rows.add(text.polynomial(index, term.polynomial(), point.isReal()));
        }
        blocks.add(new Display(rows, "."));
        if (several) {
            blocks.add(
                    words("The first sum runs over the pairs for which # is given.", index(letters.polynomial, range)));
        }
        for (int k = 0; k < orbit.series().size(); k++) {
            modes(orbit.series().get(k), prefix(several, k));
        }
    }

    private static Formula prefix(boolean several, int series) {
        return several ? row(number(series + 1L), COMMA) : row();
    }

    /** The frequencies differ by integers, so an inexact one is named by its distance from the first. */
    private void modes(Singularity.Series series, Formula prefix) {
        Spectrum.Mode first = series.modes().get(0);
        Formula origin = index(letters.frequency, number(0));
        Formula modes = index(letters.mode, prefix, letters.frequency);
        Sentence lattice = LeadingTerms.isConstant(first)
                ? Sentence.of("the integers.")
                : Sentence.of(
                        "# plus the integers.",
                        first.exact()
                                ? number(first.frequency())
                                : row(origin, EQUALS, text.value(first.frequencyValue())));
        blocks.add(new Words(Sentence.of(
                        "The numbers # fall exponentially with #, and # runs over",
                        modes,
                        modulus(letters.frequency),
                        letters.frequency)
                .then(lattice)
                .then(
                        point.isReal()
                                ? Sentence.of(
                                        "Here # is the conjugate of #, and",
                                        index(letters.mode, prefix, NEGATIVE, letters.frequency),
                                        modes)
                                : Sentence.of("In particular"))));
        List<Spectrum.Mode> listed = series.modes().stream()
                .filter(mode -> !point.isReal() || mode.frequencyValue().doubleValue() >= 0)
                .toList();
        List<Spectrum.Mode> shown = LeadingTerms.largest(listed, point.isReal() ? SHOWN_MODES / 2 : SHOWN_MODES);
        List<Row> rows = new ArrayList<>();
        for (Spectrum.Mode mode : shown) {
            long shift = Math.round(
                    mode.frequencyValue().doubleValue() - first.frequencyValue().doubleValue());
            Formula frequency = mode.exact()
                    ? number(mode.frequency())
                    : shift == 0 ? origin : row(origin, shift < 0 ? MINUS : PLUS, number(Math.abs(shift)));
            rows.add(text.mode(row(prefix, frequency), mode));
        }
        blocks.add(new Display(rows, ";"));
        blocks.add(words(
                "apart from these" + (point.isReal() ? " and their conjugates" : "") + ", the moduli sum to at most #.",
                number(OscillationText.rest(listed, shown, series.tail(), point.isReal()))));
    }
}
