package org.feq.dynamics.germ;

import java.util.List;
import java.util.Optional;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.ball.ComplexBall;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Obstacle;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * Evaluates a, m or Q near a point y, and marks each part that is proved to vanish at y: the function whose simple zero
 * defines y, and every polynomial that shares that zero with it. See docs/points.md#poles-and-branch-points.
 *
 * @param vanishing that function; empty if nothing is known to vanish
 * @param point y
 */
record SingularWalk(PuiseuxAlgebra algebra, Optional<KnownFunction> vanishing, ComplexBall point) {
    private static final Expr ONE = new Expr.Constant(Rational.ONE);

    /** The expression at z, which is y + O(t). */
    Puiseux of(Expr expr, Puiseux z) {
        Puiseux value = byParts(expr, z);
        int order = orderAtPoint(expr);
        return order > 0 ? algebra.vanishing(value, order) : value;
    }

    private Puiseux byParts(Expr expr, Puiseux z) {
        if (expr instanceof Expr.Sum sum) {
            return RationalForm.isRational(expr) && Obstacle.of(expr).isEmpty()
                    ? algebra.entire(expr, z, 0)
                    : sum.terms().stream()
                            .map(term -> of(term, z))
                            .reduce(algebra::add)
                            .orElseThrow();
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(factor -> of(factor, z))
                    .reduce(algebra::multiply)
                    .orElseThrow();
        } else if (expr instanceof Expr.Quotient quotient) {
            return algebra.divide(of(quotient.numerator(), z), of(quotient.denominator(), z));
        } else if (expr instanceof Expr.Power power) {
            return new Expr.Power(Expr.Z, power.exponent()).evaluate(algebra, of(power.base(), z));
        } else if (expr instanceof Expr.Call call) {
            return ofCall(call, z);
        }
        return expr.evaluate(algebra, z);
    }

    /** The inverse functions are written so that 1 ± x², which vanishes at their branch points, stands by itself. */
    private Puiseux ofCall(Expr.Call call, Puiseux z) {
        if (Obstacle.asQuotient(call) instanceof Expr.Quotient quotient) {
            return of(quotient, z);
        }
        Expr x = call.argument();
        Puiseux value = of(x, z);
        return switch (call.function()) {
            case ATAN -> algebra.atan(value, of(onePlusSquare(1, x), z));
            case ASINH ->
                algebra.log(algebra.add(value, algebra.fractionalPower(of(onePlusSquare(1, x), z), Rational.HALF)));
            case ASIN -> {
                Puiseux cosine = algebra.fractionalPower(of(onePlusSquare(-1, x), z), Rational.HALF);
                Puiseux half = algebra.atan(algebra.divide(value, algebra.add(algebra.one(), cosine)));
                yield algebra.add(half, half);
            }
            case ATANH -> {
                Expr minus = new Expr.Product(List.of(new Expr.Constant(Rational.of(-1)), x));
                Puiseux above = algebra.log(of(new Expr.Sum(List.of(ONE, x)), z));
                Puiseux below = algebra.log(of(new Expr.Sum(List.of(ONE, minus)), z));
                yield algebra.multiply(algebra.constant(Rational.HALF), algebra.subtract(above, below));
            }
            default -> call.function().apply(algebra, value);
        };
    }

    private static Expr onePlusSquare(int sign, Expr x) {
        return Obstacle.onePlusSquare(sign, x).expr();
    }

    /** A lower bound for the order of the zero at y, where only cancellation gives one; else 0. */
    private int orderAtPoint(Expr expr) {
        if (vanishing.isEmpty()) {
            return 0;
        }
        if (vanishing.get().rational().isEmpty()) {
            return expr.equals(vanishing.get().expr()) ? 1 : 0;
        }
        Optional<RationalFunction> rational = expr instanceof Expr.Sum ? RationalForm.of(expr) : Optional.empty();
        if (rational.isEmpty()
                || rational.get().isZero()
                || mayVanish(rational.get().denominator())) {
            return 0;
        }
        // A common factor with the vanishing polynomial has the zero y if its cofactor there has not.
        Polynomial zeros = vanishing.get().rational().get().numerator();
        int count = 0;
        for (Polynomial rest = rational.get().numerator(); mayVanish(rest); count++) {
            Polynomial common = rest.gcd(zeros);
            if (mayVanish(zeros.quotient(common))) {
                break;
            }
            rest = rest.quotient(common);
        }
        return count;
    }

    private boolean mayVanish(Polynomial polynomial) {
        return polynomial
                .evaluate(new ComplexBallAlgebra(Tape.PRECISION), point)
                .containsZero();
    }
}
