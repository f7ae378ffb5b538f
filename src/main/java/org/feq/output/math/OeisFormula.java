package org.feq.output.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.Analysis;
import org.feq.Analysis.Quantity;
import org.feq.ComplexEnclosure;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.Singularity;
import org.feq.Spectrum;

/** The leading term as the OEIS writes formulas. "~" stands only where it is proved, and so does each digit. */
public final class OeisFormula {
    /** How many last digits may be dropped to find a prefix that the whole ball shares. */
    private static final int SPARE_DIGITS = 4;

    private static final int WAVE_DIGITS = 12;

    private final Analysis analysis;
    private final String factorial;
    private final int lowest;
    private final int digits;
    private final int waveDigits;
    private final List<String> values = new ArrayList<>();

    private OeisFormula(Feq feq, Analysis analysis) {
        this.analysis = analysis;
        lowest = feq.lowestIndex();
        factorial = feq.isExponential() ? "n! * " : "";
        digits = analysis.spectrum().digits();
        waveDigits = Math.min(digits, WAVE_DIGITS);
    }

    /** One line, or one for each class of n. */
    public static List<String> of(Feq feq, Analysis analysis) {
        if (!Headline.hasRanges(analysis)) {
            return List.of(new OeisFormula(feq, analysis).ofPoints());
        }
        return analysis.spectrum().classes().stream()
                .map(residueClass -> new OeisFormula(feq, analysis).ofClass(residueClass))
                .toList();
    }

    private String ofClass(Spectrum.ResidueClass residueClass) {
        int classes = analysis.spectrum().classes().size();
        String where = classes == 1 ? "" : " for n == " + residueClass.residue() + " (mod " + classes + ")";
        if (residueClass.vanishesFrom().isPresent()) {
            return "a(n) = 0" + where
                    + (residueClass.vanishesFrom().getAsInt() <= lowest
                            ? ""
                            : ", n >= " + residueClass.vanishesFrom().getAsInt())
                    + ".";
        }
        Analysis.Range range = analysis.ranges().stream()
                .filter(each -> each.residue() == residueClass.residue())
                .findFirst()
                .orElseThrow();
        define("d", Quantity.GROWTH);
        OptionalInt whole = Headline.wholeExponent(analysis);
        if (whole.isEmpty()) {
            define("s", Quantity.EXPONENT);
        }
        String size =
                factorial + "d^n" + (whole.isPresent() ? power(Integer.toString(whole.getAsInt() + 1)) : " / n^(s+1)");
        BigDecimal period = BigDecimal.valueOf(range.period().orElseThrow());
        values.add("K has period " + decimal(constant(Quantity.BETA).value(), period, waveDigits) + ", mean "
                + decimal(range.mean(), BigDecimal.ONE, digits) + ", minimum "
                + decimal(range.minimum().orElseThrow(), BigDecimal.ONE, waveDigits) + " and maximum "
                + decimal(range.maximum().orElseThrow(), BigDecimal.ONE, waveDigits));
        return line(
                Headline.hasOneSign(range) ? "~ " + size + " * K(log(n))" : "= " + size + " * (K(log(n)) + o(1))",
                where);
    }

    /** Each point that cannot be told to be farther than the first has its own modulus, and its own o(1). */
    private String ofPoints() {
        List<Singularity> nearest = analysis.points().stream()
                .filter(point -> point.modulus().overlaps(analysis.spectrum().radius()))
                .toList();
        if (nearest.size() == 1 || (nearest.size() == 2 && outgrowsItsHost(nearest.get(0), nearest.get(1)))) {
            Singularity point = nearest.get(0);
            define("d", Quantity.GROWTH);
            String size = factorial + sign(point) + "d^n" + size(point, "");
            if (point.isReal() && point.orbit().isEmpty() && top(point).re().excludesZero()) {
                return line("~ " + wave(point, "") + " * " + size, "");
            }
            if (point.isReal() && point.orbit().isPresent() && hasOneSign(point)) {
                return line("~ " + size + " * " + wave(point, ""), "");
            }
            return line("= " + size + " * (" + wave(point, "") + " + o(1))", "");
        }
        List<String> terms = new ArrayList<>();
        for (Singularity point : nearest) {
            String j = Integer.toString(terms.size() + 1);
            define("r" + j, point.modulus(), BigDecimal.ONE);
            terms.add(factorial + sign(point) + "r" + j + "^(-n)" + size(point, j) + " * (" + wave(point, j)
                    + " + o(1))");
        }
        return line("= " + String.join(" + ", terms), "");
    }

    private static boolean outgrowsItsHost(Singularity part, Singularity host) {
        return part.kind() == Singularity.Kind.POLAR_PART
                && Concise.above(part.terms().get(0).decay(), WAVE_DIGITS)
                                .compareTo(Concise.below(host.terms().get(0).decay(), WAVE_DIGITS))
                        < 0;
    }

    /** Whether the first term of a real point has A_1 = 1, and a mean that outweighs all its other modes. */
    private static boolean hasOneSign(Singularity point) {
        Singularity.Series series =
                point.orbit().orElseThrow().series().get(point.terms().get(0).series());
        Spectrum.Mode mean = series.modes().get(0);
        BigDecimal least = Concise.below(mean.kappa().re(), WAVE_DIGITS)
                .max(Concise.above(mean.kappa().re(), WAVE_DIGITS).negate());
        return isUnit(point)
                && LeadingTerms.isConstant(mean)
                && least.compareTo(OscillationText.rest(series.modes(), List.of(mean), series.tail(), false)) > 0;
    }

    private static boolean isUnit(Singularity point) {
        return LeadingTerms.isUnit(point.terms().get(0));
    }

    private static String sign(Singularity point) {
        return point.isReal() && Concise.above(point.location().re(), 1).signum() < 0 ? "(-1)^n * " : "";
    }

    /** The powers of n and of log(n) in a point's first term. */
    private String size(Singularity point, String j) {
        Singularity.Summand first = point.terms().get(0);
        if (point.orbit().isPresent()) {
            if (first.decay().isExact()) {
                return power(first.decay().plainMid());
            }
            define("s" + j, point.orbit().get().series().get(first.series()).exponent(), BigDecimal.ONE);
            return " / n^(s" + j + "+1)";
        }
        int logs = first.polynomial().size() - 1;
        return power(first.exactDecay().orElseThrow()) + (logs == 0 ? "" : " * log(n)" + (logs == 1 ? "" : "^" + logs));
    }

    /** The bounded factor of a point's first term. */
    private String wave(Singularity point, String j) {
        if (!point.isReal()) {
            define("t" + j, point.angle(), BigDecimal.ONE);
        }
        if (point.orbit().isPresent()) {
            return oscillation(point, point.orbit().get(), j);
        }
        if (point.isReal()) {
            define("c" + j, top(point).re(), BigDecimal.ONE);
            return "c" + j;
        }
        define("b" + j, top(point).re(), BigDecimal.valueOf(2));
        define("c" + j, top(point).im(), BigDecimal.valueOf(2));
        return "b" + j + "*cos(t" + j + "*n) + c" + j + "*sin(t" + j + "*n)";
    }

    /** With the frequencies ν_0 + k, the modulus of K has the period β, and K itself if ν_0 is 0. */
    private String oscillation(Singularity point, Singularity.Orbit orbit, String j) {
        Spectrum.Mode first =
                orbit.series().get(point.terms().get(0).series()).modes().get(0);
        String name = "K" + j;
        String period = decimal(orbit.beta(), BigDecimal.ONE, waveDigits);
        if (point.isReal()) {
            values.add(
                    isUnit(point) && LeadingTerms.isConstant(first)
                            ? name + " has period " + period + " and mean "
                                    + decimal(first.kappa().re(), BigDecimal.ONE, digits)
                            : "|" + name + "| has period " + period);
            return name + "(log(n))";
        }
        values.add(name + " is a complex function whose modulus has period " + period);
        return "2*|" + name + "(log(n))|*cos(t" + j + "*n - arg(" + name + "(log(n))))";
    }

    private static ComplexEnclosure top(Singularity point) {
        List<ComplexEnclosure> polynomial = point.terms().get(0).polynomial();
        return polynomial.get(polynomial.size() - 1);
    }

    /** The factor n^−decay. */
    private static String power(String decay) {
        String size = decay.replace("-", "");
        String power = size.equals("1") ? "n" : size.matches("\\d+") ? "n^" + size : "n^(" + size + ")";
        return size.equals("0") ? "" : (decay.startsWith("-") ? " * " : " / ") + power;
    }

    private String line(String claim, String where) {
        String last = values.remove(values.size() - 1);
        String all = values.isEmpty() ? last : String.join(", ", values) + " and " + last;
        return "a(n) " + claim + where + ", where " + all + (all.endsWith("...") ? " ." : ".");
    }

    private Analysis.Constant constant(Quantity quantity) {
        return analysis.constant(quantity).orElseThrow();
    }

    private void define(String name, Quantity quantity) {
        Analysis.Constant constant = constant(quantity);
        Optional<String> closed = constant.closedForm()
                .map(Formula::ascii)
                .filter(form -> !form.matches(".*\\bq\\b.*"))
                .map(form -> form.replace("ln(", "log(")
                        .replace(" ", "")
                        .replaceAll("\\bW\\(", "LambertW(")
                        .replaceAll("\\bpi\\b", "Pi"));
        String value = decimal(constant.value(), BigDecimal.ONE, digits);
        values.add(name + " = "
                + closed.map(form -> form.matches("-?\\d+(/\\d+)?") ? form : form + " = " + value)
                        .orElse(value));
    }

    private void define(String name, Enclosure value, BigDecimal factor) {
        values.add(name + " = " + decimal(value, factor, digits));
    }

    /** The first digits of factor·value, and "..."; the ball itself where it lies across a round number. */
    static String decimal(Enclosure value, BigDecimal factor, int digits) {
        BigDecimal mid = new BigDecimal(value.mid()).multiply(factor);
        BigDecimal radius = new BigDecimal(value.rad()).multiply(factor);
        if (value.isExact()) {
            return ShortDecimals.plain(mid);
        }
        for (int kept = digits; kept > Math.max(0, digits - SPARE_DIGITS); kept--) {
            MathContext cut = new MathContext(kept, RoundingMode.DOWN);
            BigDecimal low = mid.subtract(radius).round(cut);
            if (low.compareTo(mid.add(radius).round(cut)) == 0) {
                int exponent = low.precision() - 1 - low.scale();
                return low.scale() > 0 && exponent > -WAVE_DIGITS
                        ? low.toPlainString() + "..."
                        : low.scaleByPowerOfTen(-exponent).toPlainString() + "...*10^(" + exponent + ")";
            }
        }
        return "(" + ShortDecimals.plain(mid) + " +- " + ShortDecimals.plain(radius) + ")";
    }
}
