package org.feq.algebra;

/** An immutable quotient of coprime polynomials, whose denominator has the lowest coefficient 1. */
public final class RationalFunction {
    public static final RationalFunction ZERO = of(Polynomial.ZERO);
    public static final RationalFunction ONE = of(Polynomial.ONE);
    public static final RationalFunction X = of(Polynomial.X);

    private final Polynomial numerator;
    private final Polynomial denominator;

    private RationalFunction(Polynomial numerator, Polynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static RationalFunction of(Polynomial polynomial) {
        return new RationalFunction(polynomial, Polynomial.ONE);
    }

    public static RationalFunction of(Polynomial numerator, Polynomial denominator) {
        if (denominator.degree() <= 0) {
            return ofCoprime(numerator, denominator);
        }
        Polynomial common = numerator.gcd(denominator);
        return ofCoprime(numerator.quotient(common), denominator.quotient(common));
    }

    private static RationalFunction ofCoprime(Polynomial numerator, Polynomial denominator) {
        Rational scale = denominator.coefficient(denominator.valuation()).inverse();
        return new RationalFunction(numerator.scale(scale), denominator.scale(scale));
    }

    public Polynomial numerator() {
        return numerator;
    }

    public Polynomial denominator() {
        return denominator;
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isPolynomial() {
        return denominator.degree() == 0;
    }

    /** The larger of the degrees of numerator and denominator. */
    public int degree() {
        return Math.max(numerator.degree(), denominator.degree());
    }

    /** The nonzero coefficients in numerator and denominator together. */
    public int termCount() {
        return numerator.termCount() + denominator.termCount();
    }

    /** The order of the zero at 0, negative for a pole; 0 for the zero function. */
    public int valuation() {
        return numerator.valuation() - denominator.valuation();
    }

    public RationalFunction add(RationalFunction other) {
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator);
        }
        return of(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public RationalFunction subtract(RationalFunction other) {
        return add(other.negate());
    }

    public RationalFunction negate() {
        return new RationalFunction(numerator.negate(), denominator);
    }

    public RationalFunction multiply(RationalFunction other) {
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public RationalFunction divide(RationalFunction other) {
        return multiply(other.pow(-1));
    }

    /** The power, for an exponent of either sign. */
    public RationalFunction pow(int exponent) {
        return exponent < 0
                ? ofCoprime(denominator.pow(-exponent), numerator.pow(-exponent))
                : new RationalFunction(numerator.pow(exponent), denominator.pow(exponent));
    }

    public RationalFunction derivative() {
        return of(
                numerator.derivative().multiply(denominator).subtract(numerator.multiply(denominator.derivative())),
                denominator.multiply(denominator));
    }

    /** The Laurent series at 0, to the given number of terms from its lowest. */
    public Laurent expand(int terms) {
        return Laurent.of(numerator).divide(Laurent.of(denominator), terms);
    }

    public <T> T evaluate(Algebra<T> algebra, T z) {
        T value = numerator.evaluate(algebra, z);
        return isPolynomial() ? value : algebra.divide(value, denominator.evaluate(algebra, z));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RationalFunction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
