package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.SimpleZero;
import org.feq.dynamics.DominantPoint;

/**
 * The expansion ρ^n f_n ≃ Σ_ζ Re((ρ/ζ)^n S_ζ(n)), with all dominant points, to one accuracy.
 * See docs/points.md#one-contour.
 */
public final class Expansion {
    private static final int GUARD = 48;

    /** ln(ρ/|ζ|) and arg(ζ)/2π; the latter is exact where a symmetry gives it. */
    private record Place(Ball logRatio, Optional<Rational> exactTurns, Ball turns) {}

    private final Asymptotics owner;
    private final int bits;
    private final List<PointSum> points;

    /** By the precision that the length of n calls for. */
    private final Map<Integer, List<Place>> places = new ConcurrentHashMap<>();

    Expansion(Asymptotics owner, int bits, List<PointSum> points) {
        this.owner = owner;
        this.bits = bits;
        this.points = List.copyOf(points);
    }

    public Asymptotics asymptotics() {
        return owner;
    }

    /** The accuracy that it aims at. */
    int bits() {
        return bits;
    }

    /** In the order of the shares. */
    public List<PointSum> points() {
        return points;
    }

    /** The sum of the first terms of every point at n ≥ 1. The ball does not include the remainder. */
    public Ball sum(BigInteger n, int terms) {
        return sums(
                        List.of(n),
                        points.stream().map(point -> point.share().terms(terms)).toList())
                .get(0);
    }

    /** The same for rising indices, with each point's own number of terms. */
    List<Ball> sums(List<BigInteger> indices, List<Integer> terms) {
        int precision = bits + GUARD + 64 * (indices.get(indices.size() - 1).bitLength() / 64 + 1);
        List<Place> where = places.computeIfAbsent(
                precision,
                key -> owner.shares().stream().map(share -> place(share, key)).toList());
        List<Ball> sums = new ArrayList<>(Collections.nCopies(indices.size(), Ball.zero(bits + GUARD)));
        for (int place = 0; place < points.size(); place++) {
            List<ComplexBall> values =
                    terms.get(place) == 0 ? List.of() : points.get(place).at(indices, terms.get(place));
            for (int i = 0; i < values.size(); i++) {
                sums.set(i, sums.get(i).add(placed(values.get(i), where.get(place), indices.get(i))));
            }
        }
        return sums;
    }

    private Place place(Share share, int precision) {
        DominantPoint point = share.clearing().place();
        Optional<Rational> exact = point.isReal()
                ? Optional.of(
                        point.location(SimpleZero.LOW_PRECISION).re().isNegative() ? Rational.HALF : Rational.ZERO)
                : owner.singularities().circles().stream()
                        .filter(circle -> circle.holds(point))
                        .findAny()
                        .map(circle -> circle.turns(point));
        return new Place(
                owner.logRatio(share, precision),
                exact,
                exact.isPresent()
                        ? Ball.zero(precision)
                        : point.location(precision)
                                .arg()
                                .divide(Ball.pi(precision).scale2(1)));
    }

    /** Re((ρ/ζ)^n S). */
    private Ball placed(ComplexBall value, Place place, BigInteger index) {
        int precision = Math.max(bits + GUARD, value.precision());
        Ball n = Ball.of(index, place.turns.precision());
        ComplexBall rotation;
        if (place.exactTurns.isPresent()) {
            Rational turns = place.exactTurns.get();
            long steps = index.multiply(turns.numerator())
                    .negate()
                    .mod(turns.denominator())
                    .longValue();
            rotation = ComplexBall.turn(steps, turns.denominator().longValue(), precision);
        } else {
            Ball turns = place.turns.multiply(n);
            Ball fraction = turns.subtract(Ball.of(turns.floorOfMidpoint(), turns.precision()))
                    .withPrecision(precision);
            rotation = ComplexBall.cis(
                    fraction.multiply(Ball.pi(precision).scale2(1)).negate());
        }
        Ball turned = value.multiply(rotation).re();
        return place.logRatio.isZero()
                ? turned
                : turned.multiply(
                        place.logRatio.multiply(n).withPrecision(precision + 64).exp());
    }
}
