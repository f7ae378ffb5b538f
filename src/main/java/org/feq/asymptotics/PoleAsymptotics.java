package org.feq.asymptotics;

import static org.feq.asymptotics.spectrum.BoundPrecision.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.Precision;
import org.feq.dynamics.DominantPoles;
import org.feq.dynamics.Pole;
import org.feq.dynamics.basin.Refusal;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** The growth of the coefficients when poles dominate: f_n = Σ_p P_p(n) p^−n, to within B/ρ_1^n for all n ≥ 0. */
public final class PoleAsymptotics implements Asymptotics {
    /**
     * What one pole adds to f_n; a pole off the real axis adds the conjugate, too.
     *
     * @param location p
     * @param polynomial the coefficients of P_p, from n^0 on
     */
    public record Part(ComplexBall location, List<ComplexBall> polynomial) {}

    private static final int PILOT_BITS = 400;
    private static final int TRIES = 3;

    private final DominantPoles poles;

    /** ρ is the radius of convergence only if the nearest pole does not cancel. */
    PoleAsymptotics(DominantPoles poles) {
        this.poles = poles;
        Ball radius = radius(PILOT_BITS);
        boolean singular = parts(PILOT_BITS).stream()
                .anyMatch(part -> part.location.abs().overlaps(radius)
                        && part.polynomial.stream().anyMatch(coefficient -> !coefficient.containsZero()));
        if (!singular) {
            throw Refusal.because("the nearest pole of a or m, at |z| = " + Refusal.roughly(radius.doubleValue())
                    + ", seems to cancel in f: its principal part vanishes to 120 digits; f is proved analytic inside"
                    + " that circle");
        }
    }

    public DominantPoles poles() {
        return poles;
    }

    @Override
    public Ball radius(int precision) {
        return poles.poles().stream()
                .map(pole -> pole.root().at(precision).abs())
                .reduce(Ball::min)
                .orElseThrow();
    }

    /** The parts, nearest first, to about so many bits. [z^n] (1 − z/p)^−j = (n + 1)…(n + j − 1)/(j − 1)! · p^−n. */
    public List<Part> parts(int bits) {
        List<Part> parts = new ArrayList<>();
        for (Pole pole : poles.poles()) {
            List<ComplexBall> principal = pole.principalPart(bits);
            ComplexBall[] sum = new ComplexBall[principal.size()];
            for (int j = sum.length; j >= 1; j--) {
                // Horner's rule: sum ← c_j + sum · (1 + n/j).
                sum[sum.length - j] = ComplexBall.zero(bits);
                for (int i = sum.length - j; i >= 1; i--) {
                    sum[i] = sum[i].add(sum[i - 1].divide(j));
                }
                sum[0] = sum[0].add(principal.get(j - 1));
            }
            parts.add(new Part(pole.root().at(bits), List.of(sum)));
        }
        return parts;
    }

    /** ρ^n Σ P_p(n) p^−n. The locations must be precise to the bits of n and more. */
    public Ball sum(List<Part> parts, BigInteger index) {
        Ball radius = parts.stream()
                .map(part -> part.location.abs())
                .reduce(Ball::min)
                .orElseThrow();
        Ball n = Ball.of(index, radius.precision());
        Ball sum = Ball.zero(radius.precision());
        for (Part part : parts) {
            ComplexBall value = ComplexBall.zero(radius.precision());
            for (int i = part.polynomial.size() - 1; i >= 0; i--) {
                value = value.multiply(n).add(part.polynomial.get(i));
            }
            Ball size = radius.divide(part.location.abs()).log().multiply(n).exp();
            Ball turned = part.location.isReal()
                    ? value.re().multiply(part.location.re().isNegative() && index.testBit(0) ? -1 : 1)
                    : value.multiply(ComplexBall.cis(
                                    part.location.arg().multiply(n).negate()))
                            .re()
                            .scale2(1);
            sum = sum.add(turned.multiply(size));
        }
        return sum;
    }

    /** B (ρ/ρ_1)^n, which bounds what that sum misses. */
    public Magnitude errorBound(BigInteger n) {
        Ball rate = radius(BoundPrecision.PRECISION)
                .divide(ball(poles.radius()))
                .log()
                .upper();
        return rate.multiply(Ball.of(n, BoundPrecision.PRECISION))
                .upper()
                .exp()
                .magnitude()
                .multiply(poles.bound());
    }

    @Override
    public List<Ball> scaledTerms(List<BigInteger> indices, int digits, Progress progress) {
        int wanted = Precision.bits(digits) + 4;
        int bits = wanted
                + 32
                + indices.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        for (int attempt = 1; ; attempt++, bits *= 2) {
            List<Part> parts = parts(bits);
            List<Ball> sums = Parallel.map(indices.size(), i -> sum(parts, indices.get(i)), "terms", progress);
            List<Ball> values = new ArrayList<>();
            boolean done = true;
            for (int i = 0; i < sums.size(); i++) {
                Magnitude remainder = errorBound(indices.get(i));
                values.add(sums.get(i).widen(remainder));
                done &= values.get(i).accuracyBits() >= wanted
                        || sums.get(i).radius().compareTo(remainder) <= 0;
            }
            if (done || attempt == TRIES) {
                return values;
            }
        }
    }
}
