package org.feq.equation;

import java.util.List;
import java.util.function.UnaryOperator;
import org.feq.algebra.Algebra;
import org.feq.algebra.Laurent;
import org.feq.algebra.LaurentAlgebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.error.OutsideMethodException;

/** A known function of the variable: one of a, m and Q, or a part of one. */
public sealed interface Expr {
    /** The variable z. */
    @SuppressWarnings("ClassInitializationDeadlock") // No other code makes a Variable.
    Expr Z = new Variable();

    /** The value at z. Parameters must have been given their values. */
    <T> T evaluate(Algebra<T> algebra, T z);

    /** The direct parts. */
    default List<Expr> parts() {
        if (this instanceof Sum sum) {
            return sum.terms;
        } else if (this instanceof Product product) {
            return product.factors;
        } else if (this instanceof Quotient quotient) {
            return List.of(quotient.numerator, quotient.denominator);
        } else if (this instanceof Power power) {
            return List.of(power.base);
        } else if (this instanceof Unknown unknown) {
            return List.of(unknown.argument);
        } else if (this instanceof Implicit implicit) {
            return List.of(implicit.argument);
        }
        return this instanceof Call call ? List.of(call.argument) : List.of();
    }

    /** The same node with each direct part changed. */
    default Expr map(UnaryOperator<Expr> change) {
        List<Expr> parts = parts().stream().map(change).toList();
        if (this instanceof Sum) {
            return new Sum(parts);
        } else if (this instanceof Product) {
            return new Product(parts);
        } else if (this instanceof Quotient) {
            return new Quotient(parts.get(0), parts.get(1));
        } else if (this instanceof Power power) {
            return new Power(parts.get(0), power.exponent);
        } else if (this instanceof Unknown unknown) {
            return new Unknown(unknown.name, parts.get(0));
        } else if (this instanceof Implicit implicit) {
            return new Implicit(implicit.name, parts.get(0), implicit.polynomial, implicit.start);
        }
        return this instanceof Call call ? new Call(call.function, parts.get(0)) : this;
    }

    /** The expression with q in place of z. */
    default Expr substitute(Expr q) {
        return this instanceof Variable ? q : map(part -> part.substitute(q));
    }

    /** Whether a node of this kind occurs. */
    default boolean contains(Class<? extends Expr> kind) {
        for (Expr part : parts()) {
            if (part.contains(kind)) {
                return true;
            }
        }
        return kind.isInstance(this);
    }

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

    /** A function that is still to be found, at an argument. It stands in equations, but never in a, m or Q. */
    record Unknown(String name, Expr argument) implements Expr {
        @Override
        public <T> T evaluate(Algebra<T> algebra, T z) {
            throw new IllegalStateException(name + " is not known");
        }
    }

    /**
     * A power series y without a closed form, at an argument that vanishes at 0. Only its exact terms are known.
     *
     * @param polynomial the c_k in Σ c_k(z) y(z)^k = 0, which are power series
     * @param start y(0), a simple root of that polynomial at z = 0
     */
    record Implicit(String name, Expr argument, List<Expr> polynomial, Rational start) implements Expr {
        public Implicit {
            polynomial = List.copyOf(polynomial);
        }

        @Override
        @SuppressWarnings("unchecked") // T is Laurent.
        public <T> T evaluate(Algebra<T> algebra, T z) {
            if (algebra instanceof LaurentAlgebra series) {
                Laurent w = argument.evaluate(series, (Laurent) z);
                return (T) series.root(
                        polynomial.stream().map(c -> c.evaluate(series, w)).toList(), start);
            }
            throw refusal();
        }

        /** What is said to all but a request for exact terms. */
        public OutsideMethodException refusal() {
            return new OutsideMethodException("the series " + name + " solves an equation of degree "
                    + (polynomial.size() - 1) + ", and feq has closed forms only up to degree 2; without one it finds"
                    + " nothing but exact rational terms\nhelp: `feq coefficients` gives those");
        }
    }
}
