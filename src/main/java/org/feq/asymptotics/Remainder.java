package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.Gamma;
import org.feq.ball.Magnitude;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.DominantPoint;
import org.feq.dynamics.Notch;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.dynamics.local.ResonantTerm;

/** Bounds |ρ^n f_n − (first R terms)| by Cauchy's integral along two rays at each dominant point and an arc. */
public final class Remainder {
    /**
     * The constants of one dominant point.
     *
     * @param exponent s
     * @param onRays B_1, which bounds the factor of (ρt)^s in the singular part, and the jump of the resonant term
     * @param nearPoint B_3, which bounds f, and its regular and resonant parts, on Re t = −ε near the point
     */
    public record PointBounds(DominantPoint point, Ball exponent, Magnitude onRays, Magnitude nearPoint) {}

    private final Notch notch;
    private final DominantCircle.Arc arc;
    private final Ball radius;
    private final Ball rayLength;
    private final double rayLimit;
    private final List<PointBounds> points = new ArrayList<>();

    Remainder(DominantCircle circle) {
        notch = circle.notch();
        arc = circle.arc();
        radius = circle.circle().radius().realAt(BoundPrecision.PRECISION);
        rayLength = ball(arc.margin()).divide(ball(notch.slope()));
        rayLimit = circle.rayLimit();
        for (int i = 0; i < circle.points().size(); i++) {
            points.add(bounds(circle.points().get(i), notch.sizes().get(i)));
        }
    }

    private PointBounds bounds(DominantPoint point, Notch.Sizes sizes) {
        Constants constants = point.base().point().rough();
        Ball s = constants.exponent().withPrecision(BoundPrecision.PRECISION);
        Ball stretch = point.logStretch(constants.beta());
        Ball eta = ball(notch.distortion());
        ResonantTerm resonance = point.base().discs().series().resonance();
        Magnitude lambda = point.base().sector().bound();
        // |log |U|| ≤ −log(1 − η), and the imaginary part of σ_0 adds at most e^{|ε| π/6} to |U^σ_0|.
        Magnitude powerOfU = stretch.multiply(s)
                .subtract(ball(1).subtract(eta).log().multiply(s.abs()))
                .exp()
                .magnitude();
        Magnitude jump = resonance
                .jump()
                .multiply(Magnitude.exp(resonance.miss().magnitude().toDouble()));
        Ball least =
                radius.multiply(ball(arc.margin())).divide(eta.add(1)).log().add(stretch);
        Ball most = ball(notch.reach()).log().add(stretch);
        Magnitude singular = lambda.multiply(
                        least.multiply(s).max(most.multiply(s)).exp().magnitude())
                .add(resonance.bound(least.lowerDouble(), most.upperDouble()));
        return new PointBounds(
                point,
                s,
                lambda.add(jump).multiply(powerOfU).multiply(sizes.singular()),
                singular.multiply(sizes.singular()).add(Magnitude.of(sizes.regular())));
    }

    public Notch notch() {
        return notch;
    }

    public DominantCircle.Arc arc() {
        return arc;
    }

    /** ρ_0 = ε/c. */
    public Ball rayLength() {
        return rayLength;
    }

    public List<PointBounds> points() {
        return List.copyOf(points);
    }

    /** The bounds at n ≥ 1 for R = 0 … most; infinite while s + R ≤ −1. */
    List<Magnitude> at(BigInteger index, int most) {
        Ball n = Ball.of(index, BoundPrecision.PRECISION).withPrecision(BoundPrecision.PRECISION);
        Ball decay = n.multiply(ball(arc.margin())).negate().upper().exp();
        Magnitude[] bounds = new Magnitude[most + 1];
        Arrays.fill(bounds, onArc().multiply(decay.magnitude()));
        for (PointBounds point : points) {
            Magnitude factor = radius.pow(point.exponent)
                    .divide(BoundPrecision.pi())
                    .magnitude()
                    .multiply(point.onRays)
                    .multiply(point.point.multiplicity());
            List<Magnitude> integrals = alongRays(point.exponent, n, decay.magnitude(), most);
            Arrays.setAll(bounds, terms -> bounds[terms].add(factor.multiply(integrals.get(terms))));
        }
        return List.of(bounds);
    }

    /** The factor of e^{−εn}: B_2, and B_3 on the arc within each notch and on the segment that closes the rays. */
    Magnitude onArc() {
        Magnitude sum = Magnitude.of(arc.bound());
        for (PointBounds point : points) {
            sum = sum.add(point.nearPoint
                    .multiply(ball(2 * rayLimit).divide(BoundPrecision.pi()).magnitude())
                    .multiply(point.point.multiplicity()));
        }
        return sum;
    }

    /**
     * For each R, I_R(0)/(1 − ρ_0/τ_0) + Σ_{j&lt;R} I_j(ρ_0), with I_j(x) = τ_0^−j ∫_x^∞ t^{s+j} e^{−cnt} dt: the Taylor
     * remainder on the rays, and the ends that complete each term to a Hankel integral.
     */
    List<Magnitude> alongRays(Ball s, Ball n, Magnitude decay, int most) {
        Ball rate = n.multiply(ball(notch.slope()));
        Ball tau = ball(notch.radius());
        Magnitude geometric = ball(1).subtract(rayLength.divide(tau)).inverse().magnitude();
        List<Magnitude> bounds = new ArrayList<>();
        Ball whole = Ball.indeterminate(BoundPrecision.PRECISION);
        Ball atEnd = rayLength.pow(s);
        Magnitude ends = Magnitude.ZERO;
        for (int j = 0; j <= most; j++) {
            Ball p = s.add(j);
            if (whole.isFinite()) {
                whole = whole.multiply(p).divide(rate.multiply(tau));
            } else if (p.add(1).isPositive()) {
                whole = Gamma.logGamma(p.add(1))
                        .subtract(p.add(1).multiply(rate.log()))
                        .exp()
                        .divide(tau.pow(j));
            }
            bounds.add(whole.magnitude().multiply(geometric).add(ends));
            // t^p ≤ ρ_0^p e^{max(p, 0)(t − ρ_0)/ρ_0} for t ≥ ρ_0.
            Ball slack = rate.subtract(p.max(ball(0)).divide(rayLength));
            Magnitude end = slack.isPositive() ? atEnd.divide(slack).magnitude().multiply(decay) : Magnitude.INFINITY;
            ends = ends.add(end.min(whole.magnitude()));
            atEnd = atEnd.multiply(rayLength).divide(tau);
        }
        return bounds;
    }
}
