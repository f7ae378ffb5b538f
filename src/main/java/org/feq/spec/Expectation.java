package org.feq.spec;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/** What an {@code expect} line states. */
public sealed interface Expectation {
    /** The line of the file, counted from 1. */
    int line();

    /** The statement as it was written, on one line and without control characters. */
    String text();

    /** The sequence from its lowest index. */
    record Coefficients(int line, String text, List<Rational> values) implements Expectation {
        public Coefficients {
            values = List.copyOf(values);
        }
    }

    /** One term of the sequence, for an index ≥ 0. */
    record Term(int line, String text, BigInteger index, Value value) implements Expectation {}

    /** One constant of the expansion. */
    record Constant(int line, String text, Quantity quantity, Value value) implements Expectation {}

    /** κ_ν, for an integer or half-integer frequency ν ≥ 0. */
    record Mode(int line, String text, Rational frequency, Value re, Value im) implements Expectation {}

    /** K_r(x), for an order r ≥ 1. */
    record Periodic(int line, String text, int order, Rational point, Value value) implements Expectation {}

    /** A refusal, with a part of its message if one is quoted. */
    record Refusal(int line, String text, Optional<String> substring) implements Expectation {}

    /** The constants that can be expected. */
    enum Quantity {
        /** q. */
        RADIUS,
        /** 1/q. */
        GROWTH,
        /** μ = Q'(q). */
        MULTIPLIER,
        /** s. */
        EXPONENT,
        /** β = ln μ. */
        BETA,
        /** α. */
        ALPHA,
        /** The mean of K_1. */
        MEAN
    }

    /** An expected real number. */
    sealed interface Value {}

    /** Exactly this number. */
    record Exact(Rational value) implements Value {}

    /** A number within 10^exponent of digits·10^exponent: 1.25 is 125 and −2. */
    record Decimal(BigInteger digits, BigInteger exponent) implements Value {}

    /** An expression without variable or parameters, to be evaluated on real balls. */
    record ClosedForm(Expr value) implements Value {}
}
