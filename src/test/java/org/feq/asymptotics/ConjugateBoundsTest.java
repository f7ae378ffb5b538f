package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.feq.Examples;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;

/** The factors that a point off the axis, a farther point and a power of Λ bring to the bounds. */
class ConjugateBoundsTest {
    /** The pair's bound is that of two points. */
    @Test
    void aBranchPointCountsWithItsConjugate() {
        GermShare share = new GermShare(
                Examples.asymptotics("f(z) = sqrt(1 + 4z^2) + f(z^2)/2")
                        .shares()
                        .get(0)
                        .clearing(),
                BoundPrecision.ball(1e-9));
        double n = 1e15;
        // ∫ (x/τ)^(1/2) e^(−nx) dx = Γ(3/2)/(τ^(1/2) n^(3/2)).
        double one = share.germ().bound()
                / Math.PI
                * Math.sqrt(Math.PI / share.germ().radius())
                / 2
                * Math.pow(n, -1.5);
        assertThat(share.remainders(BoundPrecision.ball(n), 0).get(0).toDouble())
                .isGreaterThan(1.999 * one);
    }

    @Test
    void aPeriodicPointCountsWithItsConjugate() {
        Asymptotics asymptotics = Examples.asymptotics("f(z) = z + f(z^2 - z^3)");
        OrbitShare share = (OrbitShare) asymptotics.shares().get(0);
        double n = 1e15;
        // For s = 0 the bound along one pair of rays is B_1/(π c n (1 − ρ_0/τ_0)).
        double slope = share.point().slope();
        double one = share.onRays().toDouble()
                / (Math.PI * slope * n)
                / (1
                        - asymptotics.remainder().margin().doubleValue()
                                / slope
                                / share.point().notch().radius());
        assertThat(share.remainders(BoundPrecision.ball(n), 0).get(0).toDouble())
                .isGreaterThan(1.999 * one);
    }

    /** The fixed point lies just behind a pole, and its first term is (ρ/q)^n times smaller than on its own circle. */
    @Test
    void aFartherPointsBoundFallsNoFasterThanItsTerms() {
        Asymptotics asymptotics = Examples.asymptotics("f(z) = z/(1 + 2.0004z) + f(z^2/(1-z))");
        BigInteger n = BigInteger.valueOf(500_000);
        Expansion expansion = asymptotics.withBits(60, 1, Progress.NONE);
        Ball term = expansion.sums(List.of(n), List.of(0, 1)).get(0);
        assertThat(term.abs().doubleValue())
                .isPositive()
                .isLessThan(asymptotics
                        .remainder()
                        .rays(1, Remainder.index(n), 0)
                        .get(0)
                        .toDouble());
    }

    @Test
    void theSharpenedBoundHoldsOnTheEdgeOfTheSector() {
        OrbitShare share = (OrbitShare)
                Examples.asymptotics("A(x)^2 = A(x^2/(1-4x))").shares().get(0);
        LocalAnalysis base = share.point().base();
        for (double size : Examples.sizesOnTheEdge(base)) {
            assertThat(size).isLessThan(base.sector().bound().toDouble());
            assertThat(Math.pow(size, 3))
                    .isLessThan(base.sector().raised(3).bound().toDouble());
        }
    }
}
