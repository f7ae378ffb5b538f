package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.asymptotics.spectrum.LocalMode;
import org.feq.asymptotics.spectrum.LocalSpectrum;
import org.feq.asymptotics.spectrum.Progression;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.DominantPoint;
import org.feq.dynamics.Notch;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.PeriodicPoint;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.run.Parallel;

/** What one dominant point ρω adds to ρ^n f_n: ω^−n Σ_r n^{−s−r} Σ_k κ_k A_r(σ_k) (ρ/n)^{iy_k}. */
final class PointExpansion {
    private static final int CAUCHY_RADII = 7;

    private final DominantPoint point;
    private final LocalSpectrum spectrum;
    private final Notch notch;
    private final double singularSize;
    private final ExpansionPolynomials polynomials;
    private final List<LocalMode> modes;
    private final Map<Integer, Magnitude> sizes = new ConcurrentHashMap<>();
    private final Map<Integer, Magnitude> omitted = new ConcurrentHashMap<>();
    private final Map<Integer, List<ComplexBall>> coefficients = new ConcurrentHashMap<>();

    PointExpansion(DominantPoint point, LocalSpectrum spectrum, Notch notch, Notch.Sizes near, int order) {
        this.point = point;
        this.spectrum = spectrum;
        this.notch = notch;
        singularSize = near.singular();
        polynomials = new ExpansionPolynomials(point, order, constants().beta().precision() + 3 * order);
        // A real point's modes of negative frequency are the conjugates of the others.
        modes = spectrum.modes().stream()
                .filter(mode -> point.multiplicity() == 2 || mode.index() >= 0)
                .toList();
    }

    DominantPoint point() {
        return point;
    }

    Constants constants() {
        return spectrum.constants();
    }

    /** The modes that are summed, as real parts with {@link #weight}. */
    List<LocalMode> modes() {
        return modes;
    }

    int weight(LocalMode mode) {
        return point.multiplicity() == 1
                        && mode.index() == 0
                        && constants().offset().isZero()
                ? 1
                : 2;
    }

    ExpansionPolynomials polynomials() {
        return polynomials;
    }

    /** ω^−n. */
    ComplexBall rotation(BigInteger n) {
        InvariantCircle circle = point.base().point().circle();
        int turns = n.mod(BigInteger.valueOf(2L * circle.count())).intValue();
        return circle.direction(-turns * point.index(), constants().beta().precision());
    }

    /** κ_k A_r(σ_k) for each mode. */
    List<ComplexBall> coefficients(int r) {
        if (r == 1 && point.depth() == 0) {
            return modes.stream().map(LocalMode::kappa).toList();
        }
        return coefficients.computeIfAbsent(
                r, key -> weighted(polynomials.get(r), Ball.zero(BoundPrecision.PRECISION)));
    }

    /** κ_k p(σ_k) e^{iy_k·phase}, with the stretch from the periodic point to this one. */
    private List<ComplexBall> weighted(BallSeries p, Ball phase) {
        Constants constants = constants();
        Ball stretch = point.logStretch(constants.beta());
        Ball angle = stretch.add(phase);
        List<ComplexBall> turns = Progression.of(
                new ComplexBall(
                        constants.exponent().multiply(stretch),
                        constants.sigma(modes.get(0).index()).im().multiply(angle)),
                ComplexBall.of(constants.spacing().multiply(angle)).timesI(),
                modes.size());
        Ball spacing = constants.spacing();
        return Parallel.map(modes.size(), i -> {
            LocalMode mode = modes.get(i);
            Ball y = spacing.multiply(constants.offset().add(mode.index()));
            return mode.kappa()
                    .multiply(p.at(new ComplexBall(constants.exponent(), y)))
                    .multiply(turns.get(i));
        });
    }

    /** The first terms of the expansion at n, with all modes, and with those of the conjugate point. */
    Ball sum(BigInteger index, int terms) {
        Constants constants = constants();
        Ball n = Ball.of(index, constants.beta().precision())
                .withPrecision(constants.beta().precision());
        Ball logN = n.log();
        List<ComplexBall> summands =
                weighted(polynomials.sum(terms, n), constants.radius().log().subtract(logN));
        ComplexBall sum = ComplexBall.zero(n.precision());
        for (int i = 0; i < modes.size(); i++) {
            sum = sum.add(summands.get(i).multiply(weight(modes.get(i))));
        }
        Magnitude inverse = n.inverse().magnitude();
        Magnitude error = Magnitude.ZERO;
        for (int r = terms; r >= 1; r--) {
            error = error.multiply(inverse).add(omitted(r));
        }
        Ball power = constants.exponent().add(1).multiply(logN).negate().exp();
        return sum.multiply(rotation(index)).re().widen(error).multiply(power);
    }

    /** A bound for this point's part of |K_r| on the real line. */
    Magnitude size(int r) {
        return sizes.computeIfAbsent(r, this::sumOfModuli);
    }

    private Magnitude sumOfModuli(int r) {
        Magnitude size = omitted(r);
        List<ComplexBall> terms = coefficients(r);
        for (int i = 0; i < modes.size(); i++) {
            size = size.add(terms.get(i)
                    .withPrecision(BoundPrecision.PRECISION)
                    .abs()
                    .magnitude()
                    .multiply(weight(modes.get(i))));
        }
        return size;
    }

    /** Σ |κ A_r(σ)| over all omitted modes, of this point and its conjugate. */
    Magnitude omitted(int r) {
        return omitted.computeIfAbsent(r, key -> omitted(r, 0));
    }

    /**
     * The same with each mode enlarged by e^{|y|·growth}. Cauchy's estimate on |t| = fτ_0 bounds [t^{r−1}] H U^σ; by
     * Schwarz's lemma |U − 1| ≤ fη/(1 − η) there.
     */
    Magnitude omitted(int r, double growth) {
        PeriodicPoint base = point.base().point();
        Ball s = base.rough().exponent().withPrecision(BoundPrecision.PRECISION);
        Magnitude factor = point.logStretch(base.rough().beta())
                .multiply(s)
                .exp()
                .magnitude()
                .multiply(point.multiplicity());
        if (r == 1) {
            Magnitude atZero = polynomials.get(1).get(0).magnitude();
            return spectrum.bounds()
                    .omitted(spectrum.count(), 0, growth)
                    .multiply(atZero)
                    .multiply(factor);
        }
        Magnitude best = Magnitude.INFINITY;
        Ball eta = ball(notch.distortion()).divide(ball(1).subtract(ball(notch.distortion())));
        for (int i = 0; i < CAUCHY_RADII; i++) {
            Ball distortion = eta.scale2(-i);
            // asin x ≤ x/(1 − x).
            Ball least = ball(1).subtract(distortion);
            double alpha = distortion.divide(least).add(ball(growth)).upperDouble();
            Magnitude cauchy = least.pow(s.abs().negate())
                    .multiply(ball(notch.radius()).scale2(-i).pow(1L - r))
                    .magnitude();
            Magnitude bound =
                    spectrum.bounds().omitted(spectrum.count(), r - 1, alpha).multiply(cauchy);
            if (best.isFinite() && bound.compareTo(best) > 0) {
                break;
            }
            best = bound;
        }
        return best.multiply(singularSize).multiply(factor);
    }
}
