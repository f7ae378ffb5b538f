package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.COMPARISON;
import static org.feq.syntax.parser.FeqParser.ELLIPSIS;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.EXPECT;
import static org.feq.syntax.parser.FeqParser.FRAC;
import static org.feq.syntax.parser.FeqParser.FUNCTION;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.OTHER;
import static org.feq.syntax.parser.FeqParser.PARAM;
import static org.feq.syntax.parser.FeqParser.PRIME;
import static org.feq.syntax.parser.FeqParser.RANGE;
import static org.feq.syntax.parser.FeqParser.SETTING;
import static org.feq.syntax.parser.FeqParser.STRING;
import static org.feq.syntax.parser.FeqParser.TITLE;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.feq.error.FeqException;

/** Says in the user's terms why a statement does not fit the grammar. */
final class SyntaxErrors {
    private static final String EXAMPLE = "an equation looks like `f(z) = z + f(z^2 + z^3)`";

    private static final Set<String> SUBSTITUTIONS =
            Set.of("subst", "subs", "eval", "substpol", "substvec", "ReplaceAll");

    private SyntaxErrors() {}

    static void requireMatchedBrackets(List<Lexeme> lexemes) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme lexeme : lexemes) {
            if (lexeme.is(OPEN)) {
                open.push(lexeme);
            } else if (lexeme.is(CLOSE)) {
                if (open.isEmpty()) {
                    throw lexeme.span().invalid("this bracket closes nothing", "remove it, or add the opening one");
                }
                Lexeme opening = open.pop();
                if (!closer(opening).equals(Lexeme.plain(lexeme.text()))) {
                    throw lexeme.span()
                            .invalid(
                                    lexeme.span().quoted() + " does not match "
                                            + opening.span().quoted(),
                                    "close it with `" + closer(opening) + "`");
                }
            }
        }
        if (!open.isEmpty()) {
            throw open.peek().span().invalid("this bracket is never closed", "add the `" + closer(open.peek()) + "`");
        }
    }

    /** Refuses a line such as {@code digit 50}, which the grammar would take for a product. */
    static void requireNoMisspeltKeyword(List<Lexeme> lexemes) {
        Lexeme first = lexemes.get(0);
        if (first.is(NAME) && first.text().length() > 2) {
            String help = Suggestions.suggest(first.text(), Keywords.ALL, "");
            boolean operand = lexemes.size() > 1
                    && (Lines.isOperator(lexemes.get(1)) || lexemes.get(1).is(OPEN));
            if (!help.isEmpty() && !operand) {
                throw first.span().invalid("unknown keyword " + first.span().quoted(), help);
            }
        }
    }

    private static String closer(Lexeme opening) {
        return Lexeme.plain(opening.text()).replace('(', ')').replace('[', ']').replace('{', '}');
    }

    /** The error for a statement or a lone formula that the parser left at a position, which may be its end. */
    static FeqException at(List<Lexeme> lexemes, int position, boolean statement) {
        Lexeme first = lexemes.get(0);
        boolean ended = position >= lexemes.size();
        Lexeme found = lexemes.get(ended ? lexemes.size() - 1 : position);
        Span span = found.span();

        if (first.is(TITLE)) {
            return span.invalid("a title is one text in double quotes", "write `title \"2-3 trees\"`");
        }
        if (found.is(OTHER) || found.is(UNDERSCORE) || found.text().equals("@")) {
            String code = String.format(Locale.ROOT, "U+%04X", found.text().codePointAt(0));
            return span.invalid(
                    "the character " + span.quoted() + " (" + code + ") has no meaning in a formula",
                    "formulas are made of numbers, names, brackets and + - * / ^; a comment starts with `#`");
        }
        if (found.is(STRING) && !Keywords.isKeyword(first)) {
            return span.invalid("only a title stands in quotes", "remove them");
        }
        if (ended && found.is(EQUALS) && found.span().source().text().matches("(?s).*= *#[^\\n]*&.*")) {
            return span.invalid(
                    "`#` starts a comment, so this formula is empty",
                    "name the argument of the pure function, as in `q[z_] := z^2 + z^3`");
        }
        if (found.is(ELLIPSIS) || found.is(RANGE)) {
            return span.invalid("feq cannot guess what the dots stand for", "write the formula in closed form");
        }
        if (position > 0 && Lines.isOperator(lexemes.get(position - 1))) {
            Span operator = lexemes.get(position - 1).span();
            return (ended ? operator : span)
                    .invalid(
                            "a number, a name or a bracket must follow " + operator.quoted(),
                            "add what is missing, or remove the extra sign");
        }
        if (!ended && found.is(CLOSE) && Lexeme.match(lexemes, position - 1, OPEN)) {
            return lexemes.get(position - 1).span().to(span).invalid("the brackets are empty", "put a formula in them");
        }
        if (Lexeme.match(lexemes, position - 1, FRAC)) {
            return span.invalid("`\\frac` needs two formulas in braces", "write `\\frac{1}{2}`");
        }
        if (found.is(PRIME)) {
            return span.invalid("a prime must stand between a function and its argument", "write `f'(0) = 1`");
        }
        if (!statement) {
            return span.invalid("unexpected " + span.quoted(), "write one number, with a point for decimals");
        }
        if (found.is(COMMA)
                && !ended
                && (first.is(LET) || !Keywords.isKeyword(first))
                && Lexeme.opening(lexemes, position) >= 0) {
            return comma(lexemes, position);
        }
        if (found.is(COMPARISON)) {
            return span.invalid(
                    (found.text().matches("[∼≈]|.sim|.approx") ? "an approximation" : "an inequality")
                            + " is no equation",
                    EXAMPLE);
        }
        if (ended && !Keywords.isKeyword(first) && Lexeme.find(lexemes, EQUALS) < 0) {
            return Lexeme.spanOf(lexemes)
                    .invalid("this is no equation: it has no `=`", EXAMPLE + "; `#` starts a comment");
        }
        return span.invalid(ended ? "the line ends too early" : "unexpected " + span.quoted(), usage(first));
    }

    /** A comma in brackets: between the arguments of a function, or in a decimal. */
    private static FeqException comma(List<Lexeme> lexemes, int position) {
        int open = Lexeme.opening(lexemes, position);
        Lexeme name = lexemes.get(Math.max(0, open - 1));
        Span span = lexemes.get(position).span();
        if (SUBSTITUTIONS.contains(name.text())) {
            return name.span()
                    .invalid(
                            "feq cannot carry out this substitution",
                            "write `subst(A, x, x^2)`, `subs(x = x^2, A)` or `A(x^2)`, with the unknown function alone in the place of A");
        }
        boolean called = open > 0 && (name.is(FUNCTION) || Lexeme.match(lexemes, open - 2, LET));
        boolean decimal = Prose.touchesNumbers(lexemes, position);
        if (decimal
                && (!called
                        || Lexeme.closing(lexemes, open) > open + 4
                        || name.text().length() == 1
                        || Builtins.isFunction(name.text()))) {
            return span.invalid(
                    "a number has a comma in it", "write decimals with a point, and no separators: 0.5, 1000");
        }
        if (!called) {
            return span.invalid("these brackets hold a list", "a formula has one value in each pair of brackets");
        }
        return name.span()
                .to(span)
                .outside(
                        name.span().quoted()
                                + " has more than one argument, and feq knows only functions of one variable",
                        "write it out in closed form; a second variable can be a parameter, as in `param y`");
    }

    private static String usage(Lexeme first) {
        return switch (first.type()) {
            case LET -> "write `let p = 1/5` or `let Q(z) = z^2 + z^3`";
            case PARAM -> "write `param p`, and give it a value with `--set p=1/5`";
            case SETTING -> "write one whole number, as in `" + first.lowerCase() + " 10`";
            case EXPECT -> "write, for example, `expect radius = 1/2` or `expect coefficients 0, 1, 1`";
            default -> EXAMPLE;
        };
    }
}
