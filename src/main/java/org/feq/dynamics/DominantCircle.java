package org.feq.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.feq.algebra.Rational;
import org.feq.ball.ComplexBall;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.CircleCycle;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.dynamics.local.LocalAnalysis;

/**
 * The points of an invariant circle, which the symmetry of Q proves to have one modulus and one μ. See
 * docs/method.md#several-dominant-points.
 *
 * @param points those on and above the real axis, by rising index
 */
public record DominantCircle(Basin basin, InvariantCircle circle, List<OrbitPoint> points) {
    /** Proves the neighbourhood of each point, or refuses with the reason. */
    static DominantCircle of(LiftedSolution f, InvariantCircle circle) {
        Map<Integer, LocalAnalysis> bases = new HashMap<>();
        List<OrbitPoint> points = new ArrayList<>();
        for (int index = circle.parity(); index <= circle.count(); index += 2) {
            int target = index;
            int steps = 0;
            for (; circle.cycle(target).isEmpty(); steps++) {
                target = circle.image(target);
            }
            LocalAnalysis base = bases.computeIfAbsent(
                    target, i -> LocalAnalysis.of(f.basin(), new CircleCycle(circle, i), f.isLinear()));
            int turn = index - target;
            Map<Integer, ComplexBall> turns = new ConcurrentHashMap<>();
            IntFunction<ComplexBall> atPrecision =
                    bits -> turns.computeIfAbsent(bits, key -> circle.direction(turn, key));
            points.add(OrbitPoint.of(f, new Approach.Turned(base, steps, atPrecision, circle.isReal(index))));
        }
        return new DominantCircle(f.basin(), circle, List.copyOf(points));
    }

    public boolean holds(DominantPoint point) {
        return points.contains(point);
    }

    /** The index on the circle of one of the points. */
    public int index(DominantPoint point) {
        return circle.parity() + 2 * points.indexOf(point);
    }

    /** Its argument over 2π. */
    public Rational turns(DominantPoint point) {
        return Rational.of(index(point), 2L * circle.count());
    }

    /** The cycle that a point of the circle reaches. */
    public static CircleCycle cycle(LocalAnalysis base) {
        return (CircleCycle) base.point().cycle();
    }

    /** A dominant point that is real and fixed; the positive one if there are two. */
    public Optional<LocalAnalysis> realFixedPoint() {
        return points.stream()
                .map(OrbitPoint::base)
                .filter(base -> base.point().isReal() && base.point().period() == 1)
                .min(Comparator.comparingInt(base -> cycle(base).index()));
    }
}
