package org.feq.asymptotics;

import java.util.List;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.asymptotics.spectrum.Progression;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/**
 * A function K_r(x) = c_0 + 2 Re Σ_{ν≠0} c_ν e^{2πiνx} on one residue class of n, where it comes with n^{−s−r}.
 * See docs/method.md#several-dominant-points.
 *
 * @param exponent s
 * @param harmonics by rising |ν|
 * @param tail a bound for all that is omitted
 */
public record Wave(Ball exponent, List<Harmonic> harmonics, Magnitude tail) {
    /**
     * One term.
     *
     * @param frequency ν
     * @param exactFrequency ν, if it is known to be rational; then it is not negative
     * @param coefficient c_ν, which is κ_ν for r = 1
     * @param lambda λ_ν, if there is only one dominant point
     */
    public record Harmonic(
            Ball frequency, Optional<Rational> exactFrequency, ComplexBall coefficient, Optional<ComplexBall> lambda) {
        boolean isConstant() {
            return exactFrequency.filter(Rational::isZero).isPresent();
        }
    }

    /** The mean over x. A frequency that is not proved to differ from 0 may add 2 Re c_ν to c_0, or nothing. */
    public Ball mean() {
        Ball zero = Ball.zero(exponent.precision());
        return harmonics.stream()
                .filter(harmonic -> harmonic.frequency.containsZero())
                .map(harmonic -> harmonic.isConstant()
                        ? harmonic.coefficient.re()
                        : harmonic.coefficient.re().scale2(1).union(zero))
                .reduce(Ball::add)
                .orElse(zero);
    }

    /** The largest of the tail and the radii. */
    public Magnitude largestError() {
        return harmonics.stream().map(harmonic -> harmonic.coefficient.radius()).reduce(tail, Magnitude::max);
    }

    /** The least period, if the frequencies are rational. */
    public Optional<Integer> period() {
        int period = 1;
        for (Harmonic harmonic : harmonics) {
            if (harmonic.exactFrequency.isEmpty()) {
                return Optional.empty();
            }
            period *= harmonic.exactFrequency
                    .get()
                    .multiply(Rational.of(period))
                    .denominator()
                    .intValueExact();
        }
        return Optional.of(period);
    }

    /** The value; off the real line the tail must have been bounded for that strip. */
    public ComplexBall at(ComplexBall x) {
        ComplexBall upper = half(x);
        ComplexBall sum = upper.add((x.isReal() ? upper : half(x.conjugate())).conjugate());
        return x.isReal() ? ComplexBall.of(sum.re().widen(tail)) : sum.widen(tail);
    }

    /** c_0/2 + Σ c_ν e^{2πiνx}. */
    private ComplexBall half(ComplexBall x) {
        List<ComplexBall> turns = turns(x);
        ComplexBall sum = ComplexBall.zero(x.precision());
        for (int i = 0; i < harmonics.size(); i++) {
            Harmonic harmonic = harmonics.get(i);
            sum = sum.add(harmonic.coefficient.multiply(turns.get(i)).scale2(harmonic.isConstant() ? -1 : 0));
        }
        return sum;
    }

    /** e^{2πiνx} for each harmonic. */
    List<ComplexBall> turns(ComplexBall x) {
        ComplexBall angle = x.multiply(Ball.pi(x.precision()).scale2(1)).timesI();
        Optional<Integer> period = period();
        if (period.isEmpty()) {
            return harmonics.stream()
                    .map(harmonic -> angle.multiply(harmonic.frequency).exp())
                    .toList();
        }
        List<Integer> multiples = harmonics.stream()
                .map(harmonic -> (int) Math.round(harmonic.frequency.doubleValue() * period.get()))
                .toList();
        List<ComplexBall> powers = Progression.of(
                ComplexBall.zero(x.precision()), angle.divide(period.get()), multiples.get(multiples.size() - 1) + 1);
        return multiples.stream().map(powers::get).toList();
    }
}
