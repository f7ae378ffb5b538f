package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.ATTRACTOR;
import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.EXPECT;
import static org.feq.syntax.parser.FeqParser.FUNCTION;
import static org.feq.syntax.parser.FeqParser.INDEXED;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PARAM;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.PRIME;
import static org.feq.syntax.parser.FeqParser.ROOT;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variable and the unknown function of a file, and tells values from functions: x(1+x) is a product, A(1+x)
 * a call, and xA(x) both. A series that is defined by an equation of its own, or as in Q = z^2 + z^3, may stand without its argument.
 */
final class Vocabulary {
    private final Set<String> values = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> series = new HashSet<>();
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
        for (List<Lexeme> clause : clauses) {
            if (Lexeme.match(clause, 0, LET, NAME)) {
                String name = clause.get(1).text();
                Set<String> body = ImplicitDefinitions.mentions(clause.subList(2, clause.size()));
                boolean ofVariable = body.contains(variable) && !defined.contains(name) && isApplied(name, clauses);
                if (ofVariable || (body.contains(name) && (defined.contains(name) || body.contains(variable)))) {
                    series.add(name);
                    defined.add(name);
                    values.remove(name);
                }
            }
        }
    }

    /** Whether a name has a prime, or brackets that no factor would need: Q(z) and Q(z^2), but not Q(1 + z). */
    private static boolean isApplied(String name, List<List<Lexeme>> clauses) {
        for (List<Lexeme> clause : clauses) {
            for (int i = 0; i < clause.size(); i++) {
                if (Lexeme.reads(clause, i, name) && isCalled(clause, i)) {
                    if (clause.get(i + 1).is(PRIME)) {
                        return true;
                    }
                    List<Lexeme> argument = clause.subList(i + 2, Lexeme.closing(clause, i + 1));
                    if (Lexeme.split(argument, PLUS).size() == 1
                            && Lexeme.split(argument, MINUS).size() == 1) {
                        return true;
                    }
                }
            }
        }
        return false;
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
            Set<String> indices = IndexedSums.indices(relation);
            for (int i = 0, depth = 0; i < relation.size(); i++) {
                Lexeme lexeme = relation.get(i);
                depth += lexeme.nesting();
                if (!lexeme.is(NAME)
                        || isCalled(relation, i)
                        || isKnownFunction(lexeme.text())
                        || indices.contains(lexeme.text())
                        || Lexeme.match(relation, i + 1, UNDERSCORE)) {
                    continue;
                }
                int rank = depth > 0 ? 2 : 1;
                if (Lexeme.isPlainCall(relation, i - 2)
                        && relation.get(i - 1).text().charAt(0) != '{') {
                    rank = Builtins.isFunction(relation.get(i - 2).text()) ? 3 : 4;
                }
                rank = 2 * rank - (isConstant(lexeme.text()) ? 1 : 0);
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

    private static boolean isConstant(String name) {
        return Builtins.constant(name).isPresent();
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

    private List<Lexeme> classify(List<Lexeme> clause, int from, String formal) {
        Set<String> local = IndexedSums.indices(clause);
        local.add(formal);
        List<Lexeme> result = new ArrayList<>();
        for (int i = 0; i < clause.size(); i++) {
            Lexeme lexeme = clause.get(i);
            if (lexeme.is(ROOT)
                    && !(i + 1 < clause.size() && clause.get(i + 1).text().equals("["))) {
                result.add(new Lexeme(FUNCTION, "sqrt", lexeme.span()));
            } else if (i < from || !lexeme.is(NAME) || isValue(lexeme.text(), local)) {
                result.add(lexeme);
                if (i == 1 && clause.get(0).is(LET) && isBareSeries(lexeme, clause, i)) {
                    result.addAll(Lexeme.meaning("(" + variable + ")", lexeme.span()));
                }
            } else if (IndexedSums.index(clause, i).isPresent()) {
                result.add(lexeme.as(INDEXED));
            } else if (isAttractor(clause, i)) {
                result.add(lexeme.as(ATTRACTOR));
                result.addAll(clause.subList(i + 1, i + 4));
                i += 3;
            } else {
                if (!defined.contains(lexeme.text())) {
                    Operators.refuse(clause, i);
                }
                List<Lexeme> factors = factors(clause, i, local);
                Lexeme last = Lexeme.last(factors);
                result.addAll(factors.subList(0, factors.size() - 1));
                if (isBareSeries(last, clause, i) && !isValue(last.text(), local)) {
                    result.add(last.as(FUNCTION));
                    result.addAll(Lexeme.meaning("(" + (formal.isEmpty() ? variable : formal) + ")", last.span()));
                    continue;
                }
                if ((i == 0 || calledPlainly.contains(last.text()) || unknownCalls.containsKey(last.text()))
                        && !isValue(last.text(), local)
                        && !Builtins.isFunction(last.text())
                        && !isConstant(last.text())) {
                    Operators.refuseRaised(clause, i);
                }
                boolean function = isCalled(clause, i) && !isValue(last.text(), local) && !isFreeConstant(last.text());
                result.add(function ? last.as(FUNCTION) : last);
                if (function && !isKnownFunction(last.text()) && !Lexeme.match(clause, i + 2, NUMBER, CLOSE)) {
                    unknownCalls.put(last.text(), unknownCalls.getOrDefault(last.text(), 0) + 1);
                }
            }
        }
        return result;
    }

    private boolean isBareSeries(Lexeme name, List<Lexeme> clause, int i) {
        return series.contains(name.text()) && !isCalled(clause, i) && variable != null;
    }

    private boolean isAttractor(List<Lexeme> clause, int i) {
        Lexeme word = clause.get(i);
        if (!word.lowerCase().equals("attractor") || defined.contains(word.text()) || !isCalled(clause, i)) {
            return false;
        }
        if (Lexeme.isPlainCall(clause, i) && defined.contains(clause.get(i + 2).text())) {
            return true;
        }
        if (clause.get(0).is(LET)) {
            throw word.span()
                    .invalid(
                            word.span().quoted() + " takes the name of a defined function",
                            "write `let Q(z) = exp(2*(z-1))` and `let p = attractor(Q)`");
        }
        return false;
    }

    /** Whether a name is pi or e, and not that of a function. */
    private boolean isFreeConstant(String name) {
        return isConstant(name) && !calledPlainly.contains(name) && !defined.contains(name);
    }

    private boolean isValue(String name, Set<String> local) {
        return values.contains(name) || local.contains(name);
    }

    private boolean isKnownFunction(String name) {
        return defined.contains(name) || Builtins.isFunction(name);
    }

    /** The two known names of which an unknown one such as pz, xA or xe is the product; or else the name itself. */
    private List<Lexeme> factors(List<Lexeme> clause, int i, Set<String> local) {
        Lexeme lexeme = clause.get(i);
        String name = lexeme.text();
        Span span = lexeme.span();
        List<Lexeme> found = List.of(lexeme);
        int length = name.codePointCount(0, name.length());
        if (isKnownFunction(name) || isConstant(name) || span.end() - span.start() != length) {
            return found;
        }
        for (int cut = 1; cut < length; cut++) {
            String left = name.substring(0, name.offsetByCodePoints(0, cut));
            String right = name.substring(left.length());
            boolean known = isValue(right, local)
                    ? !Lexeme.isPlainCall(clause, i) && !right.equals(left)
                    : isCalled(clause, i)
                            ? called.contains(right) || isKnownFunction(right)
                            : series.contains(right) || (right.equals("e") && Lexeme.match(clause, i + 1, POWER));
            if (known && (isValue(left, local) || left.equals("π"))) {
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
