package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.syntax.Source;
import org.feq.syntax.Span;
import org.junit.jupiter.api.Test;

class ZeroTestTest {
    private static final Expr SINE = new Expr.Call(Elementary.SIN, Expr.Z);

    private static boolean equal(Expr x, Expr y) {
        Expr minus = new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), y));
        return ZeroTest.givesZero(new Expr.Sum(List.of(x, minus)), new Budget(Span.beginning(Source.of("t", "")), 100));
    }

    @Test
    void aPowerOfAnySignIsMultipliedOut() {
        for (int n = -3; n <= 3; n++) {
            for (int k = -3; k <= 3; k++) {
                Expr quotient = new Expr.Quotient(
                        new Expr.Power(SINE, Rational.of(k + 4)), new Expr.Product(Collections.nCopies(4, SINE)));
                assertThat(equal(new Expr.Power(SINE, Rational.of(n)), quotient))
                        .as(n + " and " + k)
                        .isEqualTo(n == k);
            }
        }
    }

    @Test
    void seriesWithoutAClosedFormAreKnownByTheirEquationsAndNotTheirNames() {
        List<Expr> cubic = List.of(Expr.Z, new Expr.Constant(Rational.of(-1)), ExprArithmetic.ZERO, ExprArithmetic.ONE);
        Expr small = new Expr.Implicit("R", Expr.Z, cubic, Rational.ZERO);
        assertThat(equal(small, new Expr.Implicit("R", Expr.Z, cubic, Rational.ONE)))
                .isFalse();
        assertThat(equal(small, new Expr.Implicit("S", Expr.Z, cubic, Rational.ZERO)))
                .isTrue();
    }
}
