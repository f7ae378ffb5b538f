package org.feq.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.real.RealNumber;
import org.feq.spec.AnalyticAtZero.Leading;

/**
 * Where the solutions of a linear equation with Q(0) = 0 start, exactly also for real constants. With m = c z^w + … and
 * Q = λ z^d + …, coefficient k multiplies z^k − m Q^k; see docs/coefficients.md#which-equations-have-a-solution.
 */
final class FirstTerms {
    private final Family family;
    private final AnalyticAtZero germs;
    private final Leading m;
    private final Leading q;

    FirstTerms(Family family, AnalyticAtZero germs) {
        this.family = family;
        this.germs = germs;
        this.m = germs.leading(family.factor()).orElseThrow();
        this.q = germs.leading(family.inner()).orElseThrow();
    }

    /** The index of the free coefficient. */
    OptionalInt free() {
        if (isTangent()) {
            return germs.decide(() -> FormalSolution.freeIndex(rational(Map.of())));
        } else if (q.valuation() > 1) {
            int k = -m.valuation() / (q.valuation() - 1);
            return imageRow(k) == k && germs.sign(pivot(k)) == 0 ? OptionalInt.of(k) : OptionalInt.empty();
        }
        return m.valuation() != 0 || isUnit(q.coefficient())
                ? OptionalInt.empty()
                : germs.decide(() -> m.coefficient().pow(-1).logarithm(q.coefficient()));
    }

    /** The first term of the solution whose free coefficient is 0; an InvalidInputException if there is no solution. */
    Optional<Leading> forced() {
        Optional<Leading> a = germs.leading(family.forcing());
        if (a.isEmpty()) {
            return a;
        }
        int row = a.get().valuation();
        if (germs.hasRationalSeries(parts())) {
            OptionalInt free = free();
            FormalSolution solution =
                    FormalSolution.of(rational(free.isPresent() ? Map.of(free.getAsInt(), Rational.ZERO) : Map.of()));
            int k = solution.valuation();
            return Optional.of(
                    new Leading(k, RealNumber.of(solution.coefficients(k).get(k - solution.lowestIndex()))));
        }
        int k = Math.max(row, -Math.floorDiv(m.valuation() - row, q.valuation()));
        if (Math.min(k, imageRow(k)) != row || germs.sign(pivot(k)) == 0) {
            throw new InvalidInputException("the first term of a cannot cancel");
        }
        return Optional.of(new Leading(k, a.get().coefficient().divide(pivot(k))));
    }

    boolean hasSolutionWithoutPole() {
        try {
            return forced().map(first -> first.valuation() >= 0).orElse(true);
        } catch (InvalidInputException none) {
            return false;
        }
    }

    private int imageRow(int k) {
        return m.valuation() + q.valuation() * k;
    }

    private RealNumber pivot(int k) {
        RealNumber diagonal = k <= imageRow(k) ? RealNumber.ONE : RealNumber.ZERO;
        return k < imageRow(k)
                ? diagonal
                : diagonal.subtract(germs.decide(
                        () -> m.coefficient().multiply(q.coefficient().pow(k))));
    }

    /** Whether c and λ are ±1 at w = 0 and d = 1, so that later terms decide. */
    private boolean isTangent() {
        return q.valuation() == 1 && m.valuation() == 0 && isUnit(q.coefficient()) && isUnit(m.coefficient());
    }

    private boolean isUnit(RealNumber x) {
        return germs.sign(x.multiply(x).subtract(RealNumber.ONE)) == 0;
    }

    private Expr parts() {
        return new Expr.Sum(List.of(family.forcing(), family.factor(), family.inner()));
    }

    private Equation rational(Map<Integer, Rational> values) {
        if (!germs.hasRationalSeries(parts())) {
            throw new OutsideMethodException(
                    "0 is a neutral fixed point of the inner argument, and the terms are not rational");
        }
        return new Equation(family.forcing(), family.factor(), family.inner(), values, false);
    }
}
