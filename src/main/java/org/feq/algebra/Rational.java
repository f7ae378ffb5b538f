package org.feq.algebra;

import java.math.BigInteger;
import java.util.Optional;

/** An exact rational number in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger gcd = Integers.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    /** The quotient by a positive denominator whose primes all divide {@code support}, which spares a long gcd. */
    public static Rational of(BigInteger numerator, BigInteger denominator, BigInteger support) {
        if (numerator.signum() == 0) {
            return ZERO;
        }
        int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
        BigInteger[] parts = {numerator.shiftRight(twos), denominator.shiftRight(twos)};
        BigInteger common = support;
        while (true) {
            common = Integers.gcd(parts[1], Integers.gcd(parts[0], common));
            if (common.equals(BigInteger.ONE)) {
                return new Rational(parts[0], parts[1]);
            }
            cancelPowers(parts, common);
        }
    }

    /** Divides both parts by the highest power of the factor that divides both, through its repeated squares. */
    private static void cancelPowers(BigInteger[] parts, BigInteger factor) {
        if (cancel(parts, factor)) {
            cancelPowers(parts, factor.multiply(factor));
            cancel(parts, factor);
        }
    }

    private static boolean cancel(BigInteger[] parts, BigInteger factor) {
        BigInteger[] bottom = parts[1].divideAndRemainder(factor);
        BigInteger[] top = bottom[1].signum() == 0 ? parts[0].divideAndRemainder(factor) : bottom;
        if (top[1].signum() != 0) {
            return false;
        }
        parts[0] = top[0];
        parts[1] = bottom[0];
        return true;
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational add(Rational other) {
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator);
        }
        // Only a factor that the denominators share can cancel (Henrici).
        BigInteger shared = Integers.gcd(denominator, other.denominator);
        BigInteger cofactor = denominator.divide(shared);
        BigInteger sum = numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(cofactor));
        BigInteger cancelled = Integers.gcd(sum, shared);
        return new Rational(sum.divide(cancelled), cofactor.multiply(other.denominator.divide(cancelled)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isInteger() && other.isInteger()) {
            return of(numerator.multiply(other.numerator));
        }
        BigInteger first = Integers.gcd(numerator, other.denominator);
        BigInteger second = Integers.gcd(other.numerator, denominator);
        return new Rational(
                numerator.divide(first).multiply(other.numerator.divide(second)),
                denominator.divide(second).multiply(other.denominator.divide(first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    public Rational inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    /** The positive rational whose k-th power this is, if there is one. */
    public Optional<Rational> root(int k) {
        if (signum() <= 0) {
            return Optional.empty();
        }
        Rational root = of(Integers.floorRoot(numerator, k), Integers.floorRoot(denominator, k));
        return root.pow(k).equals(this) ? Optional.of(root) : Optional.empty();
    }

    /** The bits of the longer of numerator and denominator. */
    public int bitLength() {
        return Math.max(numerator.abs().bitLength(), denominator.bitLength());
    }

    public Rational pow(int exponent) {
        return exponent < 0
                ? inverse().pow(-exponent)
                : new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** As in a b-file: {@code 12} or {@code -3/4}. */
    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
