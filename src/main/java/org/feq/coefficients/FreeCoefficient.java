package org.feq.coefficients;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.feq.algebra.Laurent;
import org.feq.algebra.Rational;
import org.feq.coefficients.solver.LinearSystem;
import org.feq.error.InvalidInputException;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.jspecify.annotations.Nullable;

/** Picks one of the solutions p + t·h by the initial values or by default, and checks the initial values. */
final class FreeCoefficient {
    private static final int SHOWN_CHARACTERS = 60;

    private final Triangulation triangulation;
    private final CoefficientNames names;
    private final TreeMap<Integer, Rational> initialValues;
    private final List<String> notes = new ArrayList<>();
    private final int last;

    /**
     * The outcome.
     *
     * @param value t, the free coefficient; 0 if there is none
     * @param notes what the user should know about the choice
     */
    record Choice(Rational value, List<String> notes) {}

    private FreeCoefficient(Triangulation triangulation, Map<Integer, Rational> initialValues, CoefficientNames names) {
        this.triangulation = triangulation;
        this.names = names;
        this.initialValues = new TreeMap<>(initialValues);
        LinearSystem system = triangulation.system().withFreeValue(Rational.ONE);
        this.last = Math.max(
                system.decidingIndex(), initialValues.isEmpty() ? Integer.MIN_VALUE : this.initialValues.lastKey());
        Limits.require(
                "the number of terms before the last initial value, or before the equation is known to have a solution,",
                (long) last - system.firstIndex(),
                FormalSolution.DECIDING_TERMS);
    }

    static Choice choose(Triangulation triangulation, Map<Integer, Rational> initialValues, CoefficientNames names) {
        return new FreeCoefficient(triangulation, initialValues, names).choose();
    }

    private Choice choose() {
        Laurent particular = solve(Rational.ZERO);
        OptionalInt free = triangulation.system().pivots().free();
        Rational value = Rational.ZERO;
        String cause = "the equation forces";
        if (triangulation.forcedValue().isPresent()) {
            value = triangulation.forcedValue().get().from(particular);
        } else if (free.isPresent()) {
            Laurent direction = solve(Rational.ONE).add(particular.negate(), Laurent.EXACT);
            Integer n = fixingIndex(free.getAsInt(), direction);
            if (n == null) {
                value = byDefault(free.getAsInt());
            } else {
                Rational given = initialValues.getOrDefault(n, Rational.ZERO);
                value = given.subtract(particular.coefficient(n)).divide(direction.coefficient(n));
                cause = "with " + names.coefficient(n) + " = " + show(given) + " " + cause;
            }
        }
        Laurent head = value.isZero() ? particular : solve(value);
        for (Map.Entry<Integer, Rational> entry : initialValues.entrySet()) {
            requireValue(entry.getKey(), entry.getValue(), head, free, cause);
        }
        if (triangulation.homogeneous() && value.isZero()) {
            notes.add("The only solution" + (initialValues.isEmpty() ? "" : " with these initial values") + " is "
                    + names.function() + " = 0.");
        }
        return new Choice(value, List.copyOf(notes));
    }

    private void requireValue(int n, Rational given, Laurent head, OptionalInt free, String cause) {
        if (!head.coefficient(n).equals(given)) {
            boolean independent = free.isEmpty() || n < free.getAsInt();
            throw new InvalidInputException("the initial value " + names.coefficient(n) + " = " + show(given)
                    + " cannot hold: " + (independent ? "the equation forces" : cause) + " " + names.coefficient(n)
                    + " = " + show(head.coefficient(n)));
        }
    }

    /** The first initial value that depends on the free coefficient. */
    private @Nullable Integer fixingIndex(int free, Laurent direction) {
        for (int n : initialValues.tailMap(free).keySet()) {
            if (!direction.coefficient(n).isZero()) {
                return n;
            }
        }
        return null;
    }

    private Rational byDefault(int free) {
        String name = names.coefficient(free);
        if (triangulation.homogeneous() || free == 0) {
            Rational value = triangulation.homogeneous() ? Rational.ONE : Rational.ZERO;
            notes.add("The equation leaves " + name + " free; it is taken to be " + value + ".");
            return value;
        }
        if (free < 0 && triangulation.system().forcedIndex() >= 0) {
            notes.add("The equation leaves " + name + " free; it is taken to be 0, which gives a power series.");
            return Rational.ZERO;
        }
        throw new InvalidInputException(
                "the equation leaves " + name + " free; set it with a line such as\n    " + name + " = 1");
    }

    private Laurent solve(Rational value) {
        try {
            return triangulation.system().withFreeValue(value).solve(last, Progress.NONE);
        } catch (LinearSystem.Clash clash) {
            throw new InvalidInputException("the equation has no solution as a power or Laurent series: "
                    + (triangulation.twice() ? "when it is applied twice, " : "") + "comparing the coefficients of "
                    + names.power(clash.row) + " gives 0 = " + show(clash.residual));
        }
    }

    private static String show(Rational value) {
        String text = value.toString();
        return text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "…";
    }
}
