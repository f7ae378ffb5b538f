package org.feq.coefficients.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.algebra.RationalFunction;
import org.feq.run.Interruption;
import org.feq.run.Progress;

/**
 * The equation f = a + m f(Q) as a triangular system for the Laurent coefficients of f, solved row by row.
 *
 * @param forcing a
 * @param factor m
 * @param inner Q
 * @param pivots the shape of the system
 * @param freeValue the value of the free coefficient, if there is one
 */
public record LinearSystem(
        KnownSeries forcing, KnownSeries factor, KnownSeries inner, Pivots pivots, Rational freeValue) {
    static final String STAGE = "exact coefficients";

    /** With more terms than this, a recurrence for each column costs more than products in blocks. */
    private static final int SHORT_TERMS = 48;

    /** Comparing the coefficients of z^row gives 0 = residual, whatever the later unknowns are. */
    public static final class Clash extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final int row;
        public final transient Rational residual;

        Clash(int row, Rational residual) {
            super(null, null, false, false);
            this.row = row;
            this.residual = residual;
        }
    }

    public LinearSystem withFreeValue(Rational value) {
        return new LinearSystem(forcing, factor, inner, pivots, value);
    }

    /** The solution has no term below this index. */
    public int firstIndex() {
        int first = Math.min(
                forcedIndex(),
                freeValue.isZero() ? Integer.MAX_VALUE : pivots.free().orElse(Integer.MAX_VALUE));
        return first == Integer.MAX_VALUE ? 0 : first;
    }

    /** The index of the lowest term that a ≠ 0 brings about. */
    public int forcedIndex() {
        return forcing.valuation() == Laurent.EXACT ? Integer.MAX_VALUE : pivots.firstIndexFrom(forcing.valuation());
    }

    /** Solving up to this index meets the free coefficient and every clash. */
    public int decidingIndex() {
        return forcing.valuation() == Laurent.EXACT ? firstIndex() : Math.max(firstIndex(), pivots.lastCritical());
    }

    /** The solution below z^(to + 1). */
    public Laurent solve(int to, Progress progress) {
        int first = firstIndex();
        if (to < first) {
            return Laurent.ZERO.truncate(to + 1);
        }
        int end = pivots.row(to) + 1;
        Laurent a = forcing.series().apply(end);
        ComposedSeries image = image(first, end);
        long base = pivots.imageRow(first);
        List<Rational> f = new ArrayList<>();
        for (int row = Math.min(a.valuation(), pivots.row(first)); row < end; row++) {
            Interruption.check();
            int k = first + f.size();
            Rational residual =
                    a.coefficient(row).add(row < base ? Rational.ZERO : image.coefficient((int) (row - base)));
            if (row >= first && row < k) {
                residual = residual.subtract(f.get(row - first));
            }
            Rational pivot = row == pivots.row(k) ? pivots.pivot(k) : Rational.ZERO;
            if (pivot.isZero() && !residual.isZero()) {
                throw new Clash(row, residual);
            }
            if (row == pivots.row(k)) {
                f.add(pivot.isZero() ? freeValue : residual.divide(pivot));
                image.append(f.get(k - first));
                progress.update(STAGE, f.size(), to - first + 1L);
            }
        }
        return Laurent.of(first, Polynomial.of(f), to + 1);
    }

    /** How the columns m Q^k are formed. */
    enum Route {
        RATIONAL,
        DIFFERENTIAL,
        BLOCKS
    }

    Route route() {
        if (isShort(inner.rational())) {
            return Route.RATIONAL;
        }
        return isShort(inner.logDerivative().get())
                        && isShort(factor.logDerivative().get())
                ? Route.DIFFERENTIAL
                : Route.BLOCKS;
    }

    private static boolean isShort(Optional<RationalFunction> function) {
        return function.isPresent() && function.get().termCount() <= SHORT_TERMS;
    }

    /** m Σ f_k Q^k over k ≥ first, below z^end, divided by the power of z with which m Q^first starts. */
    private ComposedSeries image(int first, int end) {
        long base = pivots.imageRow(first);
        if (base >= end) {
            return ColumnImage.of(ClearedSeries.of(Polynomial.ZERO), ClearedSeries.of(Polynomial.ZERO), 1, 0);
        }
        int length = (int) (end - base);
        Route route = route();
        if (route == Route.DIFFERENTIAL) {
            return new ColumnImage(new DifferentialColumns(factor, inner, first), Rational.ONE, pivots.d(), length);
        }
        Laurent q = inner.terms(length);
        Polynomial column =
                factor.terms(length).multiply(q.pow(first, length), length).unit();
        if (route == Route.RATIONAL) {
            return ColumnImage.of(column, inner.rational().orElseThrow(), length);
        }
        return new BlockImage(column, q.unit().truncate(length), pivots.d(), length, count ->
                (int) (pivots.row(first + count) - base));
    }
}
