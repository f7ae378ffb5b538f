package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.CLOSE;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.COMPARISON;
import static org.feq.syntax.parser.FeqParser.DOT;
import static org.feq.syntax.parser.FeqParser.ENVIRONMENT;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.FRAC;
import static org.feq.syntax.parser.FeqParser.GAP;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.NEWLINE;
import static org.feq.syntax.parser.FeqParser.NUMBER;
import static org.feq.syntax.parser.FeqParser.OPEN;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.PRIME;
import static org.feq.syntax.parser.FeqParser.ROOT;
import static org.feq.syntax.parser.FeqParser.UNDERSCORE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rewrites LaTeX as it stands in papers to the plain forms that the grammar knows. */
final class TexInput {
    private static final Set<String> MUTE =
            Set.of("label", "tag", "hspace", "vspace", "phantom", "hphantom", "vphantom", "cite", "ref", "eqref");
    private static final Set<String> DEFINERS =
            Set.of("newcommand", "renewcommand", "providecommand", "def", "declaremathoperator");
    private static final Set<String> TEXT =
            Set.of("text", "textrm", "textit", "textbf", "textnormal", "mbox", "hbox", "emph", "boxed", "lefteqn");
    private static final Set<String> UPRIGHT = Set.of("mathrm", "operatorname", "mathop", "mathit", "rm", "it");
    private static final Set<String> FONTS = Set.of(
            "mathcal", "mathscr", "mathfrak", "mathbb", "mathbf", "mathsf", "boldsymbol", "bm", "cal", "bf", "sf");
    private static final Set<String> ACCENTS =
            Set.of("hat", "widehat", "tilde", "widetilde", "bar", "overline", "check", "breve");
    private static final Set<String> DISPLAYS = Set.of(
            "equation", "align", "alignat", "flalign", "gather", "eqnarray", "multline", "displaymath", "[", "]");

    private static final Set<String> THEOREMS = Set.of(
            "theorem thm lemma lem proposition prop corollary cor definition example remark conjecture".split(" "));

    /** What is left to read, with the next lexeme first. */
    private final Deque<Lexeme> rest;

    private final Set<String> plainNames;
    private final Map<String, Macro> macros;
    private final List<Lexeme> result = new ArrayList<>();
    private final int nesting;
    private boolean display;

    /** The body is plain already, so no macro can call itself. */
    private record Macro(int parameters, List<Lexeme> body) {}

    private TexInput(List<Lexeme> lexemes, Set<String> plainNames, Map<String, Macro> macros, int nesting) {
        this.macros = macros;
        this.rest = new ArrayDeque<>(lexemes);
        this.plainNames = plainNames;
        this.nesting = nesting;
    }

    static boolean definesMacro(String text) {
        return DEFINERS.stream().anyMatch(definer -> text.contains("\\" + definer));
    }

    static List<Lexeme> plain(List<Lexeme> lexemes) {
        Set<String> plainNames = new HashSet<>();
        for (int i = 0; i < lexemes.size(); i++) {
            int before = Lexeme.reads(lexemes, i - 1, "{") ? i - 2 : i - 1;
            if (before < 0
                    || !(lexemes.get(before).isWord(FONTS)
                            || lexemes.get(before).isWord(ACCENTS))) {
                plainNames.add(lexemes.get(i).text());
            }
        }
        return withoutGaps(new TexInput(lexemes, plainNames, new HashMap<>(), 0).read());
    }

    private List<Lexeme> read() {
        while (!rest.isEmpty()) {
            Lexeme lexeme = rest.pop();
            if (lexeme.is(ENVIRONMENT)) {
                environment(lexeme);
            } else if (lexeme.is(NEWLINE) && display) {
                result.add(lexeme.as(GAP));
            } else if (lexeme.is(FRAC) || (lexeme.is(ROOT) && !isNext("["))) {
                result.add(lexeme);
                for (int i = lexeme.is(FRAC) ? 2 : 1; i > 0 && !isNext("(") && !isNext("["); i--) {
                    result.addAll(argument(lexeme));
                }
            } else if (lexeme.isCommand()) {
                command(lexeme);
            } else if (lexeme.is(UNDERSCORE) && touchesName(lexeme) && (isNext("{") || isNextCommand())) {
                subscript(lexeme);
            } else if (lexeme.is(POWER) && touchesName(lexeme) && (isNext("{") || isNext("\\prime") || isNext("*"))) {
                superscript(lexeme);
            } else if (lexeme.text().equals("{")) {
                rest.push(lexeme);
                result.addAll(argument(lexeme));
            } else {
                result.add(lexeme);
            }
        }
        return result;
    }

    private void environment(Lexeme lexeme) {
        String text = lexeme.text();
        String name = text.substring(Math.max(1, text.indexOf('{') + 1))
                .replace("}", "")
                .replace("*", "");
        boolean begins = text.startsWith("\\begin") || text.equals("\\[");
        display = text.equals("$$") ? !display : DISPLAYS.contains(name) ? begins : display;
        if (begins && (name.equals("array") || name.startsWith("alignat")) && isNext("{")) {
            argument(lexeme);
        }
        // The name of a theorem, as in [Odlyzko].
        if (begins && THEOREMS.contains(name) && isNext("[")) {
            bracket();
        }
        // The brace before a list of equations is never closed.
        if (begins && name.equals("array") && Lexeme.reads(result, result.size() - 1, "\\{")) {
            result.remove(result.size() - 1);
        }
        if (!begins && !display) {
            result.add(lexeme.as(GAP));
        }
    }

    private void command(Lexeme command) {
        Macro macro = macros.get(command.text());
        if (macro != null) {
            expand(macro, command);
        } else if (command.text().equals("stackrel") || command.text().equals("overset")) {
            argument(command);
            result.addAll(inside(argument(command)));
        } else if (command.isWord(DEFINERS)) {
            define(command);
        } else if (command.isWord(MUTE)) {
            if (isNext("*")) {
                rest.pop();
            }
            while (isNext("[") && command.text().equals("cite")) {
                bracket();
            }
            bracket();
        } else if (command.text().equals("eqno") || command.text().equals("leqno")) {
            bracket();
        } else if (command.text().matches("[dt]?binom") && isNext("{")) {
            List<Lexeme> top = argument(command);
            result.addAll(Lexeme.fill("binomial(?, ?)", List.of(top, argument(command))));
        } else if (command.isWord(TEXT) || command.isWord(UPRIGHT)) {
            if (isNext("{")) {
                result.addAll(inside(argument(command)));
            }
        } else if (command.isWord(FONTS) || command.isWord(ACCENTS)) {
            List<Lexeme> argument = argument(command);
            List<Lexeme> name = inside(argument);
            if (name.size() == 1 && name.get(0).is(NAME)) {
                // A letter in another font is another name.
                boolean marked = command.isWord(ACCENTS)
                        || plainNames.contains(name.get(0).text());
                String mark =
                        command.text().replace("math", "").replace("wide", "").replace("overline", "bar");
                Span span = command.span().to(Lexeme.last(argument).span());
                result.add(new Lexeme(NAME, name.get(0).text() + (marked ? mark : ""), span));
            } else {
                result.addAll(command.isWord(ACCENTS) ? List.of(command) : List.of());
                result.addAll(argument);
            }
        } else {
            result.add(command);
            if (Builtins.isFunction(command.text()) && !rest.isEmpty()) {
                bareArgument();
            }
        }
    }

    /** \sin z and \ln\frac{1}{1-z} have one reading if nothing but a sum goes on after them. */
    private void bareArgument() {
        List<Lexeme> argument = new ArrayList<>();
        if (rest.getFirst().is(FRAC)) {
            argument.add(rest.pop());
            for (int i = 0; i < 2 && isNext("{"); i++) {
                argument.addAll(bracket());
            }
        } else if (rest.getFirst().is(NAME)) {
            argument.add(rest.pop());
        }
        Lexeme next = rest.peek();
        boolean ends = next == null
                || List.of(PLUS, MINUS, EQUALS, CLOSE, COMMA, DOT, NEWLINE, ENVIRONMENT)
                        .contains(next.type());
        pushBack(ends && !argument.isEmpty() ? Lexeme.fill("(?)", List.of(argument)) : argument);
    }

    private void pushBack(List<Lexeme> lexemes) {
        for (int i = lexemes.size() - 1; i >= 0; i--) {
            rest.push(lexemes.get(i));
        }
    }

    /** Keeps a macro. One with an optional argument, or with words between its parameters, stays an unknown name. */
    private void define(Lexeme command) {
        if (isNext("*")) {
            rest.pop();
        }
        List<Lexeme> name = isNextCommand() ? List.of(rest.pop()) : inside(bracket());
        int parameters = 0;
        if (isNext("[")) {
            List<Lexeme> count = inside(bracket());
            parameters = count.size() == 1 && count.get(0).text().matches("\\d")
                    ? Integer.parseInt(count.get(0).text())
                    : 0;
        }
        while (!rest.isEmpty() && parameter(rest.getFirst()) > 0) {
            parameters = parameter(rest.pop());
        }
        boolean simple = name.size() == 1 && isNext("{");
        while (!rest.isEmpty() && !isNext("{") && !rest.getFirst().is(NEWLINE)) {
            rest.pop();
        }
        List<Lexeme> body = isNext("{") ? inside(argument(command)) : List.of();
        if (simple) {
            macros.put(name.get(0).text(), new Macro(parameters, body));
        }
    }

    /** The number of the parameter #1 … #9 that a lexeme is, or 0. */
    private static int parameter(Lexeme lexeme) {
        Span span = lexeme.span();
        return span.start() > 0
                        && lexeme.text().matches("[1-9]")
                        && span.part(-1, 0).text().equals("#")
                ? Integer.parseInt(lexeme.text())
                : 0;
    }

    private void expand(Macro macro, Lexeme command) {
        List<List<Lexeme>> arguments = new ArrayList<>();
        while (arguments.size() < macro.parameters) {
            arguments.add(inside(argument(command)));
        }
        for (Lexeme lexeme : macro.body) {
            int k = parameter(lexeme);
            if (k > 0 && k <= arguments.size()) {
                result.addAll(arguments.get(k - 1));
            } else {
                result.add(macro.body.size() > 1 ? lexeme : new Lexeme(lexeme.type(), lexeme.text(), command.span()));
            }
            Lexeme.requireFew(result.size(), command.span());
        }
    }

    /** T_{2,3} is the name T_2_3. */
    private void subscript(Lexeme underscore) {
        List<Lexeme> argument = argument(underscore);
        Lexeme name = Lexeme.last(result);
        StringBuilder text = new StringBuilder(name.text());
        boolean simple = !inside(argument).isEmpty();
        for (Lexeme part : inside(argument)) {
            simple &= part.is(NAME) || part.is(COMMA) || Lexeme.isDigits(part.text());
            text.append(part.is(COMMA) ? "" : "_" + part.text());
        }
        if (simple && text.length() <= LanguageLimits.NAME_LENGTH) {
            result.set(
                    result.size() - 1,
                    new Lexeme(
                            NAME,
                            text.toString(),
                            name.span().to(Lexeme.last(argument).span())));
        } else {
            result.add(underscore);
            result.addAll(argument);
        }
    }

    /** f^{\prime}(0) is f'(0), and f^* is the name fstar. */
    private void superscript(Lexeme power) {
        List<Lexeme> argument = isNext("{") ? argument(power) : List.of(rest.pop());
        List<Lexeme> content = inside(argument);
        if (content.size() == 1
                && Set.of("*", "\\ast", "star").contains(content.get(0).text())
                && isNext("(")) {
            Lexeme name = result.remove(result.size() - 1);
            result.add(new Lexeme(
                    NAME,
                    name.text() + "star",
                    name.span().to(Lexeme.last(argument).span())));
            return;
        }
        boolean primes = !content.isEmpty() && content.stream().allMatch(lexeme -> lexeme.is(PRIME));
        result.addAll(primes ? List.of() : List.of(power));
        result.addAll(primes ? content : argument);
    }

    /** The next argument in braces, which one character or command may do without; nothing if there is none. */
    private List<Lexeme> argument(Lexeme owner) {
        while (!rest.isEmpty() && rest.getFirst().is(NEWLINE)) {
            rest.pop();
        }
        if (nesting > LanguageLimits.NESTING) {
            throw owner.span().pastLimit("the nesting of brackets", LanguageLimits.NESTING, "multiply the formula out");
        }
        if (isNext("{")) {
            List<Lexeme> group = bracket();
            boolean closed = group.size() > 1 && Lexeme.last(group).is(CLOSE);
            List<Lexeme> content = new TexInput(
                            group.subList(1, group.size() - (closed ? 1 : 0)), plainNames, macros, nesting + 1)
                    .read();
            Span span = Lexeme.spanOf(group);
            // {\cal E} is a name.
            if (owner.text().equals("{")
                    && content.size() == 1
                    && (group.get(1).isWord(FONTS) || group.get(1).isWord(UPRIGHT))) {
                return List.of(new Lexeme(content.get(0).type(), content.get(0).text(), span));
            }
            List<Lexeme> argument = new ArrayList<>(List.of(group.get(0)));
            argument.addAll(withoutOver(content));
            argument.addAll(closed ? List.of(Lexeme.last(group)) : List.of());
            return argument;
        }
        if (rest.isEmpty() || !(rest.getFirst().is(NAME) || rest.getFirst().is(NUMBER))) {
            return List.of();
        }
        Lexeme first = rest.pop();
        Span span = first.span();
        if (!first.isCommand() && span.end() - span.start() > 1) {
            pushBack(Lexeme.scan(List.of(span.part(1, span.end() - span.start()))));
            first = Lexeme.scan(List.of(span.part(0, 1))).get(0);
        }
        return Lexeme.fill("{?}", List.of(List.of(first)));
    }

    private static List<Lexeme> withoutOver(List<Lexeme> content) {
        for (int i = 1, depth = 0; i < content.size() - 1; i++) {
            depth += content.get(i - 1).nesting();
            if (depth == 0
                    && content.get(i).isCommand()
                    && content.get(i).text().equals("over")) {
                return Lexeme.fill("\\frac{?}{?}", List.of(content.subList(0, i), Lexeme.from(content, i + 1)));
            }
        }
        return content;
    }

    /** Takes the next bracket as it is, if one is next. */
    private List<Lexeme> bracket() {
        List<Lexeme> bracket = new ArrayList<>();
        for (int depth = 0;
                !rest.isEmpty()
                        && (depth > 0 || (bracket.isEmpty() && rest.getFirst().is(OPEN))); ) {
            bracket.add(rest.pop());
            depth += Lexeme.last(bracket).nesting();
        }
        return bracket;
    }

    private static List<Lexeme> inside(List<Lexeme> argument) {
        return argument.size() < 2 ? argument : argument.subList(1, argument.size() - 1);
    }

    private boolean isNext(String text) {
        return !rest.isEmpty() && rest.getFirst().text().equals(text);
    }

    private boolean isNextCommand() {
        return !rest.isEmpty() && rest.getFirst().isCommand();
    }

    private boolean touchesName(Lexeme sign) {
        return Lexeme.match(result, result.size() - 1, NAME)
                && Lexeme.last(result).span().end() == sign.span().start();
    }

    /** A gap between two whole relations parts them, and one before a final "(2.1)" sets off a label. Others are space. */
    private static List<Lexeme> withoutGaps(List<Lexeme> lexemes) {
        List<Lexeme> result = new ArrayList<>();
        boolean relation = false;
        for (int i = 0, depth = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (!lexeme.is(GAP)) {
                result.add(lexeme);
                depth += lexeme.nesting();
                relation = lexeme.is(EQUALS) || (relation && !lexeme.is(NEWLINE));
                continue;
            }
            int end = i + 1;
            while (end < lexemes.size()
                    && !lexemes.get(end).is(GAP)
                    && !lexemes.get(end).is(NEWLINE)) {
                end++;
            }
            List<Lexeme> next = lexemes.subList(i + 1, end);
            if (!relation || depth > 0 || next.isEmpty() || Lines.isOperator(Lexeme.last(result))) {
                continue;
            }
            int label = Lexeme.match(next, 0, OPEN, NUMBER, CLOSE) ? 3 : 0;
            boolean starts = !Lines.isOperator(next.get(0))
                    || (next.get(0).is(MINUS) && lexeme.text().equals("\n"));
            if (label > 0 && next.size() == (Lexeme.match(next, label, DOT) ? label + 1 : label)) {
                i += label;
            } else if (starts && (Lexeme.find(next, EQUALS) >= 0 || Lexeme.find(next, COMPARISON) >= 0)) {
                result.add(lexeme.as(COMMA));
                relation = false;
            }
        }
        return result;
    }
}
