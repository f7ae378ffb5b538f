package org.feq.spec;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Interruption;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;

/** Holds the reading of one file to the limits, and blames the part of the text that is being worked on. */
final class Budget {
    /** The levels of a tree that one bracket can add: a sum, a sign, a product, a divisor, a power, itself. */
    static final int DEPTH = 6 * LanguageLimits.NESTING;

    private static final double DIGITS_PER_BIT = Math.log10(2);
    private static final String SIMPLIFY = "simplify the formula";

    private final int numberDigits;
    private Span place;
    private long steps;
    private int size;
    private int unknowns;

    /** Bounds on the degrees of numerator and denominator, and on the bits of their coefficients. */
    private record Extent(double above, double below, double bits) {}

    Budget(Span place, int numberDigits) {
        this.place = place;
        this.numberDigits = numberDigits;
    }

    void at(Span span) {
        place = span;
    }

    Span place() {
        return place;
    }

    void spend(long count) {
        Interruption.check();
        steps += count;
        if (steps > LanguageLimits.STEPS) {
            throw place.pastLimit("the number of steps to write out the formulas", LanguageLimits.STEPS, SIMPLIFY);
        }
    }

    /** Does work that knows nothing of the text, and adds the place to its refusal. */
    <T> T placed(Supplier<T> work, String help) {
        try {
            return work.get();
        } catch (LimitExceededException tooLarge) {
            throw place.tooLarge(firstLine(tooLarge), SIMPLIFY);
        } catch (OutsideMethodException outside) {
            throw place.outside(firstLine(outside), help);
        } catch (InvalidInputException invalid) {
            throw place.invalid(firstLine(invalid), help);
        }
    }

    private static String firstLine(RuntimeException refusal) {
        return String.valueOf(refusal.getMessage()).lines().findFirst().orElse("");
    }

    /** Checks a number of about this many digits before it is computed. */
    void requireDigits(double digits) {
        if (digits > numberDigits) {
            throw place.pastLimit("the number of digits", numberDigits, "use a smaller number");
        }
    }

    /** A number within the limit, paid for at the cost of a gcd. */
    Rational admit(Rational value) {
        long bits = value.bitLength();
        requireDigits((bits - 1) * DIGITS_PER_BIT);
        spend(1 + (value.isInteger() ? bits / 64 : bits * bits / 10_000));
        return value;
    }

    /** base^exponent, for a base that is not 0 if the exponent is negative. */
    Rational power(Rational base, BigInteger exponent) {
        if (base.bitLength() <= 1) {
            return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
        }
        requireDigits((base.bitLength() - 1) * DIGITS_PER_BIT * exponent.abs().doubleValue());
        return admit(base.pow(exponent.intValueExact()));
    }

    void requireExponent(Rational exponent) {
        BigInteger larger = exponent.numerator().abs().max(exponent.denominator());
        if (larger.compareTo(BigInteger.valueOf(LanguageLimits.DEGREE)) > 0) {
            String what = exponent.isInteger() ? "the exponent" : "the numerator or denominator of the exponent";
            throw place.pastLimit(what, LanguageLimits.DEGREE, "use a smaller exponent");
        }
    }

    /** An expression within the limits, paid for by its size. */
    Expr admit(Expr e) {
        size = 0;
        Extent extent = measure(e, 0);
        spend(size);
        if (Math.max(extent.above, extent.below) > LanguageLimits.DEGREE) {
            throw place.pastLimit("the degree", LanguageLimits.DEGREE, "use smaller exponents");
        }
        if (extent.bits * DIGITS_PER_BIT > LanguageLimits.LONG_NUMBER_DIGITS) {
            throw place.pastLimit(
                    "the number of digits of the multiplied-out coefficients",
                    LanguageLimits.LONG_NUMBER_DIGITS,
                    "use smaller numbers or exponents");
        }
        return e;
    }

    /** Pays for so many terms of a series: terms² products, of numbers that grow by the height with each term. */
    void spendOnExpansion(Expr e, int terms) {
        size = 0;
        double longest = measure(e, 0).bits * terms;
        spend((long)
                Math.min(LanguageLimits.STEPS, terms * (size * (4 + terms / 8.0) + terms * longest * longest / 1e6)));
    }

    private Extent measure(Expr e, int depth) {
        if (++size > LanguageLimits.FORMULA_SIZE) {
            throw place.pastLimit("the size of the written-out formula", LanguageLimits.FORMULA_SIZE, SIMPLIFY);
        }
        if (depth > DEPTH) {
            throw place.pastLimit("the nesting of the written-out formula", LanguageLimits.NESTING, SIMPLIFY);
        }
        if (e instanceof Expr.Sum sum) {
            int before = unknowns;
            Extent largest = new Extent(0, 0, 0);
            double excess = Double.NEGATIVE_INFINITY;
            double below = 0;
            double bits = 0;
            for (Expr term : sum.terms()) {
                Extent x = measure(term, depth + 1);
                excess = Math.max(excess, x.above - x.below);
                bits = x.below > 0 ? bits + x.bits : Math.max(bits, x.bits);
                below += x.below;
                largest = new Extent(
                        Math.max(largest.above, x.above),
                        Math.max(largest.below, x.below),
                        Math.max(largest.bits, x.bits));
            }
            if (unknowns > before) {
                // These terms will be collected apart, and never share a denominator.
                return largest;
            }
            return new Extent(excess + below, below, bits + Math.log(sum.terms().size()) / Math.log(2));
        } else if (e instanceof Expr.Product product) {
            Extent total = new Extent(0, 0, 0);
            for (Expr factor : product.factors()) {
                Extent x = measure(factor, depth + 1);
                total = new Extent(total.above + x.above, total.below + x.below, total.bits + x.bits);
            }
            return total;
        } else if (e instanceof Expr.Quotient quotient) {
            Extent x = measure(quotient.numerator(), depth + 1);
            Extent y = measure(quotient.denominator(), depth + 1);
            return new Extent(x.above + y.below, x.below + y.above, x.bits + y.bits);
        } else if (e instanceof Expr.Power power) {
            Extent x = measure(power.base(), depth + 1);
            Rational r = power.exponent();
            double n = Math.ceil(r.numerator().doubleValue() / r.denominator().doubleValue());
            return new Extent(n * x.above, n * x.below, n * x.bits);
        } else if (!e.parts().isEmpty()) {
            Extent x = measure(e.parts().get(0), depth + 1);
            unknowns += e instanceof Expr.Unknown ? 1 : 0;
            return e instanceof Expr.Unknown ? new Extent(0, 0, 0) : new Extent(Math.max(x.above, x.below), 0, x.bits);
        }
        return e instanceof Expr.Constant c
                ? new Extent(0, 0, c.value().bitLength())
                : new Extent(e instanceof Expr.Real ? 0 : 1, 0, 0);
    }
}
