package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.feq.Examples;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.OrbitPoint;
import org.feq.dynamics.germ.LiftedSolution;
import org.feq.dynamics.local.LocalSeries;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds that preperiodic points, poles on orbits, powers of Λ and runs of indices bring, each alone. */
class OrbitBoundsTest {
    private static final String EXPONENTIAL = "A(x)^2 = A(x^2/(1-4x))";
    private static final String ROOT = "f(z)^2 = 1 + z + f(z^2 + z^3)^2/2";

    private static OrbitShare share(String text) {
        return Examples.asymptotics(text).shares().stream()
                .filter(OrbitShare.class::isInstance)
                .map(OrbitShare.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** At the edge of its disc, the short series of Z errs most. */
    @Test
    void theInverseBranchHoldsItsTail() {
        OrbitPoint point = share("f(z) = z + 2 f(z^2 - z^3 + 3z^4 + z^5)").point();
        BallSeriesAlgebra algebra = new BallSeriesAlgebra(120, 400);
        BallSeries exact = point.approach().series(LocalSeries.of(point.base().point(), algebra), algebra);
        double reach = 1;
        while (!point.approach().at(new Disc(reach, 0, 0)).isFinite()) {
            reach *= 0.99;
        }
        for (int i = 0; i < 8; i++) {
            Disc w = new Disc(0.999 * reach * Math.cos(i), 0.999 * reach * Math.sin(i), 0);
            assertThat(point.approach()
                            .at(w)
                            .contains(Disc.of(exact.at(w.toBall(400))).centre()))
                    .isTrue();
        }
        // Cauchy's estimate falls like (3/4)^k there, from a size that is at least |Z'(0) w| = |w|.
        assertThat(point.approach().at(new Disc(0.999 * reach, 0, 0)).radius())
                .isGreaterThan(
                        reach * Math.pow(0.74, point.base().discs().series().terms()));
    }

    @ParameterizedTest
    @ValueSource(strings = {EXPONENTIAL, ROOT, "f(z)^(-1/3) = 1 + z + f(z^2 + z^3)^(-1/3)/2"})
    void theTailOfTheOuterSeriesExceedsItsSum(String text) {
        LiftedSolution f = share(text).point().f();
        for (int first = 0; first < 6; first++) {
            double sum = 0;
            for (int i = first; i < first + 60; i++) {
                sum += ComplexBallAlgebra.ball(f.taylor(i), 64).abs().doubleValue() * Math.pow(0.5, i - first);
            }
            assertThat(f.taylorTail(first, Magnitude.of(0.5)).toDouble()).isGreaterThan(0.999999 * sum);
        }
    }

    /** Where the next term starts a new power of Λ, only the bound on the omitted powers can hold it. */
    @ParameterizedTest
    @ValueSource(strings = {EXPONENTIAL, ROOT})
    void theRaysBoundTheOmittedPowers(String text) {
        Asymptotics asymptotics = Examples.asymptotics(text);
        Expansion expansion = asymptotics.withBits(100, 6, Progress.NONE);
        BigInteger n = BigInteger.TEN.pow(60);
        List<Magnitude> bounds = asymptotics.remainder().rays(0, Remainder.index(n), 1);
        Ball first = expansion.sum(n, 1);
        assertThat(first.abs().doubleValue()).isLessThan(bounds.get(0).toDouble());
        assertThat(expansion.sum(n, 6).subtract(first).abs().lowerDouble())
                .isLessThan(bounds.get(1).toDouble());
    }

    /** f has the term c/t² at q, which the bound must follow as the arc comes near. */
    @Test
    void theBoundNearAPoleOnTheOrbitExceedsItsPrincipalPart() {
        Asymptotics asymptotics = Examples.asymptotics("f(z) = z/(1 - z - z^2)^2 + f(z^2 + z^3)");
        double residue = ((GermShare) asymptotics.shares().get(0))
                .germ()
                .coefficients(1, 30)
                .get(0)
                .get(0)
                .abs()
                .doubleValue();
        OrbitShare host = (OrbitShare) asymptotics.shares().get(1);
        assertThat(new OrbitShare(host.clearing(), BoundPrecision.ball(1e-20), host.spectra())
                        .nearPoint()
                        .toDouble())
                .isGreaterThan(residue * 1e40);
    }

    @Test
    void aShortPolynomialOfARunHoldsItsRemainder() {
        PointExpansion expansion =
                share(Examples.TREES).expand(100, 2, Progress.NONE).powers().get(0);
        Ball centre = Ball.of(1_000_000, 200);
        BallSeries coarse = new RunOfSums(expansion, 2).polynomial(centre, Magnitude.of(0.002), 12);
        Ball offset = Ball.of(1_002_000, 200).divide(centre).log();
        assertThat(coarse.at(ComplexBall.of(offset)).contains(expansion.sum(BigInteger.valueOf(1_002_000), 2)))
                .isTrue();
    }
}
