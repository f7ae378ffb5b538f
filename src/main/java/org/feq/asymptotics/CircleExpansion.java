package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.List;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.series.BallSeries;
import org.feq.dynamics.local.PeriodicPoint.Constants;

/** The expansion ρ^n f_n ≃ Σ_r n^{−s−r} K_r(x_n), with all dominant points, to one accuracy and up to one order. */
public final class CircleExpansion {
    /** For all n ≥ from, the first R terms miss ρ^n f_n by at most constant · n^{−s−R−1}, with the least s. */
    public record Theorem(BigInteger from, Magnitude constant) {}

    private static final double CONVENIENT_START = 1000;
    private static final BigInteger LATEST_START = BigInteger.TEN.pow(12);

    private final CircleAsymptotics owner;
    private final List<PointExpansion> points;
    private final int order;

    CircleExpansion(CircleAsymptotics owner, List<PointExpansion> points, int order) {
        this.owner = owner;
        this.points = List.copyOf(points);
        this.order = order;
    }

    /** The constants of the first point's cycle, at the working precision. */
    private Constants constants() {
        return points.get(0).constants();
    }

    /** K_r for the n of a residue class. */
    public List<Wave> waves(int r, int residue) {
        return waves(r, residue, 0);
    }

    /** The same, with tails that hold where β |Im x| ≤ growth. */
    List<Wave> waves(int r, int residue, double growth) {
        return Waves.of(points, r, residue, growth);
    }

    /** A_r of the first dominant point. */
    public BallSeries polynomial(int r) {
        return points.get(0).polynomials().get(r);
    }

    /** The sum of the first terms at n ≥ 1. The ball does not include the remainder. */
    public Ball sum(BigInteger n, int terms) {
        Ball sum = Ball.zero(constants().beta().precision());
        for (PointExpansion point : points) {
            sum = terms == 0 ? sum : sum.add(point.sum(n, terms));
        }
        return sum;
    }

    /**
     * A bound for what that sum misses: the best of the remainders after more terms, up to the order, each with the
     * largest size that the terms in between can have.
     */
    public Magnitude errorBound(BigInteger n, int terms) {
        List<Magnitude> remainders = owner.remainder().at(n, order);
        Ball logN = logOf(n);
        Magnitude best = remainders.get(terms);
        Magnitude between = Magnitude.ZERO;
        for (int r = terms + 1; r <= order; r++) {
            for (PointExpansion point : points) {
                Ball power = point.constants()
                        .exponent()
                        .withPrecision(BoundPrecision.PRECISION)
                        .add(r)
                        .multiply(logN);
                between =
                        between.add(point.size(r).multiply(power.negate().exp().magnitude()));
            }
            best = best.min(between.add(remainders.get(r)));
        }
        return best;
    }

    /**
     * Every part of {@link #errorBound}, times n^{s+R+1}, falls once εn ≥ s + R + 1. So its value at such an n is a
     * constant for all later ones. The start is the first of 1, 2, 5, 10, … at which that constant has nearly settled,
     * or, the later it gets, is not too far from that.
     */
    public Theorem theorem(int terms) {
        Ball power = owner.exponent(BoundPrecision.PRECISION).add(terms + 1L);
        Ball earliest = power.divide(ball(owner.remainder().arc().margin()));
        Magnitude settled = constant(LATEST_START, terms, power);
        for (BigInteger decade = BigInteger.ONE; ; decade = decade.multiply(BigInteger.TEN)) {
            for (int digit : new int[] {1, 2, 5}) {
                BigInteger n = decade.multiply(BigInteger.valueOf(digit));
                if (earliest.isLessThan(Ball.of(n, BoundPrecision.PRECISION))) {
                    Magnitude constant = constant(n, terms, power);
                    double patience = Math.max(2, Math.pow(n.doubleValue() / CONVENIENT_START, 4));
                    if (constant.compareTo(settled.multiply(patience)) <= 0 || n.compareTo(LATEST_START) >= 0) {
                        return new Theorem(n, constant);
                    }
                }
            }
        }
    }

    private Magnitude constant(BigInteger n, int terms, Ball power) {
        return errorBound(n, terms).multiply(power.multiply(logOf(n)).exp().magnitude());
    }

    private static Ball logOf(BigInteger n) {
        return Ball.of(n, BoundPrecision.PRECISION)
                .withPrecision(BoundPrecision.PRECISION)
                .log();
    }
}
