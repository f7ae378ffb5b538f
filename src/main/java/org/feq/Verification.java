package org.feq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.crosscheck.PaperProcedure;
import org.feq.crosscheck.PaperSpectrum;
import org.feq.error.OutsideMethodException;
import org.feq.run.Progress;

/**
 * The certified results beside two computations that share no numerics with them.
 *
 * @param exactTerms enclosures from the expansion, each of which must hold the exact term
 * @param paperProcedure the spectrum beside that of the paper's own procedure in apfloat, whose errors are estimates
 * @param skipped why the paper's procedure was not run, if it was not
 */
public record Verification(List<Check> exactTerms, List<Check> paperProcedure, Optional<String> skipped) {
    private static final double EXACT_SECONDS = 3;
    private static final int PAPER_DIGITS = 50;
    private static final int PAPER_MODES = 10;

    /** Copies the lists. */
    public Verification {
        exactTerms = List.copyOf(exactTerms);
        paperProcedure = List.copyOf(paperProcedure);
    }

    /** {@return whether everything agrees} */
    public boolean passed() {
        return Stream.concat(exactTerms.stream(), paperProcedure.stream()).allMatch(Check::passed);
    }

    static Verification of(Feq feq, int digits, Progress progress) {
        List<Check> exact = againstExactTerms(feq, digits);
        if (!PaperProcedure.applies(feq.engine().spec().equation())) {
            return new Verification(exact, List.of(), Optional.of("the paper treats only m = 1"));
        }
        Optional<CircleAsymptotics> circle = feq.engine()
                .asymptotics()
                .classes()
                .filter(view -> view.circle().circle().period() == 1);
        if (circle.isEmpty()) {
            return new Verification(
                    exact, List.of(), Optional.of("the paper treats only one dominant positive fixed point"));
        }
        try {
            return new Verification(
                    exact, againstPaper(feq, circle.get(), Math.min(digits, PAPER_DIGITS), progress), Optional.empty());
        } catch (OutsideMethodException failure) {
            return new Verification(exact, List.of(), Optional.ofNullable(failure.getMessage()));
        }
    }

    private static List<Check> againstExactTerms(Feq feq, int digits) {
        List<BigInteger> indices = new ArrayList<>();
        for (int n : new int[] {100, 200, 1000, 3000, 10_000}) {
            if (indices.isEmpty() || feq.estimatedSeconds(n + 1, digits) <= EXACT_SECONDS) {
                indices.addAll(List.of(BigInteger.valueOf(n), BigInteger.valueOf(n + 1L)));
            }
        }
        List<Term> proved = feq.terms(indices, digits, Term.Method.ASYMPTOTIC);
        List<Term> exact = feq.terms(indices, digits + 5, Term.Method.SERIES);
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < indices.size(); i++) {
            checks.add(meet(
                    "n = " + indices.get(i), proved.get(i).value(), exact.get(i).value()));
        }
        return checks;
    }

    static Check meet(String subject, Enclosure certified, Enclosure exact) {
        return new Check(subject, certified.overlaps(exact), certified.toString(), exact.plainMid());
    }

    private static List<Check> againstPaper(Feq feq, CircleAsymptotics circle, int digits, Progress progress) {
        Spectrum spectrum = feq.spectrum(digits);
        List<Spectrum.Mode> modes = spectrum.modes();
        double angle = circle.circle().points().get(0).base().sector().halfAngle();
        PaperSpectrum paper = PaperProcedure.run(
                feq.engine().spec().equation(),
                new PaperProcedure.Request(
                        spectrum.radius().doubleValue(), angle, digits, Math.min(PAPER_MODES, modes.size() - 1)),
                progress);
        Apfloat slack = ApfloatMath.scale(Apfloat.ONE, 1L - digits);
        Enclosure beta = new ConstantAssembler(feq.engine(), digits)
                .value(Analysis.Quantity.BETA)
                .orElseThrow();
        List<Check> checks = new ArrayList<>();
        checks.add(near("q", spectrum.radius(), paper.point(), slack.multiply(paper.point()), digits));
        checks.add(near("β", beta, paper.beta(), slack.multiply(paper.beta()), digits));
        Apfloat ofMean = slack.multiply(ApfloatMath.abs(paper.mean()))
                .add(paper.modes().get(0).error());
        checks.add(near("κ_0", modes.get(0).kappa().re(), paper.mean(), ofMean, digits));
        for (PaperSpectrum.Mode mode : paper.modes()) {
            ComplexEnclosure kappa = modes.get(mode.index()).kappa();
            checks.add(near("Re κ_" + mode.index(), kappa.re(), mode.ratio().real(), mode.error(), digits));
            checks.add(near("Im κ_" + mode.index(), kappa.im(), mode.ratio().imag(), mode.error(), digits));
        }
        return checks;
    }

    /** Passes if the estimate, give or take its estimated error, meets the certified ball. */
    static Check near(String subject, Enclosure certified, Apfloat estimate, Apfloat error, int digits) {
        BigDecimal mid = new BigDecimal(estimate.toString());
        BigDecimal rad = new BigDecimal(error.precision(3).toString());
        boolean agrees = certified.meets(
                mid.unscaledValue(),
                BigInteger.valueOf(-mid.scale()),
                rad.unscaledValue(),
                BigInteger.valueOf(-rad.scale()));
        int shown = (int) Math.max(
                1,
                Math.min(
                        digits + 2L,
                        estimate.signum() == 0 || error.signum() == 0 ? digits : estimate.scale() - error.scale() + 1));
        String text = mid.round(new MathContext(shown)).toString().replace('E', 'e');
        return new Check(subject, agrees, certified.toString(), text);
    }
}
