package org.feq.dynamics;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import org.feq.algebra.Polynomial;
import org.feq.algebra.RationalFunction;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.dynamics.basin.Obstacle;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * Proves that an expression is analytic on a disc but for a pole at one point p, and bounds its order.
 *
 * @param vanishing a function whose only zero on the disc is a simple one at p
 * @param region the disc
 */
record PoleOrder(KnownFunction vanishing, Disc region) {
    /** Raised inside the recursion where nothing is proved. */
    private static final class Unproved extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** An upper bound for the order of the pole of both expressions. */
    OptionalInt of(Expr first, Expr second) {
        try {
            return OptionalInt.of(Math.max(pole(first), pole(second)));
        } catch (Unproved e) {
            return OptionalInt.empty();
        }
    }

    private int pole(Expr expr) {
        if (SlopeAlgebra.image(expr, region).isFinite()) {
            return 0;
        }
        RationalFunction rational = RationalForm.of(expr).orElse(null);
        if (rational != null) {
            return multiplicity(rational.denominator());
        } else if (expr instanceof Expr.Sum sum) {
            return combine(sum.terms(), this::pole, Math::max);
        } else if (expr instanceof Expr.Product product) {
            return combine(product.factors(), this::pole, Integer::sum);
        } else if (expr instanceof Expr.Quotient quotient) {
            return Math.max(0, pole(quotient.numerator()) + zero(quotient.denominator()));
        } else if (expr instanceof Expr.Power power && power.exponent().isInteger()) {
            int n = power.exponent().numerator().intValueExact();
            return n >= 0 ? n * pole(power.base()) : Math.max(0, -n * zero(power.base()));
        }
        return pole(asQuotient(expr));
    }

    /** The exact order of the zero at p of an expression that has no other zero or pole on the disc. */
    private int zero(Expr expr) {
        if (SlopeAlgebra.image(expr, region).lower() > 0) {
            return 0;
        }
        RationalFunction rational = RationalForm.of(expr).orElse(null);
        if (rational != null) {
            return multiplicity(rational.numerator()) - multiplicity(rational.denominator());
        } else if (expr.equals(vanishing.expr())) {
            return 1;
        } else if (expr instanceof Expr.Product product) {
            return combine(product.factors(), this::zero, Integer::sum);
        } else if (expr instanceof Expr.Quotient quotient) {
            return zero(quotient.numerator()) - zero(quotient.denominator());
        } else if (expr instanceof Expr.Power power && power.exponent().isInteger()) {
            return power.exponent().numerator().intValueExact() * zero(power.base());
        }
        return zero(asQuotient(expr));
    }

    private static Expr asQuotient(Expr expr) {
        if (expr instanceof Expr.Call call && Obstacle.asQuotient(call) instanceof Expr.Quotient quotient) {
            return quotient;
        }
        throw new Unproved();
    }

    private static int combine(List<Expr> parts, ToIntFunction<Expr> order, IntBinaryOperator rule) {
        return parts.stream().mapToInt(order).reduce(0, rule);
    }

    /** A common factor with the vanishing polynomial has the zero p if its cofactor there has none on the disc. */
    private int multiplicity(Polynomial polynomial) {
        int count = 0;
        for (Polynomial rest = polynomial; !isUnit(rest); count++) {
            Polynomial zeros = vanishing.rational().orElseThrow(Unproved::new).numerator();
            Polynomial common = rest.gcd(zeros);
            if (common.degree() == 0 || !isUnit(zeros.quotient(common))) {
                throw new Unproved();
            }
            rest = rest.quotient(common);
        }
        return count;
    }

    private boolean isUnit(Polynomial polynomial) {
        return SlopeAlgebra.image(RationalForm.toExpr(polynomial), region).lower() > 0;
    }
}
