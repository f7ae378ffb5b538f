package org.feq.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.equation.PointValue;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;

/** The formulas that a reader needs beside the equation: its initial values, and what its names stand for. */
final class Legend {
    private static final int MOST_PRIMES = 3;

    private Legend() {}

    /** As in f'(p) = 1; a later or a Laurent coefficient at 0 as [z^5] f(z) = 1. */
    static ClosedForm condition(PointValue value, String function, String variable) {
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

    /** p = Q(p) for each point that has only a name, and the polynomial and the value at 0 of each such series. */
    static List<ClosedForm> definitions(Family family, Map<Expr, Expr> fixedPoints, String variable) {
        List<ClosedForm> formulas = new ArrayList<>();
        fixedPoints.forEach((map, point) -> {
            if (point instanceof Expr.Real) {
                formulas.add(ExprPrinter.equality(point, map.substitute(point), variable));
            }
        });
        Map<String, Expr.Implicit> series = new LinkedHashMap<>();
        List.of(family.forcing(), family.factor(), family.inner()).forEach(part -> findSeries(part, series));
        series.forEach((name, implicit) -> {
            Expr y = new Expr.Unknown(name, Expr.Z);
            List<Expr> terms = new ArrayList<>(List.of(implicit.polynomial().get(0)));
            for (int k = 1; k < implicit.polynomial().size(); k++) {
                terms.add(new Expr.Product(List.of(implicit.polynomial().get(k), new Expr.Power(y, Rational.of(k)))));
            }
            formulas.add(ExprPrinter.equality(new Expr.Sum(terms), ExprArithmetic.ZERO, variable));
            formulas.add(condition(
                    new PointValue(ExprArithmetic.ZERO, 0, new Expr.Constant(implicit.start())), name, variable));
        });
        return formulas;
    }

    private static void findSeries(Expr e, Map<String, Expr.Implicit> series) {
        if (e instanceof Expr.Implicit implicit && series.putIfAbsent(implicit.name(), implicit) == null) {
            implicit.polynomial().forEach(part -> findSeries(part, series));
        }
        e.parts().forEach(part -> findSeries(part, series));
    }
}
