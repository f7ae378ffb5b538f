package org.feq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.feq.algebra.Rational;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.CircleExpansion;
import org.feq.asymptotics.PoleAsymptotics;
import org.feq.asymptotics.Wave;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.dynamics.basin.VanishingClasses;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Rounds the engine's results to a {@link Spectrum}. */
final class SpectrumAssembler {
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final int FREQUENCY_DIGITS = 12;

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

    static Spectrum of(
            CircleAsymptotics asymptotics,
            CircleExpansion expansion,
            VanishingClasses zeros,
            int digits,
            Progress progress) {
        double log10Goal = asymptotics.log2Scale() * LOG10_OF_2 - digits;
        int period = asymptotics.circle().circle().period();
        List<Spectrum.ResidueClass> classes = new ArrayList<>();
        Magnitude worst = Magnitude.ZERO;
        for (int residue = 0; residue < period; residue++) {
            OptionalInt vanishesFrom = zeros.from(residue, period);
            List<Spectrum.Oscillation> oscillations = new ArrayList<>();
            for (Wave wave : vanishesFrom.isPresent() ? List.<Wave>of() : expansion.waves(1, residue)) {
                oscillations.add(oscillation(wave, digits, (long) Math.floor(log10Goal) - 1, progress));
                worst = worst.max(wave.largestError());
            }
            classes.add(new Spectrum.ResidueClass(residue, vanishesFrom, oscillations));
        }
        return new Spectrum(
                digits,
                constant(asymptotics::radius, digits),
                Optional.of(constant(asymptotics::multiplier, digits)),
                Optional.of(constant(asymptotics::exponent, digits)),
                classes,
                List.of(),
                worst.log2() * LOG10_OF_2 <= log10Goal - 0.3 ? List.of() : List.of(shortfall(digits)));
    }

    private static Spectrum.Oscillation oscillation(Wave wave, int digits, long lastPlace, Progress progress) {
        IntFunction<Spectrum.Mode> mode = i -> {
            Wave.Harmonic harmonic = wave.harmonics().get(i);
            Optional<Rational> exact = harmonic.exactFrequency();
            Enclosure frequency = Enclosure.of(harmonic.frequency(), exact.isPresent() ? FREQUENCY_DIGITS : digits);
            return new Spectrum.Mode(
                    exact.map(Rational::toString).orElseGet(frequency::plainMid),
                    frequency,
                    ComplexEnclosure.toPlace(harmonic.coefficient(), lastPlace),
                    harmonic.lambda().map(lambda -> ComplexEnclosure.of(lambda, digits)),
                    exact.isPresent());
        };
        List<Spectrum.Mode> modes = Parallel.map(wave.harmonics().size(), mode, "rounding", progress);
        return new Spectrum.Oscillation(
                Enclosure.of(wave.exponent(), digits), modes, Enclosure.upperBound(wave.tail()));
    }

    static Spectrum of(PoleAsymptotics asymptotics, int digits) {
        int precision = Precision.working(digits);
        List<PoleAsymptotics.Part> parts = asymptotics.parts(precision);
        for (int extra = 64; extra <= 1024 && !isAccurate(parts.get(0), Precision.bits(digits) + 7); extra *= 4) {
            parts = asymptotics.parts(precision + extra);
        }
        List<Spectrum.Pole> poles = parts.stream()
                .map(part -> new Spectrum.Pole(
                        ComplexEnclosure.of(part.location(), digits),
                        part.polynomial().stream()
                                .map(c -> ComplexEnclosure.of(c, digits))
                                .toList()))
                .toList();
        return new Spectrum(
                digits,
                constant(asymptotics::radius, digits),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                poles,
                List.of());
    }

    private static boolean isAccurate(PoleAsymptotics.Part part, int bits) {
        Magnitude size = part.polynomial().stream().map(ComplexBall::magnitude).reduce(Magnitude.ZERO, Magnitude::max);
        return part.polynomial().stream().allMatch(c -> c.radius().compareTo(size.scale2(-bits)) <= 0);
    }

    private static String shortfall(int digits) {
        return "fewer than " + digits + " digits were proved, because the orbits of Q lose too much precision";
    }
}
