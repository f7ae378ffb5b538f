package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PRIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the definitions that lack a {@code let}, as in "A(x) = x + A(G(x)), where G(x) = x^2 + x^3". */
final class ImplicitDefinitions {
    private ImplicitDefinitions() {}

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
        String unknown = unknown(clauses, users);
        List<List<Lexeme>> marked = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i++) {
            List<Lexeme> clause = new ArrayList<>(clauses.get(i));
            boolean shaped = Lexeme.match(clause, 0, NAME, EQUALS) || definesFunction(clause);
            if (shaped && !head(clause).equals(unknown) && users.getOrDefault(head(clause), 0) > 1) {
                clause.add(0, clause.get(0).as(LET));
            }
            marked.add(clause);
        }
        return marked;
    }

    /**
     * The function whose {@code name(x) = …} is the equation: the first that mentions itself, or else the first of all if
     * no other clause can be the equation. Failing both, the empty text.
     */
    private static String unknown(List<List<Lexeme>> clauses, Map<String, Integer> users) {
        String first = "";
        boolean other = false;
        for (List<Lexeme> clause : clauses) {
            if (definesFunction(clause)) {
                if (mentions(clause.subList(5, clause.size())).contains(head(clause))) {
                    return head(clause);
                }
                first = first.isEmpty() ? head(clause) : first;
                other |= users.getOrDefault(head(clause), 0) < 2;
            } else if (!Keywords.isKeyword(clause.get(0))
                    && !Lexeme.match(clause, 0, NAME, EQUALS)
                    && !head(clause).equals("[")) {
                for (int i = 0; i < clause.size(); i++) {
                    other |= Lexeme.match(clause, i, NAME, OPEN, NAME);
                }
            }
        }
        return other ? "" : first;
    }

    private static boolean definesFunction(List<Lexeme> clause) {
        return Lexeme.isPlainCall(clause, 0) && Lexeme.match(clause, 4, EQUALS);
    }

    private static String head(List<Lexeme> clause) {
        return clause.get(0).text();
    }

    /** The names in a clause, with the letters of those like pz that may be products. Initial values have none. */
    private static Set<String> mentions(List<Lexeme> clause) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < clause.size(); i++) {
            String name = clause.get(i).text();
            boolean initial = Lexeme.match(clause, i + 1, OPEN, NUMBER, CLOSE)
                    || Lexeme.match(clause, i + 1, PRIME)
                    || (clause.get(0).text().equals("[") && Lexeme.match(clause, i + 4, EQUALS));
            if (clause.get(i).is(NAME) && !initial) {
                names.add(name);
                if (name.length() == 2 && Character.isLetter(name.charAt(1)) && !Builtins.isFunction(name)) {
                    names.add(name.substring(0, 1));
                    names.add(name.substring(1));
                }
            }
        }
        return names;
    }
}
