package org.feq.symbolic.field;

import java.math.BigInteger;

/** The polynomial a x² + b x + c. */
public record Quadratic(BigInteger a, BigInteger b, BigInteger c) {
    private static final int TRIAL_DIVISORS = 100_000;

    public static Quadratic of(MultiPolynomial polynomial, int variable) {
        return new Quadratic(
                polynomial.coefficient(variable, 2).leadingCoefficient(),
                polynomial.coefficient(variable, 1).leadingCoefficient(),
                polynomial.coefficient(variable, 0).leadingCoefficient());
    }

    public BigInteger discriminant() {
        return b.pow(2).subtract(a.multiply(c).shiftLeft(2));
    }

    /** The size of the discriminant without its square factors, as far as trial division finds them. */
    public BigInteger radicand() {
        BigInteger rest = discriminant().abs();
        for (long divisor = 2; divisor <= TRIAL_DIVISORS; divisor++) {
            BigInteger square = BigInteger.valueOf(divisor * divisor);
            if (square.compareTo(rest) > 0) {
                break;
            }
            while (rest.mod(square).signum() == 0) {
                rest = rest.divide(square);
            }
        }
        return rest;
    }
}
