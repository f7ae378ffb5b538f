package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feq.Analysis.Constant;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.ErrorBounds;
import org.feq.asymptotics.Expansion;
import org.feq.asymptotics.Extremes;
import org.feq.asymptotics.Wave;
import org.feq.ball.Ball;
import org.feq.engine.Engine;
import org.feq.run.Parallel;
import org.feq.run.Progress;
import org.feq.run.Trace;
import org.feq.symbolic.ClosedConstants;
import org.feq.symja.Symja;

/** Assembles an {@link Analysis}. */
record AnalysisAssembler(Engine engine, int digits, int terms, List<Integer> chosen, Progress progress) {
    private static final int EXTREME_DIGITS = 40;
    private static final int LEAST_OUTLINE_DIGITS = 8;
    private static final int MOST_OUTLINE_MODES = 40_000;

    /** Closed forms are tried up to the first of these orders, and if they are too long, up to the second. */
    private static final int MOST_POLYNOMIALS = 6;

    private static final int FEW_POLYNOMIALS = 3;
    private static final int COMPARED_CLASSES = 3;
    private static final double EXACT_SECONDS = 0.3;

    /** The error of a sum over poles falls geometrically, and is soon too small to be seen. */
    private static final List<Integer> EARLY_INDICES = List.of(10, 30, 100);

    Analysis analyze() {
        return Symja.startingBeside(this::assemble);
    }

    /** The same with fewer digits, if these take very many modes. */
    Analysis outline() {
        return Symja.startingBeside(() -> {
            int fewer = IntStream.iterate(digits, d -> d > LEAST_OUTLINE_DIGITS, d -> d / 2)
                    .filter(d -> engine.asymptotics().modes(d) <= MOST_OUTLINE_MODES)
                    .findFirst()
                    .orElse(Math.min(digits, LEAST_OUTLINE_DIGITS));
            return new AnalysisAssembler(engine, fewer, terms, chosen, progress).assemble();
        });
    }

    /** The closed forms come last, which gives Symja the time to start. */
    private Analysis assemble() {
        Asymptotics asymptotics = engine.asymptotics();
        Expansion expansion = asymptotics.expansion(digits, terms, progress);
        ErrorBounds bounds = Trace.stage("the error bounds", () -> new ErrorBounds(expansion, terms));
        List<Singularity> points = new PointAssembler(digits, progress).of(expansion);
        Spectrum spectrum = SpectrumAssembler.of(engine, expansion, () -> points, digits, progress);
        List<Analysis.Range> ranges = Trace.stage("the extremes", () -> ranges(expansion));
        List<Comparison> comparisons = Trace.stage(
                "the comparison with exact terms",
                () -> compare(ComparisonAssembler.of(engine, expansion, bounds, digits, terms), asymptotics, points));
        Analysis.Theorem theorem = theorem(asymptotics, bounds);
        PolynomialsAssembler algebraic = new PolynomialsAssembler(engine);
        ClosedConstants closed = Trace.stage("the closed forms of the constants", algebraic::constants);
        List<Constant> constants = new ConstantAssembler(engine, digits).list(closed);
        return new Analysis(
                spectrum,
                constants,
                closed.equation().map(Formula::of),
                ranges,
                Trace.stage(
                        "the closed forms of the A_r",
                        () -> algebraic
                                .brief(Math.min(terms, MOST_POLYNOMIALS))
                                .or(() ->
                                        terms > FEW_POLYNOMIALS ? algebraic.brief(FEW_POLYNOMIALS) : Optional.empty())),
                theorem,
                new ProofAssembler(asymptotics, digits).proof(),
                comparisons,
                points,
                algebraic.derivatives());
    }

    private List<Comparison> compare(ComparisonAssembler comparer, Asymptotics asymptotics, List<Singularity> points) {
        if (!chosen.isEmpty() || asymptotics.hasOnlyPoles()) {
            return comparer.at(chosen.isEmpty() ? EARLY_INDICES : chosen, progress);
        }
        int period = asymptotics
                .circle()
                .map(view -> view.circle().circle().period())
                .orElse(1);
        List<Integer> late = ComparisonAssembler.affordable(engine, period, EXACT_SECONDS, COMPARED_CLASSES);
        List<Integer> indices = late.size() == 1 && !engine.zeros().contains(BigInteger.valueOf(late.get(0) / 10))
                ? List.of(late.get(0) / 10, late.get(0))
                : late;
        double decay = points.stream()
                .flatMap(point -> point.terms().stream())
                .mapToDouble(term -> term.decay().doubleValue())
                .min()
                .orElse(0);
        return comparer.near(indices, period, decay, progress);
    }

    private Analysis.Theorem theorem(Asymptotics asymptotics, ErrorBounds bounds) {
        if (asymptotics.hasOnlyPoles()) {
            return new Analysis.Theorem(
                    1,
                    BigInteger.ZERO,
                    Enclosure.upperBound(asymptotics.remainder().onArc()),
                    Optional.of(outerRadius(asymptotics)));
        }
        ErrorBounds.Theorem theorem = bounds.theorem(terms);
        return new Analysis.Theorem(
                terms,
                theorem.from(),
                Enclosure.upperBound(theorem.constant()),
                Optional.empty(),
                asymptotics.isPlain()
                        ? Optional.empty()
                        : Optional.of(SpectrumAssembler.constant(bits -> bounds.decay(terms, bits), digits)),
                theorem.logarithms());
    }

    /** The radius of the arc, rounded down to the few digits that keep it clear of the poles. */
    private static BigDecimal outerRadius(Asymptotics asymptotics) {
        BigDecimal outer = new BigDecimal(
                Ball.of(asymptotics.singularities().level(), 64).exp().lowerDouble());
        double farthest = asymptotics.shares().stream()
                .mapToDouble(share -> share.point().modulus(64).doubleValue())
                .max()
                .orElseThrow();
        BigDecimal rounded = outer.round(new MathContext(3, RoundingMode.FLOOR));
        for (int places = 4; rounded.doubleValue() - farthest < 0.9 * (outer.doubleValue() - farthest); places++) {
            rounded = outer.round(new MathContext(places, RoundingMode.FLOOR));
        }
        return rounded;
    }

    private List<Analysis.Range> ranges(Expansion expansion) {
        Asymptotics asymptotics = expansion.asymptotics();
        Optional<CircleAsymptotics> circle =
                asymptotics.classes().filter(view -> asymptotics.isPlain() && view.hasLeadingWave());
        int period = circle.map(view -> view.circle().circle().period()).orElse(0);
        int shown = Math.min(digits, EXTREME_DIGITS);
        List<Integer> residues = IntStream.range(0, period)
                .filter(residue -> engine.zeros().from(residue, period).isEmpty())
                .boxed()
                .toList();
        return Parallel.map(residues.size(), i -> {
            Wave wave =
                    circle.orElseThrow().waves(expansion, 1, residues.get(i)).get(0);
            Optional<Extremes> extremes = Extremes.of(wave, shown);
            return new Analysis.Range(
                    residues.get(i),
                    wave.period(),
                    Enclosure.of(wave.mean(), digits),
                    extremes.map(both -> Enclosure.of(both.minimum(), shown)),
                    extremes.map(both -> Enclosure.of(both.maximum(), shown)));
        });
    }
}
