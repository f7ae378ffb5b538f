package org.feq.syntax;

import static org.feq.syntax.parser.FeqParser.COMMA;
import static org.feq.syntax.parser.FeqParser.DIVIDE;
import static org.feq.syntax.parser.FeqParser.EQUALS;
import static org.feq.syntax.parser.FeqParser.MINUS;
import static org.feq.syntax.parser.FeqParser.NEWLINE;
import static org.feq.syntax.parser.FeqParser.PLUS;
import static org.feq.syntax.parser.FeqParser.POWER;
import static org.feq.syntax.parser.FeqParser.TIMES;

import java.util.ArrayList;
import java.util.List;

/** Splits a file into lines, and joins those over which one formula is wrapped. */
final class Lines {
    private Lines() {}

    /** The joined lines without their credits. None is empty. */
    static List<List<Lexeme>> of(Source source) {
        List<Lexeme> lexemes = Lexeme.scan(source);
        List<List<Lexeme>> lines = new ArrayList<>();
        List<Lexeme> current = new ArrayList<>();
        int depth = 0;
        for (int start = 0, end = 0; end <= lexemes.size(); end++) {
            if (end < lexemes.size() && !lexemes.get(end).is(NEWLINE)) {
                continue;
            }
            List<Lexeme> line = Credits.strip(lexemes.subList(start, end));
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
        return lines;
    }

    private static boolean continues(List<Lexeme> before, int depth, List<Lexeme> line) {
        if (Keywords.begins(line)) {
            return false;
        }
        Lexeme last = Lexeme.last(before);
        Lexeme first = line.get(0);
        if (depth > 0 || isOperator(last) || last.is(COMMA) || first.isWord(Prose.VERBS)) {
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
