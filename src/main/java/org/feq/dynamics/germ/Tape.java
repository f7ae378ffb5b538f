package org.feq.dynamics.germ;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.feq.algebra.Algebra;
import org.feq.ball.ComplexBall;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.DiscAlgebra;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.equation.Expr;

/**
 * A straight-line program for functions of u = t^{1/d}, where z = ζ e^−t. Each step is run at one base point as it is
 * written, and the whole can be run again on balls or on discs. A step is named by its index. See
 * docs/points.md#poles-and-branch-points.
 */
final class Tape {
    /** The steps that give u and ζ. */
    static final int ROOT = 0;

    static final int POINT = 1;

    /** The bits of the values at the base point. */
    static final int PRECISION = 320;

    private sealed interface Step {}

    private record Literal(ComplexBall value) implements Step {}

    private record Apply(Expr function, int x) implements Step {}

    private record Add(int x, int y) implements Step {}

    private record Multiply(int x, int y) implements Step {}

    /** L(x), for the solution L of the linear equation. */
    private record Solve(int x) implements Step {}

    /** What a number type needs besides its arithmetic. */
    private record Machine<T>(
            Algebra<T> algebra,
            Function<ComplexBall, T> literal,
            BiFunction<Expr, T, T> apply,
            UnaryOperator<T> solve) {
        T run(Step step, List<T> values) {
            if (step instanceof Add add) {
                return algebra.add(values.get(add.x), values.get(add.y));
            } else if (step instanceof Multiply multiply) {
                return algebra.multiply(values.get(multiply.x), values.get(multiply.y));
            } else if (step instanceof Apply call) {
                return apply.apply(call.function, values.get(call.x));
            } else if (step instanceof Solve last) {
                return solve.apply(values.get(last.x));
            }
            return literal.apply(((Literal) step).value);
        }
    }

    private final Basin basin;
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> positive = new ArrayList<>();
    private final List<ComplexBall> base = new ArrayList<>();
    private final Machine<ComplexBall> atBase;

    /** An empty program, with u and ζ at the base point. */
    Tape(Basin basin, ComplexBall root, ComplexBall point) {
        this.basin = basin;
        atBase = onBalls(PRECISION);
        base.addAll(List.of(root, point));
    }

    /** The step's value at the base point. */
    ComplexBall value(int step) {
        return base.get(step);
    }

    /** The midpoint of the ball, as an exact number. */
    int literal(ComplexBall value) {
        return append(new Literal(value.withPrecision(64).midpoint()));
    }

    int apply(Expr function, int x) {
        return append(new Apply(function, x));
    }

    int add(int x, int y) {
        return append(new Add(x, y));
    }

    int multiply(int x, int y) {
        return append(new Multiply(x, y));
    }

    int solve(int x) {
        return append(new Solve(x));
    }

    /** From now on a run on discs fails unless this step has a positive real part. */
    void requirePositive(int step) {
        positive.add(step);
    }

    private int append(Step step) {
        base.add(atBase.run(step, base));
        steps.add(step);
        return base.size() - 1;
    }

    /** The values of all steps as a function of u. */
    Function<ComplexBall, List<ComplexBall>> onBalls(ComplexBall point) {
        Machine<ComplexBall> machine = onBalls(point.precision());
        return u -> run(machine, u, point);
    }

    /** The values of all steps on a disc of u; empty if one is not proved finite, or positive where it must be. */
    Optional<List<Disc>> onDisc(Disc u) {
        Machine<Disc> machine = new Machine<>(DiscAlgebra.DISCS, Disc::of, SlopeAlgebra::image, basin::image);
        List<Disc> values = run(machine, u, Disc.of(value(POINT)));
        boolean holds = values.stream().allMatch(Disc::isFinite)
                && positive.stream().allMatch(step -> values.get(step).hasPositiveRealPart());
        return holds ? Optional.of(values) : Optional.empty();
    }

    private Machine<ComplexBall> onBalls(int precision) {
        ComplexBallAlgebra algebra = new ComplexBallAlgebra(precision);
        return new Machine<>(
                algebra,
                value -> value.withPrecision(precision),
                (function, x) -> function.evaluate(algebra, x),
                new SolutionValues(basin, precision)::at);
    }

    private <T> List<T> run(Machine<T> machine, T root, T point) {
        List<T> values = new ArrayList<>(List.of(root, point));
        for (Step step : steps) {
            values.add(machine.run(step, values));
        }
        return values;
    }
}
