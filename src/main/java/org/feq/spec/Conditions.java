package org.feq.spec;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.PointValue;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;

/** Initial values as formulas for readers. */
final class Conditions {
    private static final int MOST_PRIMES = 3;

    private Conditions() {}

    /** As in f'(p) = 1; a later or a Laurent coefficient at 0 as [z^5] f(z) = 1. */
    static ClosedForm formula(PointValue value, String function, String variable) {
        int n = value.order();
        MathNode name = SymbolNames.user(function);
        if (n < 0 || (n > MOST_PRIMES && ExprArithmetic.isZero(value.point()))) {
            MathNode z = SymbolNames.user(variable);
            MathNode coefficient = new MathNode.Row(List.of(
                    SymbolNames.operator("[", "[", "["),
                    new MathNode.Power(z, Rational.of(n)),
                    SymbolNames.operator("]", "]", "]"),
                    new MathNode.Apply(name, z)));
            return new ClosedForm(new MathNode.Equality(coefficient, ExprPrinter.lower(value.value(), variable)));
        }
        MathNode derivative = n == 0
                ? name
                : new MathNode.Row(List.of(name, SymbolNames.operator("'".repeat(n), "'".repeat(n), "'".repeat(n))));
        BigInteger factorial =
                IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
        return new ClosedForm(new MathNode.Equality(
                new MathNode.Apply(derivative, ExprPrinter.lower(value.point(), variable)),
                ExprPrinter.lower(
                        new Expr.Product(List.of(new Expr.Constant(Rational.of(factorial)), value.value())),
                        variable)));
    }
}
