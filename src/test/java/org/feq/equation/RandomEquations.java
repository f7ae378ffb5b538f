package org.feq.equation;

import java.util.List;
import java.util.Random;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;

/** Seeded random a, m and Q of every kind that the solver tells apart. */
public final class RandomEquations {
    private static final List<Rational> LEADING =
            List.of(Rational.ONE, Rational.ONE, Rational.of(-1), Rational.HALF, Rational.of(2), Rational.of(-4));

    private final Random random;

    public RandomEquations(long seed) {
        random = new Random(seed);
    }

    public int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    Rational number() {
        return Rational.of(between(-3, 3), random.nextInt(5) == 0 ? between(2, 3) : 1);
    }

    public Polynomial polynomial(int degree) {
        return Polynomial.tabulate(degree + 1, k -> number());
    }

    /** c z^valuation (1 + …), rational unless a function is allowed. */
    public Expr function(int valuation, boolean transcendental) {
        Expr unit = unit(2);
        if (random.nextBoolean()) {
            unit = new Expr.Quotient(unit, unit(2));
        }
        if (transcendental && random.nextBoolean()) {
            Expr factor = random.nextBoolean()
                    ? new Expr.Call(random.nextBoolean() ? Elementary.EXP : Elementary.COS, Expr.Z)
                    : new Expr.Power(unit(1), Rational.HALF);
            unit = new Expr.Product(List.of(unit, factor));
        }
        Expr leading = new Expr.Constant(LEADING.get(random.nextInt(LEADING.size())));
        return new Expr.Product(List.of(leading, new Expr.Power(Expr.Z, Rational.of(valuation)), unit));
    }

    private Expr unit(int maxDegree) {
        return RationalForm.toExpr(
                polynomial(random.nextInt(maxDegree)).shift(1).add(Polynomial.ONE));
    }
}
