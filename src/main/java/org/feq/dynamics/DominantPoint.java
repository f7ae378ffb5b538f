package org.feq.dynamics;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;

/**
 * A point ζ on or above the real axis around which f is known by a local expansion, in t = ln(ζ/z). See
 * docs/points.md#one-contour.
 */
public sealed interface DominantPoint permits OrbitPoint, GermPoint {
    /** ζ. */
    ComplexBall location(int precision);

    /** |ζ|. */
    default Ball modulus(int precision) {
        return location(precision).abs();
    }

    /** Whether ζ is proved to be real. */
    boolean isReal();

    /** 2 for a point that also stands for its conjugate, else 1. */
    default int multiplicity() {
        return isReal() ? 1 : 2;
    }

    /** The largest ℓ for which the disc |t| ≤ ℓ may be left to the local expansion. */
    double reach();

    /** c = |cos arg t| on the rays of the contour, which must end inside that disc; infinite if it needs none. */
    double slope();
}
