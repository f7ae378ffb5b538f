package org.feq.dynamics;

import java.util.function.IntFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.PeriodicPoint.Constants;

/**
 * How a point ζ of modulus ρ reaches the periodic point p in j steps. With κ = |(Q^j)'(ζ)|, the function Z with
 * Q^j(Z(w)) = Π(κw) and Z(0) = ζ takes the place of Poincaré's Π; its slope at 0 is −ζ/ρ. See
 * docs/points.md#periodic-and-preperiodic-points.
 */
public sealed interface Approach permits Approach.Turned, InverseBranch {
    /** The periodic point. */
    LocalAnalysis base();

    /** j. */
    int steps();

    /** ζ. */
    ComplexBall location(int precision);

    boolean isReal();

    /** ln κ, at the precision of the periodic point's constants. */
    Ball logStretch(Constants constants);

    /** The series Z, to as many terms as the periodic point's. */
    BallSeries series(LocalSeries local, BallSeriesAlgebra algebra);

    /** Z(w); finite only if Z is analytic on the disc. */
    Disc at(Disc w);

    /** V(w) = ρ t/w with t = −log(Z(w)/ζ), to one term fewer. It is 1/U, seen from the side of w. */
    default BallSeries chart(LocalSeries local) {
        Ball radius = local.constants().radius();
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(local.terms(), radius.precision());
        BallSeries z = series(local, algebra);
        return algebra.log(z.scale(z.get(0).inverse())).dropLow(1).scale(ComplexBall.of(radius.negate()));
    }

    /**
     * A point that is periodic itself, or one that a symmetry of Q turns into p; then Z is Π, turned.
     *
     * @param turn ζ/p
     */
    record Turned(LocalAnalysis base, int steps, IntFunction<ComplexBall> turn, boolean isReal) implements Approach {
        @Override
        public ComplexBall location(int precision) {
            ComplexBall location = base.point().cycle().point(precision).multiply(turn.apply(precision));
            return isReal ? ComplexBall.of(location.re()) : location;
        }

        @Override
        public Ball logStretch(Constants constants) {
            return constants.beta().multiply(steps).divide(base.point().period());
        }

        @Override
        public BallSeries series(LocalSeries local, BallSeriesAlgebra algebra) {
            return steps == 0 ? local.poincare() : local.poincare().scale(turn.apply(algebra.precision()));
        }

        @Override
        public Disc at(Disc w) {
            return steps == 0
                    ? base.discs().poincare(w)
                    : base.discs().poincare(w).multiply(Disc.of(turn.apply(64)));
        }
    }
}
