package org.feq.dynamics.local;

import java.util.function.Function;
import org.feq.algebra.Algebra;
import org.feq.dynamics.basin.Iteration.State;

/** A point w with the values Π(w), h(w) and g(w) of a {@link LocalSeries}. See docs/method.md#the-expansion. */
public record LocalValues<T>(T w, T poincare, T homogeneous, T particular) {
    /**
     * The functional equations that carry the values from w to μw.
     *
     * @param period applies L steps of the equation
     * @param multiplier μ
     * @param factor m_0
     * @param resonant b_k
     * @param index k
     */
    record Outward<T>(Algebra<T> algebra, Function<T, State<T>> period, T multiplier, T factor, T resonant, int index) {
        /** h(μw) = m_0 h(w)/M and g(μw) = (g(w) − A/h(w) + b_k w^k)/m_0, applied levels times. */
        LocalValues<T> apply(LocalValues<T> start, int levels) {
            LocalValues<T> at = start;
            for (int level = 0; level < levels; level++) {
                State<T> state = period.apply(at.poincare);
                T b = algebra.subtract(
                        algebra.divide(state.sum(), at.homogeneous),
                        algebra.multiply(resonant, algebra.power(at.w, index)));
                at = new LocalValues<>(
                        algebra.multiply(at.w, multiplier),
                        state.point(),
                        algebra.divide(algebra.multiply(at.homogeneous, factor), state.weight()),
                        algebra.divide(algebra.subtract(at.particular, b), factor));
            }
            return at;
        }
    }
}
