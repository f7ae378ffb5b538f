package org.feq.dynamics.series;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.feq.algebra.Rational;
import org.feq.coefficients.CoefficientNames;
import org.feq.coefficients.FormalSolution;
import org.feq.dynamics.basin.Centre;
import org.feq.dynamics.basin.Iteration;
import org.feq.equation.Expr;
import org.feq.error.InvalidInputException;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;
import org.feq.run.Limits;

/**
 * The first coefficients c_n of a solution at the attracting point p, as exact real numbers. They are found row by row,
 * where row n compares the coefficients of (z − p)^n. An instance belongs to one thread. See
 * docs/basin.md#the-series-at-p.
 */
final class ExactHead {
    private final Iteration iteration;
    private final Diagonal diagonal;
    private final OptionalInt free;
    private final RealNumber freeValue;
    private final CoefficientNames names;
    private final RealSeries forcing;
    private final int firstRow;
    private final TreeMap<Integer, Column> columns = new TreeMap<>();
    private int row;

    /** A coefficient c_k that is not written as 0, and the series m (Q − p)^k. */
    private record Column(RealNumber coefficient, RealSeries series) {}

    /** The free coefficient, if there is one, gets the given value. */
    ExactHead(Iteration iteration, Diagonal diagonal, RealNumber freeValue, CoefficientNames names) {
        this.iteration = iteration;
        this.diagonal = diagonal;
        this.freeValue = freeValue;
        this.names = names;
        free = diagonal.free();
        Centre centre = iteration.centre();
        forcing = centre.series(iteration.forcing().written());
        int forced = iteration.forcing().isZero()
                ? 0
                : centre.leadingTerm(iteration.forcing().written()).exponent();
        firstRow = Math.min(Math.min(0, forced), free.orElse(0));
        row = firstRow;
    }

    /** The row after which every pivot is known not to vanish, and no row is a mere condition. */
    int decidingIndex() {
        return Math.max(firstRow - 1, free.orElse(diagonal.crossing().orElse(firstRow - 1)));
    }

    /** 0, or the lowest negative index whose coefficient is not 0. */
    int lowestIndex() {
        int n = firstRow;
        while (n < 0 && coefficient(n).isZero()) {
            n++;
        }
        return n;
    }

    RealNumber coefficient(int n) {
        int last = Math.max(n, decidingIndex());
        Limits.require(
                "the number of terms that must be found as exact real numbers",
                (long) last - firstRow,
                FormalSolution.DECIDING_TERMS);
        for (; row <= last; row++) {
            solveRow();
        }
        return known(n);
    }

    private RealNumber known(int n) {
        Column column = columns.get(n);
        return column == null ? RealNumber.ZERO : column.coefficient;
    }

    private void solveRow() {
        RealNumber rest = forcing.coefficient(row).subtract(known(row));
        for (Map.Entry<Integer, Column> entry : columns.entrySet()) {
            if (diagonal.start(entry.getKey()) <= row) {
                Column column = entry.getValue();
                rest = rest.add(column.coefficient.multiply(column.series.coefficient(row)));
            }
        }
        int above = row - diagonal.factorOrder();
        if (diagonal.start(row) > row) {
            set(row, rest);
        } else if (diagonal.start(row) == row && !free.equals(OptionalInt.of(row))) {
            set(row, rest.equals(RealNumber.ZERO) ? rest : rest.divide(RealNumber.ONE.subtract(diagonal.entry(row))));
        } else if (diagonal.start(row) < row && above % diagonal.innerOrder() == 0) {
            int k = above / diagonal.innerOrder();
            set(k, rest.negate().divide(diagonal.entry(k)));
        } else if (!rest.isZero()) {
            throw new InvalidInputException("the equation has no solution as a power or Laurent series at "
                    + names.point() + ": comparing the coefficients of " + names.power(row) + " gives 0 = " + rest);
        } else if (diagonal.start(row) == row) {
            set(row, freeValue);
        }
    }

    private void set(int k, RealNumber value) {
        if (!value.equals(RealNumber.ZERO)) {
            Centre centre = iteration.centre();
            Expr power = new Expr.Power(centre.subtractedFrom(iteration.inner().written()), Rational.of(k));
            Expr column = new Expr.Product(List.of(iteration.factor().written(), power));
            columns.put(k, new Column(value, centre.series(column)));
        }
    }
}
