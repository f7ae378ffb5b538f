package org.feq.equation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Integers;
import org.feq.algebra.LaurentAlgebra;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.run.Limits;

/** Converts between expressions and reduced rational functions. */
public final class RationalForm {
    /** The degree of a numerator or denominator. */
    public static final int DEGREE = 10_000;

    /** The bits of all coefficients of a numerator or denominator together. */
    public static final long TOTAL_BITS = 120_000_000;

    private RationalForm() {}

    /** The expression as a rational function; empty if it holds a parameter, a root or a named function. */
    public static Optional<RationalFunction> of(Expr e) {
        return isRational(e) ? Optional.of(convert(e)) : Optional.empty();
    }

    /** Whether the expression is built from numbers and the variable by arithmetic alone. */
    public static boolean isRational(Expr e) {
        if (e instanceof Expr.Sum sum) {
            return sum.terms().stream().allMatch(RationalForm::isRational);
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream().allMatch(RationalForm::isRational);
        } else if (e instanceof Expr.Quotient quotient) {
            return isRational(quotient.numerator()) && isRational(quotient.denominator());
        } else if (e instanceof Expr.Power power) {
            return power.exponent().isInteger() && isRational(power.base());
        }
        return e instanceof Expr.Constant || e instanceof Expr.Variable;
    }

    public static Expr toExpr(RationalFunction function) {
        Expr numerator = toExpr(function.numerator());
        return function.isPolynomial() ? numerator : new Expr.Quotient(numerator, toExpr(function.denominator()));
    }

    /** The sum of the terms, the lowest first. */
    public static Expr toExpr(Polynomial polynomial) {
        List<Expr> terms = new ArrayList<>();
        for (int k = 0; k <= polynomial.degree(); k++) {
            if (!polynomial.coefficient(k).isZero()) {
                terms.add(monomial(polynomial.coefficient(k), k));
            }
        }
        return switch (terms.size()) {
            case 0 -> new Expr.Constant(Rational.ZERO);
            case 1 -> terms.get(0);
            default -> new Expr.Sum(terms);
        };
    }

    private static Expr monomial(Rational coefficient, int k) {
        if (k == 0) {
            return new Expr.Constant(coefficient);
        }
        Expr power = k == 1 ? Expr.Z : new Expr.Power(Expr.Z, Rational.of(k));
        return coefficient.equals(Rational.ONE)
                ? power
                : new Expr.Product(List.of(new Expr.Constant(coefficient), power));
    }

    private static RationalFunction convert(Expr e) {
        if (e instanceof Expr.Constant constant) {
            return RationalFunction.of(Polynomial.of(constant.value()));
        } else if (e instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .map(RationalForm::convert)
                    .reduce(RationalForm::add)
                    .orElseThrow();
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(RationalForm::convert)
                    .reduce(RationalForm::multiply)
                    .orElseThrow();
        } else if (e instanceof Expr.Quotient quotient) {
            return multiply(
                    convert(quotient.numerator()), power(convert(quotient.denominator()), BigInteger.ONE.negate()));
        } else if (e instanceof Expr.Power power) {
            return power(convert(power.base()), power.exponent().numerator());
        }
        return RationalFunction.X;
    }

    private static RationalFunction add(RationalFunction x, RationalFunction y) {
        if (!x.denominator().equals(y.denominator())) {
            requireProduct(x.numerator(), y.denominator());
            requireProduct(y.numerator(), x.denominator());
            requireProduct(x.denominator(), y.denominator());
        }
        return x.add(y);
    }

    private static RationalFunction multiply(RationalFunction x, RationalFunction y) {
        requireProduct(x.numerator(), y.numerator());
        requireProduct(x.denominator(), y.denominator());
        return x.multiply(y);
    }

    private static RationalFunction power(RationalFunction base, BigInteger exponent) {
        if (base.isZero() && exponent.signum() < 0) {
            throw new InvalidInputException("division by an expression that is identically zero");
        }
        if (exponent.abs().bitLength() >= Integer.SIZE) {
            throw new LimitExceededException("an exponent is past the limit of " + Integer.MAX_VALUE);
        }
        long n = exponent.abs().longValue();
        for (Polynomial p : List.of(base.numerator(), base.denominator())) {
            double terms = p.termCount() <= 1 ? 1 : Math.pow(n + 1.0, p.termCount() - 1);
            require(n * p.degree(), terms, n * height(p));
        }
        return base.pow(exponent.intValue());
    }

    private static void requireProduct(Polynomial x, Polynomial y) {
        require((long) x.degree() + y.degree(), (double) x.termCount() * y.termCount(), height(x) + height(y));
    }

    private static void require(long degree, double terms, double bits) {
        Limits.require("the degree of a polynomial", degree, DEGREE);
        Limits.require("the number of bits of a coefficient", (long) bits, LaurentAlgebra.POWER_BITS);
        Limits.require("the number of bits of a polynomial", (long) (Math.min(terms, degree + 1.0) * bits), TOTAL_BITS);
    }

    /** A bound on the bits of the coefficients that adds up under products: the 1-norm over the common denominator. */
    private static double height(Polynomial p) {
        BigInteger common = p.denominator();
        BigInteger norm = BigInteger.ZERO;
        for (BigInteger numerator : p.numerators(common)) {
            norm = norm.add(numerator.abs());
        }
        return Integers.log2(norm.max(common));
    }
}
