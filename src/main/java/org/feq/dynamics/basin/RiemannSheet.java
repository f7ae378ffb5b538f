package org.feq.dynamics.basin;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.feq.algebra.Algebra;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;

/**
 * A choice of branch for every logarithm along an orbit: with k half turns, log x means Log((−1)^k x) + kπi. Roots and
 * inverse functions count as their logarithms. See docs/basin.md#single-values.
 *
 * @param halfTurns the k that are not 0
 */
record RiemannSheet(Map<Place, Integer> halfTurns) {
    static final RiemannSheet PRINCIPAL = new RiemannSheet(Map.of());

    /** One logarithm: its step of the orbit, and its number among those of a, m and Q. */
    record Place(int step, int index) {}

    /** The steps after which all branches are principal. */
    int depth() {
        return halfTurns.keySet().stream()
                .mapToInt(place -> place.step + 1)
                .max()
                .orElse(0);
    }

    /** The algebra for one step of the orbit of a ball. */
    Algebra<ComplexBall> balls(int step, ComplexBallAlgebra principal) {
        return new TurnedAlgebra<>(principal, ComplexBall::timesI, new Counter<>(step, (place, log) -> {}));
    }

    /** Starts to follow the orbit of one disc. */
    Walk walk() {
        return new Walk();
    }

    /** Is told each principal logarithm that is taken. */
    private interface Observer<T> {
        void see(Place place, T logarithm);
    }

    /** Numbers the logarithms of one step in the order in which they are taken. */
    private final class Counter<T> implements TurnedAlgebra.Turns<T> {
        private final int step;
        private Observer<T> observer;
        private int index = -1;

        Counter(int step, Observer<T> observer) {
            this.step = step;
            this.observer = observer;
        }

        @Override
        public int next() {
            return halfTurns.getOrDefault(new Place(step, ++index), 0);
        }

        @Override
        public void taken(T principal) {
            observer.see(new Place(step, index), principal);
        }
    }

    /** Evaluates on this sheet, and finds one that agrees with it on the disc and keeps the cuts farther away. */
    final class Walk {
        private final Map<Place, Integer> turned = new HashMap<>(halfTurns);
        private final int depth = RiemannSheet.this.depth();

        int depth() {
            return depth;
        }

        /** The images of a disc under the functions of one step, which must be asked for in a fixed order. */
        BiFunction<KnownFunction, Disc, Disc> images(int step) {
            Counter<SlopeAlgebra.Slope> counter = new Counter<>(step, (place, log) -> {});
            return (function, z) -> {
                if (!function.branches()) {
                    return function.image(z);
                }
                SlopeAlgebra slopes = new SlopeAlgebra(z);
                counter.observer = (place, log) -> turn(place, slopes.range(log));
                Algebra<SlopeAlgebra.Slope> algebra = new TurnedAlgebra<>(slopes, SlopeAlgebra.Slope::timesI, counter);
                return slopes.range(function.expr().evaluate(algebra, slopes.variable()));
            };
        }

        /** Where Im Log y has one sign s and is not 0, Log y = Log(−y) + sπi. It pays from |Im| &gt; π/2 on. */
        private void turn(Place place, Disc logarithm) {
            if (logarithm.isFinite() && Math.abs(logarithm.im()) - logarithm.radius() > Math.PI / 2) {
                turned.merge(place, logarithm.im() > 0 ? 1 : -1, Integer::sum);
                turned.remove(place, 0);
            }
        }

        /** The sheet on which to go on. */
        RiemannSheet end() {
            return new RiemannSheet(Map.copyOf(turned));
        }
    }
}
