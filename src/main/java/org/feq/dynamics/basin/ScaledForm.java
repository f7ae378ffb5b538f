package org.feq.dynamics.basin;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;

/**
 * A function as 2^exponent · rest, where the constant factors of the rest are near 1, so that discs can hold it.
 * See docs/basin.md#the-trap.
 */
record ScaledForm(int exponent, Expr rest) {
    /** Discs hold constants of so many bits without harm. */
    private static final int HARMLESS = 100;

    /** The exponent is 0 unless the constants need another. */
    static ScaledForm of(Expr e) {
        ScaledForm form = split(e);
        return Math.abs(form.exponent) <= HARMLESS ? new ScaledForm(0, e) : form;
    }

    private static ScaledForm split(Expr e) {
        if ((e instanceof Expr.Constant || e instanceof Expr.Real) && !e.equals(Trees.ZERO)) {
            int exponent = Math.toIntExact(
                    Trees.value(e, SimpleZero.LOW_PRECISION).magnitude().exponent());
            return Math.abs(exponent) <= HARMLESS / 4
                    ? new ScaledForm(0, e)
                    : new ScaledForm(exponent, Trees.folded(scale(e, -exponent)));
        } else if (e instanceof Expr.Product product) {
            List<ScaledForm> factors =
                    product.factors().stream().map(ScaledForm::split).toList();
            return new ScaledForm(
                    factors.stream().mapToInt(ScaledForm::exponent).sum(),
                    new Expr.Product(factors.stream().map(ScaledForm::rest).toList()));
        } else if (e instanceof Expr.Quotient quotient) {
            ScaledForm above = split(quotient.numerator());
            ScaledForm below = split(quotient.denominator());
            return new ScaledForm(above.exponent - below.exponent, new Expr.Quotient(above.rest, below.rest));
        } else if (e instanceof Expr.Sum sum) {
            List<ScaledForm> terms = sum.terms().stream().map(ScaledForm::split).toList();
            int largest = terms.stream().mapToInt(ScaledForm::exponent).max().orElseThrow();
            return new ScaledForm(
                    largest,
                    new Expr.Sum(terms.stream()
                            .map(term -> scale(term.rest, term.exponent - largest))
                            .toList()));
        }
        return new ScaledForm(0, e);
    }

    private static Expr scale(Expr e, int exponent) {
        return Trees.times(Rational.of(2).pow(exponent), e);
    }
}
