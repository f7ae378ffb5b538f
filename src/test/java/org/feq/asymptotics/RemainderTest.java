package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.feq.Examples;
import org.feq.algebra.Rational;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.series.ComplexBallAlgebra;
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
        CircleAsymptotics asymptotics = Examples.circle(text);
        CircleExpansion expansion = asymptotics.withBits(100, 4, Progress.NONE);
        for (long n = 1_000_000; n < 3_000_000; n += 300_001) {
            BigInteger index = BigInteger.valueOf(n);
            List<Magnitude> bounds = asymptotics.remainder().at(index, 3);
            for (int terms = 0; terms <= 2; terms++) {
                Ball missed = expansion.sum(index, 4).subtract(expansion.sum(index, terms));
                assertThat(missed.abs().lowerDouble())
                        .isLessThan(bounds.get(terms).toDouble());
            }
        }
    }

    @Test
    void theIntegralsAlongTheRaysExceedTheirQuadratures() {
        Remainder remainder = Examples.circle(Examples.TREES).remainder();
        double n = 40;
        double s = 0.3;
        double rate = n * remainder.notch().slope();
        double length = remainder.rayLength().doubleValue();
        double tau = remainder.notch().radius();
        List<Magnitude> bounds =
                remainder.alongRays(BoundPrecision.ball(s), BoundPrecision.ball(n), Magnitude.exp(-rate * length), 8);
        for (int terms = 0; terms <= 8; terms++) {
            double integral = 0;
            double step = 1e-4;
            for (double t = step / 2; t < 20; t += step) {
                // On the rays the Taylor remainder counts, and beyond them the terms that were kept.
                double ratio = t / tau;
                double series = (t < length ? Math.pow(ratio, terms) : 1 - Math.pow(ratio, terms)) / (1 - ratio);
                integral += step * series * Math.pow(t, s) * Math.exp(-rate * t);
            }
            assertThat(bounds.get(terms).toDouble()).isGreaterThan(integral);
        }
    }

    /** With very many terms the rays' part falls below the arc's, which no number of terms removes. */
    @Test
    void noBoundIsBelowThatOfTheArc() {
        Remainder remainder = Examples.circle(Examples.TREES).remainder();
        int n = 2000;
        double arc = remainder.onArc().log2() - remainder.arc().margin() * n / Math.log(2);
        assertThat(remainder.at(BigInteger.valueOf(n), 300))
                .allSatisfy(bound -> assertThat(bound.log2()).isGreaterThan(arc - 1e-6));
    }

    /** A strong pole just outside the circle adds far more than the expansion's next term. */
    @Test
    void theBoundHoldsWhatAnOuterPoleAdds() {
        String text = "f(z) = 10^12 z (1 - z - z^2)^12/(1 + 1.55z) + z + f(z^2 + z^3)";
        CircleAsymptotics asymptotics = Examples.circle(text);
        List<BigInteger> indices = List.of(BigInteger.valueOf(50), BigInteger.valueOf(200), BigInteger.valueOf(400));
        assertHoldsTheExactTerms(asymptotics, Examples.basin(text), indices);
    }

    @ParameterizedTest
    @MethodSource("org.feq.Examples#ofEachKind")
    void theArcsFactorExceedsTheSolutionOnTheArc(String text) {
        CircleAsymptotics asymptotics = Examples.circle(text);
        Remainder remainder = asymptotics.remainder();
        SolutionValues solution = new SolutionValues(asymptotics.circle().basin(), 100);
        Ball outer = asymptotics
                .radius(100)
                .multiply(BoundPrecision.ball(remainder.arc().margin()).exp());
        int count = asymptotics.circle().circle().count();
        for (int i = 0; i <= 60; i++) {
            double fromPoint = Math.abs(Math.IEEEremainder(Math.PI * i / 60, 2 * Math.PI / count));
            if (Math.hypot(fromPoint, remainder.arc().margin())
                    > asymptotics.circle().rayLimit()) {
                double size = solution.at(ComplexBall.turn(i, 120, 100).multiply(outer))
                        .abs()
                        .doubleValue();
                assertThat(size).isLessThan(remainder.arc().bound());
            }
        }
        assertThat(remainder.onArc().toDouble()).isGreaterThan(remainder.arc().bound());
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
                Asymptotics.of(basin),
                basin,
                List.of(BigInteger.ONE, BigInteger.TEN, BigInteger.valueOf(41), BigInteger.valueOf(300)));
    }

    /** The trapezoidal rule errs by far more than its rounding. */
    @Test
    void aCoarsePrincipalPartHoldsAFineOne() {
        PoleAsymptotics poles = (PoleAsymptotics) Asymptotics.of(Examples.basin("A(x) = A(x^2)/(1-3x)^2"));
        List<ComplexBall> coarse = poles.parts(30).get(0).polynomial();
        List<ComplexBall> fine = poles.parts(300).get(0).polynomial();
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
