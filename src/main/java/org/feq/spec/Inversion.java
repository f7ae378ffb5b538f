package org.feq.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.real.RealNumber;

/** The change of variable that makes one argument of an equation plain: z becomes the inverse of that argument. */
final class Inversion {
    private static final Map<Elementary, Elementary> INVERSES = Map.of(
            Elementary.EXP, Elementary.LOG,
            Elementary.LOG, Elementary.EXP,
            Elementary.SIN, Elementary.ASIN,
            Elementary.ASIN, Elementary.SIN,
            Elementary.TAN, Elementary.ATAN,
            Elementary.ATAN, Elementary.TAN,
            Elementary.SINH, Elementary.ASINH,
            Elementary.ASINH, Elementary.SINH,
            Elementary.TANH, Elementary.ATANH,
            Elementary.ATANH, Elementary.TANH);

    private final Scope scope;
    private final Budget budget;
    private final ExprArithmetic tidy;
    private final AnalyticAtZero germs;
    private final Expr argument;
    private final Optional<Expr> inverse;

    private Inversion(Expr argument, Scope scope, Budget budget) {
        this.scope = scope;
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
        this.germs = new AnalyticAtZero(budget, scope.variable);
        this.argument = argument;
        this.inverse = solve(argument, Expr.Z);
    }

    /** Inverts an argument that starts with λz; of two such the steeper, so that 0 attracts under the new Q. */
    static Optional<Inversion> of(Expr first, Expr second, Scope scope, Budget budget) {
        AnalyticAtZero germs = new AnalyticAtZero(budget, scope.variable);
        scope.requireValues(new Expr.Sum(List.of(first, second)), budget.place(), "an argument that must be inverted");
        boolean swap = germs.sign(steepness(second, germs).subtract(steepness(first, germs))) > 0;
        return (swap ? Stream.of(second, first) : Stream.of(first, second))
                .filter(argument -> germs.sign(steepness(argument, germs)) > 0)
                .map(argument -> new Inversion(argument, scope, budget))
                .filter(inversion -> inversion.inverse.isPresent())
                .findFirst();
    }

    private static RealNumber steepness(Expr argument, AnalyticAtZero germs) {
        return germs.leading(argument)
                .filter(first -> first.valuation() == 1)
                .map(first -> germs.decide(first.coefficient()::abs))
                .orElse(RealNumber.ZERO);
    }

    /** Whether small positive z correspond to small negative values of the new variable. */
    boolean reverses() {
        return germs.sign(germs.leading(argument).orElseThrow().coefficient()) < 0;
    }

    boolean inverts(Expr candidate) {
        return argument.equals(candidate);
    }

    /** A known function in the new variable. */
    Expr apply(Expr e) {
        return tidy.reduce(germs.substitute(e, inverse.orElseThrow()));
    }

    /**
     * The series y with y(0) = 0 and e(y) = value, where e(0) = value(0) and e'(0) ≠ 0. Functions are undone from the
     * outside in, until a rational function is left.
     */
    private Optional<Expr> solve(Expr e, Expr value) {
        if (e instanceof Expr.Variable) {
            return Optional.of(value);
        }
        List<Expr> varying = e.parts().stream()
                .filter(part -> !ExprArithmetic.isNumber(part))
                .toList();
        if (isRational(e)) {
            String name = scope.freshName("R");
            Expr zero = tidy.subtract(e.substitute(new Expr.Unknown(name, Expr.Z)), value);
            return Optional.of(new AlgebraicSeries(scope, budget, name).solve(zero, Optional.of(ExprArithmetic.ZERO)));
        } else if (varying.size() != 1) {
            return Optional.empty();
        }
        Expr part = varying.get(0);
        if (e instanceof Expr.Sum) {
            return solve(part, tidy.subtract(value, tidy.subtract(e, part)));
        } else if (e instanceof Expr.Product) {
            return solve(part, tidy.multiply(value, tidy.divide(part, e)));
        } else if (e instanceof Expr.Quotient quotient) {
            return solve(
                    part,
                    part.equals(quotient.numerator())
                            ? tidy.multiply(value, quotient.denominator())
                            : tidy.divide(quotient.numerator(), value));
        }
        int sign = germs.sign(germs.valueAtZero(part).orElse(RealNumber.ONE));
        if (e instanceof Expr.Power power && sign > 0) {
            return solve(
                    part, germs.power(value, new Expr.Constant(power.exponent().inverse())));
        } else if (e instanceof Expr.Call call) {
            // Away from 0 the principal inverse of a periodic function may be another branch.
            boolean periodic = call.function() == Elementary.SIN || call.function() == Elementary.TAN;
            return Optional.ofNullable(INVERSES.get(call.function()))
                    .filter(undo -> !periodic || sign == 0)
                    .flatMap(undo -> solve(part, germs.call(undo, value)));
        }
        return Optional.empty();
    }

    /** Whether the expression is a rational function with real coefficients. */
    private static boolean isRational(Expr e) {
        boolean arithmetic = !(e instanceof Expr.Call
                || e instanceof Expr.Implicit
                || (e instanceof Expr.Power power && !power.exponent().isInteger()));
        return ExprArithmetic.isNumber(e) || (arithmetic && e.parts().stream().allMatch(Inversion::isRational));
    }
}
