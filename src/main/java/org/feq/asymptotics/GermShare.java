package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.Clearing;
import org.feq.dynamics.GermPoint;
import org.feq.dynamics.germ.SingularForm;
import org.feq.run.Lazy;
import org.feq.run.Progress;

/**
 * The share of a pole or a branch point, where f = Σ_k (ln t)^k Σ_i X_{k,i} t^{i/d} and Σ_k |X_{k,i}| ≤ M τ^{−i/d}. Each
 * power i gives one term, unless it is analytic. See docs/points.md#poles-and-branch-points.
 */
public final class GermShare implements Share {
    private static final int MOST_TERMS = 100;

    /** The powers of t^{1/d} beyond those that the remainder needs, up to which terms are taken; at least 8 are. */
    private static final int MOST_POWERS = 400;

    private static final int PILOT_TERMS = 8;
    private static final int[] PILOT_BITS = {64, 400};

    /** The first term that is proved not to vanish, and the bits by which it is below its bound. */
    private record Pilot(Lead lead, int lostBits) {}

    private final Clearing clearing;
    private final SingularForm germ;
    private final Rays rays;
    private final List<Integer> powers = new ArrayList<>();
    private final Supplier<Optional<Pilot>> pilot = new Lazy<>(this::findPilot);
    private final Map<Integer, Rays.Integrand> integrands = new ConcurrentHashMap<>();

    GermShare(Clearing clearing, Ball margin) {
        this.clearing = clearing;
        germ = ((GermPoint) clearing.point()).germ();
        rays = new Rays(1, margin, logarithms());
        int beyond = 0;
        for (int i = germ.lowestOrder(); i < 0 || (!germ.isMeromorphic() && isWanted(beyond, i)); i++) {
            if (isSingular(i)) {
                powers.add(i);
                beyond += i >= 0 ? 1 : 0;
            }
        }
    }

    private boolean isWanted(int found, int power) {
        return found <= PILOT_TERMS || (found <= MOST_TERMS && power <= Math.max(0, germ.lowestOrder()) + MOST_POWERS);
    }

    private boolean isSingular(int power) {
        return IntStream.rangeClosed(0, logarithms())
                .anyMatch(
                        k -> germ.exponents().get(k).allows(power) && (k > 0 || power < 0 || power % germ.root() != 0));
    }

    @Override
    public Clearing clearing() {
        return clearing;
    }

    public SingularForm germ() {
        return germ;
    }

    /** The i of the term with this index, from 0. */
    int power(int index) {
        return powers.get(index);
    }

    /** The power of 1/n in that term, which is i/d + 1. */
    public Rational decay(int index) {
        return Rational.of(power(index) + (long) germ.root(), germ.root());
    }

    @Override
    public Optional<Lead> lead() {
        return pilot.get().map(Pilot::lead);
    }

    private Optional<Pilot> findPilot() {
        int count = terms((int) powers.stream().filter(i -> i < 0).count() + PILOT_TERMS);
        for (int bits : PILOT_BITS) {
            GermSum sum = new GermSum(this, count, bits);
            for (int index = 0; index < count; index++) {
                Magnitude size = sum.polynomial(index).stream()
                        .filter(c -> c.magnitude().log2() > c.radius().log2() + 3)
                        .map(ComplexBall::magnitude)
                        .reduce(Magnitude.ZERO, Magnitude::max);
                if (!size.isZero()) {
                    Magnitude error = sum.polynomial(index).stream()
                            .map(ComplexBall::radius)
                            .reduce(Magnitude.ZERO, Magnitude::max);
                    double decay = power(index) / (double) germ.root() + 1;
                    return Optional.of(new Pilot(
                            new Lead(size.log2() - 1.5, decay), (int) Math.max(0, bits + error.log2() - size.log2())));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public int terms(int wanted) {
        return germ.isMeromorphic() ? powers.size() : Math.min(wanted, powers.size() - 1);
    }

    @Override
    public Ball omittedDecay(int terms, int precision) {
        return ComplexBallAlgebra.ball(decay(terms), precision);
    }

    @Override
    public int logarithms() {
        return germ.exponents().size() - 1;
    }

    /** The omitted powers on both sides of the cut, and the ends that complete each term to a Hankel integral. */
    @Override
    public List<Magnitude> remainders(Ball n, int most) {
        if (germ.isMeromorphic()) {
            return IntStream.rangeClosed(0, most)
                    .mapToObj(terms -> terms < powers.size() ? Magnitude.INFINITY : Magnitude.ZERO)
                    .toList();
        }
        Rays.Integrals integrals = rays.at(n);
        Ball ratio = rays.length().log().divide(germ.root()).exp().divide(ball(germ.rootRadius()));
        Magnitude geometric = ball(1).subtract(ratio).inverse().magnitude();
        List<Magnitude> bounds = new ArrayList<>();
        Magnitude ends = Magnitude.ZERO;
        for (int terms = 0; terms <= most; terms++) {
            Rays.Integrand next = integrand(power(terms));
            bounds.add(integrals.whole(next).multiply(geometric).add(ends));
            ends = ends.add(integrals.end(next));
        }
        return bounds;
    }

    /** (M/π) (x/τ)^{i/d} (|ln x| + π)^K, for this point and its conjugate. */
    private Rays.Integrand integrand(int power) {
        return integrands.computeIfAbsent(
                power,
                i -> rays.integrand(
                        ball(i).divide(germ.root()),
                        ball(germ.rootRadius())
                                .pow(-i)
                                .multiply(point().multiplicity())
                                .divide(BoundPrecision.pi())
                                .magnitude()
                                .multiply(germ.bound())));
    }

    @Override
    public Magnitude onRays() {
        return Magnitude.of(germ.bound());
    }

    /** By the maximum principle Σ_k |X_k| ≤ M (|t|/τ)^{i/d} for the lowest i; on the arc ε ≤ |t| ≤ τ. */
    @Override
    public Magnitude nearPoint() {
        if (ball(clearing.radius()).isLessThan(rays.margin())) {
            return Magnitude.ZERO;
        }
        Ball least = rays.length().log();
        Ball most = ball(germ.rootRadius()).log().multiply(germ.root());
        Ball power = least.subtract(most)
                .multiply(Math.min(0, germ.lowestOrder()))
                .divide(germ.root())
                .exp();
        Ball logarithm = least.abs().max(most.abs()).add(BoundPrecision.pi());
        return power.multiply(logarithm.pow(logarithms())).magnitude().multiply(germ.bound());
    }

    @Override
    public GermSum expand(int bits, int terms, Progress progress) {
        return new GermSum(
                this, terms, bits + 8 + pilot.get().map(Pilot::lostBits).orElse(0));
    }
}
