package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.OPEN;

import java.util.List;
import java.util.Set;
import org.feq.error.FeqException;
import org.feq.syntax.parser.FeqParser;

/** Names the operators that people write in functional equations and that the method does not cover. */
final class Operators {
    static final String FORM = "feq solves f(z) = a(z) + m(z) f(Q(z)), with a, m and Q in closed form";

    private static final Set<String> PROGRAMS =
            Set.of(("for while if my local polcoef polcoeff Do For While Nest Table Module Block"
                            + " CoefficientList SeriesCoefficient Series seq coeff series taylor")
                    .split(" "));

    private Operators() {}

    /** Throws if a text gives a sequence in another way than by an equation. */
    static void refuseWithoutEquation(Source source, Prose prose) {
        String text = source.text().strip();
        List<List<Lexeme>> clauses = prose.clauses();
        if (text.matches("(\\S*oeis\\.org/\\S*)?A\\d{6}\\S*")) {
            throw source.whole()
                    .invalid("feq looks nothing up in the OEIS", "copy the whole page of the entry into the file");
        }
        if (clauses.size() > 2
                && clauses.stream()
                        .allMatch(clause -> clause.size() < 3
                                && !clause.get(0).is(FeqParser.NAME)
                                && !Keywords.isKeyword(clause.get(0)))) {
            throw source.whole().invalid("these are terms of a sequence, and feq guesses no equation from them", FORM);
        }
        if (clauses.size() == 1 && !prose.headings().isEmpty()) {
            List<Lexeme> formula = clauses.get(0);
            boolean unknown =
                    Clauses.unknown(Lexeme.fill("? = 0", List.of(formula))).isPresent();
            if (Lexeme.find(formula, FeqParser.EQUALS) < 0
                    && formula.stream().anyMatch(Lines::isOperator)
                    && !unknown) {
                throw Lexeme.spanOf(formula)
                        .outside(
                                "this is a formula for the generating function, not an equation that it satisfies",
                                FORM);
            }
        }
    }

    /** Throws if a clause is a recurrence or a program. */
    static void refuseWhole(List<Lexeme> clause) {
        if (Keywords.isKeyword(clause.get(0)) && !clause.get(0).is(LET)) {
            return;
        }
        for (int i = 0; i < clause.size(); i++) {
            boolean declares = (Lexeme.reads(clause, i, "my", "(") || Lexeme.reads(clause, i, "local", "("))
                    && Lexeme.find(clause.subList(i, Lexeme.closing(clause, i + 1)), FeqParser.EQUALS) >= 0;
            if (declares || Lexeme.reads(clause, i, "proc", "(")) {
                throw program(clause.get(i));
            }
            if (PROGRAMS.contains(clause.get(i).text())
                    && Lexeme.match(clause, i + 1, OPEN)
                    && !Lexeme.isPlainCall(clause, i)
                    && Lexeme.split(clause.subList(i + 2, Lexeme.closing(clause, i + 1)), COMMA)
                                    .size()
                            > 1) {
                throw program(clause.get(i));
            }
        }
        if (Clauses.isRecurrence(clause)) {
            throw recurrence(clause);
        }
    }

    private static FeqException program(Lexeme word) {
        return word.span()
                .invalid(
                        "this is a program, with " + word.span().quoted() + ", and feq runs none",
                        "keep the equation that it iterates, such as `A = x + subst(A, x, x^2 + x^3)` or `A[x_] = x + A[x^2 + x^3]`");
    }

    static FeqException recurrence(List<Lexeme> clause) {
        return Lexeme.spanOf(clause)
                .outside(
                        "this is a recurrence or a formula for the terms, not an equation for their generating function",
                        FORM);
    }

    /** Throws if the function at a position has an exponent before its argument, as in f^2(z). */
    static void refuseRaised(List<Lexeme> clause, int i) {
        int open = Lexeme.match(clause, i + 1, FeqParser.SUPERSCRIPT)
                ? i + 2
                : !Lexeme.match(clause, i + 1, FeqParser.POWER)
                        ? clause.size()
                        : Lexeme.match(clause, i + 2, OPEN) ? Lexeme.closing(clause, i + 2) + 1 : i + 3;
        if (Lexeme.reads(clause, open, "(")) {
            Span span = clause.get(i).span().to(clause.get(open - 1).span());
            throw span.invalid(
                    span.quoted() + " can be read as a power, an iterate or a name",
                    "write `f(z)^2` for a power, `Q(Q(z))` for an iterate, and a name such as `T_2`");
        }
    }

    /** Throws if the name at a position is such an operator. */
    static void refuse(List<Lexeme> clause, int i) {
        Lexeme name = clause.get(i);
        String word = name.lowerCase();
        int subscript = word.indexOf('_');
        String kind =
                switch (subscript < 0 ? word : word.substring(0, subscript)) {
                    case "sum" -> "a sum over an index";
                    case "product", "prod" -> "a product over an index";
                    case "integral", "integrate", "int" -> "an integral";
                    case "derivative", "deriv", "diff" -> "a derivative";
                    case "series", "serreverse", "reversion", "inverseseries" -> "a series reversion";
                    case "limit", "lim" -> "a limit";
                    default -> null;
                };
        int below = Lexeme.reads(clause, i + 1, "}", "{")
                ? i + 3
                : Lexeme.match(clause, i + 1, FeqParser.DIVIDE) ? i + 2 : clause.size();
        if (word.equals("partial")
                || (word.equals("d")
                        && below < clause.size()
                        && clause.get(below).text().matches("d.?"))) {
            kind = "a derivative";
        }
        if (Lexeme.reads(clause, i + 1, "^", "{", "(") && Lexeme.reads(clause, i + 5, ")", "}", "(")) {
            Span span = name.span().to(clause.get(i + 6).span());
            throw span.invalid(
                    span.quoted() + " can be read as a derivative, an iterate or a name",
                    "write primes for a derivative, `Q(Q(z))` for an iterate, and a name such as `T_2`");
        }
        if (kind != null) {
            throw name.span()
                    .outside(
                            "the equation has " + kind,
                            kind.endsWith("index")
                                    ? "write an infinite one in closed form, and a finite one as in `Sum_{k=2..5} z^k`"
                                    : FORM);
        }
        if (Credits.isEntry(name) && !Lexeme.isPlainCall(clause, i) && !Lexeme.match(clause, i + 1, FeqParser.OPEN)) {
            throw name.span()
                    .invalid("feq cannot look up the OEIS entry " + name.text(), "write its generating function out");
        }
    }
}
