package org.feq.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.feq.Examples;
import org.feq.algebra.Rational;
import org.feq.crosscheck.FixedPointData.Formulas;
import org.feq.equation.Equation;
import org.feq.run.Progress;
import org.feq.spec.Spec;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;

class PaperProcedureTest {
    private static final Equation TREES =
            Spec.parse(Source.of("test", Examples.TREES)).equation();
    private static final RoughPoint POINT = new RoughPoint(0.6);

    @Test
    void reproducesBothTablesOfThePaper() {
        PaperSpectrum spectrum = PaperProcedure.run(TREES, POINT, 14, 8, Progress.NONE);
        for (int m = 1; m <= 10; m++) {
            PaperSpectrum.Mode mode = spectrum.modes().get(m);
            String[] printed = Examples.PAPER_TABLES.get(m - 1).split(" ", -1);
            assertRoundsTo(mode.lambda().real().doubleValue() * Math.exp(4 * Math.PI * m), printed[0]);
            assertRoundsTo(mode.lambda().imag().doubleValue() * Math.exp(4 * Math.PI * m), printed[1]);
            assertRoundsTo(mode.kappa().real().doubleValue(), printed[2]);
            assertRoundsTo(mode.kappa().imag().doubleValue(), printed[3]);
        }
    }

    /** With too few samples the errors are large, and still below their estimates. A lower line gives the same modes. */
    @Test
    void estimatesItsErrorHonestly() {
        PeriodicFunction lambda = new PeriodicFunction(Formulas.of(TREES, POINT, 8), 30, Progress.NONE);
        PaperSpectrum fine = LineModes.of(lambda, 1.2, 32, Progress.NONE).beginning(6, 20, Progress.NONE);
        PaperSpectrum starved =
                LineModes.of(lambda, Math.PI / 2, 16, Progress.NONE).spectrum(20, Progress.NONE);
        assertThat(fine.digits()).isGreaterThan(20);
        assertThat(starved.digits()).isBetween(5, 13);
        for (int j = 1; j < 6; j++) {
            PaperSpectrum.Mode mode = starved.modes().get(j);
            assertThat(FloatAlgebra.log10(
                            mode.kappa().subtract(fine.modes().get(j).kappa())))
                    .isBetween(mode.kappaError() - 12, mode.kappaError());
        }
    }

    @Test
    void theFunctionsAgreeWithApfloat() {
        FloatAlgebra floats = new FloatAlgebra(60);
        Apcomplex z = new Apcomplex(floats.real(-7.3), floats.real(0.2));
        assertThat(floats.exp(z).equalDigits(ApcomplexMath.exp(z))).isGreaterThan(52);
        assertThat(floats.log(z).equalDigits(ApcomplexMath.log(z))).isGreaterThan(52);
        assertThat(floats.sin(z).equalDigits(ApcomplexMath.sin(z))).isGreaterThan(52);
        assertThat(floats.cos(z).equalDigits(ApcomplexMath.cos(z))).isGreaterThan(52);
        assertThat(floats.atan(z).equalDigits(ApcomplexMath.atan(z))).isGreaterThan(52);
        assertThat(floats.fractionalPower(z, Rational.of(1, 3)).equalDigits(ApcomplexMath.cbrt(z)))
                .isGreaterThan(52);
        assertThat(floats.exp(new Apfloat("-1e30", 60)).isZero()).isTrue();
    }

    private static void assertRoundsTo(double value, String printed) {
        BigDecimal expected = new BigDecimal(printed);
        assertThat(value)
                .isCloseTo(expected.doubleValue(), within(0.51 * expected.ulp().doubleValue()));
    }
}
