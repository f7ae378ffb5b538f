package org.feq.output.math;

import static org.feq.output.math.MethodSymbols.COEFFICIENT;
import static org.feq.output.math.MethodSymbols.N;
import static org.feq.output.math.MethodSymbols.PI;
import static org.feq.output.math.MethodSymbols.X;
import static org.feq.output.math.Typeset.ABOUT;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.PLUS;
import static org.feq.output.math.Typeset.SLASH;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.word;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.feq.Enclosure;
import org.feq.Formula;
import org.feq.Spectrum;

/** The largest terms of an expansion in real form, to a few digits. These formulas are estimates, written with ≈. */
public final class LeadingTerms {
    private static final MathContext DIGITS = new MathContext(6);
    private static final int FREQUENCY_DIGITS = 6;

    private LeadingTerms() {}

    /** The largest modes that are proved not to be 0, by rising frequency; the first mode if there are none. */
    public static List<Spectrum.Mode> largest(Spectrum.Oscillation oscillation, int count) {
        List<Spectrum.Mode> modes = oscillation.modes().stream()
                .filter(mode ->
                        mode.kappa().re().excludesZero() || mode.kappa().im().excludesZero())
                .map(mode -> Map.entry(size(mode), mode))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .limit(count)
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingDouble(
                        mode -> Math.abs(mode.frequencyValue().doubleValue())))
                .toList();
        return modes.isEmpty() ? oscillation.modes().subList(0, 1) : modes;
    }

    /** K_1(x) ≈ c + a cos(2πx) + b sin(2πx) + …, for the oscillation with this place in its class. */
    public static Formula wave(Spectrum.ResidueClass residueClass, int place) {
        List<Formula> terms = new ArrayList<>();
        for (Spectrum.Mode mode : largest(residueClass.oscillations().get(place), 2)) {
            if (mode.frequency().equals("0")) {
                add(terms, mode.kappa().re(), 1, row());
            } else {
                add(terms, mode.kappa().re(), 2, row(SPACE, call(word("cos"), angle(mode))));
                add(terms, mode.kappa().im(), -2, row(SPACE, call(word("sin"), angle(mode))));
            }
        }
        Formula order = number(residueClass.oscillations().size() == 1 ? "1" : "1," + (place + 1));
        return row(
                MethodSymbols.periodic(order, X),
                ABOUT,
                terms.isEmpty() ? number(0) : row(row(terms), PLUS, Typeset.DOTS));
    }

    /** f_n ≈ what the nearest pole adds, with its conjugate. */
    public static Formula nearestPole(Spectrum.Pole pole) {
        BigDecimal re = value(pole.location().re());
        BigDecimal im = value(pole.location().im());
        boolean real = pole.location().im().isZero();
        BigDecimal size = real ? re : re.pow(2).add(im.pow(2)).sqrt(MathContext.DECIMAL64);
        Formula base = number(BigDecimal.ONE.divide(size, DIGITS));
        Formula growth = power(base.text().matches("[\\d.]+") ? base : brackets(base), N);
        Formula angle = row(number(ShortDecimals.about(Math.atan2(im.doubleValue(), re.doubleValue()), 6)), SPACE, N);
        List<Formula> terms = new ArrayList<>();
        for (int k = pole.polynomial().size() - 1; k >= 0; k--) {
            Formula monomial = k == 0 ? row() : row(SPACE, k == 1 ? N : power(N, number(k)));
            var coefficient = pole.polynomial().get(k);
            if (real) {
                add(terms, coefficient.re(), 1, monomial);
            } else {
                add(terms, coefficient.re(), 2, row(monomial, SPACE, call(word("cos"), angle)));
                add(terms, coefficient.im(), 2, row(monomial, SPACE, call(word("sin"), angle)));
            }
        }
        Formula factor = terms.isEmpty() ? number(0) : terms.size() == 1 ? terms.get(0) : brackets(row(terms));
        return row(COEFFICIENT, ABOUT, factor, Typeset.operator(" · ", " * ", "\\cdot "), growth);
    }

    /** n ≡ residue (mod classes). */
    public static Formula congruence(int residue, int classes) {
        return row(
                N,
                Typeset.operator(" ≡ ", " == ", " \\equiv "),
                number(residue),
                new Formula(" ", " ", "\\ ", SPACE.mathMl()),
                brackets(word("mod"), SPACE, number(classes)));
    }

    /** That a class vanishes. */
    public static Sentence vanishing(int from) {
        return Sentence.of(
                "# for all such #.", row(COEFFICIENT, EQUALS, number(0)), row(N, Typeset.AT_LEAST, number(from)));
    }

    /** 2πνx. */
    private static Formula angle(Spectrum.Mode mode) {
        if (!mode.frequency().matches("\\d+(/\\d+)?")) {
            double twice = 2 * mode.frequencyValue().doubleValue();
            return row(number(ShortDecimals.about(twice, FREQUENCY_DIGITS)), SPACE, PI, X);
        }
        String[] parts = (mode.frequency() + "/1").split("/", -1);
        long denominator = Long.parseLong(parts[1]);
        long numerator = Long.parseLong(parts[0]) * (denominator % 2 == 0 ? 1 : 2);
        denominator /= denominator % 2 == 0 ? 2 : 1;
        return row(
                numerator == 1 ? row() : number(numerator),
                PI,
                X,
                denominator == 1 ? row() : row(SLASH, number(denominator)));
    }

    private static void add(List<Formula> terms, Enclosure coefficient, int factor, Formula rest) {
        if (coefficient.excludesZero()) {
            BigDecimal value = value(coefficient).multiply(BigDecimal.valueOf(factor), DIGITS);
            boolean negative = value.signum() < 0;
            Formula sign = terms.isEmpty() ? negative ? NEGATIVE : row() : negative ? MINUS : PLUS;
            terms.add(row(sign, number(value.abs()), rest));
        }
    }

    private static BigDecimal size(Spectrum.Mode mode) {
        return value(mode.kappa().re()).abs().max(value(mode.kappa().im()).abs());
    }

    private static BigDecimal value(Enclosure value) {
        return new BigDecimal(value.rounded(15).mid());
    }
}
