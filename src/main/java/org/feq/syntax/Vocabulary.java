package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.EXPECT;
import static org.feq.syntax.parser.FeqParser.FUNCTION;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PARAM;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.PRIME;
import static org.feq.syntax.parser.FeqParser.ROOT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variable and the unknown function of a file, and tells values from functions: x(1+x) is a product, A(1+x)
 * a call, and xA(x) both.
 */
final class Vocabulary {
    private static final Set<String> CONSTANTS = Set.of("e", "E", "pi", "Pi", "π");

    private final Set<String> values = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> calledPlainly = new HashSet<>();
    private final Map<String, Integer> unknownCalls = new LinkedHashMap<>();
    private final @Nullable String variable;

    Vocabulary(List<List<Lexeme>> clauses) {
        List<List<Lexeme>> relations = new ArrayList<>();
        for (List<Lexeme> clause : clauses) {
            if (Lexeme.match(clause, 0, LET, NAME)) {
                (Lexeme.match(clause, 2, OPEN) ? defined : values)
                        .add(clause.get(1).text());
            } else if (!Keywords.isKeyword(clause.get(0))) {
                relations.add(clause);
            }
            for (int i = 0; i < clause.size(); i++) {
                if (clause.get(0).is(PARAM) && clause.get(i).is(NAME)) {
                    values.add(clause.get(i).text());
                } else if (isCalled(clause, i)) {
                    called.add(clause.get(i).text());
                    if (Lexeme.isPlainCall(clause, i)) {
                        calledPlainly.add(clause.get(i).text());
                    }
                }
            }
        }
        variable = findVariable(relations);
        if (variable != null) {
            values.add(variable);
        }
    }

    @Nullable
    String variable() {
        return variable;
    }

    /** The undefined function that the classified clauses call most often. */
    @Nullable
    String function() {
        String function = null;
        int most = 0;
        for (Map.Entry<String, Integer> calls : unknownCalls.entrySet()) {
            if (calls.getValue() > most) {
                most = calls.getValue();
                function = calls.getKey();
            }
        }
        return function;
    }

    /** The z of the first f(z); failing that, the first undefined name in brackets, or anywhere. */
    private @Nullable String findVariable(List<List<Lexeme>> relations) {
        String best = null;
        int bestRank = 0;
        for (List<Lexeme> relation : relations) {
            for (int i = 0, depth = 0; i < relation.size(); i++) {
                Lexeme lexeme = relation.get(i);
                depth += lexeme.nesting();
                if (!lexeme.is(NAME) || isCalled(relation, i) || Builtins.isFunction(lexeme.text())) {
                    continue;
                }
                int rank = depth > 0 ? 2 : 1;
                if (Lexeme.isPlainCall(relation, i - 2)
                        && relation.get(i - 1).text().charAt(0) != '{') {
                    rank = Builtins.isFunction(relation.get(i - 2).text()) ? 3 : 4;
                }
                // Of f(qz) and f(z), the shorter name is the variable.
                boolean shorter =
                        rank == bestRank && best != null && lexeme.text().length() < best.length();
                if ((rank > bestRank || shorter) && !values.contains(lexeme.text())) {
                    best = lexeme.text();
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    private static boolean isCalled(List<Lexeme> clause, int i) {
        return Lexeme.match(clause, i, NAME, OPEN) || Lexeme.match(clause, i, NAME, PRIME);
    }

    /** Marks the functions in a formula that has no variable and no definitions. */
    static List<Lexeme> classifyClosed(List<Lexeme> clause) {
        return new Vocabulary(List.of()).classify(clause, clause.get(0).is(EXPECT) ? 2 : 0, "i");
    }

    /** Marks the functions in a statement, and splits names that are products. */
    List<Lexeme> classify(List<Lexeme> clause) {
        if (clause.get(0).is(LET)) {
            int body = Lexeme.find(clause, EQUALS);
            String formal = Lexeme.isPlainCall(clause, 1) ? clause.get(3).text() : "";
            return classify(clause, body < 0 ? clause.size() : body, formal);
        }
        if (Keywords.isKeyword(clause.get(0))) {
            return clause.get(0).is(PARAM) ? clause : classifyClosed(clause);
        }
        return classify(clause, 0, "");
    }

    private List<Lexeme> classify(List<Lexeme> clause, int from, String local) {
        List<Lexeme> result = new ArrayList<>();
        for (int i = 0; i < clause.size(); i++) {
            Lexeme lexeme = clause.get(i);
            if (lexeme.is(ROOT)
                    && !(i + 1 < clause.size() && clause.get(i + 1).text().equals("["))) {
                result.add(new Lexeme(FUNCTION, "sqrt", lexeme.span()));
            } else if (i < from || !lexeme.is(NAME) || isValue(lexeme.text(), local)) {
                result.add(lexeme);
            } else {
                if (!defined.contains(lexeme.text())) {
                    Operators.refuse(clause, i);
                }
                List<Lexeme> factors = factors(clause, i, local);
                Lexeme last = Lexeme.last(factors);
                boolean constant = CONSTANTS.contains(last.text()) && !calledPlainly.contains(last.text());
                boolean function = isCalled(clause, i) && !isValue(last.text(), local) && !constant;
                result.addAll(factors.subList(0, factors.size() - 1));
                result.add(function ? last.as(FUNCTION) : last);
                if (function && !isKnownFunction(last.text()) && !Lexeme.match(clause, i + 2, NUMBER, CLOSE)) {
                    unknownCalls.put(last.text(), unknownCalls.getOrDefault(last.text(), 0) + 1);
                }
            }
        }
        return result;
    }

    private boolean isValue(String name, String local) {
        return values.contains(name) || name.equals(local);
    }

    private boolean isKnownFunction(String name) {
        return defined.contains(name) || Builtins.isFunction(name);
    }

    /** The two known names of which an unknown one such as pz, xA or xe is the product; or else the name itself. */
    private List<Lexeme> factors(List<Lexeme> clause, int i, String local) {
        Lexeme lexeme = clause.get(i);
        String name = lexeme.text();
        Span span = lexeme.span();
        List<Lexeme> found = List.of(lexeme);
        int length = name.codePointCount(0, name.length());
        if (isKnownFunction(name) || CONSTANTS.contains(name) || span.end() - span.start() != length) {
            return found;
        }
        for (int cut = 1; cut < length; cut++) {
            String left = name.substring(0, name.offsetByCodePoints(0, cut));
            String right = name.substring(left.length());
            boolean known = isValue(right, local)
                    ? !Lexeme.isPlainCall(clause, i) && !right.equals(left)
                    : isCalled(clause, i)
                            ? called.contains(right) || isKnownFunction(right)
                            : right.equals("e") && Lexeme.match(clause, i + 1, POWER);
            if (known && isValue(left, local)) {
                if (Lexeme.match(clause, i - 1, POWER) && isValue(right, local)) {
                    throw span.invalid(
                            "the exponent " + span.quoted() + " can be read two ways",
                            "write `^(" + left + "*" + right + ")` or `^" + left + "*" + right + "`");
                }
                if (found.size() > 1) {
                    throw span.invalid(span.quoted() + " can be read as two different products", "put in a `*`");
                }
                found = List.of(
                        new Lexeme(NAME, left, new Span(span.source(), span.start(), span.start() + cut)),
                        new Lexeme(NAME, right, new Span(span.source(), span.start() + cut, span.end())));
            }
        }
        return found;
    }
}
