package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.feq.asymptotics.spectrum.LocalSpectrum;
import org.feq.asymptotics.spectrum.ModeBounds;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.DominantPoint;
import org.feq.dynamics.basin.Refusal;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.PeriodicPoint;
import org.feq.dynamics.local.Sector;
import org.feq.run.Lazy;
import org.feq.run.Progress;

/** The growth of the coefficients when periodic points of Q dominate. */
public final class CircleAsymptotics implements Asymptotics {
    /** The bits below the bound for Λ to which a mode that is not 0 is looked for. */
    private static final int[] PILOT_BITS = {20, 60, 160, 400};

    private static final int WIDER_SECTOR_FROM_BITS = 1500;
    private static final int TRIES = 4;

    private final DominantCircle circle;
    private final double log2Scale;
    private final Supplier<Remainder> remainder;

    CircleAsymptotics(DominantCircle circle) {
        this.circle = circle;
        log2Scale = pilot(circle);
        remainder = new Lazy<>(() -> new Remainder(circle));
    }

    /** The size of the largest κ. One that is not 0 proves the circle singular, and so ρ the radius of convergence. */
    private static double pilot(DominantCircle circle) {
        List<LocalAnalysis> bases =
                circle.points().stream().map(DominantPoint::base).distinct().toList();
        for (int bits : PILOT_BITS) {
            double largest = Double.NEGATIVE_INFINITY;
            for (LocalAnalysis base : bases) {
                Magnitude bound = new ModeBounds(base.point().rough(), base.sector())
                        .amplification(1)
                        .multiply(base.sector().bound());
                largest = Math.max(
                        largest,
                        LocalSpectrum.of(base, base.sector(), bound.scale2(-bits), Progress.NONE)
                                .log2Largest());
            }
            if (Double.isFinite(largest)) {
                return largest;
            }
        }
        throw Refusal.because(
                "every mode of the spectrum vanishes to 120 digits, so f seems to have no singularity on the"
                        + " circle |z| = " + Refusal.roughly(circle.circle().roughRadius())
                        + ", as when f is a polynomial;"
                        + " it is proved analytic inside that circle");
    }

    public DominantCircle circle() {
        return circle;
    }

    public Remainder remainder() {
        return remainder.get();
    }

    @Override
    public Ball radius(int precision) {
        return circle.circle().radius().realAt(precision);
    }

    /** β = ln μ, where μ = |Q'| at every dominant point. */
    public Ball beta(int precision) {
        PeriodicPoint point = circle.points().get(0).base().point();
        return point.constants(precision).beta().divide(point.period());
    }

    /** μ. */
    public Ball multiplier(int precision) {
        return beta(precision).exp();
    }

    /** The least s. */
    public Ball exponent(int precision) {
        return circle.points().stream()
                .map(point -> point.base().point().constants(precision).exponent())
                .reduce(Ball::min)
                .orElseThrow();
    }

    /** About the base-2 logarithm of the largest |κ|, and not above it. */
    public double log2Scale() {
        return log2Scale;
    }

    /** An expansion whose K_1 has, on every residue class, radii and a tail below 10^−digits of the largest |κ|. */
    public CircleExpansion expansion(int digits, int order, Progress progress) {
        int bits = Precision.bits(digits) + 3;
        int extra = 2 + circle.circle().count() / 2;
        for (int attempt = 1; ; attempt++) {
            CircleExpansion expansion = withBits(bits + extra, order, progress);
            Magnitude worst = Magnitude.ZERO;
            for (int residue = 0; residue < circle.circle().period(); residue++) {
                for (Wave wave : expansion.waves(1, residue)) {
                    worst = worst.max(wave.largestError());
                }
            }
            double excess = worst.log2() - log2Scale + bits;
            if (excess <= 0 || attempt == TRIES) {
                return expansion;
            }
            extra += (int) Math.min(bits + extra, excess + 8);
        }
    }

    /** An expansion that aims at errors in the κ of 2^−bits of the largest. */
    public CircleExpansion withBits(int bits, int order, Progress progress) {
        Magnitude tolerance = Magnitude.pow2((long) Math.floor(log2Scale) - bits);
        Map<Integer, LocalSpectrum> spectra = new HashMap<>();
        List<PointExpansion> points = new ArrayList<>();
        for (DominantPoint point : circle.points()) {
            LocalSpectrum spectrum =
                    spectra.computeIfAbsent(point.base().point().index(), index -> {
                        Sector sector = bits < WIDER_SECTOR_FROM_BITS
                                ? point.base().sector()
                                : point.base().widerSector();
                        return LocalSpectrum.of(point.base(), sector, tolerance, progress);
                    });
            points.add(new PointExpansion(
                    point, spectrum, circle.notch(), circle.notch().sizes().get(points.size()), order));
        }
        return new CircleExpansion(this, points, order);
    }

    @Override
    public List<Ball> scaledTerms(List<BigInteger> indices, int digits, Progress progress) {
        return new CircleTerms(this, digits, progress).at(indices);
    }
}
