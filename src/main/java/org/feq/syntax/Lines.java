package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.COLON;
import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.DIVIDE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.GF;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NEWLINE;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.TIMES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a file into lines, and joins those over which one formula is wrapped. */
final class Lines {
    private Lines() {}

    /** The parts of a source between the comments of LaTeX, GP, Maple and Mathematica. */
    private static List<Span> withoutForeignComments(Source source) {
        String text = source.narrow();
        // In LaTeX two backslashes break a line, and elsewhere % may be a percentage or a tag of the OEIS.
        boolean latex = text.contains("&")
                || Pattern.compile("(?<!\\\\)\\\\[a-zA-Z\\[]").matcher(text).find();
        // In a macro, #1 is a parameter and no comment. Its sign is cut out here, and TexInput looks for it.
        String parameter = TexInput.definesMacro(text) ? "(?<=.)#(?=[1-9])|" : "";
        Matcher comment = Pattern.compile(parameter
                        + "(?m)^```.*|(#.*|\"[^\"\\n]*\")|\\(\\*(?s:.){0,2000}?\\*\\)|/\\*(?s:.){0,2000}?\\*/|^ *+//.*| //(?! ?Normal)(?=.*\\p{L}{3})[^(\\n]*+$"
                        + "|(?<![\\\\\\d])(?<!\\d )%(?![a-zA-Z] A\\d{6}|(?<=^%)[NF] |(?:pi|e)\\b| ?\\d+ *$).*|(?<=\\d )% ?\\p{L}{3}.*"
                        + (latex ? "" : "|\\\\\\\\.*"))
                .matcher(text);
        List<Span> parts = new ArrayList<>();
        int start = 0;
        while (comment.find()) {
            if (comment.group(1) == null) {
                parts.add(source.whole().part(start, comment.start()));
                start = comment.end();
            }
        }
        parts.add(source.whole().part(start, text.length()));
        return parts;
    }

    /** The lines of a whole source, or those that the user has added to an entry of the OEIS. */
    static List<List<Lexeme>> of(Source source) {
        Optional<Entry> entry = Entry.of(source);
        if (entry.isEmpty()) {
            return of(withoutForeignComments(source));
        }
        return entry.get().ownLines().stream()
                .flatMap(line -> of(List.of(line)).stream())
                .toList();
    }

    /** The joined lines of some parts of a source, in plain form and without their credits. None is empty. */
    static List<List<Lexeme>> of(List<Span> parts) {
        List<Lexeme> lexemes = TexInput.plain(Lexeme.scan(parts));
        List<List<Lexeme>> lines = new ArrayList<>();
        List<Lexeme> current = new ArrayList<>();
        int depth = 0;
        for (int start = 0, end = 0; end <= lexemes.size(); end++) {
            if (end < lexemes.size() && !lexemes.get(end).is(NEWLINE)) {
                continue;
            }
            List<Lexeme> line = Credits.strip(Programs.withoutPrompt(lexemes.subList(start, end)));
            start = end + 1;
            if (line.isEmpty()) {
                continue;
            }
            if (current.isEmpty() || !continues(current, depth, line)) {
                current = new ArrayList<>();
                lines.add(current);
                depth = 0;
            }
            current.addAll(line);
            for (Lexeme lexeme : line) {
                depth += lexeme.nesting();
            }
        }
        return Programs.plain(lines);
    }

    private static boolean continues(List<Lexeme> before, int depth, List<Lexeme> line) {
        if (Keywords.begins(line)) {
            return false;
        }
        Lexeme last = Lexeme.last(before);
        Lexeme first = line.get(0);
        if (depth > 0 && first.is(GF)) {
            return false;
        }
        if (depth > 0
                || isOperator(last)
                || last.is(COMMA)
                || first.isWord(Prose.VERBS)
                || (last.is(COLON) && first.text().equals("return"))) {
            return true;
        }
        // With an equals sign of its own, a line such as -f(z) + z = f(z^2) is a new statement.
        boolean signed = first.is(PLUS) || first.is(MINUS);
        return isOperator(first) && !(signed && Lexeme.find(line, EQUALS) >= 0);
    }

    static boolean isOperator(Lexeme lexeme) {
        return switch (lexeme.type()) {
            case PLUS, MINUS, TIMES, DIVIDE, POWER, EQUALS -> true;
            default -> false;
        };
    }
}
