package org.feq.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.feq.algebra.Rational;
import org.feq.coefficients.FormalSolution;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Progress;
import org.feq.syntax.Document;
import org.feq.syntax.Excerpt;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;

/**
 * One equation of a pasted text, solved and compared with the terms that the text lists.
 *
 * @param agreeing how many of the listed terms, from the first on, are those of the solution
 * @param agrees whether all are
 * @param offset the power to which the first term of the sequence belongs, if the text tells
 */
record Trial(
        Document document, Reduction reduction, int agreeing, boolean agrees, List<String> notes, OptionalInt offset) {
    /** The listed terms that may be needed to fix a free coefficient. */
    private static final int FIXING = 12;

    /** The listed terms that must agree before they are given other powers than the text says. */
    private static final int CONVINCING = 6;

    /** The first power and the widest step that are tried for them. */
    private static final int REACH = 5;

    /** An equation of a text that lists no terms. */
    static Trial untested(Document document, Reduction reduction) {
        Statement.Powers powers = document.powers();
        OptionalInt offset = document.offset().stream().map(powers::of).findFirst();
        return new Trial(document, reduction, 0, true, placing(powers, reduction), offset);
    }

    /** Sets as few of the listed terms as make the most of them agree. Throws if no number of them gives a solution. */
    static Trial of(Document document, Span place, Excerpt excerpt, Function<Document, Reduction> reduce) {
        List<BigInteger> listed = excerpt.terms();
        Statement.Powers powers = document.powers();
        int first = powers.of(document.offset().orElse(excerpt.offset().orElse(0)));
        Trial best = null;
        FeqException fault = null;
        for (int set = 0;
                set <= Math.min(listed.size(), FIXING);
                set = Math.max(set, best == null ? 0 : best.agreeing) + 1) {
            // A series need not start with the first term of its sequence.
            for (boolean starts : set > 0 && first > 0 ? List.of(true, false) : List.of(false)) {
                Map<Integer, BigInteger> values = new TreeMap<>();
                for (int power = 0; starts && power < first; power++) {
                    values.put(power, BigInteger.ZERO);
                }
                for (int i = 0; i < set; i++) {
                    values.put(first + powers.step() * i, listed.get(i));
                }
                try {
                    Document fixed = document.withTerms(values, place);
                    Trial trial = compare(fixed, reduce.apply(fixed), place, excerpt, first);
                    trial = set > 0 ? trial.fixed() : trial;
                    if (trial.agrees) {
                        return trial;
                    }
                    best = best == null || trial.agreeing > best.agreeing ? trial : best;
                } catch (InvalidInputException | OutsideMethodException e) {
                    fault = fault == null ? e : fault;
                }
            }
        }
        if (best == null) {
            throw Objects.requireNonNull(fault);
        }
        return best;
    }

    /** The exact solution, if the equation has neither parameters nor real constants. */
    private static Optional<FormalSolution> solve(Reduction reduction, Span place) {
        try {
            return reduction
                    .solvable()
                    .filter(equation -> equation.real().isEmpty())
                    .map(equation -> FormalSolution.of(equation, reduction.function(), reduction.variable()));
        } catch (InvalidInputException | OutsideMethodException fault) {
            String[] parts = String.valueOf(fault.getMessage()).split("\nhelp: ", 2);
            String cause = parts[0].replaceAll("\n *", " ");
            String help = parts.length > 1 ? parts[1] : "check the equation and its initial values";
            throw fault instanceof InvalidInputException ? place.invalid(cause, help) : place.outside(cause, help);
        }
    }

    /** Compares the listed terms with the solution; {@code first} is the power to which the text assigns the first. */
    private static Trial compare(Document document, Reduction reduction, Span place, Excerpt excerpt, int first) {
        List<BigInteger> listed = excerpt.terms();
        Statement.Powers stated = document.powers();
        List<String> notes = new ArrayList<>(placing(stated, reduction));
        boolean placed = document.offset().isPresent() || excerpt.offset().isPresent();
        OptionalInt offset = placed ? OptionalInt.of(first) : OptionalInt.empty();
        FormalSolution solution = solve(reduction, place).orElse(null);
        if (listed.isEmpty()) {
            return new Trial(document, reduction, 0, true, notes, offset);
        }
        if (solution == null) {
            notes.add("Warning: the listed terms are not compared, as the solution has no exact terms.");
            return new Trial(document, reduction, 0, false, notes, offset);
        }
        int index = excerpt.offset().orElse(document.offset().orElse(0));
        List<Statement.Powers> placings =
                new ArrayList<>(List.of(new Statement.Powers(stated.step(), first - stated.step() * index)));
        for (int step = 1; step < REACH && listed.size() >= CONVINCING; step++) {
            for (int start = 0; start < REACH; start++) {
                placings.add(new Statement.Powers(step, start - step * index));
            }
        }
        Terms terms = new Terms(solution);
        for (Statement.Powers powers : placings) {
            if (terms.agreeing(listed, powers, index) == listed.size()) {
                notes = new ArrayList<>(placed ? placing(powers, reduction) : notes);
                notes.add("All " + listed.size() + " listed terms agree with its solution.");
                return new Trial(document, reduction, listed.size(), true, notes, OptionalInt.of(powers.of(index)));
            }
        }
        int agreeing = terms.agreeing(listed, placings.get(0), index);
        notes.add("Warning: the listed terms disagree with the equation: a(" + (index + agreeing) + ") is listed as "
                + listed.get(agreeing) + ", but the equation gives "
                + terms.at(placings.get(0).of(index + agreeing))
                + ". All results are those of the equation.");
        return new Trial(document, reduction, agreeing, false, notes, offset);
    }

    /** The same trial, saying that listed terms were set. */
    private Trial fixed() {
        List<String> all = new ArrayList<>(notes);
        all.add(all.size() - 1, "The first listed terms fix what the equation leaves free.");
        return new Trial(document, reduction, agreeing, agrees, all, offset);
    }

    /** The terms of a solution, computed as far as they are asked for. */
    private static final class Terms {
        private final FormalSolution solution;
        private List<Rational> known = List.of();

        Terms(FormalSolution solution) {
            this.solution = solution;
        }

        Rational at(int power) {
            int position = power - solution.lowestIndex();
            if (position >= known.size()) {
                known = solution.terms(power + Math.max(FIXING, power / 2), Progress.NONE);
            }
            return position < 0 ? Rational.ZERO : known.get(position);
        }

        /** How many of the terms a(index), a(index + 1), … agree before one does not. */
        int agreeing(List<BigInteger> listed, Statement.Powers powers, int index) {
            int count = 0;
            while (count < listed.size() && at(powers.of(index + count)).equals(Rational.of(listed.get(count)))) {
                count++;
            }
            return count;
        }
    }

    private static List<String> placing(Statement.Powers powers, Reduction reduction) {
        return powers.equals(Statement.Powers.PLAIN)
                ? List.of()
                : List.of("The term a(n) of the text belongs to " + reduction.variable() + "^(" + powers
                        + "); feq numbers the terms by the power of " + reduction.variable() + ".");
    }
}
