package org.feq.dynamics.series;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.error.OutsideMethodException;
import org.feq.real.RealNumber;

/**
 * The Taylor coefficient f^(j)(x)/j! at a real point x of the basin, by the trapezoidal rule with j + 1 points on a
 * tiny circle. See docs/basin.md#initial-values.
 *
 * @param point x
 * @param order j
 * @param reach f is analytic on |z − x| ≤ 2^reach
 * @param size at least |f| there
 */
record PointCoefficient(Basin basin, RealNumber point, int order, int reach, Magnitude size) {
    private static final int LEAST_REACH = -40;

    /** Refuses a point that is not proved to lie in the basin. */
    static PointCoefficient of(Basin basin, RealNumber point, int order) {
        Disc x = Disc.of(point.ball(SimpleZero.LOW_PRECISION));
        for (int reach = -4; reach >= LEAST_REACH; reach -= 4) {
            Magnitude size = basin.size(x.widen(Math.scalb(1.0, reach)));
            if (size.isFinite() && basin.isJoinedToCentre(x)) {
                return new PointCoefficient(basin, point, order, reach, size);
            }
        }
        throw new OutsideMethodException("an initial value stands at " + point + ", but the solution was not continued"
                + " there from the attracting point " + basin.iteration().centre() + "\nhelp: set it at a point whose"
                + " orbit under Q tends to the attracting point, and meets no singularity");
    }

    /** A ball whose radius is about 2^−precision of the size. */
    Ball at(int precision) {
        if (order == 0) {
            return new SolutionValues(basin, precision)
                    .at(ComplexBall.of(point.ball(precision)))
                    .re();
        }
        int count = order + 1;
        int shrink = (precision - reach * order) / count + 1;
        int bits = precision + (shrink - reach) * order;
        SolutionValues values = new SolutionValues(basin, bits);
        ComplexBall sum = ComplexBall.zero(bits);
        for (int i = 0; i < count; i++) {
            ComplexBall root = ComplexBall.turn(i, count, bits);
            // root^−order = root.
            sum = sum.add(
                    values.at(root.scale2(reach - shrink).add(point.ball(bits))).multiply(root));
        }
        Magnitude aliasing = size.scale2(1 - (long) shrink * count - (long) reach * order);
        return sum.re().divide(count).scale2((long) (shrink - reach) * order).widen(aliasing);
    }
}
