package org.feq.dynamics.basin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.run.Interruption;

/**
 * Values of f at any precision: iterates the equation deep into the trap, and ends with f's Taylor polynomial at the
 * attracting point p. See docs/basin.md#single-values.
 */
public final class SolutionValues {
    static final int MOST_STEPS = 200_000;

    /** The bend of the paths that pass a singularity on the segment from 0. */
    private static final double DETOUR = 0x1p-20;

    private final Basin basin;
    private final ComplexBallAlgebra algebra;
    private final int terms;
    private final BallSeries head;
    private final Ball centre;

    public SolutionValues(Basin basin, int precision) {
        this.basin = basin;
        algebra = new ComplexBallAlgebra(precision);
        terms = terms(basin, precision);
        List<Ball> coefficients = basin.series().balls(terms - 1, precision);
        head = BallSeries.of(coefficients.size(), k -> ComplexBall.of(coefficients.get(k)));
        centre = basin.iteration().centre().at(precision);
    }

    /** The terms of the Taylor polynomial. */
    static int terms(Basin basin, int precision) {
        return basin.trap().order() + usefulTerms(basin.iteration(), precision);
    }

    /** Balances the polynomial against the steps that it saves: few if Q'(p) = 0, else precision / (terms · rate). */
    private static int usefulTerms(Iteration iteration, int precision) {
        Centre.LeadingTerm lead = iteration.innerLead();
        if (lead.exponent() > 1) {
            return iteration.inner().rational().isPresent() ? 6 : 32;
        }
        double bitsPerStep = -lead.size().magnitude().log2();
        return (int) Math.min(100, 4 + Math.sqrt(2 * precision / bitsPerStep));
    }

    /**
     * The value on principal branches, which is f(z) if a cover joins z to 0; not finite if the orbit was not seen to
     * reach the trap, or the precision ran out.
     */
    public ComplexBall at(ComplexBall z) {
        return at(z, RiemannSheet.PRINCIPAL);
    }

    /**
     * f(z), continued along the segment from 0; or along both detours beside it; or, if there are none, along an arc that meets no
     * cut. Not finite if all fail, or if the detours disagree.
     */
    public ComplexBall continued(ComplexBall z) {
        if (!basin.iteration().branches()) {
            return at(z);
        }
        // The core is joined to the attracting point.
        basin.core();
        Disc end = Disc.of(z);
        Optional<RiemannSheet> sheet = sheetAt(end, 0);
        if (sheet.isPresent()) {
            return at(z, sheet.get());
        }
        List<ComplexBall> sides = Stream.of(DETOUR, -DETOUR)
                .flatMap(bend -> sheetAt(end, bend).stream())
                .map(side -> at(z, side))
                .toList();
        if (sides.size() == 2) {
            ComplexBall left = sides.get(0);
            ComplexBall right = sides.get(1);
            return left.isFinite() && right.isFinite() && left.overlaps(right)
                    ? left.union(right)
                    : ComplexBall.indeterminate(algebra.precision());
        }
        ComplexBall value = at(z);
        return value.isFinite()
                        && Path.exists(Disc.ZERO, end, disc -> basin.reachesTrap(disc, RiemannSheet.PRINCIPAL.walk()))
                ? value
                : ComplexBall.indeterminate(algebra.precision());
    }

    /** The sheet on which a path from 0 ends; empty if it was not covered. */
    private Optional<RiemannSheet> sheetAt(Disc end, double bend) {
        return new Path(Disc.ZERO, end, bend).follow(RiemannSheet.PRINCIPAL, (before, disc) -> {
            RiemannSheet.Walk walk = before.walk();
            return basin.reachesTrap(disc, walk) ? Optional.of(walk.end()) : Optional.empty();
        });
    }

    ComplexBall at(ComplexBall z, RiemannSheet sheet) {
        Trap trap = basin.trap();
        State<ComplexBall> state = basin.iteration().steps(algebra, z, 0);
        Magnitude tolerance = Magnitude.ZERO;
        int depth = sheet.depth();
        int outside = 0;
        for (int step = 0; step < MOST_STEPS && outside < Basin.LONGEST_ORBIT; step++) {
            Interruption.check();
            ComplexBall offset = centre.isZero() ? state.point() : state.point().subtract(centre);
            Magnitude reach = offset.magnitude();
            if (!state.sum().isFinite() || !state.weight().isFinite() || reach.log2() > 1e6) {
                break;
            }
            if (reach.toDouble() > trap.radius() / 2 || step < depth) {
                outside++;
            } else {
                Magnitude weight = state.weight().magnitude();
                if (tolerance.isZero()) {
                    tolerance = weight.multiply(trap.size()).scale2(-algebra.precision());
                }
                Magnitude tail = trap.coefficients().from(terms, reach);
                if (tail.multiply(weight).compareTo(tolerance) <= 0 || offset.containsZero()) {
                    ComplexBall value = head.at(offset).multiply(algebra.power(offset, trap.lowestIndex()));
                    return state.sum().add(state.weight().multiply(value.widen(tail)));
                }
            }
            state = basin.iteration().step(step < depth ? sheet.balls(step, algebra) : algebra, state);
        }
        return ComplexBall.indeterminate(algebra.precision());
    }
}
