package org.feq.dynamics;

import java.util.function.Function;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalSeries;
import org.feq.dynamics.local.LocalValues;

/**
 * A point ρω of the circle of convergence that reaches a periodic point in j steps, with f(z) = A_j + M_j f(Q^j(z)).
 * If z is that point's Π(w) turned to ω, and κ is the multiplier of these steps, then
 *
 * <pre>f(z) = G(w) + H(w) (b_k E(κw) + (κw)^s Λ),   H(w) = M_j h(κw),   G(w) = A_j + H(w) g(κw).</pre>
 *
 * @param index that of ω in the circle
 * @param depth j
 * @param base the periodic point
 */
public record DominantPoint(int index, int depth, LocalAnalysis base) {
    /** H(w) and G(w). */
    record Parts(Disc singular, Disc regular) {}

    /** 2 for a point that also stands for its conjugate, else 1. */
    public int multiplicity() {
        return base.point().circle().isReal(index) ? 1 : 2;
    }

    /** ln κ, from the β of the periodic point. */
    public Ball logStretch(Ball beta) {
        return beta.multiply(depth).divide(base.point().period());
    }

    /** The series H, from the series of the periodic point. */
    public BallSeries singularFactor(LocalSeries local, BallSeriesAlgebra algebra) {
        if (depth == 0) {
            return local.homogeneous();
        }
        BallSeries z = local.poincare().scale(turn(algebra.precision()));
        return algebra.multiply(
                base.point().basin().iteration().sums(algebra, z, depth).weight(),
                local.homogeneous().dilate(logStretch(local.constants().beta()).exp()));
    }

    /** H and G on discs; finite only where they, and the j steps, are analytic. */
    Function<Disc, Parts> parts() {
        Disc stretch = Disc.of(logStretch(base.point().rough().beta()).exp());
        Disc turn = Disc.of(turn(64));
        return w -> {
            LocalValues<Disc> values = base.discs().at(w.multiply(stretch));
            Disc z = depth == 0 ? values.poincare() : base.discs().poincare(w).multiply(turn);
            State<Disc> state = base.point().basin().iteration().steps(z, depth);
            Disc singular = state.weight().multiply(values.homogeneous());
            Disc regular = state.sum().add(singular.multiply(values.particular()));
            boolean analytic = Iteration.isFinite(state) && values.poincare().isFinite() && regular.isFinite();
            return analytic ? new Parts(singular, regular) : new Parts(Disc.PLANE, Disc.PLANE);
        };
    }

    private ComplexBall turn(int precision) {
        return base.point().circle().direction(index - base.point().index(), precision);
    }
}
