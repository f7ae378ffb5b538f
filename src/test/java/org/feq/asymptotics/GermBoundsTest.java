package org.feq.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.feq.Examples;
import org.feq.asymptotics.spectrum.BoundPrecision;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.dynamics.germ.SingularForm;
import org.feq.dynamics.germ.TrapezoidRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part of the bound at a branch point, alone. */
class GermBoundsTest {
    private static final GermShare ROOT = share("f(z) = sqrt(1 - 4z)/(1 - 4z) - 1 + f(z^2)");
    private static final GermShare LOGARITHM = share("f(z) = log(1 - 3z)^2 + f(z^2)");

    private static GermShare share(String text) {
        return (GermShare) Examples.asymptotics(text).shares().get(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5, 3", "0, -0.5, 40", "1, 0, 1", "2, 1.5, 40", "3, 2, 1000"})
    void theIntegralsExceedTheirQuadratures(int logarithms, double power, double n) {
        double length = 4 / n;
        Rays rays = new Rays(1, BoundPrecision.ball(length), logarithms);
        Rays.Integrand integrand = rays.integrand(BoundPrecision.ball(power), Magnitude.ONE);
        DoubleUnaryOperator function =
                x -> Math.pow(x, power) * Math.pow(Math.abs(Math.log(x)) + Math.PI, logarithms) * Math.exp(-n * x);
        assertThat(rays.at(BoundPrecision.ball(n)).whole(integrand).toDouble())
                .isGreaterThan(0.999 * integral(function, 1e-12 / n, 60 / n));
        assertThat(rays.at(BoundPrecision.ball(n)).end(integrand).toDouble())
                .isGreaterThan(0.999 * integral(function, length, 60 / n));
    }

    /** On the rays the omitted powers count, and beyond them those that were kept. */
    @ParameterizedTest
    @ValueSource(doubles = {6, 30, 3000})
    void theRemainderExceedsTheIntegralOfCauchysEstimates(double n) {
        double length = 0.2;
        GermShare share = new GermShare(ROOT.clearing(), BoundPrecision.ball(length));
        double tau = share.germ().radius();
        List<Magnitude> bounds = share.remainders(BoundPrecision.ball(n), 6);
        for (int terms = 0; terms <= 6; terms++) {
            int kept = terms;
            DoubleUnaryOperator omitted =
                    x -> Math.pow(x / tau, share.power(kept) / 2.0) / (1 - Math.sqrt(x / tau)) * Math.exp(-n * x);
            DoubleUnaryOperator ends = x -> IntStream.range(0, kept)
                            .mapToDouble(i -> Math.pow(x / tau, share.power(i) / 2.0))
                            .sum()
                    * Math.exp(-n * x);
            double integral = integral(omitted, 1e-14, length) + integral(ends, length, 20);
            assertThat(bounds.get(terms).toDouble())
                    .isGreaterThan(0.999 * integral * share.germ().bound() / Math.PI);
        }
    }

    @Test
    void theCoefficientsObeyCauchysEstimate() {
        for (GermShare share : List.of(ROOT, LOGARITHM)) {
            SingularForm germ = share.germ();
            List<List<ComplexBall>> parts = germ.coefficients(12, 40);
            for (int i = 0; i < 12; i++) {
                int index = i;
                double sum = parts.stream()
                        .mapToDouble(part -> part.get(index).abs().doubleValue())
                        .sum();
                assertThat(sum * Math.pow(germ.rootRadius(), i + germ.lowestOrder()))
                        .isLessThan(germ.bound());
            }
        }
    }

    /** At t = −ε the singular parts are about t^{−1/2} and (ln t)². */
    @Test
    void theBoundNearThePointGrowsAsTheArcComesNear() {
        double margin = 1e-40;
        assertThat(new GermShare(ROOT.clearing(), BoundPrecision.ball(margin))
                        .nearPoint()
                        .toDouble())
                .isGreaterThan(Math.pow(margin, -0.5));
        assertThat(new GermShare(LOGARITHM.clearing(), BoundPrecision.ball(margin))
                        .nearPoint()
                        .toDouble())
                .isGreaterThan(Math.pow(Math.log(margin), 2));
    }

    /** With 8 points, u^8 is mistaken for a constant, which takes half of the allowance. */
    @Test
    void theTrapezoidalRuleHoldsItsAliasing() {
        List<ComplexBall> coefficients = new TrapezoidRule(1, Magnitude.ONE, 20, 200)
                .coefficients(2, 2, u -> List.of(u.pow(8)))
                .get(0);
        assertThat(coefficients.get(0).containsZero()).isTrue();
        assertThat(coefficients.get(0).re().doubleValue())
                .isGreaterThan(coefficients.get(0).re().radius().toDouble() / 4);
    }

    /** The midpoint rule in ln x. */
    private static double integral(DoubleUnaryOperator function, double from, double to) {
        double step = Math.log(to / from) / 4000;
        return IntStream.range(0, 4000)
                .mapToDouble(i -> from * Math.exp((i + 0.5) * step))
                .map(x -> function.applyAsDouble(x) * x * step)
                .sum();
    }
}
