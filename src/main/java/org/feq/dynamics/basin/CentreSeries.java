package org.feq.dynamics.basin;

import java.util.List;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.coefficients.FormalSolution;

/** The solution as a Laurent series Σ c_n (z − p)^n at the attracting point p. See docs/basin.md#the-series-at-p. */
public interface CentreSeries {
    /** 0, or less if there may be a pole at p. */
    int lowestIndex();

    /** c_n for n = lowestIndex() … to, computed at the precision. */
    List<Ball> balls(int to, int precision);

    /** The same exactly, for a rational equation. */
    Optional<List<Rational>> rationals(int to);

    /** The series of a rational equation. */
    record Exact(FormalSolution solution) implements CentreSeries {
        @Override
        public int lowestIndex() {
            return solution.lowestIndex();
        }

        @Override
        public List<Ball> balls(int to, int precision) {
            return solution.coefficients(to).stream()
                    .map(c -> ComplexBallAlgebra.ball(c, precision))
                    .toList();
        }

        @Override
        public Optional<List<Rational>> rationals(int to) {
            return Optional.of(solution.coefficients(to));
        }
    }
}
