package org.feq.equation;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.feq.equation.exact.LinearSystem;
import org.feq.error.InvalidInputException;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.feq.series.Laurent;
import org.feq.series.Rational;

/** The unique formal Laurent series that solves an equation with its initial values. Immutable. */
public final class FormalSolution {
    /** The highest index of a coefficient. */
    public static final int MAX_INDEX = 1_000_000;

    /** The terms that may be needed to decide whether there is a solution, and to check the initial values. */
    public static final int DECIDING_TERMS = 500;

    private final LinearSystem system;
    private final FreeCoefficient.Choice choice;
    private final boolean exponential;
    private final int lowestIndex;

    private FormalSolution(Equation equation, Notation names) {
        Triangulation triangulation = Triangulation.of(equation, names);
        system = triangulation.system();
        choice = FreeCoefficient.choose(triangulation, equation.initialValues(), names);
        exponential = equation.exponential();
        lowestIndex = Math.min(
                0, choice.head().isZero() ? system.forcedIndex() : choice.head().valuation());
        if (exponential && lowestIndex < 0) {
            throw new InvalidInputException("the solution has the term " + names.power(lowestIndex)
                    + ", so it is no exponential generating function");
        }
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
        return new FormalSolution(equation, new Notation(function, variable));
    }

    /** 0 for a power series, and else the lowest power that occurs. */
    public int lowestIndex() {
        return lowestIndex;
    }

    /** Sentences for the user, such as that a free coefficient was set by default. */
    public List<String> notes() {
        return choice.notes();
    }

    /** f_n for n = lowestIndex() … to. */
    public List<Rational> coefficients(int to) {
        return list(to, false, Progress.NONE);
    }

    /** The sequence for n = lowestIndex() … to: n!·f_n for an e.g.f., and else f_n. */
    public List<Rational> terms(int to, Progress progress) {
        return list(to, exponential, progress);
    }

    /** Writes the sequence as lines {@code n value}. The stream is left open; its failures are thrown unchecked. */
    public void writeBFile(int to, OutputStream out, Progress progress) {
        int n = lowestIndex;
        try {
            for (Rational term : terms(to, progress)) {
                out.write((n++ + " " + term + "\n").getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A rough and deterministic estimate of the time that the terms up to this index take. */
    public double estimatedSeconds(int to) {
        double size = Math.max(0, to) / 1000.0;
        boolean rational = system.inner().rational().isPresent();
        return (system.pivots().d() == 1 ? 50 * size : 0.2) * (rational ? 1 : 100) * size * size * size;
    }

    private List<Rational> list(int to, boolean factorials, Progress progress) {
        Limits.require("the index of an exact term", to, MAX_INDEX);
        Laurent f = system.solve(choice.value(), to, progress);
        List<Rational> terms = new ArrayList<>();
        Rational weight = Rational.ONE;
        for (int n = lowestIndex; n <= to; n++) {
            weight = factorials && n > 0 ? weight.multiply(Rational.of(n)) : weight;
            terms.add(f.coefficient(n).multiply(weight));
        }
        return List.copyOf(terms);
    }
}
