package org.feq.symja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactConstantsTest {
    /** The reader would simplify a constant itself, so each is a function of z at z = 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sqrt(1 + z) sqrt(1 + 2z) - sqrt(1 + 5z) | 0",
                "log(1 + z) + log(1 + 2z) - log(1 + 5z)  | 0",
                "sin(z)^2 + cos(z)^2 - 1 + z - z^2       | 0",
                "4 atan(z) - 355z/113                    | -1",
                "sin(z)^2 + cos(z)^2 - 1 + z/10^200      | 1"
            })
    void decidesSigns(String function, int sign) {
        assertThat(ExactConstants.sign(Formulas.function(function).substitute(number(1))))
                .hasValue(sign);
    }

    /** Symja takes each of these for 0, and 2,048 bits do not show that it errs. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "z (sqrt(1 + exp(-2000z)) - 1)",
                "z (sqrt(1 + exp(-800z)/2) + sqrt(1 - exp(-800z)/2) - 2)",
                "z (sqrt(1 + exp(-10^6 z)) - 1)"
            })
    void aTinyNumberIsNotTakenForZero(String function) {
        assertThat(ExactConstants.sign(Formulas.function(function).substitute(number(1))))
                .isNotEqualTo(OptionalInt.of(0));
    }

    /** W(2) exp(W(2)) = 2 follows from the equation of W alone. */
    @Test
    void usesTheEquationOfAFixedPoint() {
        Expr w = new Expr.Real(new LambertW(number(2)));
        assertThat(ExactConstants.rational(Formulas.function("z^2 exp(2z)").substitute(w)))
                .contains(Rational.of(4));
        assertThat(ExactConstants.rational(new Expr.Sum(List.of(w, number(1))))).isEmpty();
    }

    private static Expr number(long value) {
        return new Expr.Constant(Rational.of(value));
    }
}
