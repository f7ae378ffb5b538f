package org.feq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.asymptotics.MethodFunction;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.engine.Engine;
import org.feq.error.InvalidInputException;
import org.feq.run.Limits;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** Evaluates a function at points, with more precision where the digits do not come at once. */
record ValueAssembler(Engine engine, List<Point> points, int digits, Progress progress) {
    private static final int TRIES = 3;

    ValueAssembler {
        Limits.require("the number of points", points.size(), Limits.POINTS);
    }

    List<Value> of(Value.Function function) {
        return evaluate(
                switch (function) {
                    case F -> MethodFunction.solution(engine.lifted());
                    case LAMBDA -> MethodFunction.lambda(engine.circle("function Λ"));
                    case PI -> MethodFunction.poincare(engine.circle("function Π"));
                    case PSI -> MethodFunction.schroeder(engine.circle("function Ψ"));
                    case T -> MethodFunction.paperT(engine.circle("function T"));
                });
    }

    List<Value> periodic(int r, int residue) {
        CircleAsymptotics asymptotics = engine.circle("functions K_r");
        int period = asymptotics.circle().circle().period();
        if (residue < 0 || residue >= period) {
            throw new InvalidInputException(
                    "the residue is " + residue + ", but the classes of n are 0 to " + (period - 1));
        }
        double widest = points.stream()
                .mapToDouble(point -> Math.abs(point.im()) * 1.001)
                .max()
                .orElse(0);
        return evaluate(MethodFunction.periodic(asymptotics, r, residue, widest));
    }

    private List<Value> evaluate(MethodFunction function) {
        List<Value> values = new ArrayList<>(points.stream()
                .map(point -> new Value(point, Optional.empty(), Optional.of(function.domain())))
                .toList());
        List<Integer> open = IntStream.range(0, points.size()).boxed().toList();
        int wanted = Precision.bits(digits) + 3;
        double largest = points.stream()
                .mapToDouble(point -> point.ball(64).magnitude().log2())
                .reduce(0, Math::max);
        int precision = wanted + 80 + (int) largest;
        for (int attempt = 0; attempt < TRIES && !open.isEmpty(); attempt++, precision += precision / 2 + 128) {
            UnaryOperator<ComplexBall> at = function.atPrecision().apply(precision);
            List<Integer> batch = open;
            int bits = precision;
            List<ComplexBall> balls = Parallel.map(
                    batch.size(), i -> at.apply(points.get(batch.get(i)).ball(bits)), "evaluating", progress);
            open = new ArrayList<>();
            for (int i = 0; i < batch.size(); i++) {
                ComplexBall ball = balls.get(i);
                boolean sharp = ball.isFinite()
                        && ball.radius().compareTo(ball.magnitude().scale2(-wanted)) <= 0;
                if (ball.isFinite()) {
                    values.set(
                            batch.get(i),
                            new Value(
                                    points.get(batch.get(i)),
                                    Optional.of(ComplexEnclosure.of(ball, digits)),
                                    sharp ? Optional.empty() : Optional.of(shortfall(ball))));
                }
                if (!sharp) {
                    open.add(batch.get(i));
                }
            }
        }
        return List.copyOf(values);
    }

    private String shortfall(ComplexBall ball) {
        return ball.containsZero()
                ? "the value cannot be told from 0, so no digit of it is proved"
                : "fewer than " + digits + " digits were proved, because the value is ill-conditioned";
    }
}
