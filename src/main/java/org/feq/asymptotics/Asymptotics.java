package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.feq.asymptotics.spectrum.PointSpectra;
import org.feq.ball.Ball;
import org.feq.ball.Precision;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.Singularities;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Lazy;
import org.feq.run.Progress;
import org.feq.run.Trace;

/**
 * The proved growth of an equation's coefficients: ρ^n f_n is the sum of the shares of the dominant points, and of an
 * arc of the contour. Safe to share between threads. See docs/points.md#one-contour.
 */
public final class Asymptotics {
    private static final int TRIES = 4;

    private final Singularities singularities;
    private final List<Share> shares;
    private final Radius radius;
    private final Optional<CircleAsymptotics> circle;
    private final Supplier<Remainder> remainder;
    private final Supplier<Optional<Asymptotics>> wider = new Lazy<>(this::widen);

    /** Proves that the nearest points are singular, or refuses with the reason. */
    public Asymptotics(Singularities singularities) {
        this.singularities = singularities;
        Map<LocalAnalysis, PointSpectra> spectra = new HashMap<>();
        shares = singularities.clearings().stream()
                .<Share>map(clearing -> clearing.point() instanceof OrbitPoint point
                        ? new OrbitShare(
                                clearing,
                                singularities.margin(point),
                                spectra.computeIfAbsent(point.base(), PointSpectra::new))
                        : new GermShare(clearing, singularities.margin(clearing.point())))
                .toList();
        radius = Trace.stage(
                "the proof that the nearest points are singular", () -> new Radius(shares, singularities.circles()));
        circle = singularities.circles().stream()
                .map(points -> new CircleAsymptotics(this, points))
                .filter(view -> radius.isModulusOf(view.shares().get(0)))
                .findAny();
        remainder = new Lazy<>(() -> new Remainder(this));
    }

    public Singularities singularities() {
        return singularities;
    }

    /** One for each point on and above the real axis, nearest first. A removable singularity has one without terms. */
    public List<Share> shares() {
        return shares;
    }

    /** ρ, the radius of convergence. */
    public Ball radius(int precision) {
        return radius.at(precision);
    }

    /** ln(ρ/|ζ|); exactly 0 if they are proved equal. */
    Ball logRatio(Share share, int precision) {
        return radius.isModulusOf(share)
                ? Ball.zero(precision)
                : radius(precision).divide(share.point().modulus(precision)).log();
    }

    /** The nearest points, if they are those of an invariant circle and proved nearer than all others. */
    public Optional<CircleAsymptotics> circle() {
        return circle;
    }

    /** The same, if the equation is linear and no pole lies on an orbit, so that the leading terms are one K_1 for each residue class and exponent. */
    public Optional<CircleAsymptotics> classes() {
        return circle.filter(view -> singularities.f().isLinear()
                && shares.stream().allMatch(share -> share.clearing().host().isEmpty()));
    }

    /** Whether all the points are poles. */
    public boolean hasOnlyPoles() {
        return shares.stream().allMatch(share -> share.clearing().isPole());
    }

    /** Whether the residue classes or the poles say all, so that the points need not be listed. */
    public boolean isPlain() {
        return hasOnlyPoles()
                || classes()
                        .filter(view -> shares.stream()
                                .allMatch(share -> share.clearing().isRemovable()
                                        || view.circle().holds(share.point())))
                        .isPresent();
    }

    public Remainder remainder() {
        return remainder.get();
    }

    /** So many terms of each point, whose leading coefficients have errors below 10^−digits of the largest. */
    public Expansion expansion(int digits, int terms, Progress progress) {
        int bits = Precision.bits(digits) + 3;
        int extra = 2 + circle.map(view -> view.circle().circle().count() / 2).orElse(2);
        for (int attempt = 1; ; attempt++) {
            Expansion expansion = withBits(bits + extra, terms, progress);
            double excess = bits + log2Error(expansion);
            if (excess <= 0 || attempt == TRIES) {
                return expansion;
            }
            extra += (int) Math.min(bits + extra, excess + 8);
            Trace.note("the expansion missed its goal by %.0f bits; it is repeated with %d", excess, bits + extra);
        }
    }

    /** About how many modes the longest spectrum of such an expansion has. */
    public int modes(int digits) {
        return shares.stream()
                .mapToInt(share ->
                        share instanceof OrbitShare orbit && !share.clearing().isRemovable()
                                ? orbit.modes(Precision.bits(digits))
                                : 0)
                .max()
                .orElse(0);
    }

    /** The largest error of the leading coefficients that are printed, over the largest of them, as a base-2 logarithm. */
    public double log2Error(Expansion expansion) {
        double ofClasses = classes().map(view -> view.log2Error(expansion)).orElse(Double.NEGATIVE_INFINITY);
        return isPlain() && !hasOnlyPoles()
                ? ofClasses
                : expansion.points().stream()
                        .filter(point -> point.share().lead().isPresent())
                        .mapToDouble(PointSum::log2Error)
                        .reduce(ofClasses, Math::max);
    }

    /** So many terms of each point, aiming at errors of 2^−bits of its leading one. */
    public Expansion withBits(int bits, int terms, Progress progress) {
        return new Expansion(
                this,
                bits,
                shares.stream()
                        .map(share -> share.expand(bits, share.terms(terms), progress))
                        .toList());
    }

    /** Enclosures of ρ^n f_n for n ≥ 1, as near to the digits as the remainder allows. */
    public List<Ball> scaledTerms(List<BigInteger> indices, int digits, Progress progress) {
        return new FarTerms(this, digits, progress).at(indices);
    }

    /** The same equation with the points that lie just beyond the arc, if they keep it near and can be passed. */
    Optional<Asymptotics> wider() {
        return wider.get();
    }

    private Optional<Asymptotics> widen() {
        try {
            return singularities.wider().map(Asymptotics::new);
        } catch (OutsideMethodException | LimitExceededException refused) {
            Trace.note("the farther points could not be taken in");
            return Optional.empty();
        }
    }
}
