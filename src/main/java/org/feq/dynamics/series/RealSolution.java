package org.feq.dynamics.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feq.ball.Ball;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.SimpleZero;
import org.feq.coefficients.CoefficientNames;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.Iteration;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.equation.PointValue;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.formula.ExprPrinter;
import org.feq.real.RealNumber;
import org.feq.run.Trace;

/**
 * The solution of an equation that is not rational: the one that is analytic, or has a pole, at the attracting point p.
 * If a coefficient t is free, the solutions are P + t H, and an initial value or a default picks one. See
 * docs/basin.md#initial-values.
 */
public final class RealSolution {
    private static final int BITS = SimpleZero.LOW_PRECISION;

    /** A value of H that shows no digit at this precision is not divided by. */
    private static final int MOST_BITS = 16 * BITS;

    /** How near 1 the product m(p) Q'(p)^k must be to look like a rounded constant. */
    private static final double NEAR_MISS = 0.05;

    private final Iteration iteration;
    private final Diagonal diagonal;
    private final OptionalInt free;
    private final boolean exponential;
    private final CoefficientNames names;
    private final List<String> notes = new ArrayList<>();
    private final Basin basin;

    /** Solves the equation; the names are the user's, for messages. */
    public RealSolution(Equation equation, String function, String variable) {
        Equation.Real real = equation.real().orElseThrow();
        names = new CoefficientNames(function, variable, ExprPrinter.text(real.centre(), variable));
        iteration = Iteration.of(equation);
        diagonal = Diagonal.of(iteration);
        free = diagonal.free();
        exponential = equation.exponential();
        Trace.note(
                "attracting point %s; %s",
                iteration.centre(), free.isEmpty() ? "no free coefficient" : freeName() + " is free");
        if (free.isEmpty() && iteration.forcing().isZero() && equation.lift() instanceof Lift.Identity) {
            throw new InvalidInputException("only " + function + " = 0 solves the equation" + whyNoneIsFree());
        }
        List<PointValue> sorted = real.values().stream()
                .sorted(Comparator.comparingInt(PointValue::order))
                .toList();
        basin = solve(
                sorted.stream().filter(v -> v.point().equals(real.centre())).toList(),
                sorted.stream().filter(v -> !v.point().equals(real.centre())).toList());
        int lowest = equation.lift() instanceof Lift.Identity
                ? basin.lowestIndex()
                : equation.lift().valuation();
        if (exponential && lowest < 0) {
            throw new InvalidInputException("the solution has the term " + names.power(lowest)
                    + ", so it is no exponential generating function");
        }
    }

    public Basin basin() {
        return basin;
    }

    /** Sentences for the user, such as that a free coefficient was set by default. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private Basin solve(List<PointValue> central, List<PointValue> elsewhere) {
        ExactHead particular = head(iteration, RealNumber.ZERO);
        Optional<RealNumber> exact = free.isEmpty() ? Optional.of(RealNumber.ZERO) : fixedAtCentre(particular, central);
        if (exact.isEmpty() && elsewhere.isEmpty()) {
            exact = Optional.of(byDefault(particular));
        }
        ExactHead head = exact.map(t -> head(iteration, t)).orElse(particular);
        for (PointValue value : central) {
            RealNumber found = head.coefficient(value.order());
            if (!found.subtract(RealNumber.of(value.value())).isZero()) {
                throw cannotHold(value, found.toString());
            }
        }
        Basin solution = exact.isPresent() ? basin(iteration, head) : fixedElsewhere(particular, elsewhere.get(0));
        elsewhere.stream().skip(exact.isPresent() ? 0 : 1).forEach(value -> refuseSurplus(solution, value));
        return solution;
    }

    private ExactHead head(Iteration equation, RealNumber freeValue) {
        return new ExactHead(equation, diagonal, freeValue, names);
    }

    /** t, from the first value at p that depends on it. */
    private Optional<RealNumber> fixedAtCentre(ExactHead particular, List<PointValue> central) {
        ExactHead direction = head(iteration.homogeneous(), RealNumber.ONE);
        return central.stream()
                .filter(value -> !direction.coefficient(value.order()).isZero())
                .findFirst()
                .map(value -> RealNumber.of(value.value())
                        .subtract(particular.coefficient(value.order()))
                        .divide(direction.coefficient(value.order())));
    }

    private RealNumber byDefault(ExactHead particular) {
        boolean homogeneous = iteration.forcing().isZero();
        int index = free.getAsInt();
        // This solves the rows up to the free one, so that an equation without a solution is named as such.
        particular.coefficient(index);
        if (!homogeneous && (index > 0 || (index < 0 && particular.lowestIndex() < 0))) {
            throw new InvalidInputException("the equation leaves " + freeName() + " free; set it, or another value of "
                    + names.function() + ", with a line such as\n    " + freeName() + " = 1");
        }
        notes.add("The equation leaves " + freeName() + " free; it is taken to be " + (homogeneous ? 1 : 0) + ".");
        return homogeneous ? RealNumber.ONE : RealNumber.ZERO;
    }

    private Basin basin(Iteration equation, ExactHead head) {
        int lowest = head.lowestIndex();
        List<RealNumber> exact = coefficients(head, lowest);
        return new Basin(equation, new BallRecurrence(equation, diagonal, lowest, bits -> balls(exact, bits)));
    }

    private static List<RealNumber> coefficients(ExactHead head, int lowest) {
        return IntStream.rangeClosed(lowest, head.decidingIndex())
                .mapToObj(head::coefficient)
                .toList();
    }

    private static List<Ball> balls(List<RealNumber> numbers, int bits) {
        return numbers.stream().map(number -> number.ball(bits)).toList();
    }

    /** t = (value − P^(j)(x)/j!) / (H^(j)(x)/j!). It is the last coefficient of the head. */
    private Basin fixedElsewhere(ExactHead particular, PointValue value) {
        Iteration homogeneous = iteration.homogeneous();
        PointCoefficient offset = coefficient(basin(iteration, particular), value);
        PointCoefficient slope = coefficient(basin(homogeneous, head(homogeneous, RealNumber.ONE)), value);
        int spare = BITS;
        while (slope.at(spare).containsZero() || slope.at(spare).accuracyBits() < BITS / 2) {
            spare *= 4;
            if (spare > MOST_BITS) {
                throw new OutsideMethodException("feq cannot show that " + name(value) + " depends on " + freeName()
                        + ", which the equation leaves free\nhelp: set " + freeName() + " instead");
            }
        }
        int guard = spare;
        int lowest = Math.min(particular.lowestIndex(), free.getAsInt());
        List<RealNumber> exact = coefficients(particular, lowest);
        IntFunction<List<Ball>> head = bits -> {
            Ball given = RealNumber.of(value.value()).ball(bits + guard);
            List<Ball> balls = new ArrayList<>(balls(exact, bits));
            balls.set(balls.size() - 1, given.subtract(offset.at(bits + guard)).divide(slope.at(bits + guard)));
            return balls;
        };
        if (exponential && lowest < 0 && head.apply(BITS).get(0).containsZero()) {
            throw new OutsideMethodException(
                    "feq cannot decide whether " + name(value) + " leaves a term " + names.power(lowest)
                            + ", which no exponential generating function has\nhelp: set " + freeName() + " instead");
        }
        return new Basin(iteration, new BallRecurrence(iteration, diagonal, lowest, head));
    }

    private static PointCoefficient coefficient(Basin solution, PointValue value) {
        if (value.order() < 0) {
            throw new InvalidInputException("a coefficient with a negative index can be set only at the attracting"
                    + " point, which is " + solution.iteration().centre());
        }
        return PointCoefficient.of(solution, RealNumber.of(value.point()), value.order());
    }

    /** Balls can refute a value away from p, but cannot confirm it. */
    private void refuseSurplus(Basin solution, PointValue value) {
        Ball found = coefficient(solution, value).at(2 * BITS);
        if (!found.overlaps(RealNumber.of(value.value()).ball(2 * BITS))) {
            throw cannotHold(value, BallConstant.digits(found));
        }
        throw new OutsideMethodException("the solution is fixed without the initial value " + name(value) + " = "
                + RealNumber.of(value.value()) + ", and feq cannot decide whether that holds exactly; it does to many"
                + " digits\nhelp: remove it");
    }

    private InvalidInputException cannotHold(PointValue value, String found) {
        return new InvalidInputException("the initial value " + name(value) + " = " + RealNumber.of(value.value())
                + " cannot hold: the equation" + (free.isPresent() ? ", with the other values," : "") + " forces "
                + name(value) + " = " + found + (free.isPresent() ? "" : whyNoneIsFree()));
    }

    /** Names a constant that looks rounded, and shows how to write the exact one. */
    private String whyNoneIsFree() {
        if (diagonal.innerOrder() > 1 || diagonal.factorOrder() != 0) {
            return "";
        }
        Ball slope = diagonal.slope().ball(BITS);
        Ball factor = diagonal.factor().ball(BITS);
        long k = Math.round(-factor.abs().log().divide(slope.abs().log()).doubleValue());
        Ball product = factor.multiply(slope.pow(k));
        String f = names.function();
        String z = names.variable();
        String power = k == 1 ? "Q'(p)" : "Q'(p)^" + (k < 0 ? "(" + k + ")" : k);
        String reason = "\nnote: at the attracting point p = " + iteration.centre() + ", Q'(p) = "
                + iteration.innerLead() + "; another solution needs m(p) Q'(p)^k = 1 exactly, for an integer k";
        if (k == 0 || Math.abs(product.doubleValue() - 1) > NEAR_MISS) {
            return reason;
        }
        String equation = iteration.forcing().isZero()
                ? f + "(Q(" + z + ")) = " + power + "*" + f + "(" + z + ")"
                : "1 - " + f + "(Q(" + z + ")) = " + power + "*(1 - " + f + "(" + z + "))";
        return reason + ", and k = " + k + " gives " + BallConstant.digits(product)
                + "\nhelp: if a rounded number stands for " + power + ", let feq supply it, as in\n    let Q(" + z
                + ") = " + ExprPrinter.text(iteration.inner().written(), z) + "\n    let p = attractor(Q)\n    "
                + equation;
    }

    private String freeName() {
        return names.coefficient(free.getAsInt());
    }

    private String name(PointValue value) {
        return new CoefficientNames(
                        names.function(), names.variable(), ExprPrinter.text(value.point(), names.variable()))
                .coefficient(value.order());
    }
}
