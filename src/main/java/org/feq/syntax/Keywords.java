package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.DOT;
import static org.feq.syntax.parser.FeqParser.ELLIPSIS;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.EXPECT;
import static org.feq.syntax.parser.FeqParser.LET;
import static org.feq.syntax.parser.FeqParser.NAME;
import static org.feq.syntax.parser.FeqParser.PARAM;
import static org.feq.syntax.parser.FeqParser.SEMICOLON;
import static org.feq.syntax.parser.FeqParser.SETTING;
import static org.feq.syntax.parser.FeqParser.TITLE;

import java.util.ArrayList;
import java.util.List;

/** The words that begin a statement. They may be in any case, and elsewhere they are ordinary names. */
final class Keywords {
    static final List<String> ALL = List.of("title", "let", "param", "parameter", "digits", "terms", "egf", "expect");

    private Keywords() {}

    static boolean begins(List<Lexeme> line) {
        return Lexeme.match(line, 0, NAME) && type(line.get(0)) != NAME;
    }

    static boolean isKeyword(Lexeme lexeme) {
        return lexeme.is(TITLE) || lexeme.is(LET) || lexeme.is(PARAM) || lexeme.is(SETTING) || lexeme.is(EXPECT);
    }

    private static int type(Lexeme word) {
        return switch (word.isCommand() ? "" : word.lowerCase()) {
            case "title" -> TITLE;
            case "let" -> LET;
            case "param", "params", "parameter", "parameters" -> PARAM;
            case "digits", "terms" -> SETTING;
            case "expect" -> EXPECT;
            default -> NAME;
        };
    }

    /** The parts of a line between semicolons, each with its keyword marked and then without final punctuation. */
    static List<List<Lexeme>> statements(List<Lexeme> line) {
        List<List<Lexeme>> parts = new ArrayList<>();
        for (int start = 0, end = 0, depth = 0; end <= line.size(); end++) {
            if (end < line.size() && (depth > 0 || !line.get(end).is(SEMICOLON))) {
                depth += line.get(end).nesting();
                continue;
            }
            List<Lexeme> part = new ArrayList<>(line.subList(start, end));
            start = end + 1;
            if (begins(part)) {
                boolean valued = type(part.get(0)) == PARAM && Lexeme.match(part, 1, NAME, EQUALS);
                part.set(0, part.get(0).as(valued ? LET : type(part.get(0))));
                while (endsInPunctuation(part)) {
                    part.remove(part.size() - 1);
                }
            }
            if (!part.isEmpty()) {
                parts.add(part);
            }
        }
        return parts;
    }

    private static boolean endsInPunctuation(List<Lexeme> part) {
        Lexeme last = Lexeme.last(part);
        return last.is(DOT) || last.is(COMMA) || Lexeme.match(part, part.size() - 2, COMMA, ELLIPSIS);
    }
}
