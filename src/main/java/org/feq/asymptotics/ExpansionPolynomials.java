package org.feq.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.local.LocalSeries;
import org.feq.run.Parallel;

/**
 * The polynomials A_{j+1}(σ) = (−σ − 1)…(−σ − j) P_j(σ) of a dominant point, as balls. By Lagrange's inversion formula
 * P_j(σ) = [t^j] H(T) U^σ = ρ^j [w^j] H (wV)' V^{−σ−j−1}, which needs no inverse series. H is the factor in front of
 * the power w^σ, and V = 1/U is the chart. See docs/remainder.md#the-chart.
 */
public final class ExpansionPolynomials {
    private final List<BallSeries> cofactors;

    /** For each exponent s, 2s, … of the point, so many polynomials; no later order may exceed the first. */
    public static List<ExpansionPolynomials> of(OrbitPoint point, List<Integer> orders, int precision) {
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(orders.get(0), precision + 3 * orders.get(0));
        LocalSeries local = LocalSeries.of(point.base().point(), algebra.withLength(orders.get(0) + 1));
        BallSeries chart = point.approach().chart(local);
        List<BallSeries> factors = point.factors(local, algebra, orders.size());
        return IntStream.range(0, orders.size())
                .mapToObj(j -> new ExpansionPolynomials(
                        factors.get(j), chart, local.constants().radius(), algebra.withLength(orders.get(j))))
                .toList();
    }

    private ExpansionPolynomials(BallSeries factor, BallSeries chart, Ball radius, BallSeriesAlgebra algebra) {
        int order = algebra.length();
        int precision = algebra.precision();
        BallSeries logChart = algebra.log(chart).dropLow(1);
        // Row i holds H (wV)' (log V)^i / i!, divided by w^i.
        List<BallSeries> rows = new ArrayList<>();
        rows.add(algebra.multiply(
                factor,
                BallSeries.of(
                        chart.size(),
                        k -> k == 0 ? ComplexBall.one(precision) : chart.get(k).multiply(k + 1L))));
        for (int i = 1; i < order; i++) {
            BallSeries product = algebra.withLength(order - i).multiply(rows.get(i - 1), logChart);
            rows.add(product.scale(ComplexBall.one(precision).divide(i)));
        }

        cofactors = Parallel.map(order, j -> {
            BallSeries sum = BallSeries.of(rows.get(j).get(0));
            for (int i = j - 1; i >= 0; i--) {
                sum = timesFalling(sum, j + 1, BallSeries.of(rows.get(i).get(j - i)));
            }
            return sum.scale(ComplexBall.of(radius.pow(j)));
        });
    }

    /** (−σ − shift) p + addend. */
    private static BallSeries timesFalling(BallSeries p, int shift, BallSeries addend) {
        return BallSeries.of(p.size() + 1, k -> {
            ComplexBall term = addend.get(k).subtract(p.get(k).multiply(shift));
            return k == 0 ? term : term.subtract(p.get(k - 1));
        });
    }

    /** A_r; A_1 is the constant H(0). */
    public BallSeries get(int r) {
        BallSeries product = cofactors.get(r - 1);
        for (int i = 1; i < r; i++) {
            product = timesFalling(product, i, BallSeries.of());
        }
        return product;
    }

    /** Σ_{r ≤ terms} A_r / n^{r−1}, by Horner's rule. */
    BallSeries sum(int terms, Ball n) {
        ComplexBall inverse = ComplexBall.of(n.inverse());
        BallSeries sum = cofactors.get(terms - 1);
        for (int j = terms - 1; j >= 1; j--) {
            sum = timesFalling(sum.scale(inverse), j, cofactors.get(j - 1));
        }
        return sum;
    }
}
