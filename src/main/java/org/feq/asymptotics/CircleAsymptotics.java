package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.dynamics.DominantCircle;
import org.feq.dynamics.basin.Support;
import org.feq.dynamics.local.PeriodicPoint;
import org.feq.error.OutsideMethodException;
import org.feq.run.Lazy;
import org.feq.run.Progress;

/**
 * The points of an invariant circle, merged for the reader: ρ^n f_n ≃ Σ_r n^{−s−r} K_r(x_n) on each residue class of n,
 * with one K_r for each exponent s. See docs/method.md#several-dominant-points.
 */
public final class CircleAsymptotics {
    /** The sets of points that a symmetry proves to share s, least s first, and how many of them are proved in place. */
    private record Exponents(List<List<OrbitShare>> groups, int ordered) {}

    private final Asymptotics owner;
    private final DominantCircle circle;
    private final Supplier<Exponents> exponents = new Lazy<>(this::orderExponents);

    CircleAsymptotics(Asymptotics owner, DominantCircle circle) {
        this.owner = owner;
        this.circle = circle;
    }

    public DominantCircle circle() {
        return circle;
    }

    /** By rising index on the circle. */
    List<OrbitShare> shares() {
        return circle.points().stream()
                .map(point -> (OrbitShare) owner.shares().stream()
                        .filter(share -> share.point().equals(point))
                        .findAny()
                        .orElseThrow())
                .toList();
    }

    /** ρ. */
    public Ball radius(int precision) {
        return circle.circle().radius().realAt(precision);
    }

    /** β = ln μ, where μ = |Q'| at every point. */
    public Ball beta(int precision) {
        PeriodicPoint point = circle.points().get(0).base().point();
        return point.constants(precision).beta().divide(point.period());
    }

    /** μ. */
    public Ball multiplier(int precision) {
        return beta(precision).exp();
    }

    /** The least s. */
    public Ball exponent(int precision) {
        return exponents.get().groups.stream()
                .map(group -> exponent(group, precision))
                .reduce(Ball::min)
                .orElseThrow();
    }

    private static Ball exponent(List<OrbitShare> group, int precision) {
        return group.get(0).point().base().point().constants(precision).exponent();
    }

    private Exponents orderExponents() {
        Support factor = Support.of(circle.basin().iteration().factor());
        List<List<OrbitShare>> groups = new ArrayList<>(shares().stream()
                .collect(Collectors.groupingBy(
                        share -> DominantCircle.cycle(share.point().base()).sizeShares(factor),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        int ordered = 1;
        for (int bits = 64; groups.size() > 1 && bits <= PeriodicPoint.DECIDING_BITS; bits *= 8) {
            int precision = bits;
            Map<List<OrbitShare>, Ball> known = new HashMap<>();
            Function<List<OrbitShare>, Ball> s = group -> known.computeIfAbsent(group, key -> exponent(key, precision));
            groups.sort((one, other) -> s.apply(one)
                    .midpoint()
                    .subtract(s.apply(other).midpoint())
                    .mantissa()
                    .signum());
            ordered = (int) IntStream.range(0, groups.size())
                    .takeWhile(i -> groups.stream()
                            .skip(i + 1L)
                            .allMatch(later -> s.apply(groups.get(i)).isLessThan(s.apply(later))))
                    .count();
            if (ordered == groups.size()) {
                break;
            }
        }
        return new Exponents(List.copyOf(groups), ordered);
    }

    /** Whether the first wave is proved to have a smaller exponent than all others. */
    public boolean hasLeadingWave() {
        return exponents.get().ordered > 0;
    }

    /** Whether all waves are proved to be in the order of their exponents. */
    public boolean hasOrderedWaves() {
        return exponents.get().ordered == exponents.get().groups.size();
    }

    /** The angle beyond π/2 up to which every point's rays may lean; K_r is analytic where β |Im x| is below it. */
    public double gap() {
        return circle.points().stream()
                        .mapToDouble(point -> point.notch().angle())
                        .min()
                        .orElseThrow()
                - Math.PI / 2;
    }

    /** About the base-2 logarithm of the largest |κ|, and not above it. */
    public double log2Scale() {
        return shares().stream()
                .flatMap(share -> share.spectra().log2Largest().stream())
                .reduce(Math::max)
                .orElseThrow();
    }

    /** K_r for the n of a residue class, one wave for each exponent. */
    public List<Wave> waves(Expansion expansion, int r, int residue) {
        return exponents.get().groups.stream()
                .map(group -> Waves.of(
                        circle,
                        group.stream()
                                .map(share -> (OrbitSum)
                                        expansion.points().get(owner.shares().indexOf(share)))
                                .toList(),
                        r,
                        residue,
                        0))
                .toList();
    }

    /** K_r for the least exponent, to 2^−bits of the largest |κ|, with a tail that holds where β |Im x| ≤ growth. */
    Wave leadingWave(int bits, int r, int residue, double growth) {
        if (!hasLeadingWave()) {
            throw new OutsideMethodException(
                    "K_r belongs to the least exponent s, but two exponents agree to 1200 digits"
                            + " and no symmetry proves them equal\nhelp: `feq spectrum` gives the modes of each");
        }
        List<OrbitSum> sums = exponents.get().groups.get(0).stream()
                .map(share -> share.expand(bits, share.termsUpTo(r), Progress.NONE))
                .toList();
        return Waves.of(circle, sums, r, residue, growth);
    }

    /** The largest radius or tail of a K_1 over the largest |κ|, as a base-2 logarithm. */
    double log2Error(Expansion expansion) {
        return IntStream.range(0, circle.circle().period())
                        .mapToObj(residue -> waves(expansion, 1, residue))
                        .flatMap(List::stream)
                        .map(Wave::largestError)
                        .reduce(Magnitude.ZERO, Magnitude::max)
                        .log2()
                - log2Scale();
    }
}
