package org.feq.dynamics;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.DiscAlgebra;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalValues;
import org.feq.dynamics.local.OrbitSteps;
import org.feq.dynamics.local.PeriodicPoint.Constants;
import org.feq.equation.Lift;

/**
 * The neighbourhood of an {@link OrbitPoint} ζ, in the variable t = −log(z/ζ). The point z is Z(w), and V(w) = |ζ| t/w
 * is near 1: |V − 1| ≤ η on |w| ≤ r. So Rouché's theorem gives the inverse w = T(t) on |t| ≤ τ_0 = r(1 − η)/|ζ|, with
 * |T| ≤ r, and T turns a direction by at most asin η. As f is analytic on the sector |arg w| ≤ θ, it is so on the part
 * |arg t| ≤ φ = θ − asin η of that disc. See docs/remainder.md#the-chart.
 *
 * @param reach r
 * @param distortion η
 * @param radius τ_0
 * @param angle φ, above π/2
 * @param singular a bound on |w| ≤ r for |H|, the factor of the singular part; for |R| if f is lifted
 * @param regular one for |w^k G|, the regular part without its pole; for |F| if f is lifted
 * @param poleOrder k, which is 0 unless a has a pole on the orbit
 * @param swing one for |R (κw)^s Λ| on the sector, if f is lifted
 */
public record Notch(
        double reach,
        double distortion,
        double radius,
        double angle,
        double singular,
        Magnitude regular,
        int poleOrder,
        Magnitude swing) {
    /** Z(w), H(w) and G(w)/2^unit, with the {@link Iteration#unit}. */
    record Parts(Disc point, Disc singular, Disc regular) {}

    /** How much larger than near w = 0 the bounds may be. */
    private static final double TOLERATED_GROWTH = 1e4;

    /** The largest swing of a root, whose binomial series must converge, and of an exponential. */
    private static final double ROOT_SWING = 0.5;

    private static final double EXPONENTIAL_SWING = 64;

    /** A notch that lets the contour bend far; empty if the point is not proved regular. */
    static Optional<Notch> of(LiftedSolution f, Approach approach, OrbitSteps way) {
        int order = Math.max(way.order(), approach.base().point().poleOrder());
        double theta = approach.base().sector().halfAngle();
        double rho = approach.base().point().rough().radius().upperDouble();
        Chart chart = new Chart(approach);
        DoubleFunction<Notch> shape = reach -> {
            double eta = chart.distortion(reach);
            double angle = eta < 0.5 ? Disc.down(theta - Disc.up(Math.asin(eta))) : 0;
            return new Notch(
                    reach, eta, Disc.down(reach * (1 - eta) / rho), angle, 0, Magnitude.ZERO, order, Magnitude.ZERO);
        };
        Notch best = shape.apply(chart.radius());
        for (int i = 1;
                i < 200 && (best.depth() <= 0 || shape.apply(best.reach * 0.9).depth() > best.depth());
                i++) {
            best = shape.apply(best.reach * 0.9);
        }
        for (int i = 0; i < 60 && best.depth() > 0; i++, best = shape.apply(best.reach * 0.7)) {
            Optional<Notch> bounded = best.bounded(f, approach, way);
            if (bounded.isPresent()) {
                return bounded;
            }
        }
        return Optional.empty();
    }

    /** This shape with its bounds, if there are moderate ones. */
    private Optional<Notch> bounded(LiftedSolution f, Approach approach, OrbitSteps way) {
        LocalAnalysis base = approach.base();
        Function<Disc, Parts> parts = parts(approach);
        double hole = poleOrder == 0 ? 0 : hole(approach, way);
        Parts centre = parts.apply(new Disc(hole, 0, 0));
        int unit = f.basin().iteration().unit();
        boolean root = f.lift() instanceof Lift.Root;
        double tolerated = TOLERATED_GROWTH
                * (centre.singular.upper() + centre.regular.upper() + 1)
                * (1 + base.bounds().particular().size().scale2(-unit).toDouble());
        double[] ratio = {0};
        double size = Cover.supOnDisc(reach, w -> {
            if (w.upper() < hole) {
                return 0;
            }
            Parts on = parts.apply(w);
            if (!(on.singular.upper() + on.regular.upper() <= tolerated) || (root && !staysNear(f, on, centre))) {
                return Double.POSITIVE_INFINITY;
            }
            ratio[0] = Math.max(ratio[0], (root ? on.singular.divide(on.regular) : on.singular).upper());
            return poleOrder == 0
                    ? f.size(on.point, on.regular)
                    : on.regular.multiply(DiscAlgebra.DISCS.power(w, poleOrder)).upper();
        });
        if (!Double.isFinite(size + ratio[0])) {
            return Optional.empty();
        }
        Constants constants = base.point().rough();
        Magnitude largest = Ball.of(reach, 64)
                .log()
                .add(approach.logStretch(constants))
                .multiply(constants.exponent())
                .exp()
                .magnitude()
                .multiply(base.sector().bound())
                .multiply(ratio[0]);
        return f.isLinear() || largest.toDouble() <= (root ? ROOT_SWING : EXPONENTIAL_SWING)
                ? Optional.of(new Notch(
                        reach,
                        distortion,
                        radius,
                        angle,
                        ratio[0],
                        Magnitude.of(size).scale2(unit),
                        poleOrder,
                        largest))
                : Optional.empty();
    }

    /** A radius below r within which H and w^k G are proved analytic, so that their maxima lie outside; or 0. */
    private double hole(Approach approach, OrbitSteps way) {
        Disc stretch =
                Disc.of(approach.logStretch(approach.base().point().rough()).exp());
        Disc point = Disc.of(approach.location(64));
        for (double hole = Math.min(reach / 2, Disc.down(approach.base().discs().reach() / stretch.upper()));
                hole > reach / 64;
                hole *= 0.7) {
            if (Iteration.isFinite(way.within(
                    approach.at(Disc.ZERO.widen(hole)).subtract(point).upper()))) {
                return hole;
            }
        }
        return 0;
    }

    /** Whether the base of a root, formed from G, is within a third of its value at ζ. */
    private static boolean staysNear(LiftedSolution f, Parts on, Parts centre) {
        Disc quotient = f.base(DiscAlgebra.DISCS, on.point, on.regular)
                .divide(f.base(DiscAlgebra.DISCS, centre.point, centre.regular));
        return quotient.subtract(Disc.ONE).upper() < 1.0 / 3;
    }

    /** Z, H and G on discs; finite only where they, and the j steps, are analytic. */
    static Function<Disc, Parts> parts(Approach approach) {
        LocalAnalysis base = approach.base();
        Disc stretch = Disc.of(approach.logStretch(base.point().rough()).exp());
        Iteration inUnits = base.point().basin().iteration().inUnits();
        return w -> {
            LocalValues<Disc> values = base.discs().at(w.multiply(stretch));
            Disc z = approach.steps() == 0 ? values.poincare() : approach.at(w);
            State<Disc> state = inUnits.steps(z, approach.steps());
            Disc singular = state.weight().multiply(values.homogeneous());
            Disc regular = state.sum().add(singular.multiply(values.particular()));
            boolean analytic = Iteration.isFinite(state) && values.poincare().isFinite() && regular.isFinite();
            return analytic ? new Parts(z, singular, regular) : new Parts(Disc.PLANE, Disc.PLANE, Disc.PLANE);
        };
    }

    /** A lower bound for c = |cos φ|. */
    public double slope() {
        return angle > Math.PI / 2 ? Disc.down(-Math.cos(angle)) : 0;
    }

    private double depth() {
        return slope() * radius;
    }
}
