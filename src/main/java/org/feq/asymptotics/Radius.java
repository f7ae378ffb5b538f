package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.PRECISION;

import java.util.List;
import org.feq.ball.Ball;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.DominantPoint;
import org.feq.dynamics.basin.Refusal;
import org.feq.error.OutsideMethodException;
import org.feq.run.Trace;

/**
 * The radius of convergence ρ. It is at least the modulus of the nearest dominant point, and at most that of the nearest
 * one that is proved singular. See docs/points.md#the-radius.
 */
final class Radius {
    /** The precision at which moduli are compared. Points that it does not part are treated as tied or not alike. */
    private static final int DECIDING_BITS = 400;

    private final List<DominantCircle> circles;
    private final List<Share> nearest;
    private final List<Share> singular;

    /** Refuses unless one of the nearest points is singular, and each of them that has rays is no nearer than ρ. */
    Radius(List<Share> shares, List<DominantCircle> circles) {
        this.circles = circles;
        List<Share> candidates =
                shares.stream().filter(share -> !share.clearing().isRemovable()).toList();
        List<Share> rough = nearest(candidates, PRECISION);
        nearest =
                rough.stream().allMatch(share -> areTied(share, rough.get(0))) ? rough : nearest(rough, DECIDING_BITS);
        singular = nearest.stream()
                .filter(share -> nearest.stream()
                        .anyMatch(other -> areTied(share, other) && other.lead().isPresent()))
                .toList();
        if (singular.isEmpty()) {
            throw cancelled(nearest.get(0));
        }
        Ball most = least(singular, PRECISION);
        for (Share share : candidates) {
            boolean settled = singular.contains(share)
                    || share.clearing().isPole()
                    || most.isLessThan(share.point().modulus(PRECISION))
                    || least(singular, DECIDING_BITS).isLessThan(share.point().modulus(DECIDING_BITS));
            if (!settled) {
                throw cancelled(share);
            }
        }
        if (singular.size() < nearest.size()) {
            Trace.note("a pole that may cancel is as near as the nearest singularity, to 120 digits");
        }
    }

    private static OutsideMethodException cancelled(Share share) {
        return Refusal.because(cancellation(share) + "; f is proved analytic inside that circle");
    }

    private static String cancellation(Share share) {
        String circle =
                "|z| = " + Refusal.roughly(share.point().modulus(PRECISION).doubleValue());
        if (share instanceof OrbitShare) {
            return "every mode vanishes to 120 digits, so f seems to have no singularity at a point of Q's"
                    + " Julia set on the circle " + circle + ", as when f is a polynomial";
        }
        return share.clearing().isPole()
                ? "the nearest pole of a or m, at " + circle
                        + ", seems to cancel in f: its principal part vanishes to 120 digits"
                : "the nearest branch point, at " + circle
                        + ", seems to cancel in f: its first terms vanish to 120 digits";
    }

    /** Those that are not proved farther from 0 than another. */
    private static List<Share> nearest(List<Share> shares, int precision) {
        Ball least = least(shares, precision);
        return shares.stream()
                .filter(share -> !least.isLessThan(share.point().modulus(precision)))
                .toList();
    }

    private static Ball least(List<Share> shares, int precision) {
        return shares.stream()
                .map(share -> share.point().modulus(precision))
                .distinct()
                .reduce(Ball::min)
                .orElseThrow();
    }

    /** Whether a symmetry proves that the moduli are equal. */
    private boolean areTied(Share one, Share other) {
        DominantPoint first = one.clearing().place();
        DominantPoint second = other.clearing().place();
        return first.equals(second) || circles.stream().anyMatch(circle -> circle.holds(first) && circle.holds(second));
    }

    Ball at(int precision) {
        Ball least = least(nearest, precision);
        return singular.size() == nearest.size() ? least : least.union(least(singular, precision));
    }

    /** Whether the point's modulus is proved to be ρ. */
    boolean isModulusOf(Share share) {
        return nearest.stream().allMatch(other -> areTied(share, other));
    }
}
