package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;
import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.asymptotics.spectrum.LocalMode;
import org.feq.asymptotics.spectrum.LocalSpectrum;
import org.feq.asymptotics.spectrum.Progression;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.Notch;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.run.Interruption;
import org.feq.run.Parallel;

/**
 * The terms of one exponent at a point ζ of modulus ρ: Σ_r n^{−s−r} Σ_k κ_k A_r(σ_k) κ^{σ_k} (ρ/n)^{iy_k}. Here σ_k = s +
 * iy_k and κ_k are those of the periodic point that ζ reaches, or of a power of its Λ, and κ is the stretch on the way.
 * See docs/points.md#periodic-and-preperiodic-points.
 */
public final class PointExpansion {
    private static final int CAUCHY_RADII = 7;
    private static final double SHARP_DISC = 0x1p-20;

    private final OrbitPoint point;
    private final int power;
    private final LocalSpectrum spectrum;

    private final ExpansionPolynomials polynomials;
    private final List<LocalMode> modes;
    private final Map<Integer, Magnitude> sizes = new ConcurrentHashMap<>();
    private final Map<Integer, Magnitude> omitted = new ConcurrentHashMap<>();
    private final Map<Integer, List<ComplexBall>> coefficients = new ConcurrentHashMap<>();

    PointExpansion(OrbitPoint point, int power, LocalSpectrum spectrum, ExpansionPolynomials polynomials) {
        this.point = point;
        this.power = power;
        this.spectrum = spectrum;
        this.polynomials = polynomials;
        // A real point's modes of negative frequency are the conjugates of the others.
        modes = spectrum.modes().stream()
                .filter(mode -> point.multiplicity() == 2 || mode.index() >= 0)
                .toList();
    }

    OrbitPoint point() {
        return point;
    }

    /** Those of this exponent, at the working precision. */
    public Constants constants() {
        return spectrum.constants();
    }

    /** The δ of the frequencies k + δ, if it is proved to be rational. */
    public Optional<Rational> exactOffset() {
        return point.base().point().exactOffset(power);
    }

    /** All frequencies k + δ of a smaller modulus than this are among the modes. */
    double completeBelow() {
        return spectrum.count() - 0.3;
    }

    /** The modes that are summed, as real parts with {@link #weight}; those with k ≥ 0 at a real point. */
    public List<LocalMode> modes() {
        return modes;
    }

    int weight(LocalMode mode) {
        return point.multiplicity() == 1
                        && mode.index() == 0
                        && constants().offset().isZero()
                ? 1
                : 2;
    }

    /** A_r. */
    public BallSeries polynomial(int r) {
        return polynomials.get(r);
    }

    /** κ_k A_r(σ_k) κ^{σ_k} for each mode. */
    public List<ComplexBall> coefficients(int r) {
        if (r == 1 && point.approach().steps() == 0 && point.f().isLinear()) {
            return modes.stream().map(LocalMode::kappa).toList();
        }
        return coefficients.computeIfAbsent(r, key -> weighted(polynomials.get(r), Ball.zero(PRECISION)));
    }

    /** κ_k κ^{σ_k} for each mode. */
    public List<ComplexBall> stretchedModes() {
        return weighted(BallSeries.of(ComplexBall.one(PRECISION)), Ball.zero(PRECISION));
    }

    /** κ_k p(σ_k) e^{iy_k·phase}, with the stretch from the periodic point to this one. */
    private List<ComplexBall> weighted(BallSeries p, Ball phase) {
        Constants constants = constants();
        Ball stretch = point.approach().logStretch(constants);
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

    /** The first terms at n, with all modes, and with those of the conjugate point; only a real part of it counts. */
    ComplexBall sum(BigInteger index, int terms) {
        int precision = constants().beta().precision();
        Ball n = Ball.of(index, precision).withPrecision(precision);
        return summands(polynomials.sum(terms, n), n, 1).stream()
                .reduce(ComplexBall::add)
                .orElseThrow()
                .widen(omitted(index, terms));
    }

    /** What each mode adds to term r at n. */
    List<ComplexBall> summands(int r, Ball n) {
        return summands(polynomials.get(r), n, r);
    }

    private List<ComplexBall> summands(BallSeries polynomial, Ball n, int r) {
        Ball logN = n.log();
        Ball size = constants().exponent().add(r).multiply(logN).negate().exp();
        List<ComplexBall> values = weighted(
                polynomial.scale(ComplexBall.of(size)),
                constants().radius().log().subtract(logN));
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i).multiply(weight(modes.get(i))))
                .toList();
    }

    /** A bound for what the omitted modes add to the first terms at n. */
    Magnitude omitted(BigInteger index, int terms) {
        Ball n = Ball.of(index, PRECISION).withPrecision(PRECISION);
        Magnitude inverse = n.inverse().magnitude();
        Magnitude error = Magnitude.ZERO;
        for (int r = terms; r >= 1; r--) {
            error = error.multiply(inverse).add(omitted(r));
        }
        return error.multiply(
                n.pow(constants().exponent().withPrecision(PRECISION).add(1).negate())
                        .magnitude());
    }

    /** Σ |κ_k κ^{σ_k}| over the omitted modes of this point alone. */
    public Magnitude omittedModes() {
        return spectrum.bounds().omitted(spectrum.count(), 0, 0).multiply(stretchPower());
    }

    /** κ^s. */
    private Magnitude stretchPower() {
        return point.approach()
                .logStretch(point.base().point().rough())
                .multiply(constants().exponent().withPrecision(PRECISION))
                .exp()
                .magnitude();
    }

    /** A bound for this point's part of |K_r| on the real line. */
    Magnitude size(int r) {
        return sizes.computeIfAbsent(r, this::sumOfModuli);
    }

    /** |κ^{σ_k}| = κ^s. Discs bound |A_r(σ_k)| far sooner than balls, which serve where the discs lose its digits. */
    private Magnitude sumOfModuli(int r) {
        BallSeries polynomial = polynomials.get(r);
        Disc[] rough = IntStream.range(0, polynomial.size())
                .mapToObj(k -> Disc.of(polynomial.get(k)))
                .toArray(Disc[]::new);
        Disc first = Disc.of(constants().sigma(0));
        Disc step = Disc.of(constants().spacing()).timesI();
        Magnitude sum = Magnitude.ZERO;
        for (LocalMode mode : modes) {
            Interruption.check();
            Disc sigma = first.add(step.multiply(mode.index()));
            Disc value = Disc.ZERO;
            for (int k = rough.length - 1; k >= 0; k--) {
                value = value.multiply(sigma).add(rough[k]);
            }
            Magnitude modulus = value.radius() < SHARP_DISC * value.lower()
                    ? Magnitude.of(value.upper())
                    : polynomial.at(constants().sigma(mode.index())).magnitude();
            sum = sum.add(mode.kappa().magnitude().multiply(modulus).multiply(weight(mode)));
        }
        return sum.multiply(stretchPower()).add(omitted(r));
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
        Notch notch = point.notch();
        Ball s = constants().exponent().withPrecision(PRECISION);
        Magnitude factor = stretchPower().multiply(point.multiplicity());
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
        return best.multiply(point.factorBound(power)).multiply(factor);
    }
}
