package org.feq.dynamics.basin;

import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.feq.algebra.Rational;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.basin.KnownFunction.LeadingTerm;
import org.feq.equation.Expr;

/**
 * A disc |z| ≤ radius that Q maps into itself, and on which the formal solution converges.
 *
 * @param radius r_0
 * @param bound M ≥ |f| on the circle, so that |f_n| ≤ M / r_0^n
 * @param lowestIndex the order of f's pole at 0, negated; 0 if there is none
 * @param order J: the coefficients below z^J determine all others
 * @param head the first coefficients, from the lowest on
 */
public record Trap(double radius, double bound, int lowestIndex, int order, List<Disc> head) {
    private static final int LARGEST_ORDER = 400;

    /** The terms that the head has beyond z^J. */
    private static final int SPARE_TERMS = 8;

    /** Finds the trap, or refuses. */
    static Trap find(Iteration iteration, FormalSolution solution) {
        LeadingTerm inner = iteration.inner().leadingTerm();
        int poleOrder = -iteration.factor().leadingTerm().exponent();
        Rational slope = inner.exponent() == 1 ? inner.coefficient() : Rational.ZERO;
        if (slope.abs().compareTo(Rational.ONE) >= 0) {
            throw Refusal.because("Q'(0) = " + slope + ", so 0 does not attract; the method needs |Q'(0)| < 1, and"
                    + " without it the series need not converge at all");
        }
        if (inner.exponent() == 1 && poleOrder > 0) {
            throw Refusal.because("m has a pole at 0 while Q'(0) is not 0, so iterating the equation diverges near 0");
        }
        int leastOrder = poleOrder <= 0 ? 1 : (poleOrder - 1) / (inner.exponent() - 1) + 1;
        double contraction = (1 + DISCS.constant(slope).upper()) / 2;
        List<Expr> units = units(iteration, solution.lowestIndex() < 0);
        Expr ratio = new Expr.Quotient(iteration.inner().expr(), Expr.Z);
        for (double radius = 1; radius > 0x1p-200 && contraction < 1; radius /= 2) {
            boolean contracts = Double.isFinite(sup(radius, z -> {
                boolean holds = SlopeAlgebra.image(ratio, z).upper() <= contraction
                        && units.stream()
                                .allMatch(unit -> SlopeAlgebra.image(unit, z).hasPositiveRealPart());
                return holds ? 0 : Double.NaN;
            }));
            if (!contracts) {
                continue;
            }
            // γ = sup |m (Q/z)^J| < 1, by the maximum principle.
            double gamma = Disc.up((1 + contraction) / 2);
            double size = sup(radius, z -> iteration.factor().image(z).upper());
            int order = 0;
            for (; order <= LARGEST_ORDER && (order < leastOrder || !(size <= gamma)); order++) {
                size = Disc.up(size * contraction);
            }
            if (order <= LARGEST_ORDER) {
                double bound = boundOnCircle(iteration, solution, radius, order, gamma);
                if (Double.isFinite(bound)) {
                    List<Disc> head = solution.coefficients(order + SPARE_TERMS).stream()
                            .map(DISCS::constant)
                            .toList();
                    return new Trap(radius, bound, solution.lowestIndex(), order, head);
                }
            }
        }
        throw Refusal.because("no disc around 0 was found on which iterating the equation provably converges; the"
                + " covers need the values of a, m and Q to stay below 1e150");
    }

    /**
     * The obstacles, each divided by its leading term. Where all of these have a positive real part on a circle, they
     * have one inside it, so a, m and Q have no singularity there but a pole at 0.
     */
    private static List<Expr> units(Iteration iteration, boolean laurent) {
        List<Expr> parts = new ArrayList<>();
        for (KnownFunction function : List.of(iteration.forcing(), iteration.factor(), iteration.inner())) {
            Obstacle.of(function.expr()).forEach(obstacle -> parts.add(obstacle.expr()));
        }
        if (laurent) {
            parts.add(iteration.inner().expr());
        }
        List<Expr> units = new ArrayList<>();
        for (Expr part : parts) {
            LeadingTerm lead = KnownFunction.of(part).leadingTerm();
            Expr power = new Expr.Power(Expr.Z, Rational.of(lead.exponent()));
            units.add(new Expr.Quotient(part, new Expr.Product(List.of(new Expr.Constant(lead.coefficient()), power))));
        }
        return units;
    }

    /** |f| ≤ |p| + sup |a + m p(Q) − p| / (1 − γ), with p the part of f below z^J. */
    private static double boundOnCircle(
            Iteration iteration, FormalSolution solution, double radius, int order, double gamma) {
        List<Disc> head =
                solution.coefficients(order - 1).stream().map(DISCS::constant).toList();
        int lowest = solution.lowestIndex();
        double defect = sup(radius, z -> {
            Iteration.State<Disc> next = iteration.steps(z, 1);
            Disc right = next.sum().add(next.weight().multiply(value(head, lowest, next.point())));
            return right.subtract(value(head, lowest, z)).upper();
        });
        return Disc.up(sup(radius, z -> value(head, lowest, z).upper()) + defect / Disc.down(1 - gamma));
    }

    private static Disc value(List<Disc> coefficients, int lowest, Disc z) {
        Disc sum = Disc.ZERO;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.multiply(z).add(coefficients.get(k));
        }
        return sum.multiply(DISCS.power(z, lowest));
    }

    private static double sup(double radius, ToDoubleFunction<Disc> bound) {
        return Cover.supOnCircle(Disc.ZERO, radius, bound);
    }

    /** A bound for |f| on a disc inside the trap: z^−lowestIndex f is analytic, and largest on the circle. */
    double boundAt(Disc z) {
        return lowestIndex == 0
                ? bound
                : DISCS.power(z.multiply(1 / radius), lowestIndex)
                        .multiply(bound)
                        .upper();
    }

    /** f on a disc inside the trap, by its first terms and Cauchy's estimate for the others. */
    Disc valueAt(Disc z) {
        return value(head, lowestIndex, z).widen(tailAt(z));
    }

    /** A bound for the terms after the head. */
    double tailAt(Disc z) {
        return coefficients()
                .from(head.size() + lowestIndex, Magnitude.of(z.upper()))
                .toDouble();
    }

    /** Cauchy's estimate for f's coefficients. The radius is a power of 2. */
    public TailBound coefficients() {
        return new TailBound(Magnitude.of(bound), radius);
    }
}
