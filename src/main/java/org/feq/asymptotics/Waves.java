package org.feq.asymptotics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.asymptotics.Wave.Harmonic;
import org.feq.asymptotics.spectrum.LocalMode;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.local.CircleCycle;

/**
 * Adds up points of a circle that share their exponent to a real function of x = (ln ρ − ln n)/β, on one residue class
 * of n. See docs/method.md#several-dominant-points.
 */
final class Waves {
    /** A frequency: exactly this number for cycle −1, else so many turns from the offset of the cycle with that name. */
    private record Key(int cycle, Rational turns) {}

    private final Map<Key, Harmonic> sums = new LinkedHashMap<>();
    private final Map<Integer, PointExpansion> references = new HashMap<>();

    private Waves() {}

    /** K_r, with a tail that holds where β |Im x| ≤ growth. */
    static Wave of(DominantCircle circle, List<OrbitSum> group, int r, int residue, double growth) {
        List<PointExpansion> points =
                group.stream().map(sum -> sum.powers().get(0)).toList();
        Waves waves = new Waves();
        Magnitude tail = Magnitude.ZERO;
        for (PointExpansion point : points) {
            ComplexBall rotation = circle.circle()
                    .direction(
                            -residue * circle.index(point.point()),
                            point.constants().beta().precision());
            List<ComplexBall> coefficients = point.coefficients(r);
            for (int i = 0; i < coefficients.size(); i++) {
                ComplexBall coefficient = coefficients.get(i);
                waves.add(
                        point,
                        point.modes().get(i),
                        coefficient.multiply(rotation.withPrecision(coefficient.precision())));
            }
            tail = tail.add(growth == 0 ? point.omitted(r) : point.omitted(r, growth));
        }
        List<Harmonic> harmonics = waves.sums.values().stream()
                .map(harmonic -> completed(harmonic, points, r))
                .sorted(Comparator.comparingDouble(
                        (Harmonic harmonic) -> Math.abs(harmonic.frequency().doubleValue())))
                .toList();
        return new Wave(points.get(0).constants().exponent(), harmonics, tail);
    }

    /** A point whose modes end before this frequency may still add to it, by at most the sum of its omitted ones. */
    private static Harmonic completed(Harmonic harmonic, List<PointExpansion> points, int r) {
        ComplexBall coefficient = harmonic.coefficient();
        for (PointExpansion point : points) {
            if (harmonic.frequency().magnitude().toDouble()
                            * point.point().base().point().period()
                    >= point.completeBelow()) {
                coefficient = coefficient.widen(point.omitted(r));
            }
        }
        return new Harmonic(harmonic.frequency(), harmonic.exactFrequency(), coefficient, harmonic.lambda());
    }

    /** Files a mode under its frequency, conjugated where that makes the frequency one that the wave lists. */
    private void add(PointExpansion point, LocalMode mode, ComplexBall value) {
        CircleCycle cycle = DominantCircle.cycle(point.point().base());
        Optional<Rational> exact = point.exactOffset()
                .map(offset -> offset.add(Rational.of(mode.index())).divide(Rational.of(cycle.period())));
        boolean conjugate;
        Key key;
        Ball frequency;
        if (exact.isPresent()) {
            conjugate = exact.get().signum() < 0;
            key = new Key(-1, exact.get().abs());
            frequency = ComplexBallAlgebra.ball(key.turns, value.precision());
        } else {
            // The points of a cycle have one offset modulo 1, and those of the conjugate cycle the opposite one.
            int name = Math.min(cycle.name(), cycle.conjugate().name());
            PointExpansion reference = references.computeIfAbsent(name, first -> point);
            conjugate = cycle.name()
                    != DominantCircle.cycle(reference.point().base()).name();
            Ball turns = point.constants().offset().add(mode.index()).multiply(conjugate ? -1 : 1);
            key = new Key(
                    name,
                    Rational.of(turns.subtract(reference.constants().offset()).nearestInteger()));
            frequency = turns.divide(cycle.period());
        }
        boolean constant = exact.filter(Rational::isZero).isPresent();
        ComplexBall coefficient = constant
                ? ComplexBall.of(value.re().multiply(point.weight(mode)))
                : conjugate ? value.conjugate() : value;
        Optional<ComplexBall> lambda = cycle.circle().count() == 1
                ? Optional.of(constant ? ComplexBall.of(mode.lambda().re()) : mode.lambda())
                : Optional.empty();
        sums.merge(
                key,
                new Harmonic(frequency, exact.map(Rational::abs), coefficient, lambda),
                (a, b) -> new Harmonic(
                        a.frequency(), a.exactFrequency(), a.coefficient().add(b.coefficient()), lambda));
    }
}
