package org.feq.dynamics.basin;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.SimpleZero;
import org.feq.run.Trace;

/**
 * A disc |u| ≤ r_0, in the offset u = z − p from the attracting point, that Q maps into itself, and on which the
 * series Σ c_n u^n of f converges. See docs/basin.md#the-trap.
 *
 * @param radius r_0, a power of 2
 * @param size M ≥ |f| on the circle, so that |c_n| ≤ M / r_0^n
 * @param lowestIndex a bound for the order of f's pole at p, negated; 0 if there is none
 * @param order J: the coefficients below u^J determine all others
 * @param head the first c_n r_0^n, from the lowest on
 */
public record Trap(double radius, Magnitude size, int lowestIndex, int order, List<Disc> head) {
    /** The terms that the head has beyond u^J. */
    private static final int SPARE_TERMS = 8;

    /** Bounds f on a disc on which the iteration contracts. */
    static Trap on(Contraction disc, Iteration iteration, CentreSeries series) {
        int lowest = series.lowestIndex();
        int unit = Math.getExponent(disc.radius());
        List<Ball> balls = series.balls(disc.order() + SPARE_TERMS, 2 * SimpleZero.LOW_PRECISION);
        List<Ball> scaled = IntStream.range(0, balls.size())
                .mapToObj(k -> balls.get(k).scale2((long) (k + lowest) * unit))
                .toList();
        Estimate estimate = new Estimate(disc, iteration, scaled.subList(0, disc.order() - lowest), lowest);
        Magnitude size = estimate.onDiscs();
        if (!size.isFinite() || size.exponent() < Estimate.NEAR_UNDERFLOW) {
            size = size.min(estimate.byModuli());
        }
        Trace.note("trap: radius %s, order %d, bound %s", disc.radius(), disc.order(), size);
        return new Trap(
                disc.radius(),
                size,
                lowest,
                disc.order(),
                scaled.stream().map(Disc::of).toList());
    }

    /** |f| ≤ |P| + sup |a + m P(Q) − P| / (1 − γ) on the circle, where P is the part of f below u^J. */
    private record Estimate(Contraction disc, Iteration iteration, List<Ball> head, int lowest) {
        static final int NEAR_UNDERFLOW = -400;

        Magnitude onDiscs() {
            List<Disc> part = head.stream().map(Disc::of).toList();
            Function<Disc, Disc> polynomial = z -> value(part, lowest, scaledOffset(z));
            double defect = sup(z -> {
                Iteration.State<Disc> next = iteration.steps(z, 1);
                Disc right = next.sum().add(next.weight().multiply(polynomial.apply(next.point())));
                return right.subtract(polynomial.apply(z)).upper();
            });
            return Magnitude.of(Disc.up(sup(z -> polynomial.apply(z).upper()) + defect / Disc.down(1 - disc.gamma())));
        }

        /** The same by the triangle inequality, which needs no value to fit a double. */
        Magnitude byModuli() {
            Magnitude polynomial = majorant(Disc.ONE);
            Magnitude right = Cover.sizeOnCircle(
                    iteration.centre().disc(),
                    disc.radius(),
                    z -> iteration
                            .forcing()
                            .size(z)
                            .add(iteration
                                    .factor()
                                    .size(z)
                                    .multiply(majorant(
                                            scaledOffset(iteration.inner().image(z))))));
            return polynomial.add(right.add(polynomial).multiply(Disc.up(1 / Disc.down(1 - disc.gamma()))));
        }

        private Magnitude majorant(Disc v) {
            Magnitude sum = Magnitude.ZERO;
            for (int k = 0; k < head.size(); k++) {
                Magnitude base = Magnitude.of((k + lowest < 0 ? v.inverse() : v).upper());
                sum = sum.add(head.get(k).magnitude().multiply(base.pow(Math.abs(k + lowest))));
            }
            return sum;
        }

        private Disc scaledOffset(Disc z) {
            return iteration.centre().offset(z).multiply(1 / disc.radius());
        }

        private double sup(ToDoubleFunction<Disc> bound) {
            return Cover.supOnCircle(iteration.centre().disc(), disc.radius(), bound);
        }
    }

    private static Disc value(List<Disc> coefficients, int lowest, Disc v) {
        Disc sum = Disc.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(v).add(coefficients.get(k));
        }
        return sum.multiply(DISCS.power(v, lowest));
    }

    /** A bound for |f| on a disc of offsets inside the trap: u^−lowestIndex f is analytic, and largest on the circle. */
    Magnitude sizeAt(Disc u) {
        return lowestIndex == 0
                ? size
                : size.multiply(
                        Magnitude.of(u.multiply(1 / radius).inverse().upper()).pow(-lowestIndex));
    }

    /** f on such a disc, by its first terms and Cauchy's estimate for the others. */
    Disc valueAt(Disc u) {
        return value(head, lowestIndex, u.multiply(1 / radius)).widen(tailAt(u));
    }

    /** A bound for the terms after the head. */
    double tailAt(Disc u) {
        return coefficients()
                .from(head.size() + lowestIndex, Magnitude.of(u.upper()))
                .toDouble();
    }

    /** Cauchy's estimate for the c_n. */
    public TailBound coefficients() {
        return new TailBound(size, radius);
    }
}
