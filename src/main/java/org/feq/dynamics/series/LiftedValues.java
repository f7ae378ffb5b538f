package org.feq.dynamics.series;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.equation.Lift;
import org.feq.run.Parallel;

/**
 * Values of the user's f from those of the linear solution L. A root takes the branch that is continued along the ray
 * from 0: a disc of radius below 1/2 around its logarithm picks it. See docs/basin.md#powers-and-exponentials.
 */
public record LiftedValues(LiftedSolution f) {
    /** A bound for |f| on the disc; finite only if f is analytic there. */
    Magnitude size(Disc z) {
        return f.isLinear() || f.isManyValued()
                ? f.bound(z)
                : Magnitude.of(f.apply(DISCS, z, f.basin().image(z), UnaryOperator.identity())
                        .upper());
    }

    /** f(z), where L(z) is given; not finite if a root could not be continued. */
    public ComplexBall at(ComplexBall z, ComplexBall linear) {
        if (z.isZero() && f.lift() instanceof Lift.Root root) {
            ComplexBallAlgebra algebra = new ComplexBallAlgebra(z.precision());
            return root.scale().evaluate(algebra, z).multiply(algebra.power(z, root.valuation()));
        } else if (isPrincipal(z)) {
            return at(z, linear, Disc.ZERO);
        }
        return at(z, linear, linear.isFinite() ? f.logOfBase(z, 0) : Disc.PLANE);
    }

    /** In the core, the base of a root has a positive real part. */
    private boolean isPrincipal(ComplexBall z) {
        return !f.isManyValued() || z.magnitude().toDouble() <= f.core().radius();
    }

    private ComplexBall at(ComplexBall z, ComplexBall linear, Disc logOfBase) {
        if (!logOfBase.isFinite()) {
            return ComplexBall.indeterminate(z.precision());
        }
        ComplexBallAlgebra algebra = new ComplexBallAlgebra(z.precision());
        ComplexBall turn =
                ComplexBall.of(Ball.of(logOfBase.im(), z.precision())).timesI();
        return f.apply(
                algebra,
                z,
                linear,
                base -> algebra.log(base.multiply(turn.negate().exp())).add(turn));
    }

    /** The same at equally spaced points of the upper half of a circle, from r to −r. */
    List<ComplexBall> onCircle(List<ComplexBall> points, List<ComplexBall> linear) {
        if (f.isLinear()) {
            return linear;
        }
        Disc[] logs = new Disc[points.size()];
        if (isPrincipal(points.get(0))) {
            Arrays.fill(logs, Disc.ZERO);
        } else {
            follow(Disc.of(points.get(0).log()), 0, logs.length - 1, logs);
        }
        return Parallel.map(logs.length, j -> at(points.get(j), linear.get(j), logs[j]));
    }

    /** One ray serves a whole arc, if it is short enough. */
    private void follow(Disc logRadius, int first, int last, Disc[] logs) {
        double step = Math.PI / (logs.length - 1);
        Disc arc = logRadius.add(Disc.around(0, step * (first + last) / 2, step * (last - first) / 2));
        Disc log = first == last || (arc.radius() < 0.25 && f.isAnalytic(arc.exp())) ? f.logOfBase(arc) : Disc.PLANE;
        if (log.isFinite() || first == last) {
            Arrays.fill(logs, first, last + 1, log);
        } else {
            follow(logRadius, first, (first + last) / 2, logs);
            follow(logRadius, (first + last) / 2 + 1, last, logs);
        }
    }
}
