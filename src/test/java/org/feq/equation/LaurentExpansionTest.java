package org.feq.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaurentExpansionTest {
    private static Expr polynomial(long... coefficients) {
        return RationalForm.toExpr(Polynomial.tabulate(coefficients.length, k -> Rational.of(coefficients[k])));
    }

    private static Expr minus(Expr x, Expr y) {
        return new Expr.Sum(List.of(x, new Expr.Product(List.of(polynomial(-1), y))));
    }

    private static Expr power(Expr base, long exponent) {
        return new Expr.Power(base, Rational.of(exponent));
    }

    private static String terms(Expr e, int from, int to) {
        Laurent series = LaurentExpansion.of(e, to + 1);
        return IntStream.rangeClosed(from, to)
                .mapToObj(n -> series.coefficient(n).toString())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "EXP, 0 1 1 1/2 1/6 1/24 1/120",
        "SIN, 0 0 1 0 -1/6 0 1/120",
        "COS, 0 1 0 -1/2 0 1/24 0",
        "TAN, 0 0 1 0 1/3 0 2/15",
        "COT, 1 0 -1/3 0 -1/45 0 -2/945",
        "SEC, 0 1 0 1/2 0 5/24 0",
        "CSC, 1 0 1/6 0 7/360 0 31/15120",
        "SINH, 0 0 1 0 1/6 0 1/120",
        "COSH, 0 1 0 1/2 0 1/24 0",
        "TANH, 0 0 1 0 -1/3 0 2/15",
        "COTH, 1 0 1/3 0 -1/45 0 2/945",
        "SECH, 0 1 0 -1/2 0 5/24 0",
        "CSCH, 1 0 -1/6 0 7/360 0 -31/15120",
        "ASIN, 0 0 1 0 1/6 0 3/40",
        "ATAN, 0 0 1 0 -1/3 0 1/5",
        "ASINH, 0 0 1 0 -1/6 0 3/40",
        "ATANH, 0 0 1 0 1/3 0 1/5"
    })
    void namedFunctionsHaveTheirSeries(Elementary function, String expected) {
        assertThat(terms(new Expr.Call(function, Expr.Z), -1, 5)).isEqualTo(expected);
    }

    @Test
    void expandsLogarithmsAndRoots() {
        assertThat(terms(new Expr.Call(Elementary.LOG, polynomial(1, 1)), 0, 3)).isEqualTo("0 1 -1/2 1/3");
        assertThat(terms(new Expr.Power(polynomial(8, 1), Rational.of(-2, 3)), 0, 1))
                .isEqualTo("1/4 -1/48");
        Expr root = new Expr.Power(polynomial(1, -2, -3), Rational.HALF);
        Expr motzkin = new Expr.Quotient(minus(polynomial(1, -1), root), polynomial(0, 0, 2));
        assertThat(terms(motzkin, -1, 9)).isEqualTo("0 1 1 2 4 9 21 51 127 323 835");
    }

    @Test
    void raisesItsOrderThroughLongCancellation() {
        Expr z300 = power(Expr.Z, 300);
        assertThat(terms(new Expr.Quotient(z300, minus(new Expr.Call(Elementary.EXP, z300), polynomial(1))), 299, 300))
                .isEqualTo("0 -1/2");
        Expr geometric = power(minus(polynomial(1), z300), -1);
        assertThat(terms(new Expr.Quotient(z300, minus(geometric, polynomial(1))), 299, 300))
                .isEqualTo("0 -1");
    }

    @Test
    void refusesWhatHasNoRationalSeries() {
        for (Expr e : List.of(
                new Expr.Call(Elementary.EXP, polynomial(1, 1)),
                new Expr.Call(Elementary.EXP, power(Expr.Z, -1)),
                new Expr.Call(Elementary.LOG, Expr.Z),
                new Expr.Power(polynomial(2, 1), Rational.HALF),
                new Expr.Power(polynomial(-1, 1), Rational.HALF),
                new Expr.Power(Expr.Z, Rational.HALF))) {
            assertThatThrownBy(() -> LaurentExpansion.of(e, 5)).isInstanceOf(OutsideMethodException.class);
        }
    }

    @Test
    void refusesDivisionByZero() {
        Expr geometric = power(polynomial(1, -1), -1);
        Expr exp = new Expr.Call(Elementary.EXP, Expr.Z);
        for (Expr zero : List.of(minus(Expr.Z, Expr.Z), minus(geometric, geometric))) {
            assertThatThrownBy(() -> LaurentExpansion.of(power(zero, -1), 5)).isInstanceOf(InvalidInputException.class);
        }
        assertThatThrownBy(() -> LaurentExpansion.of(power(minus(exp, exp), -1), 5))
                .isInstanceOf(OutsideMethodException.class)
                .hasMessageContaining("cannot prove");
    }

    @Test
    void rationalFormsAreReducedAndBounded() {
        RationalFunction reduced = RationalForm.of(new Expr.Quotient(polynomial(1, 0, -1), polynomial(2, -4, 2)))
                .orElseThrow();
        assertThat(reduced.numerator()).isEqualTo(Polynomial.of(Rational.HALF, Rational.HALF));
        assertThat(RationalForm.of(RationalForm.toExpr(reduced))).contains(reduced);
        assertThat(RationalForm.of(new Expr.Parameter("p"))).isEmpty();
        for (Expr giant : List.of(
                power(Expr.Z, 1_000_000_000_000L),
                power(Expr.Z, 10_001),
                power(polynomial(9), 387_420_489),
                power(polynomial(999, 999), 9999))) {
            assertThatThrownBy(() -> RationalForm.of(giant)).isInstanceOf(LimitExceededException.class);
        }
    }
}
