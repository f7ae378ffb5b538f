package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.ELLIPSIS;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.RANGE;
import static org.feq.syntax.parser.FeqParser.SUPERSCRIPT;
import static org.feq.syntax.parser.FeqParser.TIMES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the first terms of a series, as in "f(z) = z + O(z^2)" or "A(x) = 1 + 2*x + ...", as initial values. */
final class Expansions {
    private Expansions() {}

    /** The clauses with a(2) or a_2 renumbered by its power, where the words put a(n) at another than the n-th. */
    static List<List<Lexeme>> byPowers(List<List<Lexeme>> clauses, List<Statement> headings) {
        for (Statement statement : headings) {
            if (statement instanceof Statement.Heading heading
                    && !heading.powers().equals(Statement.Powers.PLAIN)) {
                return clauses.stream().map(clause -> byPowers(clause, heading)).toList();
            }
        }
        return clauses;
    }

    private static List<Lexeme> byPowers(List<Lexeme> clause, Statement.Heading heading) {
        String name = Objects.requireNonNullElse(heading.sequence(), "a");
        List<Lexeme> result = new ArrayList<>();
        for (int i = 0; i < clause.size(); i++) {
            Lexeme lexeme = clause.get(i);
            String stem = Lexeme.reads(clause, i - 2, name, "(") ? "" : name + "_";
            if (lexeme.text().matches(Pattern.quote(stem) + "\\d{1,4}")) {
                int power = heading.powers().of(Integer.parseInt(lexeme.text().substring(stem.length())));
                result.addAll(Lexeme.meaning(stem + power, lexeme.span()));
            } else {
                result.add(lexeme);
            }
        }
        return result;
    }

    /** The clauses with initial values in place of each such expansion of a function for which one is an equation. */
    static List<List<Lexeme>> asInitialValues(List<List<Lexeme>> clauses) {
        Set<String> unknowns = new HashSet<>();
        for (List<Lexeme> clause : clauses) {
            Clauses.unknown(clause).ifPresent(unknowns::add);
        }
        List<List<Lexeme>> result = new ArrayList<>();
        for (List<Lexeme> clause : clauses) {
            List<List<Lexeme>> values = unknowns.contains(clause.get(0).text()) ? values(clause) : List.of();
            List<List<Lexeme>> sides = Lexeme.split(clause, EQUALS);
            if (values.isEmpty()) {
                result.add(clause);
            } else if (sides.size() > 2) {
                result.add(clause.subList(
                        0, clause.size() - sides.get(sides.size() - 1).size() - 1));
            }
            result.addAll(values);
        }
        return result;
    }

    /** [z^k]f(z) = … for each power that the last side of a clause "f(z) = …" settles; none if it is no expansion. */
    static List<List<Lexeme>> values(List<Lexeme> clause) {
        List<List<Lexeme>> sides = Lexeme.split(clause, EQUALS);
        if (sides.size() < 2 || sides.get(0).size() != 4 || !Lexeme.isPlainCall(clause, 0)) {
            return List.of();
        }
        String variable = clause.get(2).text();
        List<List<Lexeme>> terms = terms(sides.get(sides.size() - 1));
        List<Lexeme> tail = Lexeme.from(terms.remove(terms.size() - 1), 1);
        boolean dots =
                tail.size() == 1 && (tail.get(0).is(ELLIPSIS) || tail.get(0).is(RANGE));
        boolean big = Lexeme.reads(tail, 0, "O") && Lexeme.match(tail, 1, OPEN, NAME);
        int order = big ? power(Lexeme.from(tail, 2), variable) : -1;
        if (terms.isEmpty() || !(dots || order > 0)) {
            return List.of();
        }
        List<List<Lexeme>> values = new ArrayList<>();
        for (List<Lexeme> term : terms) {
            int power = power(term, variable);
            if (power < values.size()) {
                return List.of();
            }
            while (values.size() <= power) {
                values.add(value(clause, values.size(), values.size() == power ? atOne(term, variable) : zero(clause)));
            }
        }
        while (values.size() < order) {
            values.add(value(clause, values.size(), zero(clause)));
        }
        return values;
    }

    /** The terms of a sum, each with its sign. */
    private static List<List<Lexeme>> terms(List<Lexeme> sum) {
        List<List<Lexeme>> terms = new ArrayList<>();
        int start = 0;
        for (int i = 1, depth = 0; i < sum.size(); i++) {
            depth += sum.get(i - 1).nesting();
            if (depth == 0 && (sum.get(i).is(PLUS) || sum.get(i).is(MINUS))) {
                terms.add(sum.subList(start, i));
                start = i;
            }
        }
        terms.add(Lexeme.from(sum, start));
        return terms;
    }

    /** The power of the variable in a term made of it and numbers, or -1 for any other term. */
    private static int power(List<Lexeme> term, String variable) {
        StringBuilder text = new StringBuilder();
        for (Lexeme lexeme : term) {
            if (lexeme.is(NAME) && !lexeme.text().equals(variable)) {
                return -1;
            }
            text.append(
                    lexeme.is(NAME)
                            ? "x"
                            : lexeme.is(POWER)
                                    ? "^"
                                    : lexeme.is(TIMES)
                                            ? "*"
                                            : lexeme.is(SUPERSCRIPT)
                                                    ? "^" + Lexeme.plain(lexeme.text())
                                                    : lexeme.text());
        }
        String number = "(?:[\\d./!]+|\\([\\d./!]+\\)|\\\\[dt]?frac\\{\\d+\\}\\{\\d+!?\\})";
        Matcher monomial = Pattern.compile("[+−-]?" + number
                        + "?\\*?(x(?:\\^\\{?(\\d{1,2})\\}?)?)?(?:/\\d+!?)?(?:\\)|\\]|\\]\\^(\\d{1,2}))?")
                .matcher(text);
        if (text.length() > LanguageLimits.NAME_LENGTH || !monomial.matches() || text.indexOf("/x") >= 0) {
            return -1;
        }
        String exponent = monomial.group(2) != null ? monomial.group(2) : monomial.group(3);
        return exponent != null ? Integer.parseInt(exponent) : monomial.group(1) != null ? 1 : 0;
    }

    private static List<Lexeme> atOne(List<Lexeme> term, String variable) {
        List<Lexeme> value = new ArrayList<>();
        for (Lexeme lexeme : term) {
            boolean follows = !value.isEmpty() && !Lines.isOperator(Lexeme.last(value));
            value.addAll(
                    lexeme.text().equals(variable)
                            ? Lexeme.meaning(follows ? "*1" : "1", lexeme.span())
                            : List.of(lexeme));
        }
        return value;
    }

    private static List<Lexeme> zero(List<Lexeme> clause) {
        return Lexeme.meaning("0", Lexeme.last(clause).span());
    }

    private static List<Lexeme> value(List<Lexeme> clause, int power, List<Lexeme> value) {
        return Lexeme.fill("[?^" + power + "]? = ?", List.of(clause.subList(2, 3), clause.subList(0, 4), value));
    }
}
