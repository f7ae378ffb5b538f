package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.PRIME;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells what a clause of prose is, before it is parsed: a functional equation, a recurrence, a definition, or words. */
final class Clauses {
    private static final Set<String> INDICES = Set.of("n", "k", "m");
    private static final Set<String> DISCRETE =
            Set.of("sum", "binomial", "binom", "floor", "ceiling", "ceil", "mod", "lfloor");

    /** So many words in a row are no product. */
    private static final int WORDS = 3;

    private Clauses() {}

    /** The function that an equation calls at two arguments, neither of them a number; of several, the first. */
    static Optional<String> unknown(List<Lexeme> clause) {
        if (Lexeme.find(clause, EQUALS) < 0 || isRecurrence(clause)) {
            return Optional.empty();
        }
        Map<String, String> arguments = new HashMap<>();
        for (int i = 0; i < clause.size(); i++) {
            String name = clause.get(i).text();
            if (!Lexeme.match(clause, i, NAME, OPEN)
                    || Builtins.isFunction(name)
                    || Lexeme.match(clause, i + 2, NUMBER, CLOSE)) {
                continue;
            }
            List<Lexeme> argument = clause.subList(i + 2, Lexeme.closing(clause, i + 1));
            String text = argument.stream().map(Lexeme::text).collect(Collectors.joining());
            // x(1+x) is a product, and xA(x^2) calls A.
            String called = name.length() == 2 && arguments.containsKey(name.substring(1)) ? name.substring(1) : name;
            boolean product =
                    argument.stream().anyMatch(part -> part.text().equals(name) && !mentionsCall(argument, name));
            if (!product && !arguments.computeIfAbsent(called, key -> text).equals(text)) {
                return Optional.of(called);
            }
        }
        return Optional.empty();
    }

    private static boolean mentionsCall(List<Lexeme> lexemes, String name) {
        return IntStream.range(0, lexemes.size()).anyMatch(i -> Lexeme.reads(lexemes, i, name, "("));
    }

    /** Whether a relation is one between terms: of a(n) or a_n, or with f(n) and a shift, a sum or a rounding. */
    static boolean isRecurrence(List<Lexeme> clause) {
        int equals = Lexeme.find(clause, EQUALS);
        for (int i = 0; i < equals; i++) {
            boolean lowered = Lexeme.match(clause, i, NAME, UNDERSCORE, OPEN)
                    && clause.get(i).text().length() == 1;
            if (clause.get(i).text().matches("[a-zA-Z]_2?n")
                    && !Lexeme.match(clause, i + 1, OPEN)
                    && !clause.get(0).is(LET)) {
                return true;
            }
            if (lowered || Lexeme.match(clause, i, NAME, OPEN)) {
                int open = lowered ? i + 2 : i + 1;
                List<Lexeme> argument = clause.subList(open + 1, Lexeme.closing(clause, open));
                boolean indexed = Lexeme.find(argument, NAME) >= 0
                        && argument.stream().allMatch(part -> !part.is(NAME) || INDICES.contains(part.text()));
                String name = clause.get(i).text();
                boolean sequence =
                        lowered || (name.equals("a") && !clause.get(0).is(LET));
                return indexed && (sequence || (!clause.get(0).is(LET) && isDiscrete(clause, name)));
            }
        }
        return false;
    }

    private static boolean isDiscrete(List<Lexeme> clause, String name) {
        int calls = 0;
        boolean discrete = false;
        for (int i = 0; i < clause.size(); i++) {
            boolean call = clause.get(i).text().equals(name) && Lexeme.match(clause, i + 1, OPEN);
            boolean shifted = Lexeme.match(clause, i + 2, NAME, MINUS, NUMBER, CLOSE)
                    || Lexeme.match(clause, i + 2, NAME, PLUS, NUMBER, CLOSE);
            calls += call ? 1 : 0;
            discrete |= (call && shifted)
                    || clause.get(i).isWord(DISCRETE)
                    || clause.get(i).text().equals("⌊");
        }
        return discrete && calls > 1;
    }

    /** The name that "let …", "p = …" or "C(x) = …" would define. */
    static Optional<String> defined(List<Lexeme> clause) {
        int name = clause.get(0).is(LET) ? 1 : 0;
        boolean defines = Lexeme.match(clause, name, NAME, EQUALS)
                || (Lexeme.isPlainCall(clause, name) && Lexeme.match(clause, name + 4, EQUALS));
        return defines ? Optional.of(clause.get(name).text()) : Optional.empty();
    }

    /** Whether a clause sets a value or a coefficient of a function, or a term of its sequence a. */
    static boolean isInitialValue(List<Lexeme> clause, String function) {
        List<Lexeme> left = Lexeme.split(clause, EQUALS).get(0);
        if (left.isEmpty() || left.size() == clause.size()) {
            return false;
        }
        String name = left.get(0).text();
        if (name.equals("[")) {
            return Lexeme.reads(left, left.size() - 4, function)
                    && left.stream().noneMatch(part -> INDICES.contains(part.text()));
        }
        if (name.equals(function) && Lexeme.match(left, 1, OPEN, NUMBER, CLOSE)) {
            return true;
        }
        int open = 1;
        while (Lexeme.match(left, open, PRIME)) {
            open++;
        }
        String stem = name.replaceFirst("_\\d+$", "");
        boolean atNumber = left.size() == 1
                ? !stem.equals(name)
                : Lexeme.match(left, open, OPEN)
                        && Lexeme.closing(left, open) == left.size() - 1
                        && (open > 1 || Lexeme.find(Lexeme.from(left, open), NAME) < 0);
        return (atNumber && (stem.equals(function) || stem.equals("a") || name.equals(function)))
                || (name.equals(function) && !Expansions.values(clause).isEmpty());
    }

    /** Whether some lexemes hold a run of words. */
    static boolean hasWords(List<Lexeme> lexemes) {
        int run = 0;
        for (int i = 0; i < lexemes.size() && run < WORDS; i++) {
            Lexeme lexeme = lexemes.get(i);
            boolean word = lexeme.is(NAME) && !lexeme.isCommand() && !Lexeme.match(lexemes, i + 1, OPEN);
            run = !word ? 0 : lexeme.text().length() > 1 ? run + 1 : run;
        }
        return run == WORDS;
    }
}
