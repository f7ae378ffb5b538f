package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.run.Progress;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.point.ClosedOrbit;
import org.feq.symbolic.point.Germ;
import org.feq.symja.RealBalls;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sets the closed forms in each kind of field beside the general form at derivatives found by finite differences. */
class NumericAgreementTest {
    private static final int ORDER = 4;
    private static final int BITS = 700;
    private static final int STEP_BITS = 100;

    static Stream<Arguments> equations() {
        Stream<Arguments> fields = Stream.of(
                Arguments.of("f(z^2+z^3)/(1-z)", 0.618),
                Arguments.of("(2+z) f(z^3-z^2)", -0.618),
                Arguments.of("f(z^2/(1-z)^3)/(1-z)", 0.318),
                Arguments.of("f(z^2+z^30)", 0.918),
                Arguments.of("f(z^2+z^90)", 0.964),
                Arguments.of("sqrt(1+z) f(z^2/sqrt(1-4z))", 0.236),
                Arguments.of("(1+sqrt(1+z)) f(z^2+z^3)", 0.618),
                Arguments.of("sqrt(1+6z) f(z^2/(1-z))", 0.5),
                Arguments.of("f(z^2 (sqrt(1+z) + sqrt(1+2z)))", 0.396),
                Arguments.of("f(z^2/(1-z)^(3/2))", 0.43),
                Arguments.of("exp(-z) f(z^2 exp(z))", 0.567),
                Arguments.of("exp(z-2z^2) f(z^2/(1-z))", 0.5),
                Arguments.of("f(z (exp(z) - 1))", 0.693),
                Arguments.of("f(z^2 exp(2z) + z^2 exp(z))", 0.311),
                Arguments.of("f(-z log(1-z))", 0.632),
                Arguments.of("f(2 z sin(z))", 0.524),
                Arguments.of("f(z tan(z))", 0.785));
        Stream<Arguments> functions = Stream.of(Elementary.values())
                .filter(function -> function != Elementary.LOG)
                .map(function -> function.name().toLowerCase(Locale.ROOT))
                .map(name -> Arguments.of("(1 + z^2 " + name + "(z)) f(z^2/(1-z))", 0.5));
        return Stream.concat(fields, functions);
    }

    @ParameterizedTest
    @MethodSource("equations")
    void theParticularFormIsTheGeneralOne(String rightSide, double near) {
        Family family = Cases.family("f(z) = z + " + rightSide);
        ClosedOrbit point = Cases.point(family, near);
        Ball q = point.start().apply(BITS / 2).re().midpoint().withPrecision(BITS);
        FractionField field = new FractionField(1, Long.MAX_VALUE);
        Germ germ = new Germ(taylor(family.inner(), q, field), taylor(family.factor(), q, field));
        List<Fraction> cofactor = new BellRoute(germ, Progress.NONE).cofactors().get(ORDER - 1);
        Rational sigma = Rational.of(3, 7);
        Fraction expected = field.zero();
        for (int k = 0; k < ORDER; k++) {
            expected = expected.add(cofactor.get(k).multiply(sigma.pow(k)));
        }
        for (int shift = 1; shift < ORDER; shift++) {
            expected = expected.multiply(sigma.add(Rational.of(shift)));
        }
        ClosedForms forms =
                Cases.forms("f(z) = z + " + rightSide, near, ORDER, new FormOptions(false, false, false, 30, ""));
        ComplexBall error = Cases.value(Cases.json(forms.json()).at("/polynomials/3"), sigma)
                .subtract(Ball.ratio(expected.numerator().leadingCoefficient(), expected.scale(), BITS));
        assertThat(error.magnitude().toDouble()).isLessThan(1e-20);
    }

    /** Forward differences, rounded to rationals. */
    private static FractionSeries taylor(Expr e, Ball q, FractionField field) {
        List<Ball> values = new ArrayList<>();
        for (int k = 0; k <= ORDER; k++) {
            values.add(e.evaluate(new RealBalls(BITS), q.add(Ball.of(k, BITS).scale2(-STEP_BITS))));
        }
        List<Fraction> coefficients = new ArrayList<>();
        for (int k = 0; k <= ORDER; k++) {
            Rational scaled =
                    Rational.of(values.get(0).scale2((k + 1L) * STEP_BITS).floorOfMidpoint());
            coefficients.add(
                    field.of(scaled.divide(Rational.of(2).pow(STEP_BITS)).divide(Germ.factorial(k))));
            for (int i = 0; i + k < ORDER; i++) {
                values.set(i, values.get(i + 1).subtract(values.get(i)));
            }
        }
        return new FractionSeries(coefficients);
    }
}
