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
        int equation = -1;
        for (int i = clauses.size() - 1; i >= 0; i--) {
            List<Lexeme> clause = clauses.get(i);
            if (definesFunction(clause)
                    && mentions(clause.subList(5, clause.size())).contains(head(clause))) {
                equation = i;
            }
        }
        List<List<Lexeme>> marked = new ArrayList<>();
        for (int i = 0; i < clauses.size(); i++) {
            List<Lexeme> clause = new ArrayList<>(clauses.get(i));
            boolean shaped = Lexeme.match(clause, 0, NAME, EQUALS) || definesFunction(clause);
            boolean unknown = equation >= 0 && head(clause).equals(head(clauses.get(equation)));
            if (shaped && !unknown && users.getOrDefault(head(clause), 0) > 1) {
                clause.add(0, clause.get(0).as(LET));
            }
            marked.add(clause);
        }
        return marked;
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
