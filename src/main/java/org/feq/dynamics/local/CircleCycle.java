package org.feq.dynamics.local;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.dynamics.basin.Support;

/**
 * The cycle through the point ρω_index of an invariant circle. Here m = z^j M(z^g), so the value of M at a point
 * depends only on the class of g·index modulo 2d, and is conjugated with that class. See
 * docs/method.md#several-dominant-points.
 */
public record CircleCycle(InvariantCircle circle, int index) implements Cycle {
    @Override
    public int period() {
        return circle.cycle(index).size();
    }

    @Override
    public ComplexBall point(int precision) {
        return direction(precision).multiply(radius(precision));
    }

    @Override
    public ComplexBall direction(int precision) {
        return circle.direction(index, precision);
    }

    @Override
    public Ball radius(int precision) {
        return circle.radius().realAt(precision);
    }

    @Override
    public boolean isReal() {
        return circle.isReal(index);
    }

    /** The product of the M is real if the classes pair up with their conjugates; the powers z^j give the phase. */
    @Override
    public Optional<Rational> phase(Support factor) {
        List<Integer> classes = classes(factor);
        if (!classes.equals(classes.stream().map(circle::conjugate).sorted().toList())) {
            return Optional.empty();
        }
        long sum = circle.cycle(index).stream().mapToLong(i -> i).sum();
        return Optional.of(Rational.of(Math.floorMod(factor.offset() * sum, circle.count()), 2L * circle.count()));
    }

    /** The share of the cycle on which |m| has each of its values. Cycles with equal shares have equal exponents. */
    public Map<Integer, Rational> sizeShares(Support factor) {
        return classes(factor).stream()
                .collect(Collectors.toMap(
                        i -> Math.min(i, circle.conjugate(i)), i -> Rational.of(1, period()), Rational::add));
    }

    /** The least index in the cycle, which names it. */
    public int name() {
        return Collections.min(circle.cycle(index));
    }

    /** The mirror image in the real axis. */
    public CircleCycle conjugate() {
        return new CircleCycle(circle, circle.conjugate(index));
    }

    private List<Integer> classes(Support factor) {
        return circle.cycle(index).stream()
                .map(i -> Math.floorMod(i * factor.stride(), 2 * circle.count()))
                .sorted()
                .toList();
    }
}
