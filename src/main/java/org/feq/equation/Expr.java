package org.feq.equation;

import java.util.List;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;

/** A known function of the variable: one of a, m and Q, or a part of one. */
public sealed interface Expr {
    /** The variable z. */
    Expr Z = new Variable();

    /** The value at z. Parameters must have been given their values. */
    <T> T evaluate(Algebra<T> algebra, T z);

    /** A rational number. */
    record Constant(Rational value) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            return algebra.constant(value);
        }
    }

    /** A real constant that no function of rational numbers spells, such as π; √2 and log 3 are ordinary nodes. */
    record Real(RealConstant value) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            return algebra.real(value);
        }
    }

    /** The variable. */
    record Variable() implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            return z;
        }
    }

    /** A symbolic parameter of a family of equations. */
    record Parameter(String name) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            throw new IllegalStateException("the parameter " + name + " has no value");
        }
    }

    /** A sum of two or more terms. */
    record Sum(List<Expr> terms) implements Expr {
        public Sum {
            terms = List.copyOf(terms);
        }

        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            T sum = terms.get(0).evaluate(algebra, z);
            for (int i = 1; i < terms.size(); i++) {
                sum = algebra.add(sum, terms.get(i).evaluate(algebra, z));
            }
            return sum;
        }
    }

    /** A product of two or more factors. */
    record Product(List<Expr> factors) implements Expr {
        public Product {
            factors = List.copyOf(factors);
        }

        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            T product = factors.get(0).evaluate(algebra, z);
            for (int i = 1; i < factors.size(); i++) {
                product = algebra.multiply(product, factors.get(i).evaluate(algebra, z));
            }
            return product;
        }
    }

    /** A quotient. */
    record Quotient(Expr numerator, Expr denominator) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            return algebra.divide(numerator.evaluate(algebra, z), denominator.evaluate(algebra, z));
        }
    }

    /** An integer power, or the principal value of a fractional one. */
    record Power(Expr base, Rational exponent) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            T value = base.evaluate(algebra, z);
            return exponent.isInteger()
                    ? algebra.power(value, exponent.numerator().intValueExact())
                    : algebra.fractionalPower(value, exponent);
        }
    }

    /** A named function of an expression. */
    record Call(Elementary function, Expr argument) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            return function.apply(algebra, argument.evaluate(algebra, z));
        }
    }
}
