package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feq.algebra.Rational;
import org.feq.asymptotics.Wave.Harmonic;
import org.feq.asymptotics.spectrum.LocalMode;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.PeriodicPoint;

/** Adds up the dominant points to real functions of x = (ln ρ − ln n)/β on one residue class of n. */
final class Waves {
    private Waves() {}

    /**
     * K_r on a class, one wave for each set of points that is known to share its exponent, the leading one first.
     *
     * @param growth β |Im x|, up to which the tails must hold
     */
    static List<Wave> of(List<PointExpansion> points, int r, int residue, double growth) {
        Map<Integer, List<PointExpansion>> groups =
                points.stream().collect(Collectors.groupingBy(Waves::group, LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream()
                .map(group -> wave(group, r, residue, growth))
                .sorted(Comparator.comparingDouble(wave -> wave.exponent().doubleValue()))
                .toList();
    }

    /** A constant m gives all cycles one exponent; otherwise a cycle shares it with its conjugate. */
    private static int group(PointExpansion expansion) {
        PeriodicPoint base = expansion.point().base().point();
        if (base.basin().iteration().factor().constant().isPresent()) {
            return 0;
        }
        InvariantCircle circle = base.circle();
        return circle.cycle(circle.conjugate(base.index())).stream().reduce(base.cycleName(), Math::min);
    }

    private static Wave wave(List<PointExpansion> group, int r, int residue, double growth) {
        Map<Rational, Harmonic> sums = new LinkedHashMap<>();
        Magnitude tail = Magnitude.ZERO;
        PointExpansion reference = group.get(0);
        for (PointExpansion point : group) {
            ComplexBall rotation = point.rotation(BigInteger.valueOf(residue));
            List<ComplexBall> coefficients = point.coefficients(r);
            for (int i = 0; i < coefficients.size(); i++) {
                ComplexBall coefficient = coefficients.get(i);
                ComplexBall turned = coefficient.multiply(rotation.withPrecision(coefficient.precision()));
                add(sums, point, reference, point.modes().get(i), turned);
            }
            tail = tail.add(growth == 0 ? point.omitted(r) : point.omitted(r, growth));
        }
        List<Harmonic> harmonics = new ArrayList<>(sums.values());
        harmonics.sort(Comparator.comparingDouble(
                harmonic -> Math.abs(harmonic.frequency().doubleValue())));
        return new Wave(reference.constants().exponent(), List.copyOf(harmonics), tail);
    }

    /** Files a mode under its frequency, conjugated where that makes the frequency one that the wave lists. */
    private static void add(
            Map<Rational, Harmonic> sums,
            PointExpansion point,
            PointExpansion reference,
            LocalMode mode,
            ComplexBall value) {
        PeriodicPoint base = point.point().base().point();
        Optional<Rational> exact = base.exactOffset()
                .map(offset -> offset.add(Rational.of(mode.index())).divide(Rational.of(base.period())));
        boolean conjugate;
        Rational key;
        Ball frequency;
        if (exact.isPresent()) {
            conjugate = exact.get().signum() < 0;
            key = exact.get().abs();
            frequency = ComplexBallAlgebra.ball(key, value.precision());
        } else {
            // Conjugate cycles have opposite offsets, modulo 1.
            conjugate = base.cycleName() != reference.point().base().point().cycleName();
            Ball turns = point.constants().offset().add(mode.index()).multiply(conjugate ? -1 : 1);
            key = Rational.of(
                    Math.round(turns.subtract(reference.constants().offset()).doubleValue()));
            frequency = turns.divide(base.period());
        }
        ComplexBall coefficient = frequency.isZero()
                ? ComplexBall.of(value.re().multiply(point.weight(mode)))
                : conjugate ? value.conjugate() : value;
        Optional<ComplexBall> lambda = base.circle().count() == 1
                ? Optional.of(frequency.isZero() ? ComplexBall.of(mode.lambda().re()) : mode.lambda())
                : Optional.empty();
        sums.merge(
                key,
                new Harmonic(frequency, exact.map(Rational::abs), coefficient, lambda),
                (a, b) -> new Harmonic(
                        a.frequency(), a.exactFrequency(), a.coefficient().add(b.coefficient()), lambda));
    }
}
