package org.feq.real;

import java.math.BigInteger;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.series.ComplexBallAlgebra;

/** Guesses a rational number from its digits, by continued fractions. A guess proves nothing. */
final class ShortFraction {
    private ShortFraction() {}

    /** A fraction in the ball whose numerator and denominator each have at most a third of the ball's precision. */
    static Optional<Rational> in(Ball x) {
        int bits = x.precision();
        if (!x.isFinite() || x.magnitude().log2() > bits / 3.0) {
            return Optional.empty();
        }
        BigInteger[] rest = {x.toFixed(bits), BigInteger.ONE.shiftLeft(bits)};
        BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
        while (rest[1].signum() != 0) {
            BigInteger remainder = rest[0].mod(rest[1]);
            BigInteger whole = rest[0].subtract(remainder).divide(rest[1]);
            BigInteger[] next = {
                whole.multiply(last[0]).add(before[0]), whole.multiply(last[1]).add(before[1])
            };
            Rational guess = Rational.of(next[0], next[1]);
            if (guess.bitLength() > bits / 3) {
                break;
            } else if (x.overlaps(ComplexBallAlgebra.ball(guess, bits))) {
                return Optional.of(guess);
            }
            rest = new BigInteger[] {rest[1], remainder};
            before = last;
            last = next;
        }
        return Optional.empty();
    }
}
