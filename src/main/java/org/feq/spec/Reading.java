package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.syntax.Document;
import org.feq.syntax.Excerpt;
import org.feq.syntax.Source;
import org.feq.syntax.Span;

/**
 * The equation that is taken from a text: its only one, or of a pasted text the first that can be solved. See
 * docs/pasting.md.
 *
 * @param notes sentences on what was taken, and on how the listed terms compare
 * @param offset the power to which the first term of the sequence belongs, if the text tells
 * @param entry the A-number
 */
record Reading(Document document, Reduction reduction, List<String> notes, OptionalInt offset, Optional<String> entry) {
    static Reading of(Source source, Function<Document, Reduction> reduce) {
        Optional<Excerpt> entry = Excerpt.ofEntry(source);
        if (entry.isPresent()) {
            return choose(entry.get(), reduce);
        }
        try {
            Document document = Document.parse(source);
            Reduction reduction = reduce.apply(document);
            Trial trial = Trial.untested(document, reduction);
            return new Reading(document, reduction, trial.notes(), trial.offset(), Optional.empty());
        } catch (InvalidInputException | OutsideMethodException fault) {
            return choose(Excerpt.ofProse(source).orElseThrow(() -> fault), reduce);
        }
    }

    /** The first equation whose solution has the listed terms; failing that, the first that has a solution. */
    private static Reading choose(Excerpt excerpt, Function<Document, Reduction> reduce) {
        List<FeqException> faults = new ArrayList<>();
        Reading disagreeing = null;
        for (Excerpt.Choice choice : excerpt.choices()) {
            try {
                Trial trial = Trial.of(choice.reader().get(), choice.span(), excerpt, reduce);
                List<String> notes = new ArrayList<>();
                notes.add(Span.harmless("The equation is taken from line "
                        + choice.span().line()
                        + excerpt.number().map(number -> " of " + number).orElse("") + ": "
                        + choice.span().quoted() + "."));
                notes.addAll(trial.notes());
                Reading reading =
                        new Reading(trial.document(), trial.reduction(), notes, trial.offset(), excerpt.number());
                if (trial.agrees()) {
                    return reading;
                }
                disagreeing = disagreeing != null || choice.doubtful() ? disagreeing : reading;
            } catch (InvalidInputException | OutsideMethodException fault) {
                faults.addAll(choice.doubtful() ? List.of() : List.of(fault));
            }
        }
        if (disagreeing != null) {
            return disagreeing;
        }
        if (faults.size() < 2) {
            throw faults.isEmpty() ? excerpt.withoutEquation() : faults.get(0);
        }
        String message = faults.get(0).getMessage() + "\nnote: this is the first of " + faults.size()
                + " functional equations in the text, of which feq can solve none";
        throw faults.get(0) instanceof InvalidInputException
                ? new InvalidInputException(message)
                : new OutsideMethodException(message);
    }
}
