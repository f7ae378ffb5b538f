package org.feq;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.feq.Analysis.Quantity;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.KnownFunction;
import org.feq.engine.Engine;
import org.feq.symbolic.ClosedConstants;

/** The constants of an expansion, as balls beside their closed forms. */
record ConstantAssembler(Engine engine, int digits) {
    /** Those that apply. */
    List<Analysis.Constant> list(ClosedConstants closed) {
        List<Analysis.Constant> constants = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            value(quantity)
                    .ifPresent(value -> constants.add(new Analysis.Constant(
                            quantity,
                            value,
                            closedForm(quantity, closed)
                                    .map(Formula::of)
                                    .filter(form -> !form.text().equals("1/q") || quantity != Quantity.GROWTH))));
        }
        return constants;
    }

    /** The value, if the constant applies. */
    Optional<Enclosure> value(Quantity quantity) {
        Asymptotics asymptotics = engine.asymptotics();
        Iteration iteration = engine.basin().iteration();
        Optional<CircleAsymptotics> circle = asymptotics.circle();
        Optional<CircleAsymptotics> single =
                circle.filter(found -> found.circle().circle().period() == 1);
        boolean unit = iteration.factor().isOne();
        Optional<IntFunction<Ball>> value =
                switch (quantity) {
                    case RADIUS -> Optional.of(asymptotics::radius);
                    case GROWTH -> Optional.of(bits -> asymptotics.radius(bits).inverse());
                    case MULTIPLIER -> circle.map(found -> found::multiplier);
                    case SECOND_DERIVATIVE ->
                        single.map(found ->
                                bits -> taylor(iteration.inner(), 2, bits).scale2(1));
                    case BETA -> circle.map(found -> found::beta);
                    case FACTOR ->
                        single.filter(found -> !unit).map(found -> bits -> taylor(iteration.factor(), 0, bits));
                    case EXPONENT -> circle.map(found -> found::exponent);
                    case ALPHA ->
                        single.filter(found -> unit
                                        && !taylor(iteration.forcing(), 0, Precision.working(digits))
                                                .containsZero())
                                .map(found -> bits -> found.beta(bits)
                                        .divide(taylor(iteration.forcing(), 0, bits))
                                        .negate());
                };
        return value.map(function -> SpectrumAssembler.constant(function, digits));
    }

    /** Coefficient k of a function's Taylor series at q. */
    private Ball taylor(KnownFunction function, int k, int bits) {
        BallSeries q = BallSeries.variableAt(ComplexBall.of(engine.asymptotics().radius(bits)));
        return function.expr()
                .evaluate(new BallSeriesAlgebra(k + 1, bits), q)
                .get(k)
                .re();
    }

    private static Optional<org.feq.formula.ClosedForm> closedForm(Quantity quantity, ClosedConstants closed) {
        return switch (quantity) {
            case RADIUS -> closed.point();
            case GROWTH -> closed.reciprocal();
            case MULTIPLIER -> closed.multiplier();
            case SECOND_DERIVATIVE -> closed.secondDerivative();
            case BETA -> closed.beta();
            case FACTOR -> closed.factor();
            case EXPONENT -> closed.exponent();
            case ALPHA -> closed.alpha();
        };
    }
}
