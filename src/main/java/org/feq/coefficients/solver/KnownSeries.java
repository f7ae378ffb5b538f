package org.feq.coefficients.solver;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.feq.algebra.Laurent;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;

/**
 * One of the known functions a, m and Q.
 *
 * @param leading its series, to at least the lowest term
 * @param series its series below a given order
 * @param rational the function itself, if it is rational
 * @param logDerivative its derivative divided by itself, if that is known to be rational
 */
public record KnownSeries(
        Laurent leading,
        IntFunction<Laurent> series,
        Optional<RationalFunction> rational,
        Supplier<Optional<RationalFunction>> logDerivative) {
    public static KnownSeries of(RationalFunction function) {
        return new KnownSeries(
                function.expand(1),
                order -> function.expand(Math.max(1, order - function.valuation())),
                Optional.of(function),
                () -> Optional.of(function.derivative().divide(function)));
    }

    public int valuation() {
        return leading.valuation();
    }

    public Rational lowestCoefficient() {
        return leading.unit().coefficient(0);
    }

    /** The series to at least this many terms from the lowest. */
    Laurent terms(int count) {
        return series.apply(valuation() + count);
    }
}
