package org.feq.coefficients.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.run.Parallel;

/**
 * Baby steps and giant steps (Brent and Kung) for any series Q = z^d U. A finished block of B coefficients adds
 * G Q^i · Σ c_(i+j) Q^j with two long products; short columns serve the few rows that are read before that.
 */
final class BlockImage implements ComposedSeries {
    private final ClearedSeries unit;
    private final int d;
    private final int length;
    private final int blockSize;
    private final IntUnaryOperator rowsRead;
    private final List<ClearedSeries> powers = new ArrayList<>();
    private final List<Rational> block = new ArrayList<>();
    private final SeriesSum finished;
    private ClearedSeries giant;
    private int index;
    private ComposedSeries current;

    /** {@code rowsRead} bounds the rows that are read before a given number of coefficients has been appended. */
    BlockImage(Polynomial first, Polynomial unit, int d, int length, IntUnaryOperator rowsRead) {
        this.unit = ClearedSeries.of(unit);
        this.d = d;
        this.length = length;
        this.blockSize = (int) Math.ceil(Math.sqrt((double) length / d));
        this.rowsRead = rowsRead;
        this.finished = new SeriesSum(length);
        this.giant = ClearedSeries.of(first);
        this.current = startBlock();
        tabulatePowers();
    }

    /** U^0 … U^B, doubling the table in each round. */
    private void tabulatePowers() {
        powers.add(ClearedSeries.of(Polynomial.ONE));
        powers.add(unit);
        while (powers.size() <= blockSize) {
            int top = powers.size() - 1;
            powers.addAll(Parallel.map(
                    Math.min(top, blockSize - top),
                    j -> powers.get(top).multiply(powers.get(j + 1), length - d * (top + j + 1))));
        }
    }

    private ComposedSeries startBlock() {
        return ColumnImage.of(giant, unit, d, Math.min(length, rowsRead.applyAsInt(index + blockSize)) - d * index);
    }

    @Override
    public void append(Rational coefficient) {
        int remaining = length - d * index;
        if (remaining <= 0) {
            return;
        }
        current.append(coefficient);
        block.add(coefficient);
        if (block.size() == blockSize) {
            ClearedSeries sum = blockSum(remaining);
            List<ClearedSeries> products = Parallel.map(
                    2,
                    task -> task == 0
                            ? giant.multiply(sum, remaining)
                            : giant.multiply(powers.get(blockSize), remaining - d * blockSize));
            finished.add(Rational.ONE, (long) d * index, products.get(0));
            giant = products.get(1);
            index += blockSize;
            block.clear();
            current = startBlock();
        }
    }

    private ClearedSeries blockSum(int terms) {
        SeriesSum sum = new SeriesSum(terms);
        for (int j = 0; j < blockSize; j++) {
            sum.add(block.get(j), (long) d * j, powers.get(j));
        }
        return sum.sum();
    }

    @Override
    public Rational coefficient(int n) {
        return finished.coefficient(n).add(current.coefficient(n - d * index));
    }
}
