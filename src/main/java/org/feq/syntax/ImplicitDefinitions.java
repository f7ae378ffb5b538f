package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.ELLIPSIS;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PARAM;
import static org.feq.syntax.parser.FeqParser.PRIME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the definitions that lack a {@code let}, as in "A(x) = x + A(G(x)), where G(x) = x^2 + x^3". */
final class ImplicitDefinitions {
    private static final Pattern INDEXED_FACTOR = Pattern.compile("(.+_\\d+)(\\p{L})");

    private ImplicitDefinitions() {}

    /** Of "C(x) = 1 + x*C(x)^2 = (1 - sqrt(1 - 4*x))/(2*x) = 1 + x + ...", the side that defines C best. */
    private static List<Lexeme> withOneValue(List<Lexeme> definition) {
        List<List<Lexeme>> sides = Lexeme.split(definition, EQUALS);
        if (sides.size() < 3 || !Lexeme.isPlainCall(definition, 1)) {
            return definition;
        }
        String name = definition.get(1).text();
        return sides.stream()
                .skip(1)
                .filter(side -> !side.isEmpty()
                        && !Headings.isSum(side, 0)
                        && Lexeme.find(side, ELLIPSIS) < 0
                        && !mentions(side).contains("O"))
                .min(Comparator.comparing(side -> mentions(side).contains(name)))
                .map(side -> Lexeme.fill("? = ?", List.of(sides.get(0), side)))
                .orElse(definition);
    }

    /** Puts {@code let} before each {@code name = …} and {@code name(x) = …} but the equation, if the name is used. */
    static List<List<Lexeme>> mark(List<List<Lexeme>> clauses) {
        Map<String, Integer> users = new HashMap<>();
        for (List<Lexeme> clause : clauses) {
            if (clause.get(0).is(LET) || !Keywords.isKeyword(clause.get(0))) {
                for (String name : mentions(clause)) {
                    users.put(name, users.getOrDefault(name, 0) + 1);
                }
            }
        }
        Set<String> points = points(clauses);
        String unknown = unknown(clauses, users, points);
        List<List<Lexeme>> marked = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i++) {
            List<Lexeme> clause = new ArrayList<>(clauses.get(i));
            boolean shaped = Lexeme.match(clause, 0, NAME, EQUALS) || definesFunction(clause, points);
            if (shaped && !head(clause).equals(unknown) && users.getOrDefault(head(clause), 0) > 1) {
                clause.add(0, clause.get(0).as(LET));
            }
            marked.add(clause.get(0).is(LET) ? withOneValue(clause) : clause);
        }
        return marked;
    }

    /**
     * The calls such as "f(p)" that start a value at a point and no definition: p is a number, and a clause calls f twice.
     * If another function is called twice too, the value must be free of p.
     */
    private static Set<String> points(List<List<Lexeme>> clauses) {
        Set<String> numbers = new HashSet<>(Set.of("pi", "Pi", "π", "e"));
        Set<String> twice = new HashSet<>();
        for (List<Lexeme> clause : clauses) {
            int first = clause.get(0).is(LET) ? 1 : 0;
            Set<String> once = new HashSet<>();
            for (int i = first; i < clause.size(); i++) {
                String name = clause.get(i).text();
                if (clause.get(0).is(PARAM) || (i == first && Lexeme.match(clause, i, NAME, EQUALS))) {
                    numbers.add(name);
                } else if (Lexeme.match(clause, i, NAME, OPEN) && !once.add(name) && !Builtins.isFunction(name)) {
                    twice.add(name);
                }
            }
        }
        Set<String> points = new HashSet<>();
        for (List<Lexeme> clause : clauses) {
            if (Lexeme.isPlainCall(clause, 0) && twice.contains(head(clause))) {
                String point = clause.get(2).text();
                Set<String> value = mentions(clause.subList(4, clause.size()));
                if (numbers.contains(point)
                        && !value.contains(head(clause))
                        && (twice.size() == 1 || !value.contains(point))) {
                    points.add(call(clause));
                }
            }
        }
        return points;
    }

    /**
     * The function whose {@code name(x) = …} is the equation: the first that calls itself at another argument, or else, if
     * no other clause can be the equation, the first that mentions itself or the first of all. Failing these, the empty
     * text.
     */
    private static String unknown(List<List<Lexeme>> clauses, Map<String, Integer> users, Set<String> points) {
        String first = "";
        String recursive = "";
        boolean other = false;
        for (List<Lexeme> clause : clauses) {
            if (definesFunction(clause, points)) {
                if (callsItselfElsewhere(clause)) {
                    return head(clause);
                }
                if (recursive.isEmpty()
                        && mentions(clause.subList(5, clause.size())).contains(head(clause))) {
                    recursive = head(clause);
                }
                first = first.isEmpty() ? head(clause) : first;
                other |= users.getOrDefault(head(clause), 0) < 2;
            } else if (!Keywords.isKeyword(clause.get(0))
                    && !Lexeme.match(clause, 0, NAME, EQUALS)
                    && !(Lexeme.isPlainCall(clause, 0) && points.contains(call(clause)))
                    && !head(clause).equals("[")) {
                for (int i = 0; i < clause.size(); i++) {
                    other |= Lexeme.match(clause, i, NAME, OPEN, NAME);
                }
            }
        }
        return other ? "" : recursive.isEmpty() ? first : recursive;
    }

    private static boolean callsItselfElsewhere(List<Lexeme> clause) {
        for (int i = 5; i < clause.size(); i++) {
            if (Lexeme.match(clause, i, NAME, OPEN)
                    && mentions(clause.subList(i, i + 1)).contains(head(clause))
                    && !Lexeme.match(clause, i + 2, NUMBER, CLOSE)
                    && !(Lexeme.isPlainCall(clause, i)
                            && clause.get(i + 2).text().equals(clause.get(2).text()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean definesFunction(List<Lexeme> clause, Set<String> points) {
        return Lexeme.isPlainCall(clause, 0) && Lexeme.match(clause, 4, EQUALS) && !points.contains(call(clause));
    }

    private static String call(List<Lexeme> clause) {
        return head(clause) + "(" + clause.get(2).text() + ")";
    }

    /** Whether f'(…) = starts at a position. */
    private static boolean isPrimedValue(List<Lexeme> clause, int i) {
        int open = i + 1;
        while (Lexeme.match(clause, open, PRIME)) {
            open++;
        }
        return open > i + 1 && Lexeme.match(clause, Lexeme.closing(clause, open) + 1, EQUALS);
    }

    private static String head(List<Lexeme> clause) {
        return clause.get(0).text();
    }

    /** The names in a clause, with the letters of those like pz and p_1z that may be products. Initial values have none. */
    static Set<String> mentions(List<Lexeme> clause) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < clause.size(); i++) {
            String name = clause.get(i).text();
            boolean initial = ((i == 0 || clause.get(i - 1).is(EQUALS))
                            && (Lexeme.match(clause, i + 1, OPEN, NUMBER, CLOSE, EQUALS) || isPrimedValue(clause, i)))
                    || (clause.get(0).text().equals("[") && Lexeme.match(clause, i + 4, EQUALS));
            if (clause.get(i).is(NAME) && !initial) {
                names.add(name);
                if (name.length() == 2 && Character.isLetter(name.charAt(1)) && !Builtins.isFunction(name)) {
                    names.add(name.substring(0, 1));
                    names.add(name.substring(1));
                }
                Matcher indexed = INDEXED_FACTOR.matcher(name);
                if (indexed.matches()) {
                    names.add(indexed.group(1));
                    names.add(indexed.group(2));
                }
            }
        }
        return names;
    }
}
