package org.feq.equation;

import java.util.Optional;
import java.util.function.Predicate;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.series.Laurent;
import org.feq.series.LaurentAlgebra;
import org.feq.series.Polynomial;
import org.feq.series.RationalFunction;

/**
 * The exact Laurent series of an expression at 0. One that has none with rational coefficients, such as exp(1 + z) or
 * √z, gets an {@link org.feq.error.OutsideMethodException}.
 */
public final class Expansion {
    /** The terms that may cancel in an expression that is not rational before it counts as identically zero. */
    public static final int CANCELLATION = 128;

    private static final int SPARE_TERMS = 4;
    private static final Laurent VARIABLE = Laurent.of(Polynomial.X);

    private Expansion() {}

    /** The series, known at least below z^order. */
    public static Laurent of(Expr e, int order) {
        Laurent probe = probe(e, series -> true);
        int terms = (int) Math.max(1, (long) order - probe.valuation()) + SPARE_TERMS;
        Laurent series = probe;
        for (int attempt = 0; series.order() < order; attempt++) {
            Optional<Laurent> next = evaluate(e, terms);
            if (next.isEmpty() && attempt > 0) {
                Optional<RationalFunction> rational = RationalForm.of(e);
                next = rational.map(r -> r.expand(Math.max(1, order - r.valuation())));
            }
            series = next.orElse(series);
            terms += next.isEmpty()
                    ? terms + CANCELLATION
                    : Math.max(0, order - Math.min(order, series.order())) << attempt;
        }
        return series.truncate(series.isZero() ? order : Math.max(order, series.valuation() + 1));
    }

    /**
     * The series to at least its lowest term. It is zero only if the expression is: provably so if that is rational,
     * and else to {@link #CANCELLATION} terms.
     */
    public static Laurent leading(Expr e) {
        return probe(e, series -> !series.isZero() || series.order() == Laurent.EXACT);
    }

    /** The first short expansion that is good enough, or else the longest. */
    private static Laurent probe(Expr e, Predicate<Laurent> enough) {
        Optional<Laurent> series = Optional.empty();
        for (int terms = 2 * SPARE_TERMS; terms <= CANCELLATION; terms *= 4) {
            series = evaluate(e, terms);
            if (series.isPresent() && enough.test(series.get())) {
                return series.get();
            }
        }
        try {
            Optional<RationalFunction> rational = RationalForm.of(e);
            if (rational.isPresent()) {
                return rational.get().expand(SPARE_TERMS);
            }
        } catch (LimitExceededException tooLarge) {
            throw new LimitExceededException(
                    "more than " + CANCELLATION + " terms of a series cancel, and " + tooLarge.getMessage());
        }
        return series.orElseThrow(() -> new InvalidInputException(
                "a divisor or the base of a root is identically zero, as far as " + CANCELLATION + " terms show"));
    }

    private static Optional<Laurent> evaluate(Expr e, int terms) {
        try {
            return Optional.of(e.evaluate(new LaurentAlgebra(terms), VARIABLE));
        } catch (LaurentAlgebra.PrecisionLost lost) {
            return Optional.empty();
        }
    }
}
