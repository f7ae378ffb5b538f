package org.feq.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feq.ball.Mag;
import org.feq.batch.Batch;
import org.feq.batch.BatchFunctions;
import org.feq.batch.BatchPolynomial;
import org.feq.batch.BatchSum;

/** The series of a periodic point, on batches of small w. */
public final class LocalBatches {
    private final LocalBounds bounds;
    private final BatchSolution solution;
    private final int terms;
    private final int precision;
    private final List<BatchPolynomial> polynomials;

    public LocalBatches(LocalBounds bounds, LocalSeries series, BatchSolution solution) {
        this.bounds = bounds;
        this.solution = solution;
        terms = series.terms();
        precision = series.constants().beta().precision();
        int width = 2 * BatchPolynomial.width(terms);
        polynomials = Stream.of(series.poincare(), series.homogeneous(), series.particular())
                .map(part -> BatchPolynomial.of(
                        IntStream.range(0, part.size()).mapToObj(part::get).toList(), width))
                .toList();
    }

    /** f(Π(w))/h(w) − g(w), which is b_k E(w) + w^s Λ(ln w / β). */
    public Batch singularPart(Batch w) {
        List<Batch> heads = BatchPolynomial.at(polynomials, w, solution.tolerance());
        Mag reach = w.magnitude();
        Batch poincare = heads.get(0).widen(bounds.poincare().from(terms, reach));
        Batch homogeneous = heads.get(1).widen(bounds.homogeneous().from(terms, reach));
        Batch particular = heads.get(2).widen(bounds.particular().from(terms, reach));
        return new BatchSum()
                .addProduct(solution.at(poincare), BatchFunctions.inverse(homogeneous, precision))
                .add(particular.negate())
                .value(solution.tolerance());
    }
}
