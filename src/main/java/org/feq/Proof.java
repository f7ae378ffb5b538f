package org.feq;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The constants of the proof, with which docs/remainder.md can be followed. Each double is the exact binary value used,
 * but for ε and ρ_0, which are rounded.
 *
 * @param trapRadius r_0: f is analytic on 0 &lt; |z| ≤ r_0; if Q(0) = 0, then Q maps that disc into itself
 * @param trapBound a bound for |f| on its edge
 * @param contour the contour of Cauchy's integral at the first point; empty if poles dominate
 * @param points the dominant points on and above the real axis; none if poles dominate
 */
public record Proof(double trapRadius, BigDecimal trapBound, Optional<Contour> contour, List<DominantPoint> points) {
    /** Copies the list. */
    public Proof {
        points = List.copyOf(points);
    }

    /**
     * The contour in t = −ln(z/p): at each dominant point p two rays with cos(arg t) = −c, joined by arcs Re t = −ε.
     *
     * @param chartRadius τ_0: Ψ(p e^−t) is analytic on |t| ≤ τ_0
     * @param distortion η ≥ |1/U − 1| there
     * @param slope c
     * @param rayLength ρ_0 = ε/c
     * @param margin ε
     * @param arcBound B_2 ≥ |f| on the arcs, away from the dominant points
     */
    public record Contour(
            double chartRadius,
            double distortion,
            double slope,
            double rayLength,
            double margin,
            BigDecimal arcBound) {}

    /**
     * One dominant singularity. At a pole or a branch point the period is 0, θ is π, and B and B_1 are the bound M of
     * docs/points.md.
     *
     * @param location where it lies
     * @param steps the steps of Q that take it to a periodic point
     * @param period that point's period
     * @param halfAngle θ: the sector |arg w| ≤ θ there lies in the basin
     * @param sectorBound B ≥ |Λ| on that sector
     * @param rayBound B_1
     * @param nearBound B_3
     * @param contour this point's own piece of the contour, with its own ε
     */
    public record DominantPoint(
            ComplexEnclosure location,
            int steps,
            int period,
            double halfAngle,
            BigDecimal sectorBound,
            BigDecimal rayBound,
            BigDecimal nearBound,
            Optional<Contour> contour) {
        /** A point that shares the contour of the whole proof. */
        public DominantPoint(
                ComplexEnclosure location,
                int steps,
                int period,
                double halfAngle,
                BigDecimal sectorBound,
                BigDecimal rayBound,
                BigDecimal nearBound) {
            this(location, steps, period, halfAngle, sectorBound, rayBound, nearBound, Optional.empty());
        }
    }
}
