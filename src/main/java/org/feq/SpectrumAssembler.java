package org.feq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.feq.algebra.Rational;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.Expansion;
import org.feq.asymptotics.GermSum;
import org.feq.asymptotics.PointSum;
import org.feq.asymptotics.Share;
import org.feq.asymptotics.Wave;
import org.feq.ball.Ball;
import org.feq.ball.Precision;
import org.feq.ball.series.SimpleZero;
import org.feq.engine.Engine;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Rounds the engine's results to a {@link Spectrum}. */
final class SpectrumAssembler {
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final int FREQUENCY_DIGITS = 12;

    /** The terms of each point in a spectrum that lists its points. */
    private static final int LISTED_TERMS = 4;

    private SpectrumAssembler() {}

    /** A constant to so many digits of itself, which takes more precision if it is nearly 0. */
    static Enclosure constant(IntFunction<Ball> value, int digits) {
        int precision = Precision.working(digits);
        Ball ball = value.apply(precision);
        for (int extra = 128;
                extra <= 2048 && !ball.isExact() && ball.accuracyBits() < Precision.bits(digits) + 7;
                extra *= 4) {
            ball = value.apply(precision + extra);
        }
        return Enclosure.of(ball, digits);
    }

    /** The spectrum alone. */
    static Spectrum of(Engine engine, int digits, Progress progress) {
        Asymptotics asymptotics = engine.asymptotics();
        Expansion expansion = asymptotics.expansion(digits, asymptotics.isPlain() ? 1 : LISTED_TERMS, progress);
        return of(engine, expansion, () -> new PointAssembler(digits, progress).of(expansion), digits, progress);
    }

    /** That of an expansion, with its points if they must be listed. */
    static Spectrum of(
            Engine engine, Expansion expansion, Supplier<List<Singularity>> points, int digits, Progress progress) {
        Asymptotics asymptotics = expansion.asymptotics();
        Optional<CircleAsymptotics> circle = asymptotics.classes();
        List<String> warnings = new ArrayList<>();
        if (asymptotics.log2Error(expansion) * LOG10_OF_2 > -digits - 0.3) {
            warnings.add(shortfall(digits));
        }
        if (circle.filter(view -> !view.hasOrderedWaves()).isPresent()) {
            warnings.add(
                    "two exponents s agree to 1200 digits, but no symmetry proves them equal; their oscillations are listed apart, in no proved order");
        }
        return new Spectrum(
                digits,
                constant(asymptotics::radius, digits),
                circle.map(view -> constant(view::multiplier, digits)),
                circle.map(view -> constant(view::exponent, digits)),
                circle.map(view -> classes(engine, view, expansion, digits, progress))
                        .orElse(List.of()),
                poles(expansion, digits),
                warnings,
                asymptotics.isPlain() ? List.of() : points.get());
    }

    private static List<Spectrum.ResidueClass> classes(
            Engine engine, CircleAsymptotics circle, Expansion expansion, int digits, Progress progress) {
        long lastPlace = lastPlace(circle.log2Scale(), digits);
        int period = circle.circle().circle().period();
        List<Spectrum.ResidueClass> classes = new ArrayList<>();
        for (int residue = 0; residue < period; residue++) {
            OptionalInt vanishesFrom = engine.zeros().from(residue, period);
            List<Wave> waves = vanishesFrom.isPresent() ? List.of() : circle.waves(expansion, 1, residue);
            classes.add(new Spectrum.ResidueClass(
                    residue,
                    vanishesFrom,
                    waves.stream()
                            .map(wave -> oscillation(wave, digits, lastPlace, progress))
                            .toList()));
        }
        return classes;
    }

    /** The decimal place to which modes are rounded when the largest has this size. */
    static long lastPlace(double log2Largest, int digits) {
        return (long) Math.floor(log2Largest * LOG10_OF_2 - digits) - 1;
    }

    private static Spectrum.Oscillation oscillation(Wave wave, int digits, long lastPlace, Progress progress) {
        List<Spectrum.Mode> modes = Parallel.map(
                wave.harmonics().size(), i -> mode(wave.harmonics().get(i), digits, lastPlace), "rounding", progress);
        return new Spectrum.Oscillation(
                Enclosure.of(wave.exponent(), digits), modes, Enclosure.upperBound(wave.tail()));
    }

    /** A frequency that is not exact is always spelled with a point. */
    static Spectrum.Mode mode(Wave.Harmonic harmonic, int digits, long lastPlace) {
        Optional<Rational> exact = harmonic.exactFrequency();
        Enclosure frequency = Enclosure.of(harmonic.frequency(), exact.isPresent() ? FREQUENCY_DIGITS : digits);
        return new Spectrum.Mode(
                exact.map(Rational::toString)
                        .orElseGet(() -> frequency.plainMid().replaceFirst("^(-?\\d+)(?=e|$)", "$1.0")),
                frequency,
                ComplexEnclosure.toPlace(harmonic.coefficient(), lastPlace),
                harmonic.lambda().map(lambda -> ComplexEnclosure.of(lambda, digits)),
                exact.isPresent());
    }

    /** The poles that are proved nearer than every point of another kind. */
    private static List<Spectrum.Pole> poles(Expansion expansion, int digits) {
        int precision = Precision.working(digits);
        List<Ball> others = expansion.asymptotics().shares().stream()
                .filter(share -> !share.clearing().isPole())
                .map(share -> share.point().modulus(SimpleZero.LOW_PRECISION))
                .toList();
        List<Spectrum.Pole> poles = new ArrayList<>();
        for (PointSum point : expansion.points()) {
            Share share = point.share();
            if (point instanceof GermSum pole
                    && share.clearing().isPole()
                    && !share.clearing().isRemovable()
                    && others.stream().allMatch(share.point().modulus(SimpleZero.LOW_PRECISION)::isLessThan)) {
                poles.add(new Spectrum.Pole(
                        ComplexEnclosure.of(share.point().location(precision), digits),
                        pole.polePolynomial().stream()
                                .map(c -> ComplexEnclosure.of(c, digits))
                                .toList()));
            }
        }
        return poles;
    }

    private static String shortfall(int digits) {
        return "fewer than " + digits + " digits were proved, because the orbits of Q lose too much precision";
    }
}
