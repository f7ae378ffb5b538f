package org.feq.output.math;

import static org.feq.output.math.MethodSymbols.LN;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.PLUS;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Formula;
import org.feq.Singularity;
import org.feq.Spectrum;

/** The largest terms of an expansion in real form, to a few digits. These formulas are estimates, for use after ≈. */
public final class LeadingTerms {
    private static final int DIGITS = 6;
    private static final int SHOWN_WAVES = 2;

    /** One term of one point, with its highest power of ln n. */
    private record Lead(Singularity point, Singularity.Summand term, int logPower) {}

    /** size · cos(angle·n + rate·ln n + shift), where the angle of a negative point stands as (−1)^n instead. */
    private record Ripple(BigDecimal size, boolean alternates, double angle, double rate, double shift) {}

    private LeadingTerms() {}

    /** Whether a number is proved not to be 0. */
    public static boolean isNotZero(ComplexEnclosure value) {
        return value.re().excludesZero() || value.im().excludesZero();
    }

    /** Whether the number is proved to be 0. A wider ball around 0 is neither this nor {@link #isNotZero}. */
    static boolean isZero(ComplexEnclosure value) {
        return value.re().isZero() && value.im().isZero();
    }

    /** Whether this is a term of an orbit with A_1 = 1. An A_1 that cannot be told from 0 stays apart from the modes. */
    public static boolean isUnit(Singularity.Summand term) {
        ComplexEnclosure first = term.polynomial().get(0);
        return term.order() == 1
                && first.re().isExact()
                && first.re().plainMid().equals("1")
                && first.im().isZero();
    }

    /** Whether the frequency is proved to be 0. */
    static boolean isConstant(Spectrum.Mode mode) {
        return mode.exactFrequency().filter("0"::equals).isPresent();
    }

    /** The largest modes that are proved not to be 0, by rising frequency; the first mode if there are none. */
    public static List<Spectrum.Mode> largest(List<Spectrum.Mode> all, int count) {
        List<Spectrum.Mode> modes = all.stream()
                .filter(mode -> isNotZero(mode.kappa()))
                .map(mode -> Map.entry(size(mode.kappa()), mode))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .limit(count)
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingDouble(mode -> mode.frequencyValue().doubleValue()))
                .toList();
        return modes.isEmpty() ? all.subList(0, 1) : modes;
    }

    /** What the nearest points add to f_n for large n; empty unless each leading term is proved not to be 0. */
    public static Optional<Formula> of(List<Singularity> points, Formula n) {
        List<Optional<Lead>> leads = points.stream()
                .filter(point -> point.modulus().overlaps(points.get(0).modulus()))
                .map(LeadingTerms::lead)
                .toList();
        if (leads.isEmpty() || leads.contains(Optional.<Lead>empty())) {
            return Optional.empty();
        }
        List<Lead> nearest = leads.stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(
                                (Lead lead) -> lead.term.decay().doubleValue())
                        .thenComparing(Lead::logPower, Comparator.reverseOrder()))
                .toList();
        // Moduli that overlap may differ, so a point with a lower power of n may yet prevail, and is kept.
        List<Formula> groups = new ArrayList<>();
        for (List<Lead> rest = nearest; !rest.isEmpty(); ) {
            Lead first = rest.get(0);
            Map<Boolean, List<Lead>> alike = rest.stream()
                    .collect(Collectors.partitioningBy(
                            lead -> lead.term.decay().overlaps(first.term.decay()) && lead.logPower == first.logPower));
            rest = Objects.requireNonNull(alike.get(false));
            groups.add(groups.isEmpty() ? row() : PLUS);
            groups.add(sum(Objects.requireNonNull(alike.get(true)), groups.size() > 1 || !rest.isEmpty(), n));
        }
        return Optional.of(row(groups));
    }

    /** The largest waves of terms with one power of n; a sum that stands beside others shows that it goes on. */
    private static Formula sum(List<Lead> leads, boolean beside, Formula n) {
        Lead first = leads.get(0);
        List<Ripple> ripples = leads.stream()
                .flatMap(lead -> ripples(lead).stream())
                .sorted(Comparator.comparing((Ripple ripple) -> ripple.size.abs())
                        .reversed())
                .toList();
        List<Formula> terms = new ArrayList<>();
        ripples.stream()
                .limit(SHOWN_WAVES)
                .sorted(Comparator.comparing((Ripple ripple) -> ripple.angle != 0 || ripple.rate != 0))
                .forEach(ripple -> terms.add(term(ripple, terms.isEmpty(), n)));
        if (beside || ripples.size() > SHOWN_WAVES || first.point.orbit().isPresent()) {
            terms.add(row(PLUS, Typeset.DOTS));
        }
        Formula base = number(BigDecimal.ONE.divide(value(first.point.modulus()), new MathContext(DIGITS)));
        String decay = first.term
                .exactDecay()
                .orElseGet(() -> ShortDecimals.about(first.term.decay().doubleValue(), DIGITS));
        return row(
                terms.size() == 1 ? terms.get(0) : brackets(row(terms)),
                PointText.monomial(n, decay, first.logPower),
                Typeset.TIMES,
                power(base.text().matches("[\\d.]+") ? base : brackets(base), n));
    }

    private static Optional<Lead> lead(Singularity point) {
        for (Singularity.Summand term : point.terms()) {
            if (point.orbit().isPresent()) {
                return Optional.of(new Lead(point, term, 0))
                        .filter(lead ->
                                isUnit(term) && modes(point, term).stream().anyMatch(mode -> isNotZero(mode.kappa())));
            }
            for (int k = term.polynomial().size() - 1; k >= 0; k--) {
                ComplexEnclosure coefficient = term.polynomial().get(k);
                if (!isZero(coefficient)) {
                    return Optional.of(new Lead(point, term, k)).filter(lead -> isNotZero(coefficient));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Spectrum.Mode> modes(Singularity point, Singularity.Summand term) {
        return point.orbit().orElseThrow().series().get(term.series()).modes();
    }

    /** Re(ζ^−n κ e^(2πiνx)) = |ζ|^−n |κ| cos(nφ + ω ln n − ω ln |ζ| − arg κ), with ω = 2πν/β. */
    private static List<Ripple> ripples(Lead lead) {
        Singularity point = lead.point;
        if (point.orbit().isEmpty()) {
            return List.of(ripple(point, lead.term.polynomial().get(lead.logPower), 0));
        }
        double beta = point.orbit().get().beta().doubleValue();
        // At a real point the modes ν and −ν are conjugates, and make one cosine.
        return largest(modes(point, lead.term), 2 * SHOWN_WAVES).stream()
                .filter(mode -> !point.isReal() || mode.frequencyValue().doubleValue() >= 0)
                .map(mode -> ripple(
                        point, mode.kappa(), 2 * Math.PI * mode.frequencyValue().doubleValue() / beta))
                .toList();
    }

    private static Ripple ripple(Singularity point, ComplexEnclosure coefficient, double rate) {
        boolean alternates = point.isReal() && point.location().re().doubleValue() < 0;
        if (point.isReal() && rate == 0) {
            return new Ripple(value(coefficient.re()), alternates, 0, 0, 0);
        }
        BigDecimal size = size(coefficient);
        double argument = Math.atan2(part(coefficient.im(), size), part(coefficient.re(), size));
        double shift = -rate * Math.log(point.modulus().doubleValue()) - argument;
        return new Ripple(
                size.add(size),
                alternates,
                point.isReal() ? 0 : point.angle().doubleValue(),
                rate,
                Math.IEEEremainder(shift, 2 * Math.PI));
    }

    private static double part(Enclosure part, BigDecimal size) {
        return part.excludesZero()
                ? value(part).divide(size, MathContext.DECIMAL64).doubleValue()
                : 0;
    }

    private static Formula term(Ripple ripple, boolean first, Formula n) {
        List<Formula> phase = new ArrayList<>();
        add(phase, ripple.angle, row(SPACE, n));
        add(phase, ripple.rate, row(SPACE, LN, SPACE, n));
        add(phase, ripple.shift, row());
        return row(
                sign(ripple.size.signum(), first),
                number(ripple.size.abs().round(new MathContext(DIGITS))),
                ripple.alternates ? row(SPACE, power(brackets(number(-1)), n)) : row(),
                phase.isEmpty() ? row() : row(SPACE, call(word("cos"), row(phase))));
    }

    private static void add(List<Formula> terms, double factor, Formula rest) {
        if (factor != 0) {
            terms.add(row(sign(factor, terms.isEmpty()), number(ShortDecimals.about(Math.abs(factor), DIGITS)), rest));
        }
    }

    private static Formula sign(double value, boolean first) {
        return first ? value < 0 ? NEGATIVE : row() : value < 0 ? MINUS : PLUS;
    }

    private static BigDecimal size(ComplexEnclosure value) {
        return value(value.re())
                .pow(2)
                .add(value(value.im()).pow(2), MathContext.DECIMAL64)
                .sqrt(MathContext.DECIMAL64);
    }

    private static BigDecimal value(Enclosure value) {
        return new BigDecimal(value.rounded(15).mid());
    }
}
