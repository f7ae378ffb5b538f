package org.feq.dynamics.local;

import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.dynamics.basin.Support;

/**
 * A point p of period L under Q whose multiplier (Q^L)'(p) is proved to be real, and the side from which a dominant
 * point looks at it. See docs/points.md#periodic-and-preperiodic-points.
 */
public interface Cycle {
    /** L. */
    int period();

    /** p. */
    ComplexBall point(int precision);

    /** The number u of modulus 1 with Π'(0) = −u: the points Π(w) with w &gt; 0 are those reached from inside. */
    ComplexBall direction(int precision);

    /** ρ, the modulus of the dominant point. */
    Ball radius(int precision);

    /** Whether p and u are real, so that the modes of opposite frequencies are conjugate. */
    boolean isReal();

    /** arg(m_0)/2π modulo 1/2, if the symmetries of Q and of an m with these exponents give it. */
    Optional<Rational> phase(Support factor);
}
