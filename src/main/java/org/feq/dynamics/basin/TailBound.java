package org.feq.dynamics.basin;

import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;

/**
 * The estimate |c_k| ≤ size / radius^k for the coefficients of a power series.
 * See docs/method.md#what-is-proved-step-by-step.
 */
public record TailBound(Magnitude size, double radius) {
    /** A bound for Σ_{k ≥ terms} |c_k w^k| where |w| ≤ reach; infinite unless reach is below the radius. */
    public Magnitude from(int terms, Magnitude reach) {
        Magnitude ratio = reach.multiply(Disc.up(1 / radius));
        double gap = 1 - ratio.toDouble();
        return gap > 0 ? size.multiply(ratio.pow(terms)).multiply(Disc.up(1 / gap)) : Magnitude.INFINITY;
    }
}
