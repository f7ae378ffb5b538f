package org.feq.dynamics.basin;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.Batch;
import org.feq.ball.batch.BatchAlgebra;
import org.feq.ball.batch.BatchPolynomial;
import org.feq.ball.batch.BatchSum;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.ball.series.SimpleZero;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/** What {@link SolutionValues} does, on batches and in the {@link RegularForm}. See docs/basin.md#batches. */
public final class BatchSolution {
    private final RegularForm form;

    /** Q, if it is a polynomial of degree 3. */
    private final Optional<Polynomial> cubic;

    private final int precision;
    private final int terms;
    private final BatchPolynomial taylor;
    private final TailBound tail;

    /** p, unless it is 0. */
    private final Optional<Batch> centre;

    private final Magnitude tolerance;
    private final Map<Rational, Batch> constants = new ConcurrentHashMap<>(Map.of(Rational.ONE, Batch.ONE));

    private BatchSolution(Basin basin, RegularForm form, int precision) {
        this.form = form;
        this.precision = precision;
        cubic = basin.iteration()
                .inner()
                .rational()
                .filter(inner -> inner.isPolynomial() && inner.degree() == 3)
                .map(RationalFunction::numerator);
        Trap trap = basin.trap();
        terms = SolutionValues.terms(basin, precision);
        int last = form.shift() + terms - 1;
        taylor = basin.series()
                .rationals(last)
                .map(exact -> BatchPolynomial.ofRationals(exact.subList(exact.size() - terms, exact.size()), precision))
                .orElseGet(() -> BatchPolynomial.of(basin.series().balls(last, precision).stream()
                        .skip(form.shift() - trap.lowestIndex())
                        .map(ComplexBall::of)
                        .toList()));
        centre = basin.iteration().centre().isOrigin()
                ? Optional.empty()
                : Optional.of(Batch.of(basin.iteration().centre().at(precision + SimpleZero.LOW_PRECISION)));
        // F_n = f_(n + J).
        Magnitude scale = Ball.of(trap.radius(), SimpleZero.LOW_PRECISION)
                .pow(-form.shift())
                .magnitude();
        tail = new TailBound(trap.coefficients().size().multiply(scale), trap.radius());
        tolerance = Magnitude.ONE.min(trap.size()).scale2(-precision);
    }

    /** Whether the equation has a regular form. */
    public static boolean serves(Basin basin) {
        return RegularForm.of(basin).isPresent();
    }

    /** Empty if the equation has no regular form. */
    public static Optional<BatchSolution> of(Basin basin, int precision) {
        return RegularForm.of(basin).map(form -> new BatchSolution(basin, form, precision));
    }

    /** About the number of terms of the local series that cost as much as one step of the equation. */
    public double stepCost() {
        boolean simple = form.factor() instanceof Expr.Constant
                && Obstacle.of(form.inner()).isEmpty();
        return simple && RationalForm.isRational(form.inner()) ? 10 : 24;
    }

    /** The absolute error aimed at. */
    public Magnitude tolerance() {
        return tolerance;
    }

    /** f(z); not finite if an orbit was not seen to reach the trap, or the precision ran out. */
    public Batch at(Batch z) {
        BatchAlgebra start = new BatchAlgebra(this::constant, tolerance);
        Batch sum = form.head().evaluate(start, z);
        Batch weight = start.power(z, form.shift());
        Batch point = z;
        int outside = 0;
        for (int step = 0; step < SolutionValues.MOST_STEPS && outside < Basin.LONGEST_ORBIT; step++) {
            Batch offset = centre.isPresent() ? point.subtract(centre.get()) : point;
            Magnitude reach = offset.magnitude();
            if (!sum.isFinite() || !weight.isFinite() || reach.exponent() > precision) {
                break;
            }
            // All that is computed from here on is multiplied by the weight. The orbit must still be told from 0.
            Magnitude allowed = tolerance
                    .divide(weight.magnitude())
                    .min(Magnitude.of(tail.radius()).scale2(-SimpleZero.LOW_PRECISION));
            if (reach.toDouble() > tail.radius() / 2) {
                outside++;
            } else {
                Magnitude rest = tail.from(terms, reach);
                if (rest.compareTo(allowed) <= 0
                        || reach.compareTo(offset.radius().scale2(1)) <= 0) {
                    return addProduct(sum, weight, taylor.at(offset, allowed).widen(rest));
                }
            }
            BatchAlgebra algebra = new BatchAlgebra(this::constant, allowed);
            sum = addProduct(sum, weight, form.forcing().evaluate(algebra, point));
            Batch factor = form.factor().evaluate(algebra, point);
            weight = weight.multiply(factor, tolerance.divide(tail.size()));
            point = cubic.isPresent()
                    ? algebra.cubic(cubic.get(), point)
                    : form.inner().evaluate(algebra, point);
        }
        return Batch.INDETERMINATE;
    }

    private Batch addProduct(Batch sum, Batch weight, Batch value) {
        return new BatchSum().add(sum).addProduct(weight, value).value(tolerance);
    }

    private Batch constant(Rational value) {
        return constants.computeIfAbsent(value, key -> Batch.of(ComplexBallAlgebra.ball(key, precision)));
    }
}
