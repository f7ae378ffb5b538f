package org.feq.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a file says. */
public sealed interface Statement {
    Span span();

    record Title(Span span, String text) implements Statement {}

    /** {@code digits 50} or {@code terms 4}, with the name in lower case. */
    record Setting(Span span, String name, Syntax value) implements Statement {}

    /** {@code let p = 1/5}, or {@code let Q(z) = …} with the formal argument z. */
    record Definition(Span span, Syntax.Name name, @Nullable String formal, Syntax body) implements Statement {}

    record Parameters(Span span, List<Syntax.Name> names) implements Statement {}

    /** Two or more formulas joined by equals signs: the equation, or initial values. */
    record Relation(Span span, List<Syntax> sides) implements Statement {}

    /** {@code expect kind subject = values} or {@code expect kind "quotation"}; any part but the kind may be absent. */
    record Expect(
            Span span,
            Syntax.Name kind,
            List<Syntax> subject,
            List<Syntax> values,
            @Nullable String quotation) implements Statement {}

    /**
     * What the prose says of a series, as in "E.g.f. A(x) = Sum_{n>=1} a(n)*x^n/n!".
     *
     * @param function A, if it is named
     * @param sequence a, if it is named
     * @param firstIndex the power at which the sum starts, or 0 without one
     * @param powers the power that each term belongs to
     */
    record Heading(
            Span span,
            boolean exponential,
            @Nullable String function,
            @Nullable String sequence,
            int firstIndex,
            Powers powers)
            implements Statement {}

    /** The n-th term of a sequence belongs to the power step·n + shift. */
    record Powers(int step, int shift) {
        /** a(n) belongs to x^n. */
        public static final Powers PLAIN = new Powers(1, 0);

        public int of(int n) {
            return step * n + shift;
        }

        @Override
        public String toString() {
            return (step == 1 ? "n" : step + "*n") + (shift == 0 ? "" : shift > 0 ? "+" + shift : "" + shift);
        }
    }

    /** "with offset 1": the index of the first term of the sequence. */
    record Offset(Span span, int index) implements Statement {}
}
