package org.feq.dynamics.basin;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.DiscAlgebra;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Iteration.State;
import org.feq.run.Interruption;

/** Values of f at any precision: iterates the equation deep into the trap, and ends with f's Taylor polynomial. */
public final class SolutionValues {
    static final int MOST_STEPS = 200_000;

    private final Basin basin;
    private final ComplexBallAlgebra algebra;
    private final int terms;
    private final BallSeries head;

    public SolutionValues(Basin basin, int precision) {
        this.basin = basin;
        algebra = new ComplexBallAlgebra(precision);
        terms = terms(basin, precision);
        List<Rational> coefficients = basin.solution().coefficients(terms - 1);
        head = BallSeries.of(coefficients.size(), k -> algebra.constant(coefficients.get(k)));
    }

    /** The terms of the Taylor polynomial. */
    static int terms(Basin basin, int precision) {
        return basin.trap().order() + usefulTerms(basin.iteration().inner(), precision);
    }

    /** Balances the polynomial against the steps that it saves: few if Q'(0) = 0, else precision / (terms · rate). */
    private static int usefulTerms(KnownFunction inner, int precision) {
        KnownFunction.LeadingTerm lead = inner.leadingTerm();
        if (lead.exponent() > 1) {
            return inner.rational().isPresent() ? 6 : 32;
        }
        double bitsPerStep =
                -Math.log(DiscAlgebra.DISCS.constant(lead.coefficient()).upper()) / Math.log(2);
        return (int) Math.min(100, 4 + Math.sqrt(2 * precision / bitsPerStep));
    }

    /** f(z); not finite if the orbit was not seen to reach the trap, or the precision ran out. */
    public ComplexBall at(ComplexBall z) {
        Trap trap = basin.trap();
        State<ComplexBall> state = basin.iteration().steps(algebra, z, 0);
        Magnitude tolerance = Magnitude.ZERO;
        int outside = 0;
        for (int step = 0; step < MOST_STEPS && outside < Basin.LONGEST_ORBIT; step++) {
            Interruption.check();
            ComplexBall point = state.point();
            Magnitude reach = point.magnitude();
            if (!state.sum().isFinite() || !state.weight().isFinite() || reach.log2() > 1e6) {
                break;
            }
            if (reach.toDouble() > trap.radius() / 2) {
                outside++;
            } else {
                Magnitude weight = state.weight().magnitude();
                if (tolerance.isZero()) {
                    tolerance = weight.multiply(trap.bound()).scale2(-algebra.precision());
                }
                Magnitude tail = trap.coefficients().from(terms, reach);
                if (tail.multiply(weight).compareTo(tolerance) <= 0 || point.containsZero()) {
                    ComplexBall value = head.at(point).multiply(algebra.power(point, trap.lowestIndex()));
                    return state.sum().add(state.weight().multiply(value.widen(tail)));
                }
            }
            state = basin.iteration().step(algebra, state);
        }
        return ComplexBall.indeterminate(algebra.precision());
    }
}
