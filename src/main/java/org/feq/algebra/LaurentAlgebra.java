package org.feq.algebra;

import java.util.List;
import java.util.Optional;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Limits;

/** Laurent series at 0 with rational coefficients, each cut to a fixed number of terms from its lowest. */
public final class LaurentAlgebra implements Algebra<Laurent> {
    /** The bits of a power of a number. */
    public static final long POWER_BITS = 1_000_000;

    private final int terms;

    /** Cancellation has left too few terms to go on; more terms may help. */
    public static final class PrecisionLost extends RuntimeException {
        private static final long serialVersionUID = 1;

        PrecisionLost() {
            super(null, null, false, false);
        }
    }

    public LaurentAlgebra(int terms) {
        this.terms = terms;
    }

    @Override
    public Laurent constant(Rational value) {
        return Laurent.of(Polynomial.of(value));
    }

    @Override
    public Laurent add(Laurent x, Laurent y) {
        return x.add(y, terms);
    }

    @Override
    public Laurent negate(Laurent x) {
        return x.negate();
    }

    @Override
    public Laurent multiply(Laurent x, Laurent y) {
        return x.multiply(y, terms);
    }

    @Override
    public Laurent divide(Laurent x, Laurent y) {
        requireNonzero(y);
        return x.divide(y, terms);
    }

    @Override
    public Laurent power(Laurent x, int n) {
        if (n < 0) {
            requireNonzero(x);
        }
        requireModestPower(x.unit().coefficient(0), n);
        return x.pow(n, terms);
    }

    @Override
    public Laurent fractionalPower(Laurent x, Rational r) {
        if (x.valuation() == Laurent.EXACT && r.signum() > 0) {
            return x;
        }
        requireNonzero(x);
        String name = r.equals(Rational.HALF) ? "a square root" : "a power with the exponent " + r;
        Rational base = x.unit().coefficient(0);
        if (x.valuation() != 0 || base.signum() < 0) {
            throw noSeries(name, x, "must be positive there");
        }
        Rational first = base;
        if (!base.equals(Rational.ONE)) {
            Limits.require("the number of bits of a fractional exponent", r.bitLength(), Integer.SIZE - 2);
            Optional<Rational> root = base.root(r.denominator().intValueExact());
            if (root.isEmpty()) {
                throw noSeries(name, x, "that makes the coefficients irrational");
            }
            requireModestPower(root.get(), r.numerator().intValueExact());
            first = root.get().pow(r.numerator().intValueExact());
        }
        return result(x, SeriesRecurrences.power(x.unit(), r, first, length(x)));
    }

    @Override
    public Laurent exp(Laurent x) {
        return result(x, SeriesRecurrences.exp(argument("exp", x, Rational.ZERO), length(x)));
    }

    @Override
    public Laurent log(Laurent x) {
        Polynomial u = argument("log", x, Rational.ONE);
        return result(x, SeriesRecurrences.integralOfQuotient(u, u, length(x)));
    }

    @Override
    public Laurent sin(Laurent x) {
        return result(
                x, SeriesRecurrences.circular(argument("a trigonometric function", x, Rational.ZERO), true, length(x)));
    }

    @Override
    public Laurent cos(Laurent x) {
        return result(
                x,
                SeriesRecurrences.circular(argument("a trigonometric function", x, Rational.ZERO), false, length(x)));
    }

    @Override
    public Laurent atan(Laurent x) {
        Polynomial u = argument("atan", x, Rational.ZERO);
        return result(
                x,
                SeriesRecurrences.integralOfQuotient(u, u.multiply(u, length(x)).add(Polynomial.ONE), length(x)));
    }

    @Override
    public Laurent sinh(Laurent x) {
        requireValue("a hyperbolic function", x, Rational.ZERO);
        return Algebra.super.sinh(x);
    }

    @Override
    public Laurent cosh(Laurent x) {
        requireValue("a hyperbolic function", x, Rational.ZERO);
        return Algebra.super.cosh(x);
    }

    @Override
    public Laurent asin(Laurent x) {
        return inverseSine("asin", x, Rational.of(-1));
    }

    @Override
    public Laurent asinh(Laurent x) {
        return inverseSine("asinh", x, Rational.ONE);
    }

    @Override
    public Laurent atanh(Laurent x) {
        requireValue("atanh", x, Rational.ZERO);
        return Algebra.super.atanh(x);
    }

    /** The integral of u'/√(1 + sign·u²). */
    private Laurent inverseSine(String name, Laurent x, Rational sign) {
        Polynomial u = argument(name, x, Rational.ZERO);
        Polynomial radicand = u.multiply(u, length(x)).scale(sign).add(Polynomial.ONE);
        Polynomial weight = SeriesRecurrences.power(radicand, Rational.HALF.negate(), Rational.ONE, length(x));
        Polynomial slope = u.derivative().multiply(weight, length(x));
        return result(
                x,
                Polynomial.tabulate(
                        length(x),
                        n -> n == 0 ? Rational.ZERO : slope.coefficient(n - 1).divide(Rational.of(n))));
    }

    /** The power series y with Σ c_k y^k = 0 that starts with a simple root of that sum at 0, by Newton's method. */
    public Laurent root(List<Laurent> coefficients, Rational start) {
        int length = coefficients.stream().mapToInt(this::length).min().orElseThrow();
        if (length <= 0) {
            throw new PrecisionLost();
        }
        Polynomial y = Polynomial.of(start);
        for (int known = 1; known < length; ) {
            known = Math.min(length, 2 * known);
            Polynomial value = Polynomial.ZERO;
            Polynomial slope = Polynomial.ZERO;
            for (int k = coefficients.size() - 1; k >= 0; k--) {
                slope = slope.multiply(y, known).add(value);
                value = value.multiply(y, known).add(coefficients.get(k).toPolynomial(known));
            }
            y = y.subtract(SeriesRecurrences.divide(value, slope, known));
        }
        return Laurent.of(0, y, length);
    }

    /** Refuses a power of a number that would have more than {@link #POWER_BITS} bits. */
    public static void requireModestPower(Rational base, int exponent) {
        double bits = base.isZero() ? 0 : Math.max(Integers.log2(base.numerator()), Integers.log2(base.denominator()));
        Limits.require("the number of bits of a power", (long) (bits * Math.abs((double) exponent)), POWER_BITS);
    }

    private int length(Laurent x) {
        return Math.min(x.order(), terms);
    }

    private Laurent result(Laurent x, Polynomial value) {
        boolean constant = x.order() == Laurent.EXACT
                && (x.isZero() || (x.valuation() == 0 && x.unit().degree() == 0));
        return Laurent.of(0, value, constant ? Laurent.EXACT : length(x));
    }

    private Polynomial argument(String name, Laurent x, Rational atZero) {
        requireValue(name, x, atZero);
        return x.toPolynomial(length(x));
    }

    private static void requireValue(String name, Laurent x, Rational atZero) {
        if (x.isZero() && x.order() <= 0) {
            throw new PrecisionLost();
        }
        if (x.valuation() < 0 || !x.coefficient(0).equals(atZero)) {
            throw noSeries(name, x, "must be " + atZero + " there");
        }
    }

    private static void requireNonzero(Laurent x) {
        if (x.valuation() == Laurent.EXACT) {
            throw new InvalidInputException("division by an expression that is identically zero");
        }
        if (x.isZero()) {
            throw new PrecisionLost();
        }
    }

    private static OutsideMethodException noSeries(String name, Laurent x, String reason) {
        String found = x.valuation() < 0 ? "has a pole" : "is " + x.coefficient(0);
        return new OutsideMethodException("there is no series at 0 with rational coefficients: the argument of " + name
                + " " + found + " at 0, and " + reason);
    }
}
