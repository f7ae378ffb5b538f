package org.feq.spec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.equation.Equation;
import org.feq.equation.Family;
import org.feq.formula.ClosedForm;
import org.feq.formula.ExprPrinter;
import org.feq.syntax.Document;
import org.feq.syntax.Source;

/** What a .feq file says, with its equation in normal form. Immutable. */
public final class Spec {
    private final Source source;
    private final FileOptions options;
    private final Reading reading;
    private final Reduction reduction;
    private final List<Expectation> expectations;

    private Spec(Source source, Settings settings) {
        this.reading = Reading.of(source, read -> Reduction.of(source, read, settings));
        Document document = reading.document();
        this.source = source;
        this.options = FileOptions.of(document.statements());
        this.reduction = reading.reduction();
        this.expectations = ExpectationReader.of(document.statements());
    }

    /** Reads a file. The message of any exception is a whole diagnostic, with the place and how to mend it. */
    public static Spec parse(Source source) {
        return new Spec(source, Settings.NONE);
    }

    /** Reads a file with values for some of its parameters, or in place of some of its numeric {@code let}s. */
    public static Spec parse(Source source, Settings settings) {
        return new Spec(source, settings);
    }

    /** The {@code expect} lines of a file, also of one whose equation {@link #parse} refuses. */
    public static List<Expectation> expectationsOf(Source source) {
        return ExpectationReader.of(Document.parseExpectations(source));
    }

    public Source source() {
        return source;
    }

    /** The user's name for f. */
    public String function() {
        return reduction.function();
    }

    /** The user's name for z. */
    public String variable() {
        return reduction.variable();
    }

    public Optional<String> title() {
        return options.title().or(reading::entry);
    }

    /** Sentences on what was taken from a pasted text. One that starts with "Warning" tells of terms that disagree. */
    public List<String> notes() {
        return List.copyOf(reading.notes());
    }

    /** The power to which the first term of the sequence belongs, if the text gives an offset. */
    public OptionalInt offset() {
        return reading.offset();
    }

    public OptionalInt digits() {
        return options.digits();
    }

    public OptionalInt terms() {
        return options.terms();
    }

    /** Whether the sequence is n! f_n. */
    public boolean exponential() {
        return reduction.exponential();
    }

    /** The normal form, in which parameters may remain. */
    public Family family() {
        return reduction.family();
    }

    /** The equation for f, solved for f(z) or for a power of it. */
    public ClosedForm formula() {
        return reduction
                .substitution()
                .map(lift -> ExprPrinter.equality(lift.left(), lift.right(), variable()))
                .orElseGet(() -> ExprPrinter.equation(family(), function(), variable()));
    }

    /** How f is made from the solution of {@link #family()}, and then that equation; empty if f is its solution. */
    public List<ClosedForm> reduction() {
        return reduction
                .substitution()
                .map(lift -> List.of(
                        ExprPrinter.definition(function(), variable(), lift.value()),
                        ExprPrinter.equation(family(), lift.name(), variable())))
                .orElse(List.of());
    }

    /** The name of the solution of {@link #family()}: that of f, or else a letter that the file does not use. */
    public String linearFunction() {
        return reduction.substitution().map(Substitution::name).orElse(function());
    }

    /** The initial values that the file sets, such as f(0) = 0 and f'(p) = 1. */
    public List<ClosedForm> conditions() {
        return reduction.conditions().stream()
                .map(value -> Conditions.formula(value, function(), variable()))
                .toList();
    }

    /** The normal form with its initial values; an InvalidInputException if a parameter has no value. */
    public Equation equation() {
        return reduction.equation();
    }

    public List<Expectation> expectations() {
        return expectations;
    }
}
