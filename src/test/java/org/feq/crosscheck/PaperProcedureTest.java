package org.feq.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.feq.Examples;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.crosscheck.PaperProcedure.Request;
import org.feq.equation.Elementary;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.error.CancelledException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaperProcedureTest {
    private static final Equation TREES = equation("f(z) = z + f(z^2 + z^3)");

    @Test
    void reproducesBothTablesOfThePaper() {
        PaperSpectrum spectrum = PaperProcedure.run(TREES, new Request(0.6, 1.82, 10, 10), 2, Progress.NONE);
        for (PaperSpectrum.Mode mode : spectrum.modes()) {
            String[] printed = Examples.PAPER_TABLES.get(mode.index() - 1).split(" ", -1);
            assertRoundsTo(mode.normalised().real(), printed[0]);
            assertRoundsTo(mode.normalised().imag(), printed[1]);
            assertRoundsTo(mode.ratio().real(), printed[2]);
            assertRoundsTo(mode.ratio().imag(), printed[3]);
        }
        assertThat(spectrum.modes()).hasSize(10);
    }

    @Test
    void estimatesItsErrorHonestly() {
        PaperSpectrum fine = PaperProcedure.run(TREES, new Request(0.6, 1.82, 20, 3), Progress.NONE);
        PaperSpectrum starved = PaperProcedure.run(TREES, new Request(0.6, Math.PI, 20, 3), 1.85, Progress.NONE);
        assertThat(fine.digits()).isEqualTo(20);
        assertThat(starved.digits()).isBetween(3, 15);
        for (int i = 0; i < 3; i++) {
            PaperSpectrum.Mode mode = starved.modes().get(i);
            assertThat(ApcomplexMath.abs(
                            mode.ratio().subtract(fine.modes().get(i).ratio())))
                    .isLessThan(mode.error());
        }
    }

    /** n qⁿ f_n = K_1(x_n) + O(1/n), and the oscillation is far larger than that remainder. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f(z) = z - 2 z^2 + f(z^2/(1-z))       | 0.5  | 2.2",
                "f(z) = z + f(z/8 + 7 z^3/16 + 7 z^2/16) | 1    | 1.7",
                "f(z) = z + f(z^2+z^3), with f(0) = 5  | 0.6  | 1.8",
                "f(z) = 1/z - 1/(z^2+z^3) + z + f(z^2+z^3) | 0.6 | 1.8",
                "f(z) = log(1+z) + f(z^2/sqrt(1-4z))   | 0.24 | 2.0"
            })
    void matchesTheExactCoefficients(String text, double start, double angle) {
        Equation equation = equation(text);
        PaperSpectrum spectrum = PaperProcedure.run(equation, new Request(start, angle, 6, 12), Progress.NONE);
        int n = 300;
        List<Rational> exact = FormalSolution.of(equation).coefficients(n);
        FloatAlgebra floats = new FloatAlgebra(20);
        double scaled = floats.multiply(floats.constant(exact.get(exact.size() - 1)), floats.power(spectrum.point(), n))
                .real()
                .doubleValue();
        double x =
                Math.log(spectrum.point().doubleValue() / n) / spectrum.beta().doubleValue();
        double oscillation = 0;
        double amplitude = 0;
        for (PaperSpectrum.Mode mode : spectrum.modes()) {
            double phase = 2 * Math.PI * mode.index() * x;
            double re = mode.ratio().real().doubleValue();
            double im = mode.ratio().imag().doubleValue();
            oscillation += 2 * (re * Math.cos(phase) - im * Math.sin(phase));
            amplitude += 2 * Math.hypot(re, im);
        }
        assertThat(spectrum.mean().doubleValue() + oscillation).isCloseTo(n * scaled, within(amplitude / 8));
    }

    @ParameterizedTest
    @EnumSource
    void differentiatesEachFunction(Elementary function) {
        FloatAlgebra floats = new FloatAlgebra(60);
        Expr call = new Expr.Call(function, Expr.Z);
        Apcomplex z = new Apcomplex(floats.real(0.3), floats.real(0.2));
        Apcomplex step = floats.real(1e-25);
        Apcomplex rise = floats.subtract(call.evaluate(floats, floats.add(z, step)), call.evaluate(floats, z));
        Apcomplex slope = new DualAlgebra(floats).differentiate(call, z).slope();
        assertThat(floats.subtract(floats.divide(rise, step), slope).scale()).isLessThan(-22);
    }

    @Test
    void expAndLogAgreeWithApfloat() {
        FloatAlgebra floats = new FloatAlgebra(60);
        Apcomplex z = new Apcomplex(floats.real(-7.3), floats.real(0.2));
        assertThat(floats.exp(z).equalDigits(ApcomplexMath.exp(z))).isGreaterThan(52);
        assertThat(floats.log(z).equalDigits(ApcomplexMath.log(z))).isGreaterThan(52);
    }

    @Test
    void refusesWhatItCannotDo() {
        Request request = new Request(0.6, 3, 5, 2);
        assertThatThrownBy(() -> PaperProcedure.run(equation("f(z) = z + 2 f(z^2+z^3)"), request, Progress.NONE))
                .isInstanceOf(OutsideMethodException.class);
        assertThatThrownBy(() -> PaperProcedure.run(TREES, request, 3.3, Progress.NONE))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining("orbit");
        assertThatThrownBy(() -> PaperProcedure.run(TREES, request, -2, Progress.NONE))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new Request(0.6, 2, 101, 2)).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread caller = Thread.currentThread();
        Progress interrupting = (stage, done, total) -> caller.interrupt();
        assertThatThrownBy(() -> PaperProcedure.run(TREES, new Request(0.6, 1.82, 20, 2), interrupting))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static void assertRoundsTo(Apfloat value, String printed) {
        BigDecimal expected = new BigDecimal(printed);
        assertThat(value.doubleValue())
                .isCloseTo(expected.doubleValue(), within(0.51 * expected.ulp().doubleValue()));
    }

    private static Equation equation(String text) {
        return Spec.parse(Source.of("test", text)).equation();
    }
}
