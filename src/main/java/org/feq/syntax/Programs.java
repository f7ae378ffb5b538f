package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.ARROW;
import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.COLON;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.COMPARISON;
import static org.feq.syntax.parser.FeqParser.COMPOSED;
import static org.feq.syntax.parser.FeqParser.DIVIDE;
import static org.feq.syntax.parser.FeqParser.DOT;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.PRIME;
import static org.feq.syntax.parser.FeqParser.SEMICOLON;
import static org.feq.syntax.parser.FeqParser.STRING;
import static org.feq.syntax.parser.FeqParser.TIMES;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Rewrites the habits of Maple, Mathematica, GP, SymPy and Sage to the plain forms that the grammar knows. */
final class Programs {
    private static final Set<String> MODULES = Set.of("sp", "sym", "sympy", "math", "np", "numpy", "mp", "mpmath");
    private static final Set<String> DECLARATIONS = Set.of("symbols", "symbol", "function", "var");
    private static final Set<String> PRELUDES = Set.of("clear", "clearall", "default", "var");
    private static final Set<String> SOLVERS = Set.of("solve", "rsolve", "rsolvevalue", "solvealways");
    private static final Set<String> FUNCTIONS = Set.of("function", "lambda");

    /** A substitution of a value for a variable in a formula, written between two positions. */
    private record Substitution(int start, int end, List<Lexeme> formula, List<Lexeme> variable, List<Lexeme> value) {
        boolean isWhole() {
            return !formula.isEmpty() && variable.size() == 1 && variable.get(0).is(NAME) && !value.isEmpty();
        }
    }

    private Programs() {}

    /** One line without its prompt, its terminators and the names of modules; nothing if it only prepares a session. */
    static List<Lexeme> withoutPrompt(List<Lexeme> whole) {
        int start = Lexeme.reads(whole, 0, "gp", ">") ? 1 : Lexeme.reads(whole, 0, "sage", ":") ? 2 : 0;
        while (Lexeme.reads(whole, start, ">") || Lexeme.reads(whole, start, "?")) {
            start++;
        }
        if ((Lexeme.reads(whole, 0, "In", "[") || Lexeme.reads(whole, 0, "Out", "["))
                && Lexeme.match(whole, 2, NUMBER, CLOSE)
                && (Lexeme.match(whole, 4, EQUALS) || Lexeme.match(whole, 4, COLON))) {
            start = 5;
        }
        List<Lexeme> line = new ArrayList<>();
        boolean assigned = false;
        for (int i = start, depth = 0; i < whole.size(); i++) {
            Lexeme lexeme = whole.get(i);
            depth += lexeme.nesting();
            // Mathematica's condition on a definition.
            if (depth == 0 && Lexeme.reads(whole, i, "/", ";")) {
                break;
            }
            if (lexeme.isWord(MODULES) && Lexeme.match(whole, i + 1, DOT, NAME) && touches(whole, i + 2)) {
                i++;
                continue;
            }
            // In GP, 'x is the variable x.
            if (lexeme.text().equals("'")
                    && Lexeme.match(whole, i + 1, NAME)
                    && !Lexeme.match(whole, i + 2, PRIME)
                    && i > 0
                    && (Lines.isOperator(whole.get(i - 1))
                            || whole.get(i - 1).is(COMMA)
                            || Lexeme.reads(whole, i - 2, "O", "("))) {
                continue;
            }
            assigned |= lexeme.text().equals(":=")
                    || Lexeme.reads(whole, i, "restart")
                    || Lexeme.reads(whole, i, "with", "(");
            line.add(assigned && depth == 0 && lexeme.is(COLON) ? lexeme.as(SEMICOLON) : lexeme);
        }
        boolean imports =
                Lexeme.find(line, EQUALS) < 0 && Lexeme.reads(line, 0, "import") && Lexeme.match(line, 1, NAME);
        return imports || (Lexeme.reads(line, 0, "from") && Lexeme.reads(line, 2, "import")) ? List.of() : line;
    }

    private static boolean touches(List<Lexeme> line, int i) {
        return line.get(i - 1).span().end() == line.get(i).span().start();
    }

    /** The lines of a file in plain form. None is empty. */
    static List<List<Lexeme>> plain(List<List<Lexeme>> lines) {
        Map<String, Lexeme> series = new HashMap<>();
        for (List<Lexeme> line : lines) {
            findSeries(line, series);
        }
        List<List<Lexeme>> result = new ArrayList<>();
        for (List<Lexeme> line : withoutExactNumbers(lines)) {
            List<Lexeme> plain = new ArrayList<>();
            int end = -1;
            for (List<Lexeme> statement : Lexeme.split(line, SEMICOLON)) {
                List<Lexeme> rewritten = isPrelude(statement) ? List.of() : statement(statement, series);
                plain.addAll(plain.isEmpty() || rewritten.isEmpty() ? List.of() : List.of(line.get(end)));
                plain.addAll(rewritten);
                end += statement.size() + 1;
            }
            if (!plain.isEmpty()) {
                result.add(plain);
            }
        }
        return result;
    }

    /** In SymPy, S(1)/2 and Integer(1)/2 keep a quotient exact. The text must use neither name in any other way. */
    private static List<List<Lexeme>> withoutExactNumbers(List<List<Lexeme>> lines) {
        List<List<Lexeme>> result = new ArrayList<>();
        for (List<Lexeme> line : lines) {
            List<Lexeme> plain = new ArrayList<>();
            for (int i = 0; i < line.size(); i++) {
                boolean named = Lexeme.reads(line, i, "S") || Lexeme.reads(line, i, "Integer");
                if (named && !Lexeme.match(line, i + 1, OPEN, NUMBER, CLOSE, DIVIDE)) {
                    return lines;
                }
                plain.add(line.get(named ? i + 2 : i));
                i += named ? 3 : 0;
            }
            result.add(plain);
        }
        return result;
    }

    private static boolean isPrelude(List<Lexeme> statement) {
        int call = Lexeme.find(statement, EQUALS) + 1;
        boolean quoted = Lexeme.match(statement, call + 2, PRIME) || Lexeme.match(statement, call + 2, STRING);
        if (quoted
                && Lexeme.match(statement, call, NAME, OPEN)
                && statement.get(call).isWord(DECLARATIONS)) {
            return true;
        }
        // Sage's R.<x> = PowerSeriesRing(QQ).
        if (Lexeme.match(statement, 0, NAME, DOT, COMPARISON, NAME, COMPARISON) && Lexeme.reads(statement, 2, "<")) {
            return true;
        }
        return call == 0
                && (statement.isEmpty()
                        || Lexeme.reads(statement, 0, "restart")
                        || (Lexeme.isPlainCall(statement, 0) && Lexeme.reads(statement, 0, "with"))
                        || (Lexeme.match(statement, 0, NAME, OPEN)
                                && statement.get(0).isWord(PRELUDES)));
    }

    private static List<Lexeme> statement(List<Lexeme> written, Map<String, Lexeme> series) {
        if (Lexeme.match(written, 0, NAME, EQUALS)
                && series.containsKey(written.get(0).text())
                && isSeed(written)) {
            throw Lexeme.spanOf(written)
                    .invalid(
                            "this starts an iteration, and feq runs none",
                            "keep the equation that is iterated; an initial value looks like `"
                                    + written.get(0).text() + "(0) = 1`");
        }
        List<Lexeme> statement = withArguments(withoutWrappers(definition(withoutRanges(written))), series);
        boolean substituted = false;
        // From the right, so that what is substituted is plain already.
        for (int i = statement.size() - 1; i >= 0; i--) {
            Optional<Substitution> found = substitution(statement, i);
            Optional<List<Lexeme>> value = found.isPresent() ? substitute(found.get()) : call(statement, i);
            if (value.isPresent()) {
                int end = found.isPresent() ? found.get().end() : callEnd(statement, i);
                i = found.isPresent() ? found.get().start() : i;
                statement.subList(i, end).clear();
                statement.addAll(i, value.get());
                Lexeme.requireFew(statement.size(), statement.get(i).span());
                substituted |= found.isPresent();
            }
        }
        return withoutTruncations(statement, substituted);
    }

    /** Whether an assignment is like A = x + O(x^30), whose zeros are no initial values. */
    private static boolean isSeed(List<Lexeme> s) {
        Set<String> names = ImplicitDefinitions.mentions(Lexeme.from(s, 2));
        return names.contains("O") && !names.contains(s.get(0).text());
    }

    /** Writes Python's "(… for k in range(2, 5))" and TeX's "_{2 \\le k \\le 4}" with the bounds k = 2..4. */
    private static List<Lexeme> withoutRanges(List<Lexeme> written) {
        List<Lexeme> s = new ArrayList<>(written);
        for (int i = s.size() - 1; i > 0; i--) {
            int end = i;
            List<Lexeme> bounds = List.of();
            if (Lexeme.reads(s, i, "for") && Lexeme.reads(s, i + 2, "in", "range", "(")) {
                List<List<Lexeme>> range = arguments(s, i + 4);
                end = Lexeme.closing(s, i + 4) + 1;
                if (Lexeme.reads(s, end, ")") && range.size() <= 2) {
                    List<Lexeme> first = range.size() == 2
                            ? range.get(0)
                            : Lexeme.meaning("0", s.get(i).span());
                    bounds = Lexeme.fill(
                            ", ? = (?) .. (?) - 1",
                            List.of(s.subList(i + 1, i + 2), first, range.get(range.size() - 1)));
                }
            } else if (Lexeme.match(s, i - 2, UNDERSCORE, OPEN)) {
                end = Lexeme.closing(s, i - 1);
                List<Lexeme> inside = s.subList(i, end);
                List<List<Lexeme>> parts = Lexeme.split(inside, COMPARISON);
                boolean weak = inside.stream()
                        .filter(sign -> sign.is(COMPARISON))
                        .allMatch(sign -> sign.text().matches("<=|≤|\\\\le.*"));
                if (weak && parts.size() == 3 && parts.get(1).size() == 1) {
                    bounds = Lexeme.fill("? = ? .. ?", List.of(parts.get(1), parts.get(0), parts.get(2)));
                }
            }
            if (!bounds.isEmpty()) {
                s.subList(i, end).clear();
                s.addAll(i, bounds);
            }
        }
        return s;
    }

    /** Q(z) = … for the ways to define a function. */
    private static List<Lexeme> definition(List<Lexeme> s) {
        if (Lexeme.reads(s, 0, "def") && Lexeme.isPlainCall(s, 1) && Lexeme.reads(s, 5, ":", "return")) {
            return Lexeme.fill("? = ?", List.of(s.subList(1, 5), Lexeme.from(s, 7)));
        }
        if (Lexeme.match(s, 0, NAME, OPEN, NAME, UNDERSCORE, CLOSE, EQUALS)) {
            // f[z_] := f[z] = … remembers its values.
            boolean remembers =
                    Lexeme.reads(s, 6, s.get(0).text(), "[", s.get(2).text(), "]", "=");
            return Lexeme.fill("? ?", List.of(s.subList(0, 3), Lexeme.from(s, remembers ? 9 : 4)));
        }
        int name = Lexeme.reads(s, 0, "let") ? 1 : 0;
        if (!Lexeme.match(s, name, NAME, EQUALS) && !Lexeme.match(s, name, NAME, COLON, NAME, ARROW)) {
            return s;
        }
        List<Lexeme> value = Lexeme.from(s, name + 2);
        List<List<Lexeme>> two = isOneCall(value) ? arguments(value, 1) : List.of();
        List<List<Lexeme>> parts = List.of();
        if (Lexeme.match(value, 0, NAME, ARROW)) {
            parts = List.of(value.subList(0, 1), Lexeme.from(value, 2));
        } else if (Lexeme.match(value, 0, OPEN, NAME, CLOSE, ARROW)) {
            parts = List.of(value.subList(1, 2), Lexeme.from(value, 4));
        } else if (Lexeme.reads(value, 0, "lambda") && Lexeme.match(value, 1, NAME, COLON)) {
            parts = List.of(value.subList(1, 2), Lexeme.from(value, 3));
        } else if (Lexeme.reads(value, 0, "proc") && Lexeme.isPlainCall(value, 0) && isOneFormula(value)) {
            parts = List.of(
                    value.subList(2, 3),
                    value.subList(4, value.size() - (Lexeme.last(value).text().equals("end") ? 1 : 2)));
        } else if (two.size() == 2 && value.get(0).isWord(FUNCTIONS)) {
            parts = List.of(two.get(0).size() == 3 ? two.get(0).subList(1, 2) : two.get(0), two.get(1));
        } else if (two.size() == 2 && value.get(0).text().equals("unapply")) {
            parts = List.of(two.get(1), two.get(0));
        }
        return parts.isEmpty()
                ? s
                : Lexeme.fill("?(?) = ?", List.of(s.subList(0, name + 1), parts.get(0), parts.get(1)));
    }

    /** Whether a procedure of Maple has no words of its own but its end. */
    private static boolean isOneFormula(List<Lexeme> procedure) {
        int end = procedure.size() - (Lexeme.last(procedure).text().equals("proc") ? 2 : 1);
        return end > 4
                && Lexeme.reads(procedure, end, "end")
                && procedure.stream().noneMatch(word -> word.isWord(Set.of("if", "for", "local", "option")));
    }

    /** The relations in "eq := …", "Eq(…, …)", "RSolve[…, f[x], x]" and "{…, …}". */
    private static List<Lexeme> withoutWrappers(List<Lexeme> written) {
        List<Lexeme> s = written;
        if (Lexeme.match(s, 0, NAME, EQUALS) && namesRelation(s)) {
            s = Lexeme.from(s, 2);
        }
        if (isOneCall(s) && s.get(0).isWord(SOLVERS) && arguments(s, 1).size() > 1) {
            s = arguments(s, 1).get(0);
        }
        boolean listed = Lexeme.match(s, 0, OPEN) && Lexeme.closing(s, 0) == s.size() - 1;
        if (listed && !s.get(0).text().equals("(") && holdsRelation(s.subList(1, s.size() - 1))) {
            s = s.subList(1, s.size() - 1);
        }
        return s;
    }

    private static boolean namesRelation(List<Lexeme> s) {
        List<Lexeme> value = Lexeme.from(s, 2);
        if (Lexeme.match(value, 0, OPEN) && Lexeme.closing(value, 0) == value.size() - 1) {
            return holdsRelation(value.subList(1, value.size() - 1));
        }
        if (isOneCall(value)) {
            return (value.get(0).text().equals("Eq") || value.get(0).isWord(SOLVERS))
                    && arguments(value, 1).size() > 1;
        }
        // The two signs differ, and nothing parts them as in "p := 1/2, f(z) = …".
        List<List<Lexeme>> sides = Lexeme.split(Lexeme.split(value, COMMA).get(0), EQUALS);
        String signs = sides.size() == 2
                ? s.get(1).text() + " " + value.get(sides.get(0).size()).text()
                : "";
        return Set.of(":= =", "= ==", ":= ==").contains(signs)
                && Lexeme.find(sides.get(0), OPEN) >= 0
                && !s.get(0).text().matches("[a-zA-Z]_\\d+")
                && sides.get(0).stream().noneMatch(lexeme -> lexeme.is(DOT) || Prose.isConnective(lexeme));
    }

    private static boolean holdsRelation(List<Lexeme> content) {
        return Lexeme.split(content, EQUALS).size() > 1 || Lexeme.reads(content, 0, "Eq", "(");
    }

    private static boolean isOneCall(List<Lexeme> s) {
        return Lexeme.match(s, 0, NAME, OPEN) && Lexeme.closing(s, 1) == s.size() - 1;
    }

    private static List<List<Lexeme>> arguments(List<Lexeme> s, int open) {
        int close = Lexeme.closing(s, open);
        return close == s.size() ? List.of() : Lexeme.split(s.subList(open + 1, close), COMMA);
    }

    /** The plain form of a call or a composition that starts at a position, if it has another. */
    private static Optional<List<Lexeme>> call(List<Lexeme> s, int i) {
        List<List<Lexeme>> parts = new ArrayList<>();
        String template;
        int open = argumentAt(s, i);
        if (open < 0 || Lexeme.closing(s, open) == s.size()) {
            return Optional.empty();
        }
        List<Lexeme> bracket = s.subList(open, Lexeme.closing(s, open) + 1);
        if (open == i + 1) {
            parts.addAll(arguments(s, open));
            template = switch (s.get(i).text()) {
                case "Eq" -> "? = ?";
                case "Rational", "Fraction" -> "((?)/(?))";
                case "binomial", "Binomial" -> "((?)!/((?)!*((?)-(?))!))";
                default -> "((?)^(?))";
            };
            if (parts.size() != 2 || parts.get(0).isEmpty() || parts.get(1).isEmpty()) {
                return Optional.empty();
            }
            // A template may use both parts a second time.
            parts.addAll(List.copyOf(parts));
        } else if (s.get(i).text().equals("Derivative")) {
            template = "?" + "'".repeat(Integer.parseInt(s.get(i + 2).text())) + "?";
            parts.addAll(List.of(s.subList(i + 5, i + 6), bracket));
        } else if (Lexeme.reads(s, i, "D", "(")) {
            template = "?'?";
            parts.addAll(List.of(s.subList(i + 2, i + 3), bracket));
        } else {
            int outer = s.get(i).is(OPEN) ? i + 1 : i;
            template = "?(? ?)";
            parts.addAll(List.of(s.subList(outer, outer + 1), s.subList(outer + 2, outer + 3), bracket));
        }
        return Optional.of(Lexeme.fill(template, parts));
    }

    /** Where the last bracket of such a call opens, or -1. */
    private static int argumentAt(List<Lexeme> s, int i) {
        if (Lexeme.match(s, i, NAME, OPEN)
                && Set.of("Eq", "Rational", "Fraction", "Power", "Pow", "pow", "binomial", "Binomial")
                        .contains(s.get(i).text())) {
            return i + 1;
        } else if (Lexeme.reads(s, i, "Derivative")
                && Lexeme.match(s, i + 1, OPEN, NUMBER, CLOSE, OPEN, NAME, CLOSE, OPEN)
                && s.get(i + 2).text().matches("\\d")) {
            return i + 7;
        } else if (Lexeme.reads(s, i, "D", "(") && Lexeme.match(s, i + 2, NAME, CLOSE, OPEN)) {
            // In D(z)(1 + z), z is no function.
            for (int at = 0; at < i; at++) {
                if (Lexeme.reads(s, at, s.get(i + 2).text(), "(")) {
                    return i + 4;
                }
            }
            return Lexeme.match(s, i + 5, NUMBER, CLOSE) ? i + 4 : -1;
        } else if (Lexeme.match(s, i, OPEN, NAME, COMPOSED, NAME, CLOSE, OPEN)) {
            return i + 5;
        }
        return Lexeme.match(s, i, NAME, COMPOSED, NAME, OPEN) ? i + 3 : -1;
    }

    private static int callEnd(List<Lexeme> s, int i) {
        return Lexeme.closing(s, argumentAt(s, i)) + 1;
    }

    /** subst(A, x, Q), subs(x = Q, A), eval(A, x = Q), A.subs(x, Q) or (A /. x -> Q), with its word or sign at a position. */
    private static Optional<Substitution> substitution(List<Lexeme> s, int i) {
        Substitution found = null;
        String word = s.get(i).text();
        if (Lexeme.match(s, i, NAME, OPEN) && Set.of("subst", "subs", "eval").contains(word)) {
            List<List<Lexeme>> parts = arguments(s, i + 1);
            int end = Lexeme.closing(s, i + 1) + 1;
            int start = Lexeme.match(s, i - 2, NAME, DOT)
                    ? i - 2
                    : Lexeme.isPlainCall(s, i - 5) && s.get(i - 1).is(DOT) ? i - 5 : i;
            if (start < i && !parts.isEmpty()) {
                parts = parts.size() == 1 ? Lexeme.split(parts.get(0), EQUALS) : parts;
                found = parts.size() == 2
                        ? new Substitution(start, end, s.subList(start, i - 1), parts.get(0), parts.get(1))
                        : null;
            } else if (parts.size() == 3 && word.equals("subst")) {
                found = new Substitution(i, end, parts.get(0), parts.get(1), parts.get(2));
            } else if (parts.size() == 2) {
                int rule = word.equals("eval") ? 1 : 0;
                List<List<Lexeme>> sides = Lexeme.split(parts.get(rule), EQUALS);
                found = sides.size() == 2
                        ? new Substitution(i, end, parts.get(1 - rule), sides.get(0), sides.get(1))
                        : null;
            }
        } else if (Lexeme.match(s, i, DIVIDE, DOT, NAME, ARROW)) {
            int start = Lexeme.match(s, i - 2, OPEN, NAME) ? i - 2 : Lexeme.isPlainCall(s, i - 4) ? i - 5 : -1;
            int close = Lexeme.reads(s, start, "(") ? Lexeme.closing(s, start) : s.size();
            if (close < s.size()) {
                found = new Substitution(
                        start, close + 1, s.subList(start + 1, i), s.subList(i + 2, i + 3), s.subList(i + 4, close));
            }
        }
        return Optional.ofNullable(found).filter(Substitution::isWhole);
    }

    /** Adds the names that stand without an argument for a series in which a line substitutes, with their variables. */
    private static void findSeries(List<Lexeme> line, Map<String, Lexeme> series) {
        String assigned = "";
        for (int i = 0; i < line.size(); i++) {
            assigned = Lexeme.match(line, i, NAME, EQUALS)
                            && (i == 0 || line.get(i - 1).is(SEMICOLON))
                    ? line.get(i).text()
                    : assigned;
            Optional<Substitution> found = substitution(line, i);
            for (Lexeme name : found.map(Substitution::formula).orElse(List.of())) {
                Lexeme variable = found.get().variable().get(0);
                boolean alone = found.get().formula().size() == 1 && name.is(NAME);
                if ((alone || name.text().equals(assigned)) && !name.text().equals(variable.text())) {
                    series.putIfAbsent(name.text(), variable);
                }
            }
        }
    }

    /** Writes A(x) for a bare A that is such a series. */
    private static List<Lexeme> withArguments(List<Lexeme> s, Map<String, Lexeme> series) {
        List<Lexeme> result = new ArrayList<>();
        for (int i = 0; i < s.size(); i++) {
            Lexeme lexeme = s.get(i);
            result.add(lexeme);
            Lexeme variable = lexeme.is(NAME) ? series.get(lexeme.text()) : null;
            if (variable != null && !Lexeme.match(s, i + 1, OPEN) && !Lexeme.match(s, i + 1, PRIME)) {
                result.addAll(Lexeme.meaning("(" + variable.text() + ")", lexeme.span()));
            }
        }
        return result;
    }

    /** Nothing if the formula has another name, behind which the variable may hide. */
    private static Optional<List<Lexeme>> substitute(Substitution substitution) {
        List<Lexeme> formula = substitution.formula();
        List<Lexeme> result = new ArrayList<>();
        for (int i = 0; i < formula.size(); i++) {
            Lexeme lexeme = formula.get(i);
            if (lexeme.text().equals(substitution.variable().get(0).text())) {
                boolean argument = Lexeme.isPlainCall(formula, i - 2);
                result.addAll(argument ? substitution.value() : Lexeme.fill("(?)", List.of(substitution.value())));
                Lexeme.requireFew(result.size(), lexeme.span());
            } else if (lexeme.is(NAME)
                    && !Lexeme.match(formula, i + 1, OPEN)
                    && !Lexeme.reads(formula, i - 4, "O", "(")) {
                return Optional.empty();
            } else {
                result.add(lexeme);
            }
        }
        return Optional.of(isOneCall(result) ? result : Lexeme.fill("(?)", List.of(result)));
    }

    /** Drops "+ x*O(x^n)" and "+ O[x]^n // Normal", by which programs cut a series off. */
    private static List<Lexeme> withoutTruncations(List<Lexeme> s, boolean program) {
        List<Lexeme> result = new ArrayList<>();
        for (int i = 0; i < s.size(); i++) {
            int big = Lexeme.match(s, i + 1, NAME, TIMES) ? i + 3 : i + 1;
            int end = s.size();
            if (s.get(i).is(PLUS) && program && Lexeme.reads(s, big, "O", "(")) {
                end = Lexeme.closing(s, big + 1);
            } else if (s.get(i).is(PLUS)
                    && Lexeme.reads(s, big, "O", "[")
                    && Lexeme.match(s, big + 2, NAME, CLOSE, POWER)) {
                end = Lexeme.match(s, big + 5, OPEN) ? Lexeme.closing(s, big + 5) : big + 5;
                boolean cut = Lexeme.reads(s, end + 1, "/", "/", "Normal");
                end = cut ? end + 3 : Lexeme.match(s, end, NUMBER) ? s.size() : end;
            }
            if (end < s.size() && !Lexeme.match(s, end + 1, TIMES) && !Lexeme.match(s, end + 1, DIVIDE)) {
                i = end;
            } else {
                result.add(s.get(i));
            }
        }
        return result;
    }
}
