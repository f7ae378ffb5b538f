package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;
import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.Gamma;
import org.feq.ball.Magnitude;

/**
 * The two rays of the contour at one point, on which t = ln(ζ/z) has the modulus x and |e^{nt}| = e^{−cnx}. They end at
 * x = ρ_0 = ε/c. See docs/remainder.md#the-rays.
 *
 * @param slope c; it is 1 if there are logarithms
 * @param margin ε, the distance from the point to the arc in ln |z|
 * @param logarithms K, the highest power of ln t in the point's expansion
 */
record Rays(double slope, Ball margin, int logarithms) {
    /**
     * The function W x^p (|ln x| + π)^K, by the parts of its integrals that do not depend on n.
     *
     * @param power p
     * @param whole W Γ(p + 1), or W (Γ(p + 3/2) + Γ(p + 1/2)) with logarithms; infinite if that integral diverges
     * @param atEnd W ρ_0^p (|ln ρ_0| + π)^K
     */
    record Integrand(Ball power, Magnitude whole, Magnitude atEnd) {}

    /** ρ_0. */
    Ball length() {
        return margin.withPrecision(PRECISION).divide(ball(slope));
    }

    Integrand integrand(Ball power, Magnitude weight) {
        Ball p = power.withPrecision(PRECISION);
        Magnitude whole =
                logarithms == 0 ? gamma(p.add(1)) : gamma(p.add(ball(1.5))).add(gamma(p.add(ball(0.5))));
        Ball atEnd = length().pow(p)
                .multiply(length().log().abs().add(BoundPrecision.pi()).pow(logarithms));
        return new Integrand(
                p,
                whole.isFinite() ? whole.multiply(weight) : whole,
                atEnd.magnitude().multiply(weight));
    }

    private static Magnitude gamma(Ball x) {
        return x.isPositive() ? Gamma.logGamma(x).exp().magnitude() : Magnitude.INFINITY;
    }

    /** The integrals against e^{−cnx}, for one n ≥ 1. */
    Integrals at(Ball n) {
        Ball rate = n.multiply(ball(slope));
        Ball logRate = rate.log();
        return new Integrals(
                rate,
                logRate,
                length(),
                logarithms,
                logRate.add(BoundPrecision.pi())
                        .add(2L * logarithms)
                        .pow(logarithms)
                        .magnitude(),
                n.multiply(margin.withPrecision(PRECISION))
                        .negate()
                        .upper()
                        .exp()
                        .magnitude());
    }

    /**
     * Bounds for the integrals at one n.
     *
     * @param rate cn
     * @param logFactor (ln n + π + 2K)^K
     * @param decay e^{−εn}
     */
    record Integrals(Ball rate, Ball logRate, Ball length, int logarithms, Magnitude logFactor, Magnitude decay) {
        /** From 0 to ∞. */
        Magnitude whole(Integrand integrand) {
            return integrand.whole.isFinite()
                    ? integrand
                            .power
                            .add(1)
                            .multiply(logRate)
                            .negate()
                            .exp()
                            .magnitude()
                            .multiply(integrand.whole)
                            .multiply(logFactor)
                    : Magnitude.INFINITY;
        }

        /** From ρ_0 to ∞, where the integrand grows no faster than e^{(max(p, 0) + K)(x − ρ_0)/ρ_0}. */
        Magnitude end(Integrand integrand) {
            Ball slack =
                    rate.subtract(integrand.power.max(ball(0)).add(logarithms).divide(length));
            Magnitude end = slack.isPositive()
                    ? slack.inverse().magnitude().multiply(integrand.atEnd).multiply(decay)
                    : Magnitude.INFINITY;
            return end.min(whole(integrand));
        }
    }
}
