package org.feq.equation;

import java.util.Optional;
import java.util.function.Predicate;
import org.feq.algebra.Laurent;
import org.feq.algebra.LaurentAlgebra;
import org.feq.algebra.Polynomial;
import org.feq.algebra.RationalFunction;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.syntax.LanguageLimits;

/**
 * The exact Laurent series of an expression at 0. One that has none with rational coefficients, such as exp(1 + z) or
 * √z, gets an {@link OutsideMethodException}.
 */
public final class LaurentExpansion {
    /** So many terms, beyond four times the degrees that occur, are tried to find the first of an expression. */
    private static final int CANCELLATION = LanguageLimits.CANCELLING_TERMS;

    private static final int SPARE_TERMS = 4;
    private static final Laurent VARIABLE = Laurent.of(Polynomial.X);

    private LaurentExpansion() {}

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
     * The series to at least its lowest term. If none is found, the result is zero: of the order {@link Laurent#EXACT} if
     * the expression is proved to vanish, as is always decided for a rational one, and else only as far as it is known.
     */
    public static Laurent leading(Expr e) {
        return probe(e, series -> !series.isZero() || series.order() == Laurent.EXACT);
    }

    /** Whether an expression without parameters has such a series, with every part of it rational on the way. */
    public static boolean exists(Expr e) {
        if (RationalForm.isRational(e) || e.contains(Expr.Real.class)) {
            return RationalForm.isRational(e);
        }
        try {
            probe(e, series -> true);
            return true;
        } catch (OutsideMethodException irrational) {
            return false;
        }
    }

    /** The first short expansion that is good enough, or else the longest. */
    private static Laurent probe(Expr e, Predicate<Laurent> enough) {
        Optional<Laurent> series = Optional.empty();
        int most =
                CANCELLATION + (RationalForm.isRational(e) ? 0 : (int) (4 * Math.min(RationalForm.DEGREE, degree(e))));
        for (int terms = 2 * SPARE_TERMS; terms < 4 * most; terms *= 4) {
            series = evaluate(e, Math.min(terms, most));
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
        return series.orElseThrow(() -> new OutsideMethodException("the first " + most
                + " terms of a divisor or of the base of a root cancel, but feq cannot prove that all do"));
    }

    /** The degree that the expression would have if every function were the identity. */
    private static double degree(Expr e) {
        if (e instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .mapToDouble(LaurentExpansion::degree)
                    .max()
                    .orElse(0);
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream()
                    .mapToDouble(LaurentExpansion::degree)
                    .sum();
        } else if (e instanceof Expr.Quotient quotient) {
            return degree(quotient.numerator()) + degree(quotient.denominator());
        } else if (e instanceof Expr.Power power) {
            return degree(power.base())
                    * (power.exponent().isInteger()
                            ? power.exponent().numerator().abs().doubleValue()
                            : 1);
        } else if (e instanceof Expr.Call || e instanceof Expr.Implicit) {
            return degree(e.parts().get(0));
        }
        return e instanceof Expr.Variable ? 1 : 0;
    }

    private static Optional<Laurent> evaluate(Expr e, int terms) {
        try {
            return Optional.of(e.evaluate(new LaurentAlgebra(terms), VARIABLE));
        } catch (LaurentAlgebra.PrecisionLost lost) {
            return Optional.empty();
        }
    }
}
