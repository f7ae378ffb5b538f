package org.feq.dynamics.basin;

import static org.feq.dynamics.basin.Trees.ONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * A part of an expression that can make it singular: a denominator, where it vanishes, or the argument of a
 * many-valued function, where it lies in (−∞, 0]. See docs/basin.md#the-trap.
 */
public record Obstacle(Expr expr, boolean branches) {
    /** All obstacles of an expression, inner ones first. */
    public static List<Obstacle> of(Expr expr) {
        List<Obstacle> found = new ArrayList<>();
        collect(expr, found);
        return found.stream()
                .filter(obstacle -> !Trees.isConstant(obstacle.expr))
                .distinct()
                .toList();
    }

    /** What makes the function singular on the disc, if anything; a branch point goes before the pole inside it. */
    public static Optional<Obstacle> at(KnownFunction function, Disc z) {
        return function.image(z).isFinite()
                ? Optional.empty()
                : of(function.expr()).stream()
                        .filter(obstacle -> SlopeAlgebra.image(obstacle.expr, z).lower() == 0)
                        .max(Comparator.comparing(Obstacle::branches));
    }

    private static void collect(Expr expr, List<Obstacle> found) {
        if (expr instanceof Expr.Sum sum) {
            sum.terms().forEach(term -> collect(term, found));
        } else if (expr instanceof Expr.Product product) {
            product.factors().forEach(factor -> collect(factor, found));
        } else if (expr instanceof Expr.Quotient quotient) {
            collect(quotient.numerator(), found);
            collect(quotient.denominator(), found);
            addDenominator(quotient.denominator(), found);
        } else if (expr instanceof Expr.Power power) {
            collect(power.base(), found);
            if (!power.exponent().isInteger()) {
                found.add(new Obstacle(power.base(), true));
            } else if (power.exponent().signum() < 0) {
                addDenominator(power.base(), found);
            }
        } else if (expr instanceof Expr.Call call) {
            Expr quotient = asQuotient(call);
            if (quotient instanceof Expr.Quotient) {
                collect(quotient, found);
                return;
            }
            collect(call.argument(), found);
            switch (call.function()) {
                case LOG -> found.add(new Obstacle(call.argument(), true));
                case ASIN, ATANH -> found.add(onePlusSquare(-1, call.argument()));
                case ATAN, ASINH -> found.add(onePlusSquare(1, call.argument()));
                default -> {}
            }
        }
    }

    private static void addDenominator(Expr denominator, List<Obstacle> found) {
        if (denominator instanceof Expr.Product product) {
            product.factors().forEach(factor -> addDenominator(factor, found));
        } else if (denominator instanceof Expr.Power power) {
            addDenominator(power.base(), found);
        } else {
            found.add(new Obstacle(denominator, false));
        }
    }

    /** The branch obstacle 1 + sign·x². */
    public static Obstacle onePlusSquare(int sign, Expr x) {
        Expr square = new Expr.Product(List.of(new Expr.Constant(Rational.of(sign)), x, x));
        return new Obstacle(new Expr.Sum(List.of(ONE, square)), true);
    }

    /** tan, sec and their kin as quotients of entire functions; any other call as it is. */
    public static Expr asQuotient(Expr.Call call) {
        Expr x = call.argument();
        Expr sin = new Expr.Call(Elementary.SIN, x);
        Expr cos = new Expr.Call(Elementary.COS, x);
        Expr sinh = new Expr.Call(Elementary.SINH, x);
        Expr cosh = new Expr.Call(Elementary.COSH, x);
        return switch (call.function()) {
            case TAN -> new Expr.Quotient(sin, cos);
            case COT -> new Expr.Quotient(cos, sin);
            case SEC -> new Expr.Quotient(ONE, cos);
            case CSC -> new Expr.Quotient(ONE, sin);
            case TANH -> new Expr.Quotient(sinh, cosh);
            case COTH -> new Expr.Quotient(cosh, sinh);
            case SECH -> new Expr.Quotient(ONE, cosh);
            case CSCH -> new Expr.Quotient(ONE, sinh);
            default -> call;
        };
    }

    /** Whether every zero of this denominator is a pole of the reduced function. */
    boolean showsIn(RationalFunction reduced) {
        return RationalForm.of(expr)
                .map(RationalFunction::numerator)
                .map(Polynomial::squareFreePart)
                .filter(zeros -> reduced.denominator().remainder(zeros).isZero())
                .isPresent();
    }
}
