package org.feq.dynamics.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Cover;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.dynamics.basin.Centre.LeadingTerm;
import org.feq.equation.Expr;

/**
 * A disc |z − p| ≤ r_0 on which a, m and Q are analytic but for a pole at p, and on which |m ((Q − p)/(z − p))^J| ≤ γ.
 * There the equation is a contraction of the functions that vanish to the order J. See docs/basin.md#the-trap.
 *
 * @param radius r_0, a power of 2
 * @param order J
 * @param gamma γ, which is below 1
 */
record Contraction(double radius, int order, double gamma) {
    private static final int LARGEST_ORDER = 400;

    /** The first result for the discs that are found, from the largest on; refuses if there is none. */
    static <T> T first(Iteration iteration, boolean laurent, Function<Contraction, Optional<T>> use) {
        Centre centre = iteration.centre();
        LeadingTerm inner = iteration.innerLead();
        int poleOrder = -iteration.factorLead().exponent();
        iteration.requireAttraction();
        int leastOrder = poleOrder <= 0 ? 1 : (poleOrder - 1) / (inner.exponent() - 1) + 1;
        double shrink = (1 + Disc.of(iteration.slope()).upper()) / 2;
        double gamma = Disc.up((1 + shrink) / 2);
        List<Expr> units = units(iteration, laurent);
        Expr ratio = Trees.folded(
                new Expr.Quotient(centre.subtractedFrom(iteration.inner().expr()), centre.subtractedFrom(Expr.Z)));
        double smallest = Math.max(0x1p-200, 0x1p-40 * centre.disc().upper());
        for (double radius = 1; radius > smallest && gamma < 1; radius /= 2) {
            boolean contracts = Double.isFinite(Cover.supOnCircle(centre.disc(), radius, z -> {
                boolean holds = SlopeAlgebra.image(ratio, z).upper() <= shrink
                        && units.stream()
                                .allMatch(unit -> SlopeAlgebra.image(unit, z).hasPositiveRealPart());
                return holds ? 0 : Double.NaN;
            }));
            if (!contracts) {
                continue;
            }
            // The maximum principle carries the bound from the circle into the disc.
            Magnitude size = Cover.sizeOnCircle(centre.disc(), radius, iteration.factor()::size);
            int order = 0;
            for (; order <= LARGEST_ORDER && (order < leastOrder || size.toDouble() > gamma); order++) {
                size = size.multiply(shrink);
            }
            Optional<T> result =
                    order <= LARGEST_ORDER ? use.apply(new Contraction(radius, order, gamma)) : Optional.empty();
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw centre.refusal("no disc around " + centre + " was found on which iterating the equation provably"
                + " converges; the covers need the values of a, m and Q to stay below 1e150");
    }

    /**
     * The obstacles, each divided by its leading term. Where all of these have a positive real part on a circle, they
     * have one inside it, so a, m and Q have no singularity there but a pole at p. The arguments of the evaluated roots
     * and logarithms are positive at p as they stand.
     */
    private static List<Expr> units(Iteration iteration, boolean laurent) {
        Centre centre = iteration.centre();
        List<Expr> units = new ArrayList<>();
        for (KnownFunction function : iteration.functions()) {
            for (Obstacle obstacle : Obstacle.of(function.written())) {
                units.add(unit(obstacle.expr(), centre.leadingTerm(obstacle.expr()), centre));
            }
            Obstacle.of(function.expr()).stream().filter(Obstacle::branches).forEach(cut -> units.add(cut.expr()));
        }
        if (laurent) {
            units.add(unit(centre.subtractedFrom(iteration.inner().expr()), iteration.innerLead(), centre));
        }
        return units;
    }

    private static Expr unit(Expr part, LeadingTerm lead, Centre centre) {
        Expr power = Trees.power(centre.subtractedFrom(Expr.Z), lead.exponent());
        return Trees.folded(Trees.quotient(part, Trees.product(List.of(lead.coefficient(), power))));
    }
}
