package org.feq.output.math;

import static org.feq.output.math.MethodSymbols.PI;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.PLUS;
import static org.feq.output.math.Typeset.SLASH;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.sum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Formula;
import org.feq.Spectrum;
import org.feq.output.math.Block.Row;

/**
 * The formulas that define a function K_r: its Fourier series, its polynomial and its largest modes.
 *
 * @param digits those that were asked for
 */
record OscillationText(MethodSymbols letters, int digits) {
    /** The most digits of a number that fit on a line, of two side by side, and of a coefficient. */
    private static final int LINE_DIGITS = 40;

    private static final int PAIR_DIGITS = 15;
    private static final int COEFFICIENT_DIGITS = 10;
    private static final MathContext UP = new MathContext(12, RoundingMode.CEILING);

    /** A real constant. */
    Formula value(Enclosure value) {
        return Concise.of(value, Math.min(digits, LINE_DIGITS)).formula();
    }

    /** A constant that is known to be real, or else both its parts. */
    Formula value(ComplexEnclosure value, boolean real) {
        int shown = Math.min(digits, PAIR_DIGITS);
        return real ? value(value.re()) : Concise.complex(value, Concise.lastPlace(value, shown), shown);
    }

    /** name = definition = closed form = value, without what is missing or repeats. */
    Row constant(Formula name, Optional<Formula> closedForm, Enclosure value) {
        Optional<Formula> closed = closedForm.filter(letters::canShow);
        List<Formula> pieces = new ArrayList<>(List.of(name));
        closed.ifPresent(form -> pieces.add(row(EQUALS, form)));
        if (closed.isEmpty() || !closed.get().ascii().matches("-?\\d+(/\\d+)?")) {
            pieces.add(row(EQUALS, value(value)));
        }
        return Row.of(pieces);
    }

    /** K_r(x) = Σ_ν κ_ν A_r(σ_ν) e^(2πiνx), where a prefix such as "k," goes before the indices. */
    Row fourierSeries(Formula prefix) {
        Formula order = row(prefix, letters.order);
        return Row.of(row(
                call(letters.periodic(order), letters.phase),
                EQUALS,
                sum(letters.frequency),
                index(letters.mode, prefix, letters.frequency),
                SPACE,
                call(index(letters.polynomial, order), index(letters.sigma, prefix, letters.frequency)),
                SPACE,
                power(letter("e"), turn(), letters.phase)));
    }

    /** σ_ν = s + 2πiν/β; the exponent is absent if it is 0. */
    Row sigma(Formula prefix, Optional<Formula> exponent) {
        return Row.of(row(
                index(letters.sigma, prefix, letters.frequency),
                EQUALS,
                exponent.map(s -> row(s, PLUS)).orElse(row()),
                turn(),
                SLASH,
                letters.beta));
    }

    private Formula turn() {
        return row(number(2), PI, letter("i"), letters.frequency);
    }

    /** A_index(σ) = …, from balls; {@code real} if the coefficients are known to be. */
    Row polynomial(Formula index, List<ComplexEnclosure> coefficients, boolean real) {
        int shown = Math.min(digits, COEFFICIENT_DIGITS);
        int coarsest = coefficients.stream()
                .filter(LeadingTerms::isNotZero)
                .mapToInt(value -> Concise.lastPlace(value, shown))
                .max()
                .orElse(-shown);
        List<Formula> pieces = new ArrayList<>();
        for (int k = 0; k < coefficients.size(); k++) {
            ComplexEnclosure value = coefficients.get(k);
            if (LeadingTerms.isZero(value)) {
                continue;
            }
            int place = LeadingTerms.isNotZero(value) ? Concise.lastPlace(value, shown) : coarsest;
            Concise re = Concise.of(value.re(), place, shown);
            boolean single = real || value.im().isZero();
            boolean negative = single && re.isNegative();
            pieces.add(row(
                    pieces.isEmpty() ? negative ? NEGATIVE : row() : negative ? MINUS : PLUS,
                    single ? re.abs().formula() : brackets(Concise.complex(value, place, shown)),
                    k == 0 ? row() : row(SPACE, k == 1 ? letters.sigma : power(letters.sigma, number(k)))));
        }
        Formula first = pieces.isEmpty() ? number(0) : pieces.remove(0);
        pieces.add(0, row(call(index(letters.polynomial, index), letters.sigma), EQUALS, first));
        return Row.of(pieces);
    }

    /** κ_index = …. */
    Row mode(Formula index, Spectrum.Mode mode) {
        int shown = Math.min(digits, PAIR_DIGITS);
        Formula value = Concise.complex(mode.kappa(), Concise.lastPlace(mode.kappa(), shown), shown);
        return Row.of(row(index(letters.mode, index), EQUALS, value));
    }

    /** A bound for Σ |κ_ν| over all modes but those shown; {@code mirrored} if each listed ν ≠ 0 stands for ±ν. */
    static BigDecimal rest(List<Spectrum.Mode> modes, List<Spectrum.Mode> shown, BigDecimal tail, boolean mirrored) {
        BigDecimal sum = tail;
        for (Spectrum.Mode mode : modes) {
            if (!shown.contains(mode)) {
                BigDecimal size = size(mode.kappa().re()).add(size(mode.kappa().im()), UP);
                sum = sum.add(mirrored && !LeadingTerms.isConstant(mode) ? size.add(size) : size, UP);
            }
        }
        return sum.round(new MathContext(2, RoundingMode.CEILING));
    }

    private static BigDecimal size(Enclosure value) {
        return Concise.above(value, 6).abs().max(Concise.below(value, 6).abs());
    }
}
