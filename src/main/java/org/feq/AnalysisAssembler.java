package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.feq.Analysis.Constant;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.CircleExpansion;
import org.feq.asymptotics.Extremes;
import org.feq.asymptotics.PoleAsymptotics;
import org.feq.asymptotics.Remainder;
import org.feq.asymptotics.Wave;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.dynamics.DominantPoint;
import org.feq.dynamics.basin.Core;
import org.feq.dynamics.local.Sector;
import org.feq.engine.Engine;
import org.feq.run.Lazy;
import org.feq.run.Parallel;
import org.feq.run.Progress;
import org.feq.symbolic.ClosedConstants;

/** Assembles an {@link Analysis}. */
record AnalysisAssembler(Engine engine, int digits, int terms, List<Integer> chosen, Progress progress) {
    private static final int EXTREME_DIGITS = 40;
    private static final int SHOWN_POLYNOMIALS = 3;
    private static final int COMPARED_CLASSES = 3;
    private static final double EXACT_SECONDS = 0.3;

    /** The error of a sum over poles falls geometrically, and is soon too small to be seen. */
    private static final List<Integer> EARLY_INDICES = List.of(10, 30, 100);

    /** Below so many digits the numerics are short, and the second core is better spent on the closed forms. */
    private static final int SIDE_BY_SIDE_DIGITS = 100;

    Analysis analyze() {
        return engine.asymptotics() instanceof PoleAsymptotics poles
                ? ofPoles(poles)
                : ofCircle((CircleAsymptotics) engine.asymptotics());
    }

    private List<Integer> indices(CircleAsymptotics asymptotics) {
        if (!chosen.isEmpty()) {
            return chosen;
        }
        int period = asymptotics.circle().circle().period();
        List<Integer> late = ComparisonAssembler.affordable(engine, period, EXACT_SECONDS, COMPARED_CLASSES);
        return late.size() == 1 && !engine.zeros().contains(BigInteger.valueOf(late.get(0) / 10))
                ? List.of(late.get(0) / 10, late.get(0))
                : late;
    }

    private Analysis ofPoles(PoleAsymptotics poles) {
        BigDecimal outer = new BigDecimal(poles.poles().radius());
        BigDecimal rounded = outer.round(new MathContext(3, RoundingMode.FLOOR));
        double radius = poles.radius(64).doubleValue();
        for (int places = 4; rounded.doubleValue() - radius < 0.9 * (outer.doubleValue() - radius); places++) {
            rounded = outer.round(new MathContext(places, RoundingMode.FLOOR));
        }
        return new Analysis(
                SpectrumAssembler.of(poles, digits),
                new ConstantAssembler(engine, digits).list(ClosedConstants.NONE),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                new Analysis.Theorem(1, BigInteger.ZERO, upper(poles.poles().bound()), Optional.of(rounded)),
                proof(Optional.empty(), List.of()),
                ComparisonAssembler.of(engine, digits, terms, progress)
                        .at(chosen.isEmpty() ? EARLY_INDICES : chosen, progress));
    }

    private Analysis ofCircle(CircleAsymptotics asymptotics) {
        PolynomialsAssembler algebraic = new PolynomialsAssembler(engine);
        Supplier<ClosedConstants> closed = new Lazy<>(algebraic::constants);
        Supplier<Optional<Polynomials>> polynomials =
                new Lazy<>(() -> algebraic.brief(Math.min(terms, SHOWN_POLYNOMIALS)));
        Supplier<CircleExpansion> expansion =
                new Lazy<>(() -> ComparisonAssembler.expansion(asymptotics, digits, terms, progress));
        Supplier<List<Comparison>> comparisons = new Lazy<>(() ->
                ComparisonAssembler.of(engine, expansion.get(), digits, terms).at(indices(asymptotics), progress));
        Supplier<List<Analysis.Range>> ranges = new Lazy<>(() -> ranges(asymptotics, expansion.get()));
        if (digits < SIDE_BY_SIDE_DIGITS) {
            List<Supplier<?>> parts =
                    List.of(expansion, closed, asymptotics::remainder, polynomials, comparisons, ranges);
            Parallel.map(parts.size(), i -> parts.get(i).get());
        }
        CircleExpansion.Theorem theorem = expansion.get().theorem(terms);
        List<Constant> constants = new ConstantAssembler(engine, digits).list(closed.get());
        return new Analysis(
                SpectrumAssembler.of(asymptotics, expansion.get(), engine.zeros(), digits, progress),
                constants,
                closed.get().equation().map(Formula::of),
                ranges.get(),
                polynomials.get(),
                new Analysis.Theorem(terms, theorem.from(), Enclosure.upperBound(theorem.constant()), Optional.empty()),
                proof(asymptotics),
                comparisons.get());
    }

    private List<Analysis.Range> ranges(CircleAsymptotics asymptotics, CircleExpansion expansion) {
        int period = asymptotics.circle().circle().period();
        int shown = Math.min(digits, EXTREME_DIGITS);
        List<Analysis.Range> ranges = new ArrayList<>();
        for (int residue = 0; residue < period; residue++) {
            if (engine.zeros().from(residue, period).isEmpty()) {
                Wave wave = expansion.waves(1, residue).get(0);
                Optional<Extremes> extremes = Extremes.of(wave, shown);
                ranges.add(new Analysis.Range(
                        residue,
                        wave.period(),
                        Enclosure.of(wave.mean(), digits),
                        extremes.map(both -> Enclosure.of(both.minimum(), shown)),
                        extremes.map(both -> Enclosure.of(both.maximum(), shown))));
            }
        }
        return ranges;
    }

    private Proof proof(CircleAsymptotics asymptotics) {
        Remainder remainder = asymptotics.remainder();
        Proof.Contour contour = new Proof.Contour(
                remainder.notch().radius(),
                remainder.notch().distortion(),
                remainder.notch().slope(),
                remainder.rayLength().doubleValue(),
                remainder.arc().margin(),
                upper(remainder.arc().bound()));
        int precision = Precision.working(digits);
        List<Proof.DominantPoint> points = new ArrayList<>();
        for (Remainder.PointBounds bounds : remainder.points()) {
            DominantPoint point = bounds.point();
            Sector sector = point.base().sector();
            ComplexBall location = asymptotics
                    .circle()
                    .circle()
                    .direction(point.index(), precision)
                    .multiply(asymptotics.radius(precision));
            points.add(new Proof.DominantPoint(
                    ComplexEnclosure.of(location, digits),
                    point.depth(),
                    point.base().point().period(),
                    sector.halfAngle(),
                    Enclosure.upperBound(sector.bound()),
                    Enclosure.upperBound(bounds.onRays()),
                    Enclosure.upperBound(bounds.nearPoint())));
        }
        return proof(Optional.of(contour), points);
    }

    private Proof proof(Optional<Proof.Contour> contour, List<Proof.DominantPoint> points) {
        Core trap = engine.basin().core();
        return new Proof(trap.radius(), upper(trap.bound()), contour, points);
    }

    private static BigDecimal upper(double bound) {
        return Enclosure.upperBound(Magnitude.of(bound));
    }
}
