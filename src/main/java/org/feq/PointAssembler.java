package org.feq;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.asymptotics.Expansion;
import org.feq.asymptotics.GermShare;
import org.feq.asymptotics.GermSum;
import org.feq.asymptotics.OrbitShare;
import org.feq.asymptotics.OrbitSum;
import org.feq.asymptotics.PointExpansion;
import org.feq.asymptotics.Share;
import org.feq.asymptotics.Wave;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.DominantPoint;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.local.PeriodicPoint;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Rounds the dominant points of an expansion to a list of {@link Singularity}. */
record PointAssembler(int digits, Progress progress) {
    /** All but the removable ones, each with the terms that the expansion has. */
    List<Singularity> of(Expansion expansion) {
        return expansion.points().stream()
                .filter(point -> !point.share().clearing().isRemovable())
                .map(point -> point instanceof OrbitSum orbit ? orbit(orbit) : germ((GermSum) point))
                .toList();
    }

    private Singularity singularity(
            Share share, Singularity.Kind kind, Optional<Singularity.Orbit> orbit, List<Singularity.Summand> terms) {
        DominantPoint point = share.point();
        return new Singularity(
                kind,
                ComplexEnclosure.of(point.location(Precision.working(digits)), digits),
                SpectrumAssembler.constant(point::modulus, digits),
                SpectrumAssembler.constant(bits -> point.location(bits).arg(), digits),
                orbit,
                terms);
    }

    private Singularity germ(GermSum sum) {
        GermShare share = sum.share();
        List<Singularity.Summand> terms = IntStream.range(0, sum.terms())
                .mapToObj(index -> new Singularity.Summand(
                        Enclosure.of(ComplexBallAlgebra.ball(share.decay(index), Precision.working(digits)), digits),
                        Optional.of(share.decay(index).toString()),
                        0,
                        index + 1,
                        rounded(sum.polynomial(index).stream())))
                .toList();
        return singularity(
                share,
                share.clearing().host().isPresent()
                        ? Singularity.Kind.POLAR_PART
                        : share.clearing().isPole() ? Singularity.Kind.POLE : Singularity.Kind.BRANCH,
                Optional.empty(),
                terms);
    }

    private Singularity orbit(OrbitSum sum) {
        OrbitPoint point = sum.share().point();
        List<Singularity.Summand> terms = new ArrayList<>();
        for (int index = 0; index < sum.terms(); index++) {
            OrbitShare.Summand term = sum.share().summand(index);
            PointExpansion power = sum.powers().get(term.power() - 1);
            BallSeries polynomial = term.order() == 1 && isScaled(power)
                    ? BallSeries.of(ComplexBall.one(Precision.working(digits)))
                    : power.polynomial(term.order()).scale(scale(power).inverse());
            terms.add(new Singularity.Summand(
                    Enclosure.of(power.constants().exponent().add(term.order()), digits),
                    Optional.empty(),
                    term.power() - 1,
                    term.order(),
                    rounded(IntStream.range(0, polynomial.size())
                            .mapToObj(polynomial::get)
                            .map(c -> point.isReal() ? ComplexBall.of(c.re()) : c))));
        }
        PeriodicPoint cycle = point.base().point();
        Singularity.Orbit orbit = new Singularity.Orbit(
                point.approach().steps(),
                cycle.period(),
                SpectrumAssembler.constant(bits -> cycle.constants(bits).beta(), digits),
                sum.powers().stream()
                        .map(power -> series(power, point.isReal()))
                        .toList());
        return singularity(sum.share(), Singularity.Kind.ORBIT, Optional.of(orbit), terms);
    }

    /** Whether the constant A_1 can move into the modes. */
    private static boolean isScaled(PointExpansion power) {
        return !power.polynomial(1).get(0).containsZero();
    }

    private static ComplexBall scale(PointExpansion power) {
        ComplexBall first = power.polynomial(1).get(0);
        return isScaled(power) ? first : ComplexBall.one(first.precision());
    }

    /** The expansion of a real point holds only the frequencies that are not negative; the others are conjugate. */
    private Singularity.Series series(PointExpansion power, boolean real) {
        List<ComplexBall> kappas = isScaled(power) ? power.coefficients(1) : power.stretchedModes();
        double log2Largest = kappas.stream()
                .map(ComplexBall::magnitude)
                .reduce(Magnitude.ZERO, Magnitude::max)
                .log2();
        long lastPlace = SpectrumAssembler.lastPlace(log2Largest - 1.5, digits);
        List<List<Spectrum.Mode>> modes = Parallel.map(
                kappas.size(),
                i -> {
                    int index = power.modes().get(i).index();
                    Ball frequency = power.constants().offset().add(index);
                    Optional<Rational> exact = power.exactOffset().map(offset -> offset.add(Rational.of(index)));
                    ComplexBall kappa = kappas.get(i);
                    if (real && frequency.isZero()) {
                        return List.of(mode(frequency, exact, ComplexBall.of(kappa.re()), lastPlace));
                    }
                    Spectrum.Mode mode = mode(frequency, exact, kappa, lastPlace);
                    return real
                            ? List.of(
                                    mode,
                                    mode(frequency.negate(), exact.map(Rational::negate), kappa.conjugate(), lastPlace))
                            : List.of(mode);
                },
                "rounding",
                progress);
        return new Singularity.Series(
                Enclosure.of(power.constants().exponent(), digits),
                modes.stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingDouble((Spectrum.Mode mode) ->
                                        Math.abs(mode.frequencyValue().doubleValue()))
                                .thenComparingDouble(
                                        mode -> -mode.frequencyValue().doubleValue()))
                        .toList(),
                Enclosure.upperBound(power.omittedModes().multiply(scale(power).magnitude())));
    }

    private Spectrum.Mode mode(Ball frequency, Optional<Rational> exact, ComplexBall kappa, long lastPlace) {
        return SpectrumAssembler.mode(new Wave.Harmonic(frequency, exact, kappa, Optional.empty()), digits, lastPlace);
    }

    private List<ComplexEnclosure> rounded(Stream<ComplexBall> coefficients) {
        return coefficients.map(c -> ComplexEnclosure.of(c, digits)).toList();
    }
}
