package org.feq.dynamics.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Support;

/**
 * Points of one modulus ρ that Q maps among themselves. For Q(z) = z^e R(z^d) they are ρ ω_i with ω_i = e^{πi·i/d},
 * for all i of one parity, where Q(ρ ω_i) = ± ρ ω_i^e. See docs/method.md#several-dominant-points.
 *
 * @param radius ρ
 * @param count d, the number of points
 * @param parity that of the indices i
 * @param exponent e modulo 2d
 * @param flips whether the sign is minus
 */
public record InvariantCircle(SimpleZero radius, int count, int parity, int exponent, boolean flips) {
    /** The most points that feq handles. */
    public static final int MOST_POINTS = 24;

    private static final double SCAN_RATIO = 1.01;
    private static final double FARTHEST = 1e9;
    private static final int CROSSINGS = 3;

    /** The circles that may carry the dominant singularities, smallest first. Nothing about dominance is proved. */
    public static List<InvariantCircle> candidates(Basin basin) {
        Support support = Support.of(basin.iteration().inner());
        List<InvariantCircle> found = new ArrayList<>();
        if (support.stride() > 0 && support.stride() <= MOST_POINTS) {
            int count = (int) support.stride();
            int exponent = Math.floorMod(support.offset(), 2 * count);
            for (int parity = 0; parity < 2; parity++) {
                for (double crossing : crossings(basin, Disc.of(direction(parity, count, 64)))) {
                    through(basin.iteration().inner(), crossing, count, parity, exponent)
                            .ifPresent(found::add);
                }
            }
        }
        found.sort(Comparator.comparingDouble(InvariantCircle::roughRadius));
        return found;
    }

    /** Where |Q(z)| rises above |z| along a ray. */
    private static List<Double> crossings(Basin basin, Disc direction) {
        KnownFunction inner = basin.iteration().inner();
        DoublePredicate inside =
                x -> inner.image(direction.multiply(x).centre()).upper() < x;
        List<Double> found = new ArrayList<>();
        // On the way to an attracting point other than 0, |Q(z)| starts above |z|.
        boolean wasInside = basin.iteration().centre().isOrigin()
                || inside.test(basin.core().radius());
        for (double x = basin.core().radius(); x < FARTHEST && found.size() < CROSSINGS; x *= SCAN_RATIO) {
            boolean isInside = inside.test(x * SCAN_RATIO);
            if (wasInside && !isInside) {
                double low = x;
                for (double step = x * (SCAN_RATIO - 1) / 2; step > x * 1e-15; step /= 2) {
                    low += inside.test(low + step) ? step : 0;
                }
                found.add(low);
            }
            wasInside = isInside;
            if (!found.isEmpty() && x > 4 * found.get(0)) {
                break;
            }
        }
        return found;
    }

    private static Optional<InvariantCircle> through(
            KnownFunction inner, double crossing, int count, int parity, int exponent) {
        Disc image = inner.image(Disc.of(direction(parity, count, 64)).multiply(crossing));
        boolean flips = image.multiply(Disc.of(direction(-parity * exponent, count, 64)))
                        .re()
                < 0;
        int target = parity * exponent + (flips ? count : 0);
        if (target % 2 != parity) {
            return Optional.empty();
        }
        // Q(xω)/ω' − x is real for real x, by the symmetry of Q.
        SimpleZero.Analytic excess = (algebra, x) -> {
            BallSeries turned = inner.expr()
                    .evaluate(algebra, x.scale(direction(parity, count, algebra.precision())))
                    .scale(direction(-target, count, algebra.precision()));
            return algebra.subtract(
                    BallSeries.of(
                            turned.size(), k -> ComplexBall.of(turned.get(k).re())),
                    x);
        };
        return SimpleZero.near(excess, ComplexBall.of(Ball.of(crossing, 64)))
                .filter(root -> root.realAt(64).isPositive())
                .map(root -> new InvariantCircle(root, count, parity, exponent, flips));
    }

    private static ComplexBall direction(int index, int count, int precision) {
        return ComplexBall.turn(Math.floorMod(index, 2 * count), 2L * count, precision);
    }

    /** ω_index. */
    public ComplexBall direction(int index, int precision) {
        return direction(index, count, precision);
    }

    public double roughRadius() {
        return radius.realAt(64).doubleValue();
    }

    /** The indices of all points. */
    public List<Integer> indices() {
        return IntStream.range(0, count).mapToObj(j -> 2 * j + parity).toList();
    }

    /** The least period of n ↦ (ω_i^n)_i. */
    public int period() {
        return parity == 0 ? count : 2 * count;
    }

    public boolean isReal(int index) {
        return index % count == 0;
    }

    /** The index of the conjugate point. */
    public int conjugate(int index) {
        return Math.floorMod(-index, 2 * count);
    }

    /** The index of the point's image under Q. */
    public int image(int index) {
        return (index * exponent + (flips ? count : 0)) % (2 * count);
    }

    /** The cycle through the point, starting there; empty if the point is only preperiodic. */
    public List<Integer> cycle(int index) {
        List<Integer> orbit = new ArrayList<>(List.of(index));
        for (int next = image(index); next != index; next = image(next)) {
            if (orbit.contains(next)) {
                return List.of();
            }
            orbit.add(next);
        }
        return orbit;
    }
}
