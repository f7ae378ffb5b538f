package org.feq.algebra;

import org.feq.error.LimitExceededException;

/**
 * An immutable Laurent series with rational coefficients, known below z^order. Operations that take a number of terms
 * keep at most that many, counted from the lowest; the order of each result says what is really known.
 */
public final class Laurent {
    /** The order of a series whose every coefficient is known. */
    public static final int EXACT = Integer.MAX_VALUE;

    public static final Laurent ZERO = of(Polynomial.ZERO);
    public static final Laurent ONE = of(Polynomial.ONE);

    private static final int VALUATION_LIMIT = 100_000_000;

    private final int valuation;
    private final Polynomial unit;
    private final int order;

    private Laurent(int valuation, Polynomial unit, int order) {
        this.valuation = valuation;
        this.unit = unit;
        this.order = order;
    }

    /** A polynomial, known exactly. */
    public static Laurent of(Polynomial polynomial) {
        return of(0, polynomial, EXACT);
    }

    /** z^shift · polynomial + O(z^order). */
    public static Laurent of(long shift, Polynomial polynomial, int order) {
        Polynomial known = order == EXACT ? polynomial : polynomial.truncate(exponent(order - shift));
        return known.isZero()
                ? new Laurent(order, known, order)
                : new Laurent(exponent(shift + known.valuation()), known.shift(-known.valuation()), order);
    }

    private static int exponent(long value) {
        if (Math.abs(value) > VALUATION_LIMIT) {
            throw new LimitExceededException(
                    "a series holds the power " + value + " of the variable, past the limit of " + VALUATION_LIMIT);
        }
        return (int) value;
    }

    /** The lowest power that occurs; the order, if none is known to. */
    public int valuation() {
        return valuation;
    }

    /** The series is known below z^order. */
    public int order() {
        return order;
    }

    /** Whether the series is zero as far as it is known. */
    public boolean isZero() {
        return unit.isZero();
    }

    /** The known part divided by z^valuation. */
    public Polynomial unit() {
        return unit;
    }

    /** The coefficient of z^n, for n below the order. */
    public Rational coefficient(int n) {
        if (n >= order) {
            throw new IllegalArgumentException("coefficient " + n + " of a series known below " + order);
        }
        return n < valuation ? Rational.ZERO : unit.coefficient(n - valuation);
    }

    /** The same series, known at most below z^limit. */
    public Laurent truncate(int limit) {
        return limit >= order
                ? this
                : of(Math.min(valuation, limit), isZero() || valuation >= limit ? Polynomial.ZERO : unit, limit);
    }

    public Laurent negate() {
        return new Laurent(valuation, unit.negate(), order);
    }

    public Laurent scale(Rational factor) {
        return factor.isZero() ? ZERO : new Laurent(valuation, unit.scale(factor), order);
    }

    public Laurent add(Laurent other, int terms) {
        if (isZero() || other.isZero()) {
            return isZero() ? other.truncate(order) : truncate(other.order);
        }
        int low = Math.min(valuation, other.valuation);
        int span = Math.max(valuation + unit.degree(), other.valuation + other.unit.degree()) + 1 - low;
        int known = Math.min(Math.min(order, other.order), span <= terms ? EXACT : low + terms);
        int length = known == EXACT ? span : Math.min(span, known - low);
        return of(low, Polynomial.tabulate(length, k -> coefficient(low + k).add(other.coefficient(low + k))), known);
    }

    public Laurent multiply(Laurent other, int terms) {
        if (valuation == EXACT || other.valuation == EXACT) {
            return ZERO;
        }
        boolean fits = unit.degree() + other.unit.degree() < terms;
        int length = Math.min(Math.min(precision(), other.precision()), fits ? EXACT : terms);
        return withPrecision((long) valuation + other.valuation, unit.multiply(other.unit, length), length);
    }

    /** The quotient by a series that is known not to be zero. */
    public Laurent divide(Laurent divisor, int terms) {
        if (divisor.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (valuation == EXACT) {
            return ZERO;
        }
        boolean fits = divisor.unit.degree() == 0 && unit.degree() < terms;
        int length = Math.min(Math.min(precision(), divisor.precision()), fits ? EXACT : terms);
        return withPrecision(
                (long) valuation - divisor.valuation, SeriesRecurrences.divide(unit, divisor.unit, length), length);
    }

    /** The integer power; a negative one needs a series that is known not to be zero. */
    public Laurent pow(int exponent, int terms) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : this;
        }
        if (isZero() && exponent > 0) {
            return order == EXACT ? ZERO : withPrecision((long) order * exponent, unit, 0);
        }
        Rational first = unit.coefficient(0).pow(exponent);
        long degree = (long) unit.degree() * exponent;
        boolean fits = order == EXACT && degree >= 0 && degree < terms;
        int length = fits ? (int) degree + 1 : Math.min(precision(), terms);
        Polynomial power = SeriesRecurrences.power(unit, Rational.of(exponent), first, length);
        return withPrecision((long) valuation * exponent, power, fits ? EXACT : length);
    }

    /** The number of known terms from the lowest. */
    int precision() {
        return order == EXACT ? EXACT : order - valuation;
    }

    private static Laurent withPrecision(long shift, Polynomial unit, int precision) {
        return of(shift, unit, precision == EXACT ? EXACT : exponent(shift + precision));
    }

    /** The part below z^length of a series without a pole, for a length up to the order. */
    public Polynomial toPolynomial(int length) {
        return valuation >= length
                ? Polynomial.ZERO
                : unit.truncate(length - valuation).shift(valuation);
    }

    @Override
    public String toString() {
        return "z^" + valuation + " " + unit + (order == EXACT ? "" : " + O(z^" + order + ")");
    }
}
