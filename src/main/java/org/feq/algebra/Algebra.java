package org.feq.algebra;

/**
 * Arithmetic and elementary functions on values of type T, so that one expression can be evaluated on numbers, discs
 * and series alike. Branches are the principal ones.
 */
public interface Algebra<T> {
    T constant(Rational value);

    T add(T x, T y);

    T negate(T x);

    T multiply(T x, T y);

    T divide(T x, T y);

    T exp(T x);

    T log(T x);

    T sin(T x);

    T cos(T x);

    T atan(T x);

    /** A constant that need not be rational, which an exact algebra cannot hold. */
    default T real(RealConstant value) {
        throw new IllegalStateException("the constant " + value.name() + " is not rational");
    }

    default T one() {
        return constant(Rational.ONE);
    }

    default T subtract(T x, T y) {
        return add(x, negate(y));
    }

    /** x^n by repeated squaring. */
    default T power(T x, int n) {
        if (n < 0) {
            return divide(one(), power(x, -n));
        }
        if (n <= 1) {
            return n == 0 ? one() : x;
        }
        T half = power(x, n / 2);
        T square = multiply(half, half);
        return n % 2 == 0 ? square : multiply(square, x);
    }

    /** x^r for an r that is no integer. */
    default T fractionalPower(T x, Rational r) {
        return exp(multiply(constant(r), log(x)));
    }

    default T sinh(T x) {
        return multiply(constant(Rational.HALF), subtract(exp(x), exp(negate(x))));
    }

    default T cosh(T x) {
        return multiply(constant(Rational.HALF), add(exp(x), exp(negate(x))));
    }

    default T asin(T x) {
        return atan(divide(x, fractionalPower(subtract(one(), multiply(x, x)), Rational.HALF)));
    }

    default T atanh(T x) {
        return multiply(constant(Rational.HALF), log(divide(add(one(), x), subtract(one(), x))));
    }

    default T asinh(T x) {
        return atanh(divide(x, fractionalPower(add(one(), multiply(x, x)), Rational.HALF)));
    }
}
