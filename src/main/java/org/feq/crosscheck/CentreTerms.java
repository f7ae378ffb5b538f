package org.feq.crosscheck;

import static org.feq.crosscheck.FloatAlgebra.log10;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.crosscheck.IteratedSum.Accuracy;
import org.feq.equation.Equation;
import org.feq.equation.PointValue;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;

/**
 * The first terms of f = Σ c_k u^k, u = z − p, at the attracting point p. A rational equation has exact ones. For any
 * other, let m = m_0 u^t + … and Q − p = λ u^d + …. Then u^k − m (Q − p)^k starts at the power min(k, dk + t), which
 * rises with k, so the c_k follow one by one. Orders and the free index are decided exactly, the values in apfloat.
 */
final class CentreTerms {
    private static final int EXACT_TERMS = 40;
    private static final int REAL_TERMS = 12;

    private final Equation equation;
    private final FloatAlgebra floats;
    private final Accuracy accuracy;
    private final RealNumber centre;
    private final int degree;
    private final int factorOrder;
    private final OptionalInt free;
    private final boolean homogeneous;
    private final int lowest;
    private final int length;
    private final List<Apcomplex> forcing;

    /** For each k from the lowest, m (Q − p)^k / u^(dk + t). */
    private final List<List<Apcomplex>> images = new ArrayList<>();

    /** f, wherever the orbit tends to p. */
    static IteratedSum solution(Equation equation, FloatAlgebra floats, Accuracy accuracy) {
        if (equation.real().isPresent()) {
            return new CentreTerms(equation, floats, accuracy).withInitialValues();
        }
        FormalSolution exact = FormalSolution.of(equation);
        List<Apcomplex> terms =
                exact.coefficients(EXACT_TERMS).stream().map(floats::constant).toList();
        return new IteratedSum(equation, floats, exact.lowestIndex(), terms, accuracy);
    }

    private CentreTerms(Equation equation, FloatAlgebra floats, Accuracy accuracy) {
        this.equation = equation;
        this.floats = floats;
        this.accuracy = accuracy;
        centre = RealNumber.of(equation.real().orElseThrow().centre());
        RealSeries a = RealSeries.of(equation.forcing(), centre);
        RealSeries m = RealSeries.of(equation.factor(), centre);
        RealSeries inner = RealSeries.of(equation.inner(), centre);
        degree = inner.valuationFrom(1).orElseThrow();
        factorOrder = m.valuation().orElseThrow();
        if (degree == 1 && (factorOrder < 0 || log10(value(inner.coefficient(1))) >= 0)) {
            throw new ArithmeticException("iterating the equation diverges near the fixed point " + centre);
        }
        free = freeIndex(m.coefficient(factorOrder), inner.coefficient(degree));
        OptionalInt forcingOrder = a.valuation();
        homogeneous = forcingOrder.isEmpty();
        int first = Math.min(0, free.orElse(0));
        while (row(first - 1) >= forcingOrder.orElse(Integer.MAX_VALUE)) {
            first--;
        }
        lowest = first;
        int last = Math.max(Math.max(0, -factorOrder), Math.max(free.orElse(0), forcingOrder.orElse(0))) + REAL_TERMS;
        length = last - row(lowest);
        forcing = values(a, row(lowest));
        List<Apcomplex> unit = values(inner, degree);
        List<Apcomplex> image = values(m, factorOrder);
        for (int k = 0; k > lowest; k--) {
            image = quotient(image, unit);
        }
        for (int k = lowest; k < last; k++) {
            images.add(image);
            image = product(image, unit);
        }
    }

    /** The k for which both k = dk + t and m_0 λ^k = 1. */
    private OptionalInt freeIndex(RealNumber factor, RealNumber slope) {
        if (degree == 1) {
            return factorOrder == 0 ? RealNumber.ONE.divide(factor).logarithm(slope) : OptionalInt.empty();
        }
        int k = -factorOrder / (degree - 1);
        return k == degree * k + factorOrder
                        && factor.multiply(slope.pow(k))
                                .subtract(RealNumber.ONE)
                                .isZero()
                ? OptionalInt.of(k)
                : OptionalInt.empty();
    }

    /** The power of u that determines c_k. */
    private int row(int k) {
        return Math.min(k, degree * k + factorOrder);
    }

    /** The terms, with this value for the free one. */
    private List<Apcomplex> solve(Apcomplex freeValue) {
        int base = row(lowest);
        List<Apcomplex> rest = new ArrayList<>(forcing);
        List<Apcomplex> terms = new ArrayList<>();
        double largest = FloatAlgebra.largest(rest);
        for (int k = lowest; k < lowest + images.size(); k++) {
            List<Apcomplex> column = new ArrayList<>(Collections.nCopies(length, Apcomplex.ZERO));
            int start = degree * k + factorOrder - base;
            for (int j = start; j < length; j++) {
                column.set(j, images.get(k - lowest).get(j - start).negate());
            }
            column.set(k - base, floats.add(column.get(k - base), floats.one()));
            int pivot = row(k) - base;
            Apcomplex term =
                    free.equals(OptionalInt.of(k)) ? freeValue : floats.divide(rest.get(pivot), column.get(pivot));
            terms.add(term);
            for (int j = pivot; j < length; j++) {
                rest.set(j, floats.subtract(rest.get(j), floats.multiply(term, column.get(j))));
            }
            largest = Math.max(largest, Math.max(log10(term), FloatAlgebra.largest(rest)));
        }
        if (FloatAlgebra.largest(rest) > largest - accuracy.digits()) {
            throw new ArithmeticException("the equation seems to have no solution as a series at " + centre);
        }
        return terms;
    }

    /** The first initial value that depends on the free term sets it, and the others are checked. */
    private IteratedSum withInitialValues() {
        List<PointValue> conditions = equation.real().orElseThrow().values();
        List<Apcomplex> terms = solve(Apcomplex.ZERO);
        if (free.isPresent()) {
            List<Apcomplex> shifted = solve(floats.one());
            Apcomplex value = null;
            for (PointValue condition : conditions) {
                Apcomplex particular = coefficient(terms, condition);
                Apcomplex change = floats.subtract(coefficient(shifted, condition), particular);
                if (value == null && log10(change) > Math.max(0, log10(particular)) - accuracy.digits() / 2.0) {
                    value = floats.divide(floats.subtract(floats.value(condition.value()), particular), change);
                }
            }
            if (value == null && !homogeneous && free.getAsInt() > 0) {
                throw new ArithmeticException("no initial value sets the free term of order " + free.getAsInt());
            }
            terms = value != null ? solve(value) : homogeneous ? shifted : terms;
        }
        for (PointValue condition : conditions) {
            Apcomplex given = floats.value(condition.value());
            double miss = log10(floats.subtract(coefficient(terms, condition), given));
            if (miss > Math.max(0, log10(given)) - accuracy.digits() / 2.0) {
                throw new ArithmeticException("the solution does not have the initial values");
            }
        }
        return new IteratedSum(equation, floats, lowest, terms, accuracy);
    }

    /** The coefficient that a condition names; if it is none of the terms, by Cauchy's formula on a small circle. */
    private Apcomplex coefficient(List<Apcomplex> terms, PointValue condition) {
        int order = condition.order();
        if (order < lowest + terms.size()
                && RealNumber.of(condition.point()).subtract(centre).isZero()) {
            return order < lowest ? Apcomplex.ZERO : terms.get(order - lowest);
        }
        Apcomplex point = floats.value(condition.point());
        Accuracy finer = new Accuracy(accuracy.digits() + order, accuracy.reach(), accuracy.steps());
        IteratedSum f = new IteratedSum(equation, floats, lowest, terms, finer);
        int count = Integer.highestOneBit(accuracy.digits() + order) * 2;
        Apcomplex radius = floats.powerOfTen(accuracy.reach() - 1.5);
        List<Apcomplex> samples = FloatTransform.roots(floats, count, count).stream()
                .map(root -> f.at(floats.add(point, floats.multiply(radius, root))))
                .toList();
        return floats.divide(
                FloatTransform.coefficients(floats, samples).get(Math.floorMod(order, count)),
                floats.power(radius, order));
    }

    private Apcomplex value(RealNumber number) {
        return floats.value(number.toExpr()).real();
    }

    private List<Apcomplex> values(RealSeries series, int first) {
        return IntStream.range(first, first + length)
                .mapToObj(k -> value(series.coefficient(k)))
                .toList();
    }

    private List<Apcomplex> product(List<Apcomplex> x, List<Apcomplex> y) {
        return IntStream.range(0, length)
                .mapToObj(k -> convolution(x, y, k, k + 1))
                .toList();
    }

    private List<Apcomplex> quotient(List<Apcomplex> x, List<Apcomplex> y) {
        List<Apcomplex> quotient = new ArrayList<>();
        for (int k = 0; k < length; k++) {
            quotient.add(floats.divide(floats.subtract(x.get(k), convolution(quotient, y, k, k)), y.get(0)));
        }
        return quotient;
    }

    /** Σ x_j y_(k−j) over j below the count. */
    private Apcomplex convolution(List<Apcomplex> x, List<Apcomplex> y, int k, int count) {
        Apcomplex sum = floats.constant(Rational.ZERO);
        for (int j = 0; j < count; j++) {
            sum = floats.add(sum, floats.multiply(x.get(j), y.get(k - j)));
        }
        return sum;
    }
}
