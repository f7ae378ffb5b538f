package org.feq.coefficients;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.feq.algebra.Rational;
import org.feq.coefficients.solver.LinearSystem;
import org.feq.coefficients.solver.Solver;
import org.feq.coefficients.solver.TermSource;
import org.feq.equation.Equation;
import org.feq.equation.Lift;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.jspecify.annotations.Nullable;

/** The unique formal Laurent series that solves an equation with its initial values. Immutable. */
public final class FormalSolution {
    /** The highest index of a coefficient. */
    public static final int MAX_INDEX = 1_000_000;

    /** The terms that may be needed to decide whether there is a solution, and to check the initial values. */
    public static final int DECIDING_TERMS = 500;

    /** The estimated time of one request. */
    public static final int MAX_HOURS = 2;

    private static final double SECONDS_PER_HOUR = 3600;

    private final Supplier<TermSource> newSolver;
    private final List<String> notes;
    private final boolean exponential;
    private final int valuation;
    private final int lowestIndex;
    private final @Nullable FormalSolution linear;
    private @Nullable TermSource solver;

    private FormalSolution(
            Supplier<TermSource> newSolver,
            int valuation,
            List<String> notes,
            boolean exponential,
            @Nullable FormalSolution linear) {
        this.newSolver = newSolver;
        this.valuation = valuation;
        this.lowestIndex = Math.min(0, valuation);
        this.notes = notes;
        this.exponential = exponential;
        this.linear = linear;
    }

    /** The solution, with f and z as the names in messages. */
    public static FormalSolution of(Equation equation) {
        return of(equation, "f", "z");
    }

    /**
     * The solution, with the user's names in messages.
     *
     * @throws InvalidInputException if there is none, or a coefficient is free and has no default
     */
    public static FormalSolution of(Equation equation, String function, String variable) {
        if (equation.real().isPresent()) {
            throw new OutsideMethodException("the terms of " + function + " are not known to be rational, so feq has no"
                    + " exact values for them\nhelp: `feq coefficients --digits 30` encloses them");
        }
        CoefficientNames names = new CoefficientNames(function, variable);
        Triangulation triangulation = Triangulation.of(equation, names);
        FreeCoefficient.Choice choice = FreeCoefficient.choose(triangulation, equation.initialValues(), names);
        LinearSystem system = triangulation.system().withFreeValue(choice.value());
        boolean lifted = !(equation.lift() instanceof Lift.Identity);
        List<String> notes = Stream.concat(equation.notes().stream(), choice.notes().stream())
                .toList();
        FormalSolution solution = new FormalSolution(
                () -> new Solver(system), system.firstIndex(), notes, equation.exponential() && !lifted, null);
        if (lifted) {
            LiftedTerms terms = LiftedTerms.of(equation, solution::solver);
            solution = new FormalSolution(
                    () -> terms, terms.valuation(), equation.notes(), equation.exponential(), solution);
        }
        if (solution.exponential && solution.lowestIndex < 0) {
            throw new InvalidInputException("the solution has the term " + names.power(solution.lowestIndex)
                    + ", so it is no exponential generating function");
        }
        return solution;
    }

    /** The index of the coefficient that a rational linear equation leaves free. */
    public static OptionalInt freeIndex(Equation equation) {
        Triangulation triangulation = Triangulation.of(equation, new CoefficientNames("f", "z"));
        return triangulation.forcedValue().isPresent()
                ? OptionalInt.empty()
                : triangulation.system().pivots().free();
    }

    /** The solution L of the linear equation; this one, unless f is made from it by a lift. */
    public FormalSolution linear() {
        return linear == null ? this : linear;
    }

    /** The lowest power that occurs; 0 for the zero series. */
    public int valuation() {
        return valuation;
    }

    /** 0 for a power series, and else the lowest power that occurs. */
    public int lowestIndex() {
        return lowestIndex;
    }

    /** Sentences for the user, such as that a free coefficient was set by default. */
    public List<String> notes() {
        return notes;
    }

    /** f_n for n = lowestIndex() … to. */
    public List<Rational> coefficients(int to) {
        return withinLimits(
                to, true, false, () -> sequence(to, false, Progress.NONE).toList());
    }

    /** The sequence for n = lowestIndex() … to: n!·f_n for an e.g.f., and else f_n. */
    public List<Rational> terms(int to, Progress progress) {
        return withinLimits(
                to, true, exponential, () -> sequence(to, exponential, progress).toList());
    }

    /** f_n alone, for any n up to the limit. It takes the time of all before it, but less memory than their list. */
    public Rational coefficient(int n, Progress progress) {
        return n < lowestIndex
                ? Rational.ZERO
                : withinLimits(
                        n, false, false, () -> solver().solve(n, progress).get(n));
    }

    /** Writes the sequence as lines {@code n value}. The stream is left open; its failures are thrown unchecked. */
    public void writeBFile(int to, OutputStream out, Progress progress) {
        withinLimits(to, false, exponential, () -> {
            try {
                sequence(to, exponential, progress).write(out, progress);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return out;
        });
    }

    /** A rough estimate of the time that the terms up to this index take. It is the same on every machine. */
    public double estimatedSeconds(int to) {
        return solver().seconds(to, exponential);
    }

    private Sequence sequence(int to, boolean factorials, Progress progress) {
        return new Sequence(solver().solve(Math.max(to, lowestIndex), progress), lowestIndex, to, factorials);
    }

    private <T> T withinLimits(int to, boolean listed, boolean factorials, Supplier<T> work) {
        Limits.require("the index of an exact term", to, MAX_INDEX);
        long heap = Runtime.getRuntime().maxMemory();
        if (to > solver().pilotIndex()) {
            double seconds = solver().seconds(to, factorials);
            if (seconds > MAX_HOURS * SECONDS_PER_HOUR) {
                throw new LimitExceededException(String.format(
                        Locale.ROOT,
                        "the exact terms up to %d would take about %,.0f hours, past the limit of %d; ask for fewer",
                        to,
                        Math.ceil(seconds / SECONDS_PER_HOUR),
                        MAX_HOURS));
            }
            double bytes = solver().bytes(to, listed, factorials);
            if (bytes > (double) heap) {
                throw outOfMemory(to, "about " + ((long) bytes >> 20) + " MB", heap);
            }
        }
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw outOfMemory(to, "more memory", heap);
        }
    }

    private static LimitExceededException outOfMemory(int to, String need, long heap) {
        return new LimitExceededException("the exact terms up to " + to + " need " + need + ", past the limit of "
                + (heap >> 20) + " MB for the Java heap; ask for fewer, or raise that limit with -Xmx");
    }

    private synchronized TermSource solver() {
        if (solver == null) {
            solver = newSolver.get();
        }
        return solver;
    }
}
