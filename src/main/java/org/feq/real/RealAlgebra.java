package org.feq.real;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.error.OutsideMethodException;
import org.feq.symja.Pi;

/**
 * The elementary functions of exact real numbers. Exponentials of sums, and logarithms and roots of products, are taken
 * apart, so that most identities between them hold by multiplying out.
 */
enum RealAlgebra implements Algebra<RealNumber> {
    INSTANCE;

    private static final int TRIAL_DIVISORS = 1000;

    /** exp(r log x) becomes x^r for an r of at most so many bits. */
    private static final int SHORT_EXPONENT = 12;

    @Override
    public RealNumber constant(Rational value) {
        return RealNumber.of(value);
    }

    @Override
    public RealNumber real(RealConstant value) {
        return PowerProduct.of(new Expr.Real(value), Rational.ONE);
    }

    @Override
    public RealNumber add(RealNumber x, RealNumber y) {
        return x.add(y);
    }

    @Override
    public RealNumber negate(RealNumber x) {
        return x.negate();
    }

    @Override
    public RealNumber multiply(RealNumber x, RealNumber y) {
        return x.multiply(y);
    }

    @Override
    public RealNumber divide(RealNumber x, RealNumber y) {
        return x.divide(y);
    }

    @Override
    public RealNumber exp(RealNumber x) {
        RealNumber product = RealNumber.ONE;
        for (Map.Entry<PowerProduct, Rational> term : x.terms().entrySet()) {
            Expr unit = term.getKey().toExpr(Rational.ONE);
            Rational r = term.getValue();
            product = product.multiply(
                    unit instanceof Expr.Call call
                                    && call.function() == Elementary.LOG
                                    && r.bitLength() <= SHORT_EXPONENT
                            ? RealNumber.of(call.argument()).pow(r)
                            : PowerProduct.of(new Expr.Call(Elementary.EXP, unit), r));
        }
        return product;
    }

    @Override
    public RealNumber log(RealNumber x) {
        if (x.signum() <= 0) {
            throw new OutsideMethodException("the logarithm of " + x + " is not a real number");
        }
        RealNumber sum = RealNumber.ZERO;
        for (Map.Entry<Expr, Rational> factor : positiveFactors(x).entrySet()) {
            RealNumber logarithm = factor.getKey() instanceof Expr.Call call && call.function() == Elementary.EXP
                    ? RealNumber.of(call.argument())
                    : PowerProduct.of(new Expr.Call(Elementary.LOG, factor.getKey()), Rational.ONE);
            sum = sum.add(logarithm.multiply(factor.getValue()));
        }
        return sum;
    }

    @Override
    public RealNumber fractionalPower(RealNumber x, Rational r) {
        if (x.signum() < 0) {
            throw new OutsideMethodException("a root of the negative number " + x + " is not real");
        } else if (x.isZero()) {
            return x.pow(r.signum());
        }
        return new PowerProduct(positiveFactors(x)).pow(r);
    }

    /** x &gt; 0 as a product of powers of positive atoms. */
    private static Map<Expr, Rational> positiveFactors(RealNumber x) {
        Map.Entry<PowerProduct, Rational> term = x.terms().entrySet().iterator().next();
        if (x.terms().size() > 1 || !term.getKey().hasPositiveAtoms()) {
            return Map.of(x.toExpr(), Rational.ONE);
        }
        Map<Expr, Rational> factors = new LinkedHashMap<>(term.getKey().exponents());
        addFactors(factors, term.getValue().numerator(), Rational.ONE);
        addFactors(factors, term.getValue().denominator(), Rational.ONE.negate());
        return factors;
    }

    /** Adds the small primes of n, and what is left of it, or its square root. */
    private static void addFactors(Map<Expr, Rational> factors, BigInteger n, Rational exponent) {
        BigInteger rest = n;
        for (int p = 2; p < TRIAL_DIVISORS && !rest.equals(BigInteger.ONE); p++) {
            for (BigInteger prime = BigInteger.valueOf(p); rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
                factors.merge(new Expr.Constant(Rational.of(p)), exponent, Rational::add);
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            Optional<Rational> root = Rational.of(rest).root(2);
            factors.merge(
                    new Expr.Constant(root.orElse(Rational.of(rest))),
                    root.isPresent() ? exponent.add(exponent) : exponent,
                    Rational::add);
        }
    }

    @Override
    public RealNumber sin(RealNumber x) {
        return sine(x, 0, Elementary.SIN);
    }

    @Override
    public RealNumber cos(RealNumber x) {
        return sine(x, 1, Elementary.COS);
    }

    /** The function, which is sin(x + quarters·π/2), with its value at the multiples of π/2. */
    private RealNumber sine(RealNumber x, int quarters, Elementary function) {
        Map<PowerProduct, Rational> turns =
                x.divide(real(Pi.VALUE)).multiply(Rational.of(2)).terms();
        Rational count = turns.getOrDefault(PowerProduct.ONE, Rational.ZERO);
        if (turns.size() > (count.isZero() ? 0 : 1) || !count.isInteger()) {
            return PowerProduct.of(new Expr.Call(function, x.toExpr()), Rational.ONE);
        }
        int quarter = (count.numerator().intValue() + quarters) & 3;
        return RealNumber.of(Rational.of(quarter % 2 == 0 ? 0 : 2 - quarter));
    }

    @Override
    public RealNumber atan(RealNumber x) {
        if (x.equals(RealNumber.ZERO) || x.multiply(x).equals(RealNumber.ONE)) {
            return real(Pi.VALUE).multiply(x).multiply(Rational.of(1, 4));
        }
        return PowerProduct.of(new Expr.Call(Elementary.ATAN, x.toExpr()), Rational.ONE);
    }

    @Override
    public RealNumber asin(RealNumber x) {
        return switch (RealNumber.ONE.subtract(x.multiply(x)).signum()) {
            case 0 -> real(Pi.VALUE).multiply(Rational.of(x.signum(), 2));
            case 1 -> Algebra.super.asin(x);
            default -> throw new OutsideMethodException("asin of " + x + " is not a real number");
        };
    }
}
