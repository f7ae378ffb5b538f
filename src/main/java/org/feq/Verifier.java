package org.feq;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feq.ApfloatBackend.ModeEstimate;
import org.feq.ApfloatBackend.SpectrumEstimate;
import org.feq.algebra.Rational;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.ExpansionPolynomials;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.crosscheck.Approximation;
import org.feq.crosscheck.CauchyTerms;
import org.feq.crosscheck.PaperProcedure;
import org.feq.crosscheck.PaperSpectrum;
import org.feq.crosscheck.RoughPoint;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.basin.Obstacle;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Interruption;
import org.feq.run.Progress;
import org.feq.symja.Symja;

/** Makes a {@link Verification}. See docs/paper.md, "Verification". */
final class Verifier {
    private static final double SERIES_SECONDS = 3;
    private static final int PAPER_DIGITS = 50;
    private static final int LAST_MODE = 10;
    private static final int LAST_POLYNOMIAL = 6;
    private static final int FIRST_TERMS = 6;

    /** A point that is no zero of the factors σ + 1, σ + 2, … of the A_r. */
    private static final Rational SIGMA = Rational.of(1, 3);

    private static final BigInteger FAR = BigInteger.TEN.pow(30).add(BigInteger.ONE);

    private final Feq feq;
    private final Equation equation;
    private final Progress progress;
    private final List<Check> checks = new ArrayList<>();

    Verifier(Feq feq, Progress progress) {
        this.feq = feq;
        this.equation = feq.engine().spec().equation();
        this.progress = progress;
    }

    Verification verify(int digits) {
        List<BigInteger> indices = new ArrayList<>();
        for (int n : new int[] {100, 200, 1000, 3000, 10_000}) {
            if (indices.isEmpty() || feq.estimatedSeconds(n + 1, digits) <= SERIES_SECONDS) {
                indices.addAll(List.of(BigInteger.valueOf(n), BigInteger.valueOf(n + 1L)));
            }
        }
        List<Term> proved = feq.terms(indices, digits, Term.Method.ASYMPTOTIC);
        List<Term> series = feq.terms(indices, digits + 5, Term.Method.SERIES);
        List<Check> terms = new ArrayList<>();
        for (int i = 0; i < indices.size(); i++) {
            terms.add(meet(
                    "n = " + indices.get(i),
                    proved.get(i).value(),
                    series.get(i).value()));
        }
        int compared = Math.min(digits, PAPER_DIGITS);
        Optional<String> skipped = Stream.of(
                        attempt(() -> compareFirstTerms(compared)), attempt(() -> compareExpansion(compared)))
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + "; " + second);
        Interruption.check();
        return new Verification(
                terms,
                checks,
                skipped,
                series.stream().allMatch(term -> term.exact().isPresent()));
    }

    /** Adds the checks that can be made, and says why the others cannot. */
    private static Optional<String> attempt(Supplier<Optional<String>> comparison) {
        try {
            return comparison.get();
        } catch (OutsideMethodException | LimitExceededException failure) {
            return Optional.ofNullable(failure.getMessage());
        }
    }

    /** Without exact terms, the expansion and the series both rest on the engine's values of f. This checks those. */
    private Optional<String> compareFirstTerms(int digits) {
        if (feq.isRational()) {
            return Optional.empty();
        }
        LiftedSolution f = feq.engine().lifted();
        boolean hasCuts = Stream.of(equation.forcing(), equation.factor(), equation.inner())
                .flatMap(part -> Obstacle.of(part).stream())
                .anyMatch(Obstacle::branches);
        if (hasCuts && !f.basin().iteration().centre().isOrigin()) {
            return Optional.of(
                    "the first terms are not compared, as principal branches need not continue f from the attracting point to 0");
        }
        int lowest = f.lowestIndex();
        List<Enclosure> certified = feq.coefficients(lowest, lowest + FIRST_TERMS - 1, digits);
        List<Approximation> estimates = CauchyTerms.of(
                equation,
                new CauchyTerms.Radii(f.core().radius(), f.basin().trap().radius()),
                lowest,
                FIRST_TERMS,
                digits,
                progress);
        for (int k = 0; k < FIRST_TERMS; k++) {
            checks.add(near("n = " + (lowest + k), certified.get(k), Estimate.of(estimates.get(k), digits)));
        }
        return Optional.empty();
    }

    private Optional<String> compareExpansion(int digits) {
        if (!(equation.lift() instanceof Lift.Identity)) {
            return Optional.of("the paper's expansion is only for equations that are linear in f");
        }
        Optional<DominantCircle> circle = feq.engine()
                .asymptotics()
                .classes()
                .map(CircleAsymptotics::circle)
                .filter(found ->
                        found.points().size() == 1 && found.realFixedPoint().isPresent());
        if (circle.isEmpty()) {
            return Optional.of("the paper's procedure treats only one dominant fixed point, at which a is analytic");
        }
        OrbitPoint fixed = circle.get().points().get(0);
        Spectrum spectrum = Symja.startingBeside(() -> feq.spectrum(digits));
        RoughPoint point =
                new RoughPoint(spectrum.radius().doubleValue() * (circle.get().index(fixed) == 0 ? 1 : -1));
        Enclosure far = feq.term(FAR, digits, Term.Method.ASYMPTOTIC).value();
        PaperSpectrum paper = PaperProcedure.run(equation, point, digits, PaperProcedure.USUAL_ORDER, progress);
        compareSpectra(spectrum, paper, digits);
        comparePolynomials(fixed, paper, digits);
        checks.add(near(
                "n = 10^30+1",
                far,
                ApfloatBackend.terms(paper, List.of(FAR), digits, progress)
                        .get(0)
                        .value()));
        return Optional.empty();
    }

    private void compareSpectra(Spectrum spectrum, PaperSpectrum paper, int digits) {
        SpectrumEstimate estimate = ApfloatBackend.rounded(paper, digits);
        checks.add(near("q", spectrum.radius(), estimate.radius()));
        checks.add(near("μ", spectrum.multiplier().orElseThrow(), estimate.multiplier()));
        Enclosure beta = new ConstantAssembler(feq.engine(), digits)
                .value(Analysis.Quantity.BETA)
                .orElseThrow();
        checks.add(near("β", beta, Estimate.of(paper.beta(), digits)));
        checks.add(near("s", spectrum.exponent().orElseThrow(), estimate.exponent()));
        List<Spectrum.Mode> modes =
                spectrum.classes().get(0).oscillations().get(0).modes();
        for (int j = 0;
                j <= LAST_MODE && j < Math.min(modes.size(), estimate.modes().size());
                j++) {
            ComplexEnclosure kappa = modes.get(j).kappa();
            ModeEstimate mode = estimate.modes().get(j);
            if (mode.frequency().equals("0")) {
                checks.add(near("κ_0", kappa.re(), mode.kappa().re()));
            } else {
                checks.add(near(
                        "Re κ_" + mode.frequency(), kappa.re(), mode.kappa().re()));
                checks.add(near(
                        "Im κ_" + mode.frequency(), kappa.im(), mode.kappa().im()));
            }
        }
    }

    private void comparePolynomials(OrbitPoint fixed, PaperSpectrum paper, int digits) {
        List<Approximation> values = paper.polynomials(SIGMA);
        int order = Math.min(LAST_POLYNOMIAL, values.size());
        ExpansionPolynomials polynomials = ExpansionPolynomials.of(fixed, List.of(order), Precision.working(digits))
                .get(0);
        ComplexBall sigma = ComplexBall.of(ComplexBallAlgebra.ball(SIGMA, Precision.working(digits)));
        for (int r = 2; r <= order; r++) {
            BallSeries polynomial = polynomials.get(r);
            Enclosure certified = Enclosure.of(polynomial.at(sigma).re(), digits);
            checks.add(near("A_" + r + "(" + SIGMA + ")", certified, Estimate.of(values.get(r - 1), digits)));
        }
    }

    static Check meet(String subject, Enclosure certified, Enclosure exact) {
        return new Check(subject, certified.overlaps(exact), certified.toString(), exact.plainMid());
    }

    /** Passes if the estimate, give or take a unit of its last place, meets the certified ball. */
    static Check near(String subject, Enclosure certified, Estimate estimate) {
        return new Check(subject, estimate.meets(certified), certified.toString(), estimate.toString());
    }
}
