package org.feq.asymptotics.spectrum;

import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import org.feq.ball.Ball;
import org.feq.ball.Gamma;
import org.feq.ball.Magnitude;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.Sector;

/**
 * What |λ| ≤ B e^{−θ|y|}, for the exponent σ = s + iy, says about modes that are aliased or omitted. θ and B are
 * those of the {@link Sector}. See steps 7 and 8 of docs/method.md#what-is-proved-step-by-step.
 */
public final class ModeBounds {
    private final Ball exponent;
    private final Ball spacing;
    private final Ball gap;
    private final Magnitude bound;
    private final Magnitude radiusPower;
    private final Magnitude slowRatio;
    private final Magnitude fastRatio;

    public ModeBounds(Constants constants, Sector sector) {
        exponent = constants.exponent().withPrecision(BoundPrecision.PRECISION);
        spacing = constants.spacing().withPrecision(BoundPrecision.PRECISION);
        gap = ball(sector.halfAngle()).subtract(BoundPrecision.pi().scale2(-1));
        bound = sector.bound();
        radiusPower = constants
                .radius()
                .withPrecision(BoundPrecision.PRECISION)
                .pow(exponent)
                .magnitude();
        slowRatio = spacing.multiply(gap).negate().exp().magnitude();
        fastRatio =
                spacing.multiply(gap.add(BoundPrecision.pi())).negate().exp().magnitude();
    }

    /**
     * The aliasing error of mode i of a ray sampled N times. There the modes are c = λ e^{πy/2}, so |c| falls with
     * θ − π/2 on one side and with θ + π/2 on the other, and y/spacing lies between i − 1 and i + 2.
     */
    Magnitude aliasing(int i, int samples) {
        Magnitude first = slowRatio.pow(samples + i - 1L).add(fastRatio.pow(samples - i - 2L));
        Ball rest = ball(1).subtract(ball(slowRatio.pow(samples)));
        return bound.multiply(first).multiply(rest.inverse().magnitude());
    }

    /** The number of samples that keeps the aliasing of so many modes below the tolerance. */
    int samples(int modes, Magnitude tolerance) {
        double bits = tolerance.log2() - bound.log2() - 3;
        return (int) Math.max(2 + bits / slowRatio.log2(), modes + 3 + Math.max(0, bits / fastRatio.log2()));
    }

    /**
     * Σ ρ^s |λ| e^{α|y|} / |Γ(−σ − j)| over the modes beyond the first {@code modes} on each side, for which |y| ≥
     * (modes − 1/2)·spacing. Hankel's integral along arg t = ±(π/2 + χ) gives |1/Γ(−p − iy)| ≤ e^{(π/2 + χ)|y|} Γ(p + 1)
     * / (π sin^{p+1} χ) for p &gt; −1, and each step that raises a lower p costs a factor of at most 1/|y|.
     */
    public Magnitude omitted(int modes, int j, double alpha) {
        Ball room = gap.subtract(ball(alpha));
        if (!room.isPositive()) {
            return Magnitude.INFINITY;
        }
        Ball y = spacing.multiply(ball(modes - 0.5)).lower();
        long raised = Math.max(0, (long) Math.ceil(-exponent.doubleValue() - j));
        Ball p1 = exponent.add(j + raised + 1);
        Ball chi = ball(Math.min(0.8 * room.doubleValue(), p1.doubleValue() / y.doubleValue()));
        Ball decay = room.subtract(chi);
        Ball first = Gamma.logGamma(p1)
                .subtract(p1.multiply(chi.sin().log()))
                .subtract(y.multiply(decay))
                .exp();
        Ball divisor = BoundPrecision.pi()
                .multiply(y.pow(raised))
                .multiply(ball(1).subtract(spacing.multiply(decay).negate().exp()));
        return first.divide(divisor)
                .magnitude()
                .multiply(bound)
                .multiply(radiusPower)
                .scale2(1);
    }

    /** The least number of modes on each side whose omitted ones stay below the tolerance; most + 1 if above most. */
    int modes(Magnitude tolerance, int most) {
        double perMode = -slowRatio.log2();
        int modes = 2;
        for (double excess = 1; excess > 0 && modes <= most; ) {
            excess = omitted(modes, 0, 0).log2() - tolerance.log2();
            modes += excess > 0 ? (int) Math.min(most, Math.max(1, excess / perMode)) : 0;
        }
        return Math.min(modes, most + 1);
    }

    /** About the most that the first κ can be. It only steers. */
    Magnitude scale() {
        return amplification(1).multiply(bound);
    }

    /** About the most by which an error in a sample grows on its way into one of so many κ. It only steers. */
    Magnitude amplification(int modes) {
        double s = exponent.doubleValue();
        double y = spacing.doubleValue() * (s > -0.5 ? modes : 0) + Math.abs(s) + 1;
        return radiusPower.multiply(Magnitude.exp(Math.max(0, (s + 0.5) * Math.log(y))));
    }
}
