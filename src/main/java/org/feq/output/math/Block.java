package org.feq.output.math;

import java.util.List;
import java.util.Optional;
import org.feq.Formula;

/** A piece of a statement: running text, or formulas on lines of their own. */
public sealed interface Block {
    /** Running text, which may begin or end in the middle of a sentence. */
    record Words(Sentence sentence) implements Block {}

    /** Formulas below each other, with commas between them and the mark {@code end} after the last. */
    record Display(List<Row> rows, String end) implements Block {}

    /**
     * One displayed formula.
     *
     * @param pieces the parts between which a line may end; each but the first starts with a sign
     * @param latexLines the formula in an {@code align*} of its own, if the printer has already broken it into lines
     */
    record Row(List<Formula> pieces, Optional<String> latexLines) {
        static Row of(Formula... pieces) {
            return of(List.of(pieces));
        }

        static Row of(List<Formula> pieces) {
            return new Row(List.copyOf(pieces), Optional.empty());
        }

        public Formula whole() {
            return Typeset.row(pieces);
        }
    }

    static Block words(String pattern, Formula... formulas) {
        return new Words(Sentence.of(pattern, formulas));
    }
}
