package org.feq.dynamics.series;

import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.basin.Centre;
import org.feq.dynamics.basin.Obstacle;
import org.feq.equation.Expr;

/**
 * Laurent series in u = z − p of written functions, with ball coefficients. Balls cannot tell the order of a divisor,
 * so the {@link Centre} is asked for it. See docs/basin.md#the-series-at-p.
 */
record BallExpansion(Centre centre, int precision) {
    /** So many coefficients from that of u^first on; those before it must be 0. */
    BallSeries from(Expr e, int first, int count) {
        int skipped = first - low(e);
        BallSeries series = fromLow(e, Math.max(1, count + skipped));
        return BallSeries.of(
                Math.max(1, Math.min(count, series.size() - skipped)),
                k -> k + skipped < 0 ? ComplexBall.zero(precision) : series.get(k + skipped));
    }

    /** No power of u below this one occurs. */
    int low(Expr e) {
        if (e instanceof Expr.Sum sum) {
            return sum.terms().stream().mapToInt(this::low).min().orElseThrow();
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream().mapToInt(this::low).sum();
        } else if (e instanceof Expr.Quotient quotient) {
            return low(quotient.numerator()) - order(quotient.denominator());
        } else if (e instanceof Expr.Power power && power.exponent().isInteger()) {
            int n = power.exponent().numerator().intValueExact();
            return Math.multiplyExact(n, n < 0 ? order(power.base()) : low(power.base()));
        } else if (e instanceof Expr.Call call && Obstacle.asQuotient(call) instanceof Expr.Quotient quotient) {
            return low(quotient);
        }
        return e instanceof Expr.Variable && centre.isOrigin() ? 1 : 0;
    }

    private int order(Expr divisor) {
        return divisor.contains(Expr.Variable.class)
                ? centre.leadingTerm(divisor).exponent()
                : 0;
    }

    private BallSeries fromLow(Expr e, int count) {
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(count, precision);
        if (e instanceof Expr.Sum sum) {
            int low = low(e);
            return sum.terms().stream()
                    .map(term -> from(term, low, count))
                    .reduce(algebra::add)
                    .orElseThrow();
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(factor -> fromLow(factor, count))
                    .reduce(algebra::multiply)
                    .orElseThrow();
        } else if (e instanceof Expr.Quotient quotient) {
            Expr divisor = quotient.denominator();
            return algebra.divide(fromLow(quotient.numerator(), count), from(divisor, order(divisor), count));
        } else if (e instanceof Expr.Power power) {
            Expr base = power.base();
            int first = !power.exponent().isInteger() ? 0 : power.exponent().signum() < 0 ? order(base) : low(base);
            return new Expr.Power(Expr.Z, power.exponent()).evaluate(algebra, from(base, first, count));
        } else if (e instanceof Expr.Call call) {
            return Obstacle.asQuotient(call) instanceof Expr.Quotient quotient
                    ? fromLow(quotient, count)
                    : call.function().apply(algebra, from(call.argument(), 0, count));
        }
        return e.evaluate(
                algebra,
                centre.isOrigin() ? algebra.one() : BallSeries.variableAt(ComplexBall.of(centre.at(precision))));
    }
}
