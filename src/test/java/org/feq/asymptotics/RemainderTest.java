package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.feq.Examples;
import org.feq.algebra.Rational;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.disc.Disc;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.Singularities;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part of the bound on the remainder, where it alone matters. */
class RemainderTest {
    private static final int PRECISION = 200;

    /** At these n the arc's part is negligible, and the bound is that of the rays. */
    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void theRaysBoundTheFirstOmittedTerm(String text) {
        Asymptotics asymptotics = Examples.asymptotics(text);
        Expansion expansion = asymptotics.withBits(100, 4, Progress.NONE);
        for (long n = 1_000_000; n < 3_000_000; n += 300_001) {
            BigInteger index = BigInteger.valueOf(n);
            List<Magnitude> bounds = IntStream.range(0, 3)
                    .mapToObj(terms -> IntStream.range(0, asymptotics.shares().size())
                            .mapToObj(place -> asymptotics
                                    .remainder()
                                    .rays(place, Remainder.index(index), 3)
                                    .get(terms))
                            .reduce(Magnitude.ZERO, Magnitude::add))
                    .toList();
            for (int terms = 0; terms <= 2; terms++) {
                Ball missed = expansion.sum(index, 4).subtract(expansion.sum(index, terms));
                assertThat(missed.abs().lowerDouble())
                        .isLessThan(bounds.get(terms).toDouble());
            }
        }
    }

    @Test
    void theIntegralsAlongTheRaysExceedTheirQuadratures() {
        Asymptotics asymptotics = Examples.asymptotics("f(z) = z + 0.77 f(z^2 + z^3)");
        OrbitShare share = (OrbitShare) asymptotics.shares().get(0);
        double n = 40;
        double s = share.point().base().point().rough().exponent().doubleValue();
        double rate = n * share.point().slope();
        double length =
                asymptotics.remainder().margin().doubleValue() / share.point().slope();
        double tau = share.point().notch().radius();
        double factor =
                share.onRays().toDouble() * Math.pow(asymptotics.radius(64).doubleValue(), s) / Math.PI;
        List<Magnitude> bounds = share.remainders(BoundPrecision.ball(n), 8);
        for (int terms = 0; terms <= 8; terms++) {
            double integral = 0;
            double step = 1e-4;
            for (double t = step / 2; t < 20; t += step) {
                // On the rays the Taylor remainder counts, and beyond them the terms that were kept.
                double ratio = t / tau;
                double series = (t < length ? Math.pow(ratio, terms) : 1 - Math.pow(ratio, terms)) / (1 - ratio);
                integral += step * series * Math.pow(t, s) * Math.exp(-rate * t);
            }
            assertThat(bounds.get(terms).toDouble()).isGreaterThan(factor * integral);
        }
    }

    /** With very many terms the rays' part falls below the arc's, which no number of terms removes. */
    @Test
    void noBoundIsBelowThatOfTheArc() {
        Asymptotics asymptotics = Examples.asymptotics(Examples.TREES);
        Remainder remainder = asymptotics.remainder();
        BigInteger n = BigInteger.valueOf(2000);
        double arc = remainder.onArc().log2() - remainder.margin().doubleValue() * n.doubleValue() / Math.log(2);
        assertThat(asymptotics
                        .scaledTerms(List.of(n), 120, Progress.NONE)
                        .get(0)
                        .radius()
                        .log2())
                .isGreaterThan(arc - 1e-6);
        assertThat(new ErrorBounds(asymptotics.withBits(20, 1, Progress.NONE), 100)
                        .at(BigInteger.valueOf(200), 100)
                        .log2())
                .isGreaterThan(remainder.onArc().log2() - remainder.margin().doubleValue() * 200 / Math.log(2) - 1e-6);
    }

    /** A strong pole just outside the circle adds far more than the expansion's next term. */
    @Test
    void theBoundHoldsWhatAnOuterPoleAdds() {
        String text = "f(z) = 10^12 z (1 - z - z^2)^12/(1 + 1.55z) + z + f(z^2 + z^3)";
        Asymptotics asymptotics = Examples.asymptotics(text);
        List<BigInteger> indices = List.of(BigInteger.valueOf(50), BigInteger.valueOf(200), BigInteger.valueOf(400));
        assertHoldsTheExactTerms(asymptotics, Examples.basin(text), indices);
    }

    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void theArcsFactorExceedsTheSolutionOnTheArc(String text) {
        Asymptotics asymptotics = Examples.asymptotics(text);
        Singularities proof = asymptotics.singularities();
        SolutionValues solution = new SolutionValues(proof.f().basin(), 100);
        Ball outer = Ball.of(proof.level(), 100).exp();
        for (int i = 0; i <= 60; i++) {
            Disc logZ = new Disc(proof.level(), Math.PI * i / 60, 0);
            OptionalDouble near = asymptotics.shares().stream()
                    .filter(share -> logZ.subtract(share.clearing().centre()).upper()
                            <= share.clearing().radius())
                    .mapToDouble(share -> share.nearPoint().toDouble())
                    .findAny();
            ComplexBall value = solution.at(ComplexBall.turn(i, 120, 100).multiply(outer));
            // Between the rays of a point the circle leaves the basin, and is no part of the contour.
            if (near.isEmpty() || value.isFinite()) {
                assertThat(value.abs().doubleValue())
                        .isLessThan(near.orElse(proof.bound().toDouble()));
            }
        }
        assertThat(asymptotics.remainder().onArc().toDouble())
                .isGreaterThan(proof.bound().toDouble());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1-2x) A(x) + A(x^2) = x",
                "f(z) = z/(1 - 4z + 8z^2)^2 + f(z^2)/2",
                "f(z) = tan(3z) + f(z^2 + z^3)",
                "f(z) = f(z/2)/(1-z)"
            })
    void aSumOverPolesHoldsTheExactTerms(String text) {
        Basin basin = Examples.basin(text);
        assertHoldsTheExactTerms(
                Examples.asymptotics(text),
                basin,
                List.of(BigInteger.ONE, BigInteger.TEN, BigInteger.valueOf(41), BigInteger.valueOf(300)));
    }

    /** The trapezoidal rule errs by far more than its rounding. */
    @Test
    void aCoarsePrincipalPartHoldsAFineOne() {
        GermShare pole = (GermShare)
                Examples.asymptotics("A(x) = A(x^2)/(1-3x)^2").shares().get(0);
        List<ComplexBall> coarse = pole.expand(10, 2, Progress.NONE).polePolynomial();
        List<ComplexBall> fine = pole.expand(300, 2, Progress.NONE).polePolynomial();
        assertThat(coarse).zipSatisfy(fine, (a, b) -> assertThat(a.overlaps(b)).isTrue());
    }

    private static void assertHoldsTheExactTerms(Asymptotics asymptotics, Basin basin, List<BigInteger> indices) {
        List<Rational> exact = basin.solution().coefficients(400);
        List<Ball> proved = asymptotics.scaledTerms(indices, 30, Progress.NONE);
        for (int i = 0; i < indices.size(); i++) {
            int n = indices.get(i).intValue();
            Ball scaled = ComplexBallAlgebra.ball(exact.get(n), PRECISION)
                    .multiply(asymptotics.radius(PRECISION).pow(n));
            assertThat(proved.get(i).overlaps(scaled)).as("n = " + n).isTrue();
        }
    }
}
