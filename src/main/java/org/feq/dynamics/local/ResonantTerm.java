package org.feq.dynamics.local;

import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Gamma;
import org.feq.ball.Magnitude;

/**
 * The term b_k E(w) with E = (w^k − w^{k+ε}) / (1 − e^{−βε}), which takes the place of g_k w^k. It is analytic in
 * ε = σ_0 − k, and is −w^k ln(w)/β at ε = 0; so resonance and near misses need no decision between them. See
 * docs/remainder.md#the-resonant-logarithm.
 *
 * @param index k
 * @param coefficient b_k
 * @param miss ε, with |ε| ≤ 1/4
 * @param beta β
 * @param misses whether ε is proved not to be 0, at a precision that is the same for all digits
 */
public record ResonantTerm(int index, ComplexBall coefficient, ComplexBall miss, Ball beta, boolean misses) {
    /** The term 0. */
    public static ResonantTerm none(Ball beta) {
        ComplexBall zero = ComplexBall.zero(beta.precision());
        return new ResonantTerm(0, zero, zero, beta, false);
    }

    /** The term at w = e^logW. */
    public ComplexBall at(ComplexBall logW) {
        if (coefficient.isZero()) {
            return coefficient;
        }
        ComplexBall value = strength()
                .multiply(logW)
                .multiply(expRatio(miss.multiply(logW)))
                .negate();
        return index == 0 ? value : value.multiply(logW.multiply(index).exp());
    }

    /** b_k ε / (1 − e^{−βε}), which is b_k/β at ε = 0. */
    public ComplexBall strength() {
        return coefficient.divide(expRatio(miss.multiply(beta).negate()).multiply(beta));
    }

    /** The term's part of λ_0 / Γ(−σ_0): the strength times (−σ_0)(1 − σ_0)…(k − 1 − σ_0) / Γ(1 − ε). */
    public ComplexBall hankelCoefficient() {
        ComplexBall product = strength();
        for (int i = 0; i < index; i++) {
            product = product.multiply(miss.add(index - i).negate());
        }
        return miss.isZero()
                ? product
                : product.multiply(Gamma.reciprocal(miss.negate().add(1)));
    }

    /**
     * What the term adds to Λ when it is written as g_k w^k + const · w^s. That is done only if ε is known not to be 0;
     * otherwise E stays, and nothing is added.
     */
    public ComplexBall shiftOfLambda() {
        return misses ? strength().divide(miss).negate() : ComplexBall.zero(beta.precision());
    }

    /** A bound for the term where e^logLeast ≤ |w| ≤ e^logMost and |arg w| ≤ 7π/6. */
    public Magnitude bound(double logLeast, double logMost) {
        double logSize = Math.max(Math.abs(logLeast), Math.abs(logMost)) + 3.7;
        double growth = miss.magnitude().toDouble() * logSize + index * logMost;
        // |(e^x − 1)/x| ≤ e^|x|; the last summand is for the rounding of these doubles.
        return strength().magnitude().multiply(logSize).multiply(Magnitude.exp(growth + 1e-6));
    }

    /** A bound for the jump of the term across the negative axis, over 2|w^σ_0|: |sin πε| ≤ π|ε| cosh(π/4). */
    public Magnitude jump() {
        return strength().magnitude().multiply(miss.isReal() ? 3.15 : 4.2);
    }

    /** (e^x − 1)/x. */
    private static ComplexBall expRatio(ComplexBall x) {
        int precision = x.precision();
        double logSize = x.magnitude().log2();
        if (logSize < -precision / 2.0) {
            return x.scale2(-1)
                    .add(1)
                    .widen(x.isZero() ? Magnitude.ZERO : x.magnitude().pow(2));
        }
        // The quotient of a ball loses nothing if it is taken at the midpoint: the derivative is at most e^|x|.
        ComplexBall centre = x.midpoint().withPrecision(precision + (int) Math.max(0, -logSize));
        ComplexBall value =
                centre.isZero() ? centre.add(1) : centre.exp().subtract(1).divide(centre);
        return value.withPrecision(precision)
                .widen(x.radius().multiply(Magnitude.exp(x.magnitude().toDouble())));
    }
}
